// `select` becomes one choice among its operations, and a `switch` on which was taken.
import type { Expr } from "../ir/expressions.ts";
import type { Select, SelectClause } from "../ir/go/statements.ts";
import { builtin, evaluate, integer, spill } from "../ir/make.ts";
import { forSourceWith, rewriting, type Step } from "../ir/pass.ts";
import type { Clause, Stmt } from "../ir/statements.ts";
import { BOOL, INT, UNTYPED } from "../ir/types.ts";
import { javaScriptSwitch } from "./forms.ts";

export function lowerSelect(): Step {
  return forSourceWith(
    ["select"],
    rewriting({ stmt: (stmt) => (stmt.kind === "select" ? lowerStatement(stmt) : undefined) }),
  );
}

/** The operations are offered, not performed, so they are not `receive` and `send`. */
function offer(operation: Expr): Expr {
  const { pos } = operation;
  if (operation.kind === "builtin") return { ...operation, name: "sending", type: UNTYPED };
  return {
    kind: "builtin",
    name: "receiving",
    args: [(operation as Expr & { kind: "receive" }).operand],
    type: UNTYPED,
    pos,
  };
}

function lowerStatement({ target, clauses, pos }: Select): Stmt[] {
  const offered = clauses.filter((clause) => clause.operation);
  const operations = offered.map((clause) => offer(clause.operation!));
  const waits = offered.length === clauses.length;
  const choice: Expr = { kind: "choose", operations, waits, type: UNTYPED, pos };
  if (clauses.length === 0)
    return [{ kind: "for", target, init: [], post: [], body: [evaluate(choice)], pos }];

  const before: Stmt[] = [];
  const receives = clauses.some((clause) => clause.targets.some((place) => place.kind !== "blank"));
  const outcome = receives ? spill(choice, before, "selected") : choice;
  if (outcome.kind === "variable") outcome.variable.holds = "inferred";
  const cases = clauses.map((clause, index): Clause => {
    // With no `default` of its own, the last clause takes that place, so that TypeScript sees that one is taken.
    const isLast = waits && index === clauses.length - 1;
    const tests = clause.operation && !isLast ? [integer(offered.indexOf(clause))] : undefined;
    return {
      kind: "clause",
      tests,
      body: [...takeReceived(clause, outcome), ...clause.body],
      pos: clause.pos,
    };
  });
  return [...before, javaScriptSwitch(target, builtin("chosenIndex", [outcome], INT), cases, pos)];
}

function takeReceived({ operation, targets, define, pos }: SelectClause, outcome: Expr): Stmt[] {
  if (targets.length === 0) return [];
  const received = [
    builtin("receivedValue", [{ ...outcome }], operation!.type),
    builtin("receivedOk", [{ ...outcome }], BOOL),
  ];
  const places = targets.filter((place) => place.kind !== "blank");
  const values = received.filter((_, index) => targets[index] && targets[index].kind !== "blank");
  if (places.length === 0) return [];
  if (!define) return [{ kind: "assign", targets: places, values, pos }];
  return [
    {
      kind: "declare",
      variables: places.map((place) => (place.kind === "variable" ? place.variable : undefined)),
      values,
      pos,
    },
  ];
}
