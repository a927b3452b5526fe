// Go's compiler runs a statement's calls and receives from left to right, and reads its variables afterwards.
// JavaScript reads as it goes, so a call that comes after a read moves to a temporary.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Assign } from "../ir/go/statements.ts";
import { binary, fixed, sequence } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import { acts, hasActions, isConditional, isPlaceOf, isTimeless } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { cloneExpr, mapBodies, mapOperands, type Node } from "../ir/walk.ts";
import { entryLocators, isEager } from "./eagerness.ts";
import { spillActions } from "./spilling.ts";

export function lowerEvaluationOrder(): Step {
  const ordering = new Ordering();
  return eachRoutine((routine) => {
    routine.body = ordering.body(routine.body);
  });
}

function isLiteral(expr: Expr): boolean {
  if (expr.kind === "address" || (expr.kind === "convert" && isInterface(expr.type)))
    return isLiteral(expr.operand);
  return expr.kind === "structLiteral" || expr.kind === "listLiteral";
}

function replaceInPlace(expr: Expr, replace: (copy: Expr) => Expr): void {
  const replacement = replace({ ...expr });
  for (const key of Object.keys(expr)) Reflect.deleteProperty(expr, key);
  Object.assign(expr, replacement);
}

class Ordering {
  /** Eager because of the statement that they are in. */
  readonly #leading = new WeakSet<Expr>();

  body(body: Stmt[]): Stmt[] {
    const result: Stmt[] = [];
    for (const stmt of body) {
      mapBodies(stmt, (inner) => this.body(inner));
      if (stmt.kind === "assign") {
        this.#expandCompound(stmt, result);
        for (const locator of entryLocators(stmt)) this.#leading.add(locator);
      }
      if (stmt.kind === "for") stmt.condition &&= this.#alone(stmt.condition);
      else if (stmt.kind === "switch") {
        for (const clause of stmt.clauses) clause.tests &&= clause.tests.map((test) => this.#alone(test));
        stmt.tag = this.#inOrder(stmt.tag, result);
      } else if (stmt.kind === "declare" && stmt.variables[0]?.role === "package") {
        stmt.values = stmt.values.map((value) => this.#fillInTurn(value, result));
      } else if (stmt.kind !== "schedule") this.#settle(stmt, result);
      result.push(stmt);
    }
    return result;
  }

  /** `x op= y` names `x` twice, and so does a store of a type parameter's value. */
  #expandCompound(stmt: Assign, steps: Stmt[]): void {
    const { operator, targets, values } = stmt;
    if (!operator && !(targets.length === 1 && targets[0].type.kind === "typeParam")) return;
    const before: Stmt[] = [];
    const target = spillActions(targets[0], before);
    steps.push(...this.body(before));
    stmt.targets = [target];
    if (operator) stmt.values = [binary(cloneExpr(target), operator, values[0], target.type)];
    stmt.operator = undefined;
  }

  #inOrder(value: Expr, steps: Stmt[]): Expr {
    const holder: Stmt = { kind: "evaluate", value, pos: value.pos };
    this.#settle(holder, steps);
    return holder.value;
  }

  /** For an expression that may not run, or runs many times: its temporaries stay inside it. */
  #alone(value: Expr): Expr {
    const steps: Stmt[] = [];
    return sequence(steps, this.#inOrder(value, steps));
  }

  /** A package variable's literal is filled one element at a time. */
  #fillInTurn(value: Expr, steps?: Stmt[]): Expr {
    if (!isLiteral(value)) return steps ? this.#inOrder(value, steps) : this.#alone(value);
    mapOperands(value, (part) => this.#fillInTurn(part));
    return value;
  }

  /** Says whether what is left of the expression acts. */
  #settleEager(expr: Expr, steps: Stmt[]): boolean {
    if (expr.kind === "mapLiteral") this.#settleEntries(expr.entries);
    else if (expr.kind === "binary" && isConditional(expr)) {
      expr.left = this.#inOrder(expr.left, steps);
      expr.right = this.#alone(expr.right);
    } else return this.#settle(expr, steps);
    return hasActions(expr);
  }

  /** Go's compiler stores each entry of a map before it starts on the next. */
  #settleEntries(entries: Expr[]): void {
    for (let index = 0; index < entries.length; index += 2) {
      const steps: Stmt[] = [];
      const pair: Stmt = { kind: "return", values: entries.slice(index, index + 2), pos: 0 };
      this.#settle(pair, steps);
      entries[index] = sequence(steps, pair.values[0]);
      entries[index + 1] = pair.values[1];
    }
  }

  /**
   * Orders the operands of a statement or an eager expression, adding what must run first to `steps`.
   * Says whether what is left of it acts.
   */
  #settle(root: Node, steps: Stmt[]): boolean {
    let hasRead = false;
    /** The eager operands that are still in their places. */
    const passed: { expr: Expr; acts: boolean }[] = [];
    const overtake = (): void => {
      for (const { expr } of passed.splice(0)) replaceInPlace(expr, (copy) => fixed("operand", copy, steps));
    };
    const visit = (expr: Expr, parent: Node): Expr => {
      if (expr.kind === "sequence") {
        overtake();
        steps.push(...this.body(expr.steps));
        return visit(expr.value, parent);
      }
      if (!isEager(expr, parent) && !this.#leading.has(expr)) {
        mapOperands(expr, (child) => visit(child, expr));
        const isOnlyNamed =
          (expr.kind === "variable" || expr.kind === "field" || expr.kind === "blank") &&
          isPlaceOf(parent, expr);
        hasRead ||= !isOnlyNamed && !isTimeless(expr) && expr.kind !== "closure";
        return expr;
      }
      const inner: Stmt[] = [];
      const acts = this.#settleEager(expr, inner);
      const leads = acts && hasRead;
      if (leads || inner.length > 0) overtake();
      for (const step of inner) steps.push(step);
      if (leads) return fixed("operand", expr, steps);
      passed.push({ expr, acts });
      return expr;
    };
    mapOperands(root, (child) => visit(child, root));
    return acts(root) || passed.some((operand) => operand.acts);
  }
}
