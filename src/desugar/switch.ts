// Expression and type switches become JavaScript's `switch`, or a chain of `if`s where `===` will not do.
import { identical } from "../check/identical.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { GoSwitch, TypeClause, TypeSwitch } from "../ir/go/statements.ts";
import { binary, boolean, declare, evaluate, lastStatement, spill, when, zero } from "../ir/make.ts";
import { forSourceWith, type Step } from "../ir/pass.ts";
import { jumpsTo } from "../ir/queries.ts";
import type { Stmt, Target } from "../ir/statements.ts";
import { basicKind, BOOL, core, isComplex } from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { rewrite, routinesIn } from "../ir/walk.ts";
import type { Pos } from "../syntax/source.ts";
import type { Desugaring } from "./context.ts";
import { javaScriptSwitch } from "./forms.ts";
import { fixValue } from "./spilling.ts";

export function lowerSwitch({ usage: source }: Desugaring): Step {
  return forSourceWith(["goSwitch", "typeSwitch"], (declaration) => {
    const usage = source.within(declaration);
    for (const routine of routinesIn(declaration)) {
      rewrite(routine, {
        stmt: (stmt) => {
          if (stmt.kind === "goSwitch") return lowerExpressionSwitch(stmt);
          return stmt.kind === "typeSwitch" ? lowerTypeSwitch(stmt, usage) : undefined;
        },
      });
    }
  });
}

function lowerExpressionSwitch({ target, tag, clauses, pos }: GoSwitch): Stmt[] {
  const tests = clauses.flatMap((clause) => clause.tests ?? []);
  const isPlain = (type: Type): boolean =>
    core(type).kind === "basic" && !isComplex(type) && basicKind(type) !== "bool";
  if (tag && tag.kind !== "constant" && isPlain(tag.type) && tests.every((test) => isPlain(test.type))) {
    return [javaScriptSwitch(target, tag, clauses, pos)];
  }

  const before: Stmt[] = [];
  const subject = tag && fixValue(tag, before, "tag");
  const conditionOf = (values: Expr[]): Expr =>
    anyOf(values.map((value) => (subject ? binary({ ...subject }, "==", value) : value)));
  if (clauses.some((clause) => clause.fallsThrough)) {
    for (const clause of clauses) clause.tests &&= [conditionOf(clause.tests)];
    return [...before, javaScriptSwitch(target, boolean(true), clauses, pos)];
  }
  const arms = clauses.map(({ tests, body }) => ({ condition: tests && conditionOf(tests), body }));
  return [...before, ...chain(arms, target, pos)];
}

function anyOf(conditions: Expr[]): Expr {
  return conditions.reduce((left, right) => binary(left, "||", right));
}

function chain(arms: { condition?: Expr; body: Stmt[] }[], target: Target, pos: Pos): Stmt[] {
  for (const { body } of arms) {
    const last = lastStatement(body);
    if (last?.kind === "break" && last.target === target) body.splice(body.indexOf(last), 1);
  }
  const fallback = arms.find((arm) => !arm.condition)?.body ?? [];
  const chained = arms.reduceRight(
    (rest, { condition, body }) => (condition ? [when(condition, body, rest)] : rest),
    fallback,
  );
  if (jumpsTo(chained, target)) return [{ kind: "block", target, body: chained, pos }];
  return chained === fallback && fallback.length > 0 ? [{ kind: "block", body: chained, pos }] : chained;
}

function lowerTypeSwitch({ target, operand, clauses, pos }: TypeSwitch, usage: Usage): Stmt[] {
  if (clauses.length === 0) return [evaluate(operand)];
  const before: Stmt[] = [];
  const name = clauses[0].variable ? "subject" : undefined;
  const subject = operand.kind === "variable" ? operand : spill(operand, before, name);
  const test = (type: Type | null): Expr => {
    if (!type) return binary({ ...subject }, "==", zero(subject.type, pos));
    return { kind: "typeTest", operand: { ...subject }, tested: type, type: BOOL, pos };
  };
  const bind = ({ variable, types, pos }: TypeClause): Stmt[] => {
    if (!variable || usage.of(variable).mentions === 0) return [];
    const narrows =
      types?.length === 1 && !(isInterface(variable.type) && identical(variable.type, subject.type));
    if (narrows)
      return [declare(variable, { kind: "unbox", operand: { ...subject }, type: variable.type, pos })];
    variable.fixes = "value";
    return [declare(variable, { ...subject, pos })];
  };
  const arms = clauses.map((clause) => ({
    condition: clause.types && anyOf(clause.types.map(test)),
    body: [...bind(clause), ...clause.body],
  }));
  return [...before, ...chain(arms, target, pos)];
}
