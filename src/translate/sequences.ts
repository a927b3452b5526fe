// Statements that are still inside expressions, and those in the headers of loops, take forms that JavaScript allows there.
import type { Expr, Sequence } from "../ir/expressions.ts";
import * as js from "../ir/js/make.ts";
import { isTrivia, use } from "../ir/make.ts";
import type { Variable } from "../ir/program.ts";
import type { For, Stmt } from "../ir/statements.ts";
import { UNTYPED } from "../ir/types.ts";
import { type Node, contains, forEachChild, isExpr, mapOperands, rewrite, rewriteExpr } from "../ir/walk.ts";
import { type Step, eachRoutine } from "../ir/pass.ts";

export function lowerSequences(): Step {
  return eachRoutine((routine) => {
    let hasSequence = false;
    let hasLoop = false;
    rewrite(routine, {
      expr: (expr) => {
        hasSequence ||= expr.kind === "sequence";
        return expr.kind === "same" ? unwrap(expr) : undefined;
      },
      stmt: (stmt) => void (hasLoop ||= stmt.kind === "for"),
    });
    if (!hasSequence && !hasLoop) return;
    rewrite(routine, {
      stmt: (stmt) => (hasSequence || stmt.kind === "for" ? lowerStatement(stmt) : undefined),
    });
  });
}

function unwrap({ operand, type, nonNil }: Extract<Expr, { kind: "same" }>): Expr {
  return operand.kind === "cast" ? operand : { ...operand, type, nonNil };
}

/** A declaration or an expression statement as an expression. What it declares is added to `hoisted`. */
export function asExpression(stmt: Stmt, hoisted: Variable[]): Expr | undefined {
  if (stmt.kind === "evaluate")
    return ["variable", "member", "nonNull"].includes(stmt.value.kind)
      ? js.prefix("void", stmt.value)
      : stmt.value;
  if (stmt.kind !== "declare")
    throw Object.assign(new Error(`${stmt.kind} inside an expression`), { pos: stmt.pos });
  hoisted.push(...stmt.variables.filter((variable) => variable !== undefined));
  if (stmt.values.length === 0) return undefined;
  const places = stmt.variables.map((variable): Expr =>
    variable ? use(variable) : { kind: "blank", type: UNTYPED, pos: 0 },
  );
  return js.infix(places.length === 1 ? places[0] : js.array(places), "=", stmt.values[0]);
}

export function declaredBare(variables: Variable[]): Stmt[] {
  return variables.map((variable) => ({
    kind: "declare",
    variables: [variable],
    values: [],
    annotated: true,
    pos: variable.pos,
  }));
}

function commas(parts: (Expr | undefined)[]): Expr {
  return parts.filter((part) => part !== undefined).reduce((left, right) => js.infix(left, ",", right));
}

function lowerStatement(stmt: Stmt): Stmt[] {
  const hoisted: Variable[] = [];
  const flatten = ({ steps, value, type, nonNil }: Sequence): Expr => {
    return { ...commas([...steps.map((step) => asExpression(step, hoisted)), value]), type, nonNil };
  };
  const lower = (expr: Expr): Expr =>
    rewriteExpr(expr, { expr: (found) => (found.kind === "sequence" ? flatten(found) : undefined) });
  const lowerOperands = (node: Node): void =>
    mapOperands(node, (operand) => (isExpr(operand) ? lower(operand) : operand));
  lowerOperands(stmt);
  forEachChild(stmt, (child) => child.kind === "clause" && lowerOperands(child));
  const before = stmt.kind === "for" ? lowerHeader(stmt, hoisted) : [];
  return [...declaredBare(hoisted), ...before, stmt];
}

/** The first part is one list of declarations, or of expressions; the last is expressions only. */
function lowerHeader(loop: For, hoisted: Variable[]): Stmt[] {
  const steps = loop.post.filter((stmt) => !isTrivia(stmt));
  if (steps.some((stmt) => stmt.kind === "throw")) {
    // `panic(…)` as the last part: JavaScript has no expression for it.
    for (const [index, stmt] of steps.entries()) {
      if (stmt.kind === "throw")
        steps[index] = { kind: "evaluate", value: js.helper("raise", stmt.value), pos: stmt.pos };
    }
  }
  const parts = steps.map((stmt) => asExpression(stmt, hoisted)).filter((part) => part !== undefined);
  loop.post = parts.length > 0 ? [{ kind: "evaluate", value: commas(parts), pos: loop.pos }] : [];
  // A closure needs the binding of its own iteration, which only the header's variables have.
  if (contains([...loop.post, ...(loop.condition ? [loop.condition] : [])], ({ kind }) => kind === "closure"))
    loop.init.push(...declaredBare(hoisted.splice(0)));
  const isUniform = loop.init.every((stmt) => stmt.kind === "evaluate");
  const start = isUniform ? 0 : loop.init.findLastIndex((stmt) => stmt.kind !== "declare") + 1;
  return loop.init.splice(0, start);
}
