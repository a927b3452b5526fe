// Drops the copies of structs and arrays that nothing could tell from the original.
//
// - A variable *borrows* if it is never changed in place or pointed to, and is not used after any write that could
//   reach the original. Nothing changes a value while a map or an interface holds it.
// - The last use of a local that owns its value *moves* it, unless a pointer, a closure or a borrower may still see it.
// - A value that is new, or is only read by an overwriting store, needs no copy.
import { borrowedBy } from "../../analyse/borrowed-operands.ts";
import type { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Copy } from "../../ir/go/expressions.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { holderOf, isImmutable, mentions, operandsOf, storageOf } from "../../ir/queries.ts";
import type { Declare, Stmt } from "../../ir/statements.ts";
import { contains, inspect, mapBodies, mapOperands, type Node } from "../../ir/walk.ts";
import { isDisturbed } from "./borrowing.ts";

export function dropCopies(facts: Facts): Step {
  return eachRoutine((routine) => {
    if (contains(routine.body, ({ kind }) => kind === "copy" || kind === "renew"))
      new CopyElision(routine, facts).run();
  });
}

class CopyElision {
  readonly #routine: Routine;
  readonly #facts: Facts;
  /** Variables with a value of their own, and the loop that each is declared in. */
  readonly #owners = new Map<Variable, Node | undefined>();
  readonly #lenders = new Set<Variable>();
  /** Variables that borrow a local value which the routine goes on to change. */
  readonly #fromChanging = new Set<Variable>();
  /** Variables that something may point into after the statement that takes the address. */
  readonly #pointedTo = new Set<Variable | undefined>();
  /** Variables that arrive from a map or an interface. */
  readonly #fromImmutable = new Set<Variable | undefined>();
  readonly #lastMention = new Map<Variable, Expr>();
  #loop: Node | undefined;

  constructor(routine: Routine, facts: Facts) {
    this.#routine = routine;
    this.#facts = facts;
  }

  run(): void {
    const lent = new Set<Node>();
    inspect(this.#routine.body, (node) => {
      for (const operand of borrowedBy(node)) if (operand.kind === "slicing") lent.add(operand.operand);
      if (node.kind === "variable") this.#lastMention.set(node.variable, node);
      else if (node.kind === "address" && !lent.has(node)) this.#pointedTo.add(storageOf(node.operand));
      else if (node.kind === "forOf" && node.draws === "mapEntries")
        node.variables.forEach((each) => this.#fromImmutable.add(each));
      else if (node.kind === "declare" && node.variables.length > 1 && isImmutable(node.values[0]))
        this.#fromImmutable.add(node.variables[0]);
    });
    this.#routine.body = this.#body(this.#routine.body, true);
  }

  /** `isScope` says that the variables which the list declares are used nowhere else. */
  #body(body: Stmt[], isScope: boolean): Stmt[] {
    return body.filter((stmt, index) => {
      const rest = (): Stmt[] => body.slice(index + 1);
      if (stmt.kind === "renew") return !stmt.arrives || !this.#arrivesBorrowed(stmt.variable, rest());
      const outerLoop = this.#loop;
      if (stmt.kind === "for") this.#loop = stmt;
      mapOperands(stmt, (operand) => this.#elide(operand, stmt));
      if (stmt.kind === "assign" && stmt.overwrites && stmt.values[0].kind === "copy")
        stmt.values = [stmt.values[0].operand];
      if (stmt.kind === "declare" && isScope) this.#declared(stmt, rest);
      if (stmt.kind === "forOf") {
        this.#loop = stmt;
        const lender = storageOf(stmt.operand);
        if (lender) this.#lenders.add(lender);
      }
      mapBodies(stmt, (inner) => this.#body(inner, stmt.kind !== "for" || inner === stmt.body));
      this.#loop = outerLoop;
      return true;
    });
  }

  #arrivesBorrowed(variable: Variable, region: Stmt[]): boolean {
    if (this.#canBorrow(variable, this.#fromImmutable.has(variable), undefined, region)) return true;
    this.#owners.set(variable, this.#loop);
    return false;
  }

  #declared(stmt: Declare, rest: () => Stmt[]): void {
    const [[variable], [value]] = [stmt.variables, stmt.values];
    if (stmt.variables.length > 1) {
      for (const part of holderOf(value) ? [] : stmt.variables) if (part) this.#owners.set(part, this.#loop);
      return;
    }
    const holder = value?.kind === "copy" ? holderOf(value.operand) : undefined;
    const lender = holder && storageOf(holder);
    if (!holder || !this.#canBorrow(variable!, isImmutable(holder), lender, rest())) {
      this.#owners.set(variable!, this.#loop);
      return;
    }
    stmt.values = [(value as Copy).operand];
    if (lender) this.#lenders.add(lender);
    if (lender && this.#changesLocally(lender)) this.#fromChanging.add(variable!);
  }

  #canBorrow(variable: Variable, isFixed: boolean, lender: Variable | undefined, region: Stmt[]): boolean {
    const { usage } = this.#facts;
    const { mutated, captured } = usage.of(variable);
    if (mutated || usage.isShared(variable) || variable.role === "package") return false;
    return (
      isFixed ||
      (!captured && !isDisturbed(variable, region, !!lender && this.#changesLocally(lender), this.#facts))
    );
  }

  #changesLocally(variable: Variable): boolean {
    return this.#facts.usage.of(variable).mutated || this.#fromChanging.has(variable);
  }

  #elide(expr: Expr, stmt: Stmt): Expr {
    if (expr.kind === "sequence") {
      // The statement's other operands may hold what its steps mention, so those keep their copies.
      expr.value = this.#elide(expr.value, stmt);
      return expr;
    }
    mapOperands(expr, (operand) => this.#elide(operand, stmt));
    if (expr.kind !== "copy") return expr;
    const holder = holderOf(expr.operand);
    return !holder || this.#canMove(holder, stmt) ? expr.operand : expr;
  }

  #canMove(holder: Expr, stmt: Stmt): boolean {
    if (holder.kind !== "variable" || !this.#owners.has(holder.variable)) return false;
    const { variable } = holder;
    if (
      this.#pointedTo.has(variable) ||
      this.#facts.usage.of(variable).captured ||
      variable.role === "package"
    )
      return false;
    const isOtherMention = (node: Node): boolean =>
      node.kind === "variable" && node.variable === variable && node !== holder;
    if (contains(operandsOf(stmt), isOtherMention)) return false;
    if (stmt.kind === "return") {
      const isUsedLater = (node: Node): boolean =>
        node.kind === "try" && mentions([...node.handler, ...node.finalizer], variable);
      return !contains(this.#routine.body, isUsedLater);
    }
    const isLast = this.#lastMention.get(variable) === holder && this.#owners.get(variable) === this.#loop;
    return isLast && !this.#lenders.has(variable);
  }
}
