// `a, b = x, y` evaluates everything and then stores. It becomes single stores, with temporaries where one would be seen early.
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js.ts";
import { declare, evaluate, spill } from "../ir/make.ts";
import type { Routine } from "../ir/program.ts";
import { hasActions, isInert, storageOf } from "../ir/queries.ts";
import type { Assign, Declare, Stmt } from "../ir/statements.ts";
import { core } from "../ir/types.ts";
import { contains, isExpr, mapOperands, rewrite } from "../ir/walk.ts";
import type { Lowering } from "../lower/context.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { spillActions } from "./spilling.ts";

export function lowerParallelAssignment(lowering: Lowering): Step {
  return eachRoutine((routine) => {
    rewrite(routine, {
      stmt: (stmt) => {
        if (stmt.kind === "declare" && stmt.values.length === stmt.variables.length)
          return splitDeclaration(stmt);
        return stmt.kind === "assign" && stmt.values.length > 1
          ? splitAssignment(stmt, routine, lowering)
          : undefined;
      },
    });
  });
}

function splitDeclaration({ variables, values, pos }: Declare): Stmt[] {
  return values.flatMap((value, index): Stmt[] => {
    const variable = variables[index];
    if (variable) return [{ ...declare(variable, value), pos }];
    return isInert(value) ? [] : [evaluate(value)];
  });
}

/** Applies `map` to the values that say where a place is. */
function mapLocators(place: Expr, map: (operand: Expr) => Expr): void {
  mapOperands(place, (operand) => {
    const isInside =
      place.kind === "field" || (place.kind === "index" && core(operand.type).kind === "array");
    if (!isInside) return map(operand);
    mapLocators(operand, map);
    return operand;
  });
}

function splitAssignment({ targets, values, pos }: Assign, routine: Routine, lowering: Lowering): Stmt[] {
  const { usage, locations, generics } = lowering;
  const steps: Stmt[] = [];
  const places = targets.map((target) => spillActions(target, steps));
  const readsEarlier = (expr: Expr, count: number): boolean =>
    places.slice(0, count).some((place) => {
      const [variable, written] = [storageOf(place), locations.of(place)];
      return contains(expr, (node) => {
        return (
          (node.kind === "variable" && node.variable === variable) ||
          (node.kind === "builtin" && node.name === "len" && place.kind === "mapIndex") ||
          (isExpr(node) && (locations.of(node) & written) !== 0n)
        );
      });
    });
  const isPrivate = (place: Expr): boolean => {
    const variable = storageOf(place);
    if (!variable) return place.kind === "blank";
    const survivesPanic = contains(routine.body, (node) => node.kind === "guard" || node.kind === "try");
    return !usage.of(variable).captured && !usage.isShared(variable) && !survivesPanic;
  };

  places.forEach((place, index) => {
    mapLocators(place, (operand) => (readsEarlier(operand, index) ? spill(operand, steps) : operand));
  });
  const early = values.map((value, index) => {
    return readsEarlier(value, index) || (!isInert(value) && !places.slice(0, index).every(isPrivate));
  });
  const isSimple = (place: Expr): boolean => {
    const isOwn = place.kind === "variable" && !usage.isShared(place.variable);
    return (isOwn || place.kind === "field") && !generics.mayBeAggregate(place.type);
  };
  if (early.includes(true) && places.every(isSimple)) {
    return [...steps, { kind: "assign", targets: places, values: [js.array(values)], pos }];
  }

  const lastEarly = early.lastIndexOf(true);
  const anyActs = values.slice(0, lastEarly + 1).some((value) => hasActions(value));
  const ready = values.map((value, index) => {
    const keepsTurn = index < lastEarly && anyActs && !isInert(value);
    return early[index] || keepsTurn ? spill(value, steps) : value;
  });
  return [
    ...steps,
    ...places.map((place, index): Stmt => ({
      kind: "assign",
      targets: [place],
      values: [ready[index]],
      pos,
    })),
  ];
}
