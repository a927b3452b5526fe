// `a, b = x, y` evaluates everything and then stores. It becomes temporaries and single stores.
import type { Expr } from "../ir/expressions.ts";
import type { Assign } from "../ir/go/statements.ts";
import { declare, evaluate, fixed } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { isInert, isPlaceOf, isTimeless } from "../ir/queries.ts";
import type { Declare, Stmt } from "../ir/statements.ts";
import { mapOperands, rewrite } from "../ir/walk.ts";

export function lowerParallelAssignment(): Step {
  return eachRoutine((routine) => {
    rewrite(routine, {
      stmt: (stmt) => {
        if (stmt.kind === "declare" && stmt.values.length === stmt.variables.length)
          return splitDeclaration(stmt);
        return stmt.kind === "assign" && stmt.values.length > 1 ? splitAssignment(stmt) : undefined;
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
    if (!isPlaceOf(place, operand)) return map(operand);
    mapLocators(operand, map);
    return operand;
  });
}

function splitAssignment({ targets, values, pos }: Assign): Stmt[] {
  const steps: Stmt[] = [];
  const now = (value: Expr): Expr => (isTimeless(value) ? value : fixed("operand", value, steps));
  for (const target of targets) mapLocators(target, now);
  const stores = values
    .map(now)
    .map((value, index): Assign => ({ kind: "assign", targets: [targets[index]], values: [value], pos }));
  stores[0].together = stores.length;
  return [...steps, ...stores];
}
