// Works back from a comparison or a check that has passed to the variables and fields that its operands came from.
import type { Expr } from "../../ir/expressions.ts";
import type { Binary } from "../../ir/go/expressions.ts";
import { integerShape } from "../../ir/integer-shapes.ts";
import type { Knowledge, Paths } from "./knowledge.ts";
import { both, compared, converted, operation } from "./operations.ts";
import type { Value } from "./value-graph.ts";

const NEGATED: Record<string, string> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};
const MIRRORED: Record<string, string> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};

export class Deductions {
  readonly #paths: Paths;
  /** The value of each integer expression so far, and for a path the version that was read. */
  readonly #seen = new Map<Expr, { value: Value; version?: object }>();

  constructor(paths: Paths) {
    this.#paths = paths;
  }

  note(expr: Expr, value: Value, version?: object): void {
    this.#seen.set(expr, { value, version });
  }

  assume(known: Knowledge, { left, operator, right }: Binary, outcome: boolean): void {
    const [a, b] = [this.#seen.get(left)?.value, this.#seen.get(right)?.value];
    if (!a || !b || !(operator in NEGATED)) return;
    const holding = outcome ? operator : NEGATED[operator];
    this.#learn(known, left, compared(a, holding, b));
    this.#learn(known, right, compared(b, MIRRORED[holding], a));
  }

  confine(known: Knowledge, expr: Expr, limits: Value): void {
    const seen = this.#seen.get(expr);
    if (seen) this.#learn(known, expr, both(seen.value, limits));
  }

  /** The best that is known by now of the value that an expression had. */
  #latest(known: Knowledge, expr: Expr): Value | undefined {
    const [seen, path] = [this.#seen.get(expr), this.#paths.of(expr)];
    const fact = path && known.facts.get(path);
    return fact && fact.version === seen?.version ? fact.value : seen?.value;
  }

  #learn(known: Knowledge, expr: Expr, value: Value): void {
    const [shape, path] = [integerShape(expr.type), this.#paths.of(expr)];
    const fact = path && known.facts.get(path);
    if (fact && fact.version === this.#seen.get(expr)?.version) {
      known.set(path, { ...fact, value: both(fact.value, value) });
    } else if (shape && expr.kind === "binary" && (expr.operator === "+" || expr.operator === "-")) {
      // Undoing a sum wraps too. If that cannot leave the type, it gives the only value with the right low bits.
      const [left, right] = [this.#latest(known, expr.left), this.#latest(known, expr.right)];
      if (!left || !right) return;
      const adds = expr.operator === "+";
      this.#learn(known, expr.left, both(left, operation(adds ? "-" : "+", value, right, shape)));
      this.#learn(
        known,
        expr.right,
        both(right, adds ? operation("-", value, left, shape) : operation("-", left, value, shape)),
      );
    } else if (shape && expr.kind === "convert") {
      // A conversion that drops no bits can be undone.
      const from = integerShape(expr.operand.type);
      if (from && from.bits <= shape.bits) this.#learn(known, expr.operand, converted(value, from));
    }
  }
}
