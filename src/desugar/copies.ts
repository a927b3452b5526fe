// Structs and arrays are values. This pass copies one wherever sharing it could be seen.
import { declaredBy } from "../ir/usage.ts";
import { identical } from "../check/identical.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js.ts";
import { declare, use } from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { mentions, storageOf } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { classOf, core, signatureOf } from "../ir/types.ts";
import { type Node, contains, forEachChild, inspect, isExpr, mapBodies } from "../ir/walk.ts";
import type { Lowering } from "../lower/context.ts";
import { type Step, eachRoutine } from "../ir/pass.ts";
import { isDisturbed } from "../optimise/copies/borrowing.ts";

export function lowerCopies(lowering: Lowering): Step {
  return eachRoutine((routine) => {
    new Copying(routine, lowering).run();
  });
}

export function isEmptyAggregate(type: Type): boolean {
  const shape = core(type);
  return shape.kind === "struct" ? shape.fields.length === 0 : shape.kind === "array" && shape.length === 0;
}

/** Whether an assignment overwrites the value that the place holds, rather than replacing it. */
export function storesInPlace(place: Expr, { generics, usage }: Lowering): boolean {
  if (place.kind === "blank" || place.kind === "mapIndex" || !generics.mayBeAggregate(place.type))
    return false;
  return place.kind !== "variable" || place.variable.role === "package" || usage.isShared(place.variable);
}

function copy(operand: Expr): Expr {
  return { kind: "copy", operand, type: operand.type, pos: operand.pos };
}

/** The expression whose storage a value is in, or nothing when the value is new. */
function holderOf(value: Expr): Expr | undefined {
  switch (value.kind) {
    case "field":
      return holderOf(value.operand);
    case "index":
      return core(value.operand.type).kind === "array" ? holderOf(value.operand) : value;
    case "sequence":
      return holderOf(value.value);
    case "convert": {
      const from = value.operand.type;
      const rebuilds =
        core(from).kind === "slice" ||
        (!identical(from, value.type) && (classOf(from) ?? classOf(value.type)));
      return rebuilds ? undefined : holderOf(value.operand);
    }
    default:
      return ["variable", "deref", "mapIndex", "assert", "unbox"].includes(value.kind) ? value : undefined;
  }
}

class Copying {
  readonly #routine: Routine;
  readonly #lowering: Lowering;
  /** Variables with a value of their own, and the loop that each is declared in. */
  readonly #owners = new Map<Variable, Node | undefined>();
  readonly #lenders = new Set<Variable>();
  /** Variables that share a local value which the routine goes on to change. */
  readonly #exposed = new Set<Variable>();
  readonly #lastMention = new Map<Variable, Expr>();
  #loop: Node | undefined;
  #statement: Node | undefined;

  constructor(routine: Routine, lowering: Lowering) {
    this.#routine = routine;
    this.#lowering = lowering;
  }

  run(): void {
    const routine = this.#routine;
    inspect(routine.body, (node) => {
      if (node.kind === "variable") this.#lastMention.set(node.variable, node);
    });
    const prologue: Stmt[] = [];
    routine.params = routine.params.map((param) => this.#receive(param, routine.body, prologue));
    routine.receiver &&= this.#receive(routine.receiver, routine.body, prologue);
    routine.body = [...prologue, ...this.#body(routine.body)];
  }

  #isValue(type: Type): boolean {
    return this.#lowering.generics.mayBeAggregate(type) && !isEmptyAggregate(type);
  }

  #canBorrow(variable: Variable, holder: Expr | undefined, region: Stmt[]): boolean {
    const { usage } = this.#lowering;
    const { mutated, addressed, captured, changedElsewhere } = usage.of(variable);
    if (mutated || addressed || changedElsewhere || variable.role === "package") return false;
    // Nothing changes a value while a map or an interface holds it.
    if (holder && ["mapIndex", "assert", "unbox"].includes(holder.kind)) return true;
    const lender = holder && storageOf(holder);
    return (
      !captured && !isDisturbed(variable, region, !!lender && this.#changesLocally(lender), this.#lowering)
    );
  }

  #changesLocally(variable: Variable): boolean {
    return this.#lowering.usage.of(variable).mutated || this.#exposed.has(variable);
  }

  /** A parameter or a loop's variable starts out borrowed. Gives the variable that the value arrives in. */
  #receive(variable: Variable, region: Stmt[], prologue: Stmt[], holder?: Expr): Variable {
    if (!this.#isValue(variable.type) || this.#canBorrow(variable, holder, region)) return variable;
    this.#owners.set(variable, this.#loop);
    const isPlainParameter = variable.role === "param" && !this.#lowering.usage.of(variable).addressed;
    if (isPlainParameter) {
      prologue.push(js.store(use(variable), copy(use(variable))));
      return variable;
    }
    const name =
      variable.role === "local" || variable.role === "temporary" ? "item" : `${variable.name}Value`;
    const incoming: Variable = { name, type: variable.type, pos: variable.pos, role: variable.role };
    prologue.push(declare(variable, copy(use(incoming))));
    return incoming;
  }

  /** The last use of a local variable can give its value away. */
  #canMove(holder: Expr): boolean {
    if (holder.kind !== "variable" || !this.#owners.has(holder.variable)) return false;
    const { variable } = holder;
    const { escapes, captured } = this.#lowering.usage.of(variable);
    if (escapes || captured || variable.role === "package") return false;
    let count = 0;
    const head: Node[] = [];
    forEachChild(this.#statement!, (child) => void (isExpr(child) && head.push(child)));
    inspect(
      head,
      (node) =>
        void (node.kind === "variable" && node.variable === variable && this.#isValue(node.type) && count++),
    );
    const isUsedLater = (node: Node): boolean =>
      node.kind === "try" && mentions([...node.handler, ...node.finalizer], variable);
    if (this.#statement!.kind === "return") return count === 1 && !contains(this.#routine.body, isUsedLater);
    const isLast = this.#lastMention.get(variable) === holder && this.#owners.get(variable) === this.#loop;
    return count === 1 && isLast && !this.#lenders.has(variable);
  }

  #own(value: Expr): Expr {
    const holder = this.#isValue(value.type) ? holderOf(value) : undefined;
    return !holder || this.#canMove(holder) ? value : copy(value);
  }

  #body(body: Stmt[]): Stmt[] {
    return body.flatMap((stmt, index) => {
      const outerLoop = this.#loop;
      const after: Stmt[] = [];
      const prologue: Stmt[] = [];
      if (stmt.kind === "for") this.#loop = stmt;
      this.#statement = stmt;
      forEachChild(stmt, (child) => {
        if (isExpr(child)) this.#operands(child);
        else if (child.kind === "clause") child.tests?.forEach((test) => this.#operands(test));
      });
      this.#takeValues(stmt, () => body.slice(index + 1), after);
      if (stmt.kind === "forOf") {
        this.#loop = stmt;
        const holder: Expr | undefined =
          stmt.draws === "mapEntries"
            ? { kind: "unbox", operand: stmt.operand, type: stmt.operand.type, pos: 0 }
            : undefined;
        const lender = storageOf(stmt.operand);
        if (lender) this.#lenders.add(lender);
        if (stmt.draws !== "received")
          stmt.variables = stmt.variables.map(
            (variable) => variable && this.#receive(variable, stmt.body, prologue, holder),
          );
      }
      // A loop's own variables are used by more than the statements after them, so they never borrow.
      if (stmt.kind === "for")
        for (const init of stmt.init)
          if (init.kind === "declare") init.values = init.values.map((value) => this.#own(value));
      mapBodies(stmt, (inner) => {
        const lowered = this.#body(inner);
        // They also outlive each iteration, so none can give their values away.
        if (stmt.kind === "for" && inner === stmt.init)
          for (const variable of inner.flatMap(declaredBy)) this.#owners.delete(variable);
        return lowered;
      });
      if (stmt.kind === "forOf") stmt.body.unshift(...prologue);
      this.#loop = outerLoop;
      return [stmt, ...after];
    });
  }

  #takeValues(stmt: Stmt, rest: () => Stmt[], after: Stmt[]): void {
    if (stmt.kind === "return") stmt.values = stmt.values.map((value) => this.#own(value));
    if (stmt.kind === "assign" && stmt.targets.length === 1) {
      const [target] = stmt.targets;
      if (target.kind === "mapIndex") target.key = this.#own(target.key);
      if (target.kind !== "blank" && !storesInPlace(target, this.#lowering))
        stmt.values = [this.#own(stmt.values[0])];
    }
    if (stmt.kind !== "declare") return;
    const [value] = stmt.values;
    const holder = value && holderOf(value);
    stmt.variables = stmt.variables.map((variable) => {
      if (!variable || !this.#isValue(variable.type)) return variable;
      if (holder && stmt.variables.length > 1) return this.#receive(variable, [], after, holder);
      const lender = holder && storageOf(holder);
      if (holder && !this.#canMove(holder) && this.#canBorrow(variable, holder, rest())) {
        if (lender) this.#lenders.add(lender);
        if (lender && this.#changesLocally(lender)) this.#exposed.add(variable);
        return variable;
      }
      if (holder) stmt.values = [this.#own(value)];
      this.#owners.set(variable, this.#loop);
      return variable;
    });
  }

  /** Copies the operands that their parents keep. */
  #operands(expr: Expr): void {
    if (expr.kind === "sequence") {
      const statement = this.#statement;
      for (const step of expr.steps)
        if (step.kind === "declare") step.values = step.values.map((value) => this.#own(value));
      expr.steps = this.#body(expr.steps);
      this.#statement = statement;
      return this.#operands(expr.value);
    }
    forEachChild(expr, (child) => this.#operands(child as Expr));
    const ownFrom = (values: Expr[], start: number): Expr[] =>
      values.map((value, index) => (index < start ? value : this.#own(value)));
    switch (expr.kind) {
      case "structLiteral":
      case "listLiteral":
        expr.values = ownFrom(expr.values, 0);
        break;
      case "mapLiteral":
        expr.entries = ownFrom(expr.entries, 0);
        break;
      case "convert":
        if (isInterface(expr.type) && !expr.transient && !expr.printed)
          expr.operand = this.#own(expr.operand);
        break;
      case "builtin":
        if (["append", "send", "sending", "new"].includes(expr.name)) expr.args = ownFrom(expr.args, 0);
        break;
      case "call": {
        const { variadic, params } = signatureOf(expr.callee.type);
        if (variadic) expr.args = ownFrom(expr.args, params.length - 1);
      }
    }
  }
}
