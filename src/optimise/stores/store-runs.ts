// Storing a `bigint` anywhere but in a plain local allocates it. Of a run of updates, as in xorshift, only the last is stored.
//
// Safe because between the stores nothing is called, nothing can panic, and nothing is read but the place itself and
// variables that are not shared.
import { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { declare, temporary, use } from "../../ir/make.ts";
import { forSourceWith, rewriting, type Step } from "../../ir/pass.ts";
import { isSameRead, mayPanic } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { basicKind } from "../../ir/types.ts";
import { forEachChild, mapOperands } from "../../ir/walk.ts";

/** A shorter one gains too little for its temporaries. */
const SHORTEST_RUN = 3;

export function joinStoreRuns(facts: Facts): Step {
  const body = (stmts: Stmt[]): Stmt[] => {
    for (let start = 0; start <= stmts.length - SHORTEST_RUN; start++) {
      const place = storedPlace(stmts[start], facts);
      let end = start;
      while (place && end < stmts.length && isUpdateOf(place, stmts[end], facts)) end++;
      if (end - start >= SHORTEST_RUN)
        stmts.splice(start, end - start, ...throughLocals(stmts.slice(start, end) as Assign[]));
    }
    return stmts;
  };
  return forSourceWith(["assign"], rewriting({ body }));
}

function storedPlace(stmt: Stmt, { usage }: Facts): Expr | undefined {
  const place = stmt.kind === "assign" ? stmt.targets[0] : undefined;
  const kind = place && basicKind(place.type);
  if (!place || (kind !== "int64" && kind !== "uint64")) return undefined;
  if (place.kind === "variable")
    return usage.isShared(place.variable) || usage.of(place.variable).captured ? place : undefined;
  let root: Expr = place;
  while (root.kind === "field" || root.kind === "deref") root = root.operand;
  return root.kind === "variable" ? place : undefined;
}

/** Whether it computes the place from itself, reading nothing that could be another name for it, and cannot panic midway. */
function isUpdateOf(place: Expr, stmt: Stmt, { storage }: Facts): boolean {
  const isPlain = (expr: Expr): boolean => {
    if (expr.kind === "constant" || isSameRead(expr, place)) return true;
    if (expr.kind === "variable") return storage.reads(expr) === 0n;
    let plain = ["binary", "unary", "convert"].includes(expr.kind) && !mayPanic(expr);
    forEachChild(expr, (operand) => (plain &&= isPlain(operand as Expr)));
    return plain;
  };
  if (stmt.kind !== "assign" || stmt.targets.length > 1 || stmt.operator) return false;
  const [value] = stmt.values;
  return (
    isSameRead(stmt.targets[0], place) &&
    value.kind === "binary" &&
    isSameRead(value.left, place) &&
    isPlain(value)
  );
}

function throughLocals(run: Assign[]): Stmt[] {
  const [place] = run[0].targets;
  return run.map((update, index) => {
    if (index === run.length - 1) return update;
    const next = temporary("next", place.type, update.pos);
    const replace = (expr: Expr): Expr => {
      if (isSameRead(expr, place)) return use(next, expr.pos);
      mapOperands(expr, replace);
      return expr;
    };
    run[index + 1].values = run[index + 1].values.map(replace);
    return { ...declare(next, update.values[0]), pos: update.pos };
  });
}
