// Follows TypeScript's narrowing of types along control flow. That shows where `!` is needless, and where the
// narrowed type is too narrow, because a call may have changed the value since.
import type { Expr } from "../ir/expressions.ts";
import { type Facts, type FlowRules, walkFlow } from "../ir/flow.ts";
import type { Invoke, NonNull } from "../ir/js/expressions.ts";
import { hasLiteralType } from "../ir/js/literal-types.ts";
import { assignedPlaces } from "../ir/js/reassignment.ts";
import type { Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import type { Declare } from "../ir/statements.ts";
import { basicKind, BOOL, isEmptyInterface, isNullable } from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { inspect, inspectDeep, mapOperands, type Node, routinesOf } from "../ir/walk.ts";
import * as js from "../ir/js/make.ts";

type Narrowed = "nonNull" | "null" | "literal";
/** By path, such as `3.next.value` for a variable with the number 3. */
type Known = Facts<string, Narrowed>;

export function followNarrowing({ usage }: { usage: Usage }): Step {
  const narrowing = new Narrowing((variable) => usage.of(variable).changedElsewhere);
  return (declaration) => {
    for (const routine of routinesOf(declaration)) {
      inspectDeep(routine.body, keepReachable);
      walkFlow(routine.body, narrowing);
    }
  };
}

/** TypeScript narrows nothing in code that a literal condition rules out. */
function keepReachable(node: Node): void {
  if (node.kind !== "if" && !(node.kind === "infix" && (node.operator === "&&" || node.operator === "||")))
    return;
  mapOperands(node, (child) => (child.kind === "literal" ? js.cast(child, BOOL) : child));
}

function isNull(expr: Expr): boolean {
  return expr.kind === "literal" && expr.value === null;
}

/** A box takes its type from where it goes, unless it is told. */
function isBox(expr: Expr): expr is Invoke {
  return expr.kind === "invoke" && expr.intrinsic === "box";
}

function widened(expr: Expr): Expr {
  return { ...js.cast(expr, expr.type), nonNil: false };
}

class Narrowing implements FlowRules<string, Narrowed> {
  readonly #numbers = new Map<Variable, string>();
  readonly #lasting = new Set<string>(["this"]);
  readonly #changedElsewhere: (variable: Variable) => boolean;
  /** Constants whose type is a literal for good, and the package variables among them. */
  readonly #literals = new Set<Variable>();
  readonly #aliases = new Map<Variable, Expr>();
  readonly #needless = new Set<NonNull>();

  constructor(changedElsewhere: (variable: Variable) => boolean) {
    this.#changedElsewhere = changedElsewhere;
  }

  #pathOf(expr: Expr): string | undefined {
    if (expr.kind === "this") return "this";
    if (expr.kind === "nonNull") return expr.enforced ? undefined : this.#pathOf(expr.operand);
    if (expr.kind === "member") {
      const base = this.#pathOf(expr.operand);
      return base && `${base}.${expr.name}`;
    }
    return expr.kind === "variable" ? this.#numberOf(expr.variable) : undefined;
  }

  #numberOf(variable: Variable): string {
    if (!this.#numbers.has(variable)) {
      const number = String(this.#numbers.size);
      this.#numbers.set(variable, number);
      if (!variable.reassigned && variable.role !== "package") this.#lasting.add(number);
    }
    return this.#numbers.get(variable)!;
  }

  #factOf(expr: Expr, known: Known): Narrowed | undefined {
    if (isNull(expr)) return "null";
    if (hasLiteralType(expr) || (expr.kind === "variable" && this.#literals.has(expr.variable)))
      return "literal";
    if (expr.kind === "variable" && expr.variable.expected) return "nonNull";
    const narrowed = known.size > 0 ? known.get(this.#pathOf(expr) ?? "") : undefined;
    return (
      narrowed ??
      (expr.kind === "this" || (expr.nonNil && (!isBox(expr) || expr.typeArgs)) ? "nonNull" : undefined)
    );
  }

  lasts(path: string): boolean {
    return this.#lasting.has(path);
  }

  forget(code: Node[], known: Known): void {
    inspect(code, (node) => {
      // A narrowed boolean may well be given the same value again.
      for (const place of assignedPlaces(node))
        if (basicKind(place.type) !== "bool") this.#drop(place, known);
    });
  }

  #drop(place: Expr, known: Known): void {
    const path = known.size > 0 && this.#pathOf(place);
    if (path)
      for (const other of known.keys())
        if (other === path || other.startsWith(`${path}.`)) known.delete(other);
  }

  #learn(place: Expr, fact: Narrowed | undefined, known: Known): void {
    const path = this.#pathOf(place);
    if (path && fact) known.set(path, fact);
  }

  /** Only a union is narrowed by what is assigned to it. */
  #assigned(place: Expr, value: Expr, known: Known): void {
    const fact = this.#factOf(value, known);
    this.#drop(place, known);
    if (basicKind(place.type) === "bool") this.#learn(place, "literal", known);
    else if (isNullable(place.type) && !isEmptyInterface(place.type) && fact !== "literal")
      this.#learn(place, fact, known);
  }

  assume(condition: Expr, holds: boolean, known: Known): void {
    const alias = condition.kind === "variable" && this.#aliases.get(condition.variable);
    if (alias) this.#assumeAlias(alias, holds, known);
    if (condition.kind !== "infix") return this.#learn(condition, "literal", known);
    if (condition.operator === "instanceof" && holds) this.#learn(condition.left, "nonNull", known);
    if (condition.operator !== "===" && condition.operator !== "!==") return;
    const isEqual = holds === (condition.operator === "===");
    const { left, right } = condition;
    if (isNull(right))
      this.#learn(left, isEqual || this.#factOf(left, known) === "null" ? "null" : "nonNull", known);
    else if (isEqual || basicKind(left.type) === "bool") {
      if (this.#factOf(right, known) === "literal") this.#learn(left, "literal", known);
      else if (this.#factOf(left, known) === "literal") this.#learn(right, "literal", known);
    }
  }

  /** TypeScript looks through a constant that holds a condition. Only what may need a cast is taken from there. */
  #assumeAlias(condition: Expr, holds: boolean, known: Known): void {
    if (condition.kind === "prefix" && condition.operator === "!")
      return this.#assumeAlias(condition.operand, !holds, known);
    if (condition.kind === "infix" && condition.operator === (holds ? "&&" : "||")) {
      for (const side of [condition.left, condition.right]) this.#assumeAlias(side, holds, known);
      return;
    }
    const learned: Known = new Map();
    this.assume(condition, holds, learned);
    for (const [path, fact] of learned) if (fact !== "nonNull" && this.lasts(path)) known.set(path, fact);
  }

  matched({ tag }: { tag: Expr }, known: Known): void {
    this.#learn(tag, "literal", known);
  }

  visit(node: Node, known: Known): void {
    if (node.kind !== "switch")
      mapOperands(node, (child) => (child.kind === "nonNull" ? this.#settle(child) : child));
    switch (node.kind) {
      case "nonNull":
        return this.#examine(node, known);
      case "invoke":
        if (node.intrinsic === "assumeNotNil") {
          // Assumed of what is known to be null, it would leave nothing.
          if (this.#factOf(node.args[0], known) === "null") node.args = [widened(node.args[0])];
          else this.#learn(node.args[0], "nonNull", known);
        }
        return;
      case "declare":
        return this.#declared(node, known);
      case "switch":
        if (
          this.#factOf(node.tag, known) === "literal" &&
          node.clauses.some(({ tests }) => tests?.some(hasLiteralType))
        )
          node.tag = widened(node.tag);
        return;
      case "infix": {
        if (node.operator === "=" && node.left.kind !== "array")
          return this.#assigned(node.left, node.right, known);
        if (node.operator !== "===" && node.operator !== "!==") break;
        const [left, right] = [this.#factOf(node.left, known), this.#factOf(node.right, known)];
        if (
          (left === "literal" && right === "literal") ||
          (left === "null" && !isNull(node.left) && !isNull(node.right))
        )
          node.left = widened(node.left);
        else if (right === "null" && !isNull(node.right)) node.right = widened(node.right);
      }
    }
    for (const place of assignedPlaces(node)) this.#drop(place, known);
  }

  #examine(assertion: NonNull, known: Known): void {
    if (isBox(assertion.operand)) assertion.operand.typeArgs ??= [assertion.operand.type];
    const fact = this.#factOf(assertion.operand, known);
    if (fact === "nonNull") this.#needless.add(assertion);
    else if (fact === "null") assertion.operand = widened(assertion.operand);
  }

  #settle(assertion: NonNull): Expr {
    return this.#needless.has(assertion) && !assertion.enforced
      ? { ...assertion.operand, nonNil: true }
      : assertion;
  }

  #declared(stmt: Declare, known: Known): void {
    const [variable] = stmt.variables;
    const [value] = stmt.values;
    if (!variable || !value || stmt.variables.length > 1) return;
    if (basicKind(variable.type) === "bool" && !variable.reassigned) this.#aliases.set(variable, value);
    const fact = this.#factOf(value, known);
    // Declared as plain `null`, it would stay so for TypeScript until this very function assigns it.
    const looksUnchanging = this.#changedElsewhere(variable) || !variable.reassigned;
    if (
      isNull(value) &&
      looksUnchanging &&
      !isEmptyInterface(variable.type) &&
      variable.blocks === undefined
    ) {
      stmt.values = [js.cast(value, variable.type)];
      stmt.annotated = false;
      return;
    }
    if (fact === "null" || (fact === "literal" && value.kind !== "literal" && !hasLiteralType(value)))
      stmt.annotated = true;
    else if (fact === "literal" && !stmt.annotated && !variable.reassigned) this.#literals.add(variable);
    this.#assigned({ kind: "variable", variable, type: variable.type, pos: 0 }, value, known);
  }
}
