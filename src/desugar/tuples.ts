// Several values travel as an array. This pass takes arrays apart wherever their parts need separate treatment.
import { identical } from "../check/identical.ts";
import type { Func } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { errorType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { BuiltinCall, Call } from "../ir/go/expressions.ts";
import type { Assign } from "../ir/go/statements.ts";
import { builtin, evaluate, sequence, temporary, use } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Routine } from "../ir/program.ts";
import type { Declare, Stmt } from "../ir/statements.ts";
import {
  BOOL,
  interfaceMethods,
  isAggregate,
  isBundled,
  keepsRepresentation,
  parameterType,
  partsOf,
  resultTypes,
  signatureOf,
} from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { contains, type Node, rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";
import { spillActions } from "./spilling.ts";

export function lowerTuples({ usage: source }: Desugaring): Step {
  return (declaration) => {
    const assignsSeveral = (node: Node): boolean => node.kind === "assign" && isSeveral(node.values);
    const isAsked = routinesIn(declaration).some(({ body }) => contains(body, assignsSeveral));
    const usage = isAsked ? source.within(declaration) : source;
    for (const routine of routinesIn(declaration)) {
      rewrite(routine, {
        expr: (expr) =>
          (expr.kind === "call" || expr.kind === "builtin") && isSeveral(expr.args)
            ? lowerArguments(expr)
            : undefined,
        stmt: (stmt) => lowerStatement(stmt, routine, usage),
      });
    }
  };
}

function isSeveral(values: Expr[]): boolean {
  return values.length === 1 && values[0].type.kind === "tuple";
}

function usualName(type: Type): string {
  return type === errorType ? "err" : type === BOOL ? "ok" : "result";
}

/** Declares a temporary for each part, and gives their uses. */
function unpack(tuple: Expr, steps: Stmt[], names: (string | undefined)[] = []): Expr[] {
  const results = tuple.kind === "call" ? signatureOf(tuple.callee.type).results : [];
  const variables = partsOf(tuple.type).map((type, index) => {
    return temporary(
      names[index] ?? (results[index]?.name.replace(/^_$/, "") || usualName(type)),
      type,
      tuple.pos,
    );
  });
  steps.push({ kind: "declare", variables, values: [tuple], pos: tuple.pos });
  return variables.map((variable) => use(variable));
}

/** The library's interfaces say that no method blocks, so one of ours may need a cast to pass for one. */
function mayNeedCast(from: Type, to: Type): boolean {
  const isLibrarys = (method: Func): boolean => !method.pkg || isBundled(method);
  return (
    isInterface(from) &&
    !identical(from, to) &&
    interfaceMethods(to).some(isLibrarys) &&
    !interfaceMethods(from).every(isLibrarys)
  );
}

function fits(tuple: Expr, typeAt: (index: number) => Type | undefined): boolean {
  return partsOf(tuple.type).every((type, index) => {
    const wanted = typeAt(index) ?? type;
    return keepsRepresentation(type, wanted) && !mayNeedCast(type, wanted);
  });
}

/** `f(g())` */
function lowerArguments(call: Call | BuiltinCall): Expr {
  const [tuple] = call.args;
  const steps: Stmt[] = [];
  if (call.kind === "call") {
    const signature = signatureOf(call.callee.type);
    if (fits(tuple, (index) => parameterType(signature, index))) {
      return { ...call, args: [{ kind: "expand", operand: tuple, type: tuple.type, pos: tuple.pos }] };
    }
    call.callee = spillActions(call.callee, steps);
  }
  const args = unpack(tuple, steps);
  return sequence(steps, { ...call, args });
}

function lowerStatement(stmt: Stmt, routine: Routine, usage: Usage): Stmt | Stmt[] | undefined {
  if ((stmt.kind === "defer" || stmt.kind === "go") && stmt.call.kind === "sequence") {
    return [...stmt.call.steps, { ...stmt, call: stmt.call.value }];
  }
  if (stmt.kind !== "return" && stmt.kind !== "declare" && stmt.kind !== "assign") return undefined;
  if (!isSeveral(stmt.values)) return undefined;
  const [tuple] = stmt.values;
  const steps: Stmt[] = [];
  if (stmt.kind === "return") {
    if (fits(tuple, (index) => resultTypes(routine.signature)[index])) return undefined;
    stmt.values = unpack(tuple, steps);
    return [...steps, stmt];
  }

  const places =
    stmt.kind === "declare"
      ? stmt.variables.map((variable) => variable && use(variable))
      : stmt.targets.map(unlessBlank);
  if (places.every((place) => !place)) return evaluate(tuple);
  const single = withoutUnusedHalf(stmt, places);
  if (single) return single;
  const isDirect =
    stmt.kind === "declare" || places.every((place) => !place || isPlainTarget(place, tuple, places, usage));
  if (isDirect && fits(tuple, (index) => places[index]?.type)) return undefined;
  if (stmt.kind === "assign") stmt.targets = stmt.targets.map((target) => spillActions(target, steps));
  stmt.values = unpack(
    tuple,
    steps,
    places.map((place) => (place?.kind === "variable" ? place.variable.name : undefined)),
  );
  return [...steps, stmt];
}

function unlessBlank(target: Expr): Expr | undefined {
  return target.kind === "blank" ? undefined : target;
}

/** `v, _ := m[k]`, `_, ok := m[k]` and `_, ok := x.(T)` need no pair. */
function withoutUnusedHalf(stmt: Declare | Assign, [value, ok]: (Expr | undefined)[]): Stmt | undefined {
  const [pair] = stmt.values;
  const [type] = partsOf(pair.type);
  let half: Expr | undefined;
  if (!ok && (pair.kind === "mapIndex" || pair.kind === "receive")) half = { ...pair, type };
  else if (!value && pair.kind === "mapIndex") half = builtin("has", [pair.operand, pair.key], BOOL);
  else if (!value && pair.kind === "assert")
    half = { kind: "typeTest", operand: pair.operand, tested: type, type: BOOL, pos: pair.pos };
  if (!half) return undefined;
  const kept = value ? 0 : 1;
  if (stmt.kind === "declare") return { ...stmt, variables: [stmt.variables[kept]], values: [half] };
  return { ...stmt, targets: [stmt.targets[kept]], values: [half] };
}

/** Whether JavaScript's destructuring can store there. */
function isPlainTarget(place: Expr, tuple: Expr, all: (Expr | undefined)[], usage: Usage): boolean {
  const inPlace = isAggregate(place.type) || place.type.kind === "typeParam";
  if (place.kind === "variable") {
    const { variable } = place;
    if (variable.role === "package") return !inPlace && !usage.of(variable).assignedByOtherPackage;
    return !inPlace || (tuple.kind === "call" && !usage.isShared(variable));
  }
  if (place.kind !== "field" || inPlace) return false;
  const base = place.operand.kind === "deref" ? place.operand.operand : place.operand;
  return (
    base.kind === "variable" &&
    !all.some((other) => other?.kind === "variable" && other.variable === base.variable)
  );
}
