// What is left of Go's statements becomes JavaScript's: loops over collections, deferred calls, goroutines, panics.
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js.ts";
import { declare, evaluate, temporary, use } from "../ir/make.ts";
import { exits, jumpsTo } from "../ir/queries.ts";
import type { For, ForOf, Guard, Stmt } from "../ir/statements.ts";
import { UNTYPED, classOf, core, elemOf } from "../ir/types.ts";
import { contains } from "../ir/walk.ts";
import type { Lowering } from "../lower/context.ts";
import { type Step, rewriting } from "../ir/pass.ts";

/** It runs before stores are lowered, while it can still see which loops write to maps. */
export function lowerControl(lowering: Lowering): Step {
  return rewriting({ stmt: (stmt) => lowerStatement(stmt, lowering) });
}

function lowerStatement(stmt: Stmt, lowering: Lowering): Stmt | Stmt[] | undefined {
  const { pos } = stmt;
  switch (stmt.kind) {
    case "evaluate":
      if (stmt.value.kind !== "builtin") return undefined;
      if (stmt.value.name === "panic")
        return { kind: "throw", value: js.helper("panic", stmt.value.args[0]), pos };
      if (stmt.value.name !== "notNil") return undefined;
      return stmt.value.args.every((arg) => arg.nonNil || (arg.kind === "variable" && arg.checked))
        ? []
        : undefined;
    case "schedule":
      return {
        ...evaluate(
          stmt.stack ? js.method(use(stmt.stack), "push", stmt.closure) : js.helper("go", stmt.closure),
        ),
        pos,
      };
    case "guard":
      return lowerGuard(stmt, lowering);
    case "for":
      if (stmt.spins) addPreemption(stmt);
      return undefined;
    case "forOf":
      return lowerForOf(stmt, lowering);
    default:
      return undefined;
  }
}

/** A loop that ends the first time round was not waiting, and may hold a spin lock that others would queue for. */
function addPreemption({ condition, body, post }: For): void {
  const pause = evaluate(js.prefix("await", js.helper("preempt")));
  if (condition && post.length === 0) body.unshift(pause);
  else post.push(pause);
}

function lowerGuard({ stack, catches, target, body, pos }: Guard, { effects }: Lowering): Stmt[] {
  const caught = catches ? temporary("e", UNTYPED, pos) : undefined;
  const handler = caught ? [evaluate(js.method(use(stack), "unwind", use(caught)))] : [];
  const run = effects.deferredCallsBlock(stack)
    ? js.prefix("await", js.method(use(stack), "runAsync"))
    : js.method(use(stack), "run");
  const attempt: Stmt = { kind: "try", body, caught, handler, finalizer: [evaluate(run)], pos };
  return [
    declare(stack, js.construct(js.runtime("Defers"), [])),
    jumpsTo(body, target) ? { kind: "block", target, body: [attempt], pos } : attempt,
  ];
}

/** A literal that is only looped over can be JavaScript's, where TypeScript infers its type. */
function plainElements(list: Expr): Expr | undefined {
  if (list.kind !== "listLiteral" || list.indices || list.values.length === 0) return undefined;
  const [shape, elem] = [core(list.type), elemOf(list.type)];
  const isWhole = shape.kind !== "array" || shape.length === list.values.length;
  if (!isWhole || !(core(elem).kind === "basic" || classOf(elem))) return undefined;
  return { ...js.array(list.values), notes: list.notes, multiline: list.multiline } as Expr;
}

function runsOnce({ body, target }: ForOf): boolean {
  return exits(body) && !contains(body, (node) => node.kind === "continue" && node.target === target);
}

function lowerForOf(loop: ForOf, { effects, locations, tree }: Lowering): ForOf {
  const { draws, operand, variables, body } = loop;
  const done = { ...loop, draws: undefined };
  if (draws === "received") return { ...done, awaits: true };
  if (draws === "runes" || draws === "runeEntries") return { ...done, operand: js.helper(draws, operand) };
  if (draws === "elements") return { ...done, operand: plainElements(operand) ?? operand };

  if (tree.usedBuiltins.has("delete") && runsOnce(loop))
    return { ...done, operand: js.helper("anyEntry", operand) };
  // JavaScript visits every entry that a loop adds, so such a loop might never end.
  const entries = locations.entries(operand.type);
  const mayAdd = contains(body, (node) => {
    return !(node.kind === "builtin" && node.name === "delete") && (effects.writesOf(node) & entries) !== 0n;
  });
  if (mayAdd) return { ...done, operand: js.helper("range", operand) };
  const [key, value] = variables;
  if (key && value) return done;
  return { ...done, variables: [key ?? value], operand: js.method(operand, value ? "values" : "keys") };
}
