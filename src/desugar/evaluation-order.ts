// Go's compiler runs a statement's calls and receives from left to right, and reads its variables afterwards.
// JavaScript reads as it goes. Where a call may change what was read before it, the call moves to a temporary.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import { binary, sequence, spill } from "../ir/make.ts";
import { acts } from "../ir/queries.ts";
import type { Assign, Stmt } from "../ir/statements.ts";
import { core, isString } from "../ir/types.ts";
import { type Node, cloneExpr, isExpr, mapBodies, mapOperands } from "../ir/walk.ts";
import type { Lowering } from "../lower/context.ts";
import { type Step, eachRoutine } from "../ir/pass.ts";
import { isConditional, spillActions } from "./spilling.ts";
import { entryLocators, isEager } from "./eagerness.ts";

/** What some code reads and writes, and whether it does anything else. */
interface Footprint {
  reads: bigint;
  writes: bigint;
  acts: boolean;
}

export function lowerEvaluationOrder(lowering: Lowering): Step {
  const ordering = new Ordering(lowering);
  return eachRoutine((routine) => {
    routine.body = ordering.body(routine.body);
  });
}

/** Whether a child is only a place within which, or at which, its parent works. */
function isPlaceOf(parent: Node, child: Expr): boolean {
  if (parent.kind === "assign") return parent.targets.includes(child);
  if (parent.kind === "index") return child === parent.operand && core(child.type).kind === "array";
  return parent.kind === "field" || parent.kind === "address";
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
  readonly #lowering: Lowering;
  /** Eager because of the statement that they are in. */
  readonly #leading = new WeakSet<Expr>();

  constructor(lowering: Lowering) {
    this.#lowering = lowering;
  }

  body(body: Stmt[]): Stmt[] {
    const result: Stmt[] = [];
    for (const stmt of body) {
      mapBodies(stmt, (inner) => this.body(inner));
      if (stmt.kind === "assign") {
        this.#expandCompound(stmt, result);
        for (const locator of entryLocators(stmt)) this.#leading.add(locator);
      }
      if (stmt.kind === "for") stmt.condition &&= this.#alone(stmt.condition)[0];
      else if (stmt.kind === "switch") {
        for (const clause of stmt.clauses) clause.tests &&= clause.tests.map((test) => this.#alone(test)[0]);
        const holder: Stmt = { kind: "evaluate", value: stmt.tag, pos: stmt.pos };
        this.#settle(holder, result);
        stmt.tag = holder.value;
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

  /** For an expression that may not run, or runs many times: its temporaries stay inside it. */
  #alone(value: Expr): [Expr, Footprint] {
    const steps: Stmt[] = [];
    const holder: Stmt = { kind: "evaluate", value, pos: value.pos };
    const footprint = this.#settle(holder, steps);
    return [sequence(steps, holder.value), footprint];
  }

  /** A package variable's literal is filled one element at a time. */
  #fillInTurn(value: Expr, steps?: Stmt[]): Expr {
    if (isLiteral(value)) {
      mapOperands(value, (part) => this.#fillInTurn(part));
      return value;
    }
    if (!steps) return this.#alone(value)[0];
    const holder: Stmt = { kind: "evaluate", value, pos: value.pos };
    this.#settle(holder, steps);
    return holder.value;
  }

  #settleEager(expr: Expr, steps: Stmt[]): Footprint {
    if (expr.kind === "mapLiteral") return this.#settleEntries(expr.entries);
    if (expr.kind !== "binary" || !isConditional(expr)) return this.#settle(expr, steps);
    const holder: Stmt = { kind: "evaluate", value: expr.left, pos: expr.pos };
    const left = this.#settle(holder, steps);
    const [value, right] = this.#alone(expr.right);
    [expr.left, expr.right] = [holder.value, value];
    return {
      reads: left.reads | right.reads,
      writes: left.writes | right.writes,
      acts: left.acts || right.acts,
    };
  }

  /** Go's compiler stores each entry of a map before it starts on the next. */
  #settleEntries(entries: Expr[]): Footprint {
    const total: Footprint = { reads: 0n, writes: 0n, acts: false };
    for (let index = 0; index < entries.length; index += 2) {
      const steps: Stmt[] = [];
      const pair: Stmt = { kind: "return", values: entries.slice(index, index + 2), pos: 0 };
      const { reads, writes, acts } = this.#settle(pair, steps);
      entries[index] = sequence(steps, pair.values[0]);
      entries[index + 1] = pair.values[1];
      total.reads |= reads;
      total.writes |= writes;
      total.acts ||= acts;
    }
    return total;
  }

  /** Orders the operands of a statement or an eager expression, adding what must run first to `steps`. */
  #settle(root: Node, steps: Stmt[]): Footprint {
    const { effects, locations } = this.#lowering;
    const total: Footprint = { reads: 0n, writes: effects.writesOf(root), acts: acts(root) };
    if (root.kind === "builtin" && root.args[0]) total.reads = locations.behind(root.args[0].type);
    else if (isExpr(root)) total.reads = locations.of(root);
    let lateReads = 0n;
    let passed: { expr: Expr; footprint: Footprint }[] = [];
    const overtake = (writes: bigint): void => {
      passed = passed.filter(({ expr, footprint }) => {
        const mustLead = footprint.acts || (footprint.reads & writes) !== 0n;
        if (mustLead) replaceInPlace(expr, (copy) => spill(copy, steps));
        return !mustLead;
      });
    };

    const visit = (expr: Expr, parent: Node): Expr => {
      if (expr.kind === "sequence") {
        overtake(-1n);
        steps.push(...this.body(expr.steps));
        total.acts = true;
        total.writes = -1n;
        return visit(expr.value, parent);
      }
      if (!isEager(expr, parent) && !this.#leading.has(expr)) {
        mapOperands(expr, (child) => visit(child, expr));
        if (!isPlaceOf(parent, expr)) lateReads |= locations.of(expr);
        if (expr.kind === "convert" && isString(expr.type)) lateReads |= locations.behind(expr.operand.type);
        return expr;
      }
      const inner: Stmt[] = [];
      const footprint = this.#settleEager(expr, inner);
      const disturbs = (lateReads & footprint.writes) !== 0n;
      if (disturbs || inner.length > 0) overtake(footprint.writes);
      steps.push(...inner);
      total.reads |= footprint.reads;
      total.writes |= footprint.writes;
      total.acts ||= footprint.acts;
      if (disturbs) return spill(expr, steps);
      passed.push({ expr, footprint });
      return expr;
    };
    mapOperands(root, (child) => visit(child, root));
    total.reads |= lateReads;
    return total;
  }
}
