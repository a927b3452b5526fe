// The loops that poll, and yet need not let other goroutines run.
import type { Expr } from "../../ir/expressions.ts";
import type { Variable } from "../../ir/program.ts";
import { constantInteger, storageOf } from "../../ir/queries.ts";
import type { For, Stmt, Target } from "../../ir/statements.ts";
import { declaredBy, targetsOf, type Usage } from "../../ir/usage.ts";
import { waitsOnChannel } from "../../ir/go/waits.ts";
import { contains, inspect, inspectDeep, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { retriesOnce } from "./retries.ts";

/** Whether the code itself may poll. */
export type Polls = (code: Node) => boolean;

/** So few rounds are soon over, whatever they find. */
const FEW_ROUNDS = 1000n;
const MOVING_OPERATORS = new Set(["+", "-", "*", "/", "<<", ">>"]);

export function needsNoHelp(loop: For, polls: Polls, usage: Usage): boolean {
  const header = [...(loop.condition ? [loop.condition] : []), ...loop.post];
  if (!contains([...header, ...loop.body], polls) || waitsEachRound(loop)) return true;
  return !contains(header, polls) && (retriesOnce(loop) || endsByItself(loop, polls, usage));
}

/** A channel operation lets others run now and then, even if it need not wait. */
function waitsEachRound({ body, target }: For): boolean {
  for (const stmt of body) {
    if (contains(stmt, (code) => code.kind === "continue" && code.target === target)) return false;
    const isSimple = stmt.kind === "evaluate" || stmt.kind === "declare" || stmt.kind === "assign";
    const maySkip = (code: Node): boolean =>
      code.kind === "binary" && (code.operator === "&&" || code.operator === "||");
    if (isSimple && contains(stmt, waitsOnChannel) && !contains(stmt, maySkip)) return true;
  }
  return false;
}

/** Its header takes it to its end, and it is not counting the times that it asks whether to leave sooner. */
function endsByItself(loop: For, polls: Polls, usage: Usage): boolean {
  const { condition, body } = loop;
  const post = loop.post.length > 0 ? loop.post : stepsInBody(loop);
  const stepped = movesIn(post);
  // A further step in the same direction only brings the end nearer.
  const changed = new Set(
    [...movesIn(body)].flatMap(([variable, move]) =>
      move && move === stepped.get(variable) ? [] : [variable],
    ),
  );
  const tests = condition ? conjuncts(condition) : [];
  const limit = tests.find((test) => mentionsAny(test, stepped) && !mentionsAny([test, ...post], changed));
  if (!limit) return false;
  const counts = [...stepped].some(([variable, move]) => move && mentionsAny(limit, new Set([variable])));
  const isSteered = counts ? contains(limit, (code) => readsShared(code, usage)) : relinks(body, post);
  if (tests.length === 1 && !isSteered && !canLeave(loop)) return true;

  // It is asked whether to stop, as a long computation is.
  if (contains(body, (code) => polls(code) && isSignal(code))) return false;
  // Anything but a count may go round in a circle.
  if (!counts) return false;
  if (isShort(limit)) return true;
  // A loop that works asks about something new each time.
  const varying = derivedFrom(stepped.keys(), body);
  const asksAgain = (code: Node): boolean => {
    const isNamed =
      code.kind === "call" && (code.callee.kind === "function" || code.callee.kind === "method");
    return polls(code) && !(isNamed && mentionsAny(code, varying));
  };
  return !contains(body, asksAgain);
}

/** The statements that move a variable by a constant in every round. */
function stepsInBody({ body, target }: For): Stmt[] {
  if (contains(body, (code) => code.kind === "continue" && code.target === target)) return [];
  return body.filter((stmt) => {
    const value = stmt.kind === "assign" ? stmt.values[0] : undefined;
    return (
      value?.kind === "binary" &&
      value.right.kind === "constant" &&
      [...movesIn([stmt]).values()].some(Boolean)
    );
  });
}

function isSignal(code: Node): boolean {
  if (code.kind !== "call") return code.kind === "choose";
  const { callee } = code;
  return (
    (callee.kind === "function" || callee.kind === "method") &&
    directive(callee.object.pkg, "signals") !== undefined
  );
}

function readsShared(code: Node, usage: Usage): boolean {
  return code.kind === "variable"
    ? usage.isShared(code.variable)
    : ["deref", "index", "mapIndex", "call"].includes(code.kind);
}

/** Whether the body stores into a field that the steps follow. */
function relinks(body: Stmt[], steps: Stmt[]): boolean {
  const isFollowed = (place: Expr): boolean =>
    place.kind === "field" &&
    contains(steps, (code) => code.kind === "field" && code.field.name === place.field.name);
  return contains(body, (code) => targetsOf(code).some(isFollowed));
}

function conjuncts(condition: Expr): Expr[] {
  if (condition.kind === "sequence") {
    const [value, ...rest] = conjuncts(condition.value);
    return [{ ...condition, value }, ...rest];
  }
  if (condition.kind !== "binary" || condition.operator !== "&&") return [condition];
  return [...conjuncts(condition.left), ...conjuncts(condition.right)];
}

function mentionsAny(code: Node | Node[], variables: Pick<Set<Variable>, "has">): boolean {
  return contains(code, (node) => node.kind === "variable" && variables.has(node.variable));
}

/** The variables that the code assigns, each with the operator by which it always moves, if there is one. */
function movesIn(code: Stmt[]): Map<Variable, string | undefined> {
  const moves = new Map<Variable, string | undefined>();
  const held = new Map<Variable | undefined, Expr>();
  inspectDeep(code, (node) => {
    if (node.kind === "declare" && node.variables[0]?.role === "temporary")
      held.set(node.variables[0], node.values[0]);
    if (node.kind !== "assign") return;
    const resolve = (value: Expr): Expr => (value.kind === "variable" && held.get(value.variable)) || value;
    const value = resolve(node.values[0]);
    const from =
      value.kind === "binary" && MOVING_OPERATORS.has(value.operator)
        ? storageOf(resolve(value.left))
        : undefined;
    for (const variable of node.targets.map(storageOf)) {
      const move = from === variable && value.kind === "binary" ? value.operator : undefined;
      if (variable)
        moves.set(variable, !moves.has(variable) || moves.get(variable) === move ? move : undefined);
    }
  });
  return moves;
}

/** With the variables that the body declares from them. */
function derivedFrom(stepped: Iterable<Variable>, body: Stmt[]): Set<Variable> {
  const derived = new Set(stepped);
  inspect(body, (code) => {
    if (code.kind === "declare" && mentionsAny(code.values, derived))
      for (const variable of declaredBy(code)) derived.add(variable);
  });
  return derived;
}

export function canLeave({ body, target }: For): boolean {
  const inner = new Set<Target>();
  return contains(body, (code) => {
    if (code.kind === "break") return !inner.has(code.target);
    if (code.kind === "continue") return !inner.has(code.target) && code.target !== target;
    if ("target" in code && code.target) inner.add(code.target);
    return code.kind === "return" || (code.kind === "builtin" && code.name === "panic");
  });
}

/** It counts up to a length or to a small constant. */
function isShort(limit: Expr): boolean {
  if (limit.kind !== "binary" || (limit.operator !== "<" && limit.operator !== "<=")) return false;
  const { right } = limit;
  return (
    (right.kind === "builtin" && right.name === "len") ||
    (constantInteger(right) ?? FEW_ROUNDS + 1n) <= FEW_ROUNDS
  );
}
