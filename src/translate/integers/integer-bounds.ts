// Limits of integer expressions. Within them, JavaScript's own operators are exact.
import type { Usage } from "../../ir/usage.ts";
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { constantInteger } from "../../ir/queries.ts";
import type { For } from "../../ir/statements.ts";
import { basicKind, isInteger } from "../../ir/types.ts";
import { type Node, contains, inspect, inspectDeep } from "../../ir/walk.ts";

export type Bounds = [low: number, high: number];

const MAX_LENGTH = 2 ** 33;
/** More steps than a loop can take in days. */
const MAX_STEPS = 2 ** 47;

export interface IntegerShape {
  bits: number;
  signed: boolean;
  /** `int`, `uint` and `uintptr`: numbers that stand for 64 bits. */
  word: boolean;
}

export function integerShape(type: Type): IntegerShape | undefined {
  const match = /^(u?)int(\d*|ptr)$/.exec(basicKind(type) ?? "");
  if (!match) return undefined;
  const word = match[2] === "" || match[2] === "ptr";
  return { bits: word ? 64 : Number(match[2]), signed: match[1] === "", word };
}

/** Whether its values are bigints. */
export function isBig({ bits, word }: IntegerShape): boolean {
  return bits === 64 && !word;
}

export function rangeOf({ bits, signed }: IntegerShape): Bounds {
  return signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
}

export function within([low, high]: Bounds, [min, max]: Bounds): boolean {
  return low >= min && high <= max;
}

export const SAFE: Bounds = [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];

/** Whether a value in these bounds is a plain number of the type, needing no wrapping. */
export function fits(bounds: Bounds, shape: IntegerShape): boolean {
  return within(bounds, SAFE) && within(bounds, rangeOf(shape));
}

/** The bounds of the true result, before any wrapping. */
export function combine(operator: string, [a, b]: Bounds, [c, d]: Bounds): Bounds {
  const span = (values: number[]): Bounds => [Math.min(...values), Math.max(...values)];
  const unknown: Bounds = [-Infinity, Infinity];
  switch (operator) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return span([a * c, a * d, b * c, b * d]);
    case "/":
      return c > 0 ? span([a / c, a / d, b / c, b / d].map(Math.trunc)) : unknown;
    case "%": {
      const limit = Math.max(Math.abs(c), Math.abs(d)) - 1;
      return [a < 0 ? -limit : 0, b > 0 ? Math.min(limit, b) : 0];
    }
    case "&":
      return a >= 0 || c >= 0 ? [0, Math.min(a >= 0 ? b : Infinity, c >= 0 ? d : Infinity)] : unknown;
    case "&^":
      return a >= 0 ? [0, b] : unknown;
    case "|":
    case "^":
      return a >= 0 && c >= 0 ? [0, 2 ** Math.ceil(Math.log2(Math.max(b, d) + 2)) - 1] : unknown;
    case "<<":
      return c >= 0 && d < 64 ? span([a * 2 ** c, a * 2 ** d, b * 2 ** c, b * 2 ** d]) : unknown;
    default:
      // The largest uint64 is rounded up to 2^64.
      return c >= 0
        ? [
            Math.min(0, Math.floor(a / 2 ** c)),
            Math.max(0, b === 2 ** 64 ? 2 ** (64 - Math.min(c, 64)) - 1 : Math.floor(b / 2 ** c)),
          ]
        : [Math.min(a, 0), Math.max(b, 0)];
  }
}

export class IntegerBounds {
  readonly #usage: Usage;
  readonly #indexTerms = new WeakSet<Expr>();
  readonly #wrappedAtFirst = new Set<Variable>();
  readonly #known = new Map<Expr, Bounds>();

  constructor(usage: Usage) {
    this.#usage = usage;
  }

  /** Remembers the bounds of the Go expressions in a routine, and of its counters and unchanging variables. */
  survey(routine: Routine): void {
    inspect(routine.body, (node) => {
      if (node.kind === "index") this.#surveyIndex(node.index);
      if (node.kind === "for") this.#surveyCounter(node);
      const variable = node.kind === "declare" && node.variables.length === 1 ? node.variables[0] : undefined;
      if (node.kind !== "declare" || !variable || !node.values[0] || !isInteger(variable.type)) return;
      const { assigned, addressed, captured } = this.#usage.of(variable);
      const [first] = node.values;
      const isWrapped =
        first.kind === "constant" || (first.kind === "binary" && /^[-+*<]/.test(first.operator));
      if (isWrapped && variable.role === "local" && !captured) this.#wrappedAtFirst.add(variable);
      if (!assigned && !addressed && variable.role !== "package") variable.bounds = this.of(node.values[0]);
    });
  }

  /** Whether it is a local that starts as a constant or a wrapped result, so that the engine knows its width. */
  startsWrapped(expr: Expr): boolean {
    return expr.kind === "variable" && this.#wrappedAtFirst.has(expr.variable);
  }

  #surveyIndex(term: Expr): void {
    if (term.kind !== "binary" || !["+", "-", "*"].includes(term.operator)) return;
    this.#indexTerms.add(term);
    this.#surveyIndex(term.left);
    // Two inexact products could cancel out.
    if (term.operator !== "-") this.#surveyIndex(term.right);
  }

  /** Whether it is a term of an index, whose own check catches a product too large to be exact. */
  isIndexTerm(expr: Expr): boolean {
    return this.#indexTerms.has(expr);
  }

  /** `for i := a; …; i += k` moves one way from `a`, by small steps. */
  #surveyCounter({ init, condition, post, body }: For): void {
    for (const stmt of init) {
      const counter = stmt.kind === "declare" && stmt.variables.length === 1 ? stmt.variables[0] : undefined;
      const shape = counter && integerShape(counter.type);
      if (stmt.kind !== "declare" || !counter || !shape || this.#usage.isShared(counter)) continue;
      const isCounter = (expr: Expr): boolean => expr.kind === "variable" && expr.variable === counter;
      const changes = (node: Node): boolean => node.kind === "assign" && node.targets.some(isCounter);
      const steps = post.filter(changes);
      const next = steps.length === 1 && steps[0].kind === "assign" ? steps[0].values[0] : undefined;
      if (next?.kind !== "binary" || !isCounter(next.left) || contains(body, changes, inspectDeep)) continue;
      const step = Number(constantInteger(next.right) ?? NaN);
      if (!(step > 0 && step <= 16) || !["+", "-"].includes(next.operator)) continue;

      const [low, high] = this.of(stmt.values[0]);
      const limit = condition?.kind === "binary" && isCounter(condition.left) ? condition : undefined;
      const [floor, ceiling] = limit ? this.of(limit.right) : [-Infinity, Infinity];
      const bounds: Bounds =
        next.operator === "+"
          ? [
              low,
              Math.min(
                high + step * MAX_STEPS,
                limit?.operator.startsWith("<") && limit.operator !== "<<"
                  ? Math.max(high, ceiling + step)
                  : Infinity,
              ),
            ]
          : [
              Math.max(
                low - step * MAX_STEPS,
                limit?.operator.startsWith(">") && limit.operator !== ">>"
                  ? Math.min(low, floor - step)
                  : -Infinity,
              ),
              high,
            ];
      if (fits([bounds[0] - (next.operator === "-" ? step : 0), bounds[1] + step], shape))
        counter.bounds = bounds;
      // A step of one from short of a limit of the same type cannot wrap.
      else if (step === 1 && limit?.operator === (next.operator === "+" ? "<" : ">") && shape.bits <= 32) {
        const [least, most] = rangeOf(shape);
        this.set(next.left, next.operator === "+" ? [least, most - 1] : [least + 1, most]);
      }
    }
  }

  /** For an expression that has been lowered. */
  set(expr: Expr, bounds: Bounds): void {
    this.#known.set(expr, bounds);
  }

  of(expr: Expr): Bounds {
    let bounds = this.#known.get(expr);
    if (!bounds) {
      const shape = integerShape(expr.type);
      const computed = shape && this.#compute(expr);
      bounds =
        computed && within(computed, rangeOf(shape))
          ? computed
          : shape
            ? rangeOf(shape)
            : [-Infinity, Infinity];
      this.#known.set(expr, bounds);
    }
    return bounds;
  }

  #compute(expr: Expr): Bounds | undefined {
    switch (expr.kind) {
      case "constant":
        return [Number(constantInteger(expr)), Number(constantInteger(expr))];
      case "variable":
        return expr.variable.bounds;
      case "builtin":
        return ["len", "cap", "copy"].includes(expr.name) ? [0, MAX_LENGTH] : undefined;
      case "convert":
        // The largest int64 rounds to 2^63, which itself wraps.
        return this.of(expr.operand)[1] < 2 ** 63 ? this.of(expr.operand) : undefined;
      case "binary": {
        const [left, right] = [this.of(expr.left), this.of(expr.right)];
        // Limits beyond the safe range are rounded, so they must not cancel out.
        if (["+", "-"].includes(expr.operator) && !(within(left, SAFE) && within(right, SAFE)))
          return undefined;
        const bounds = combine(expr.operator, left, right);
        return within(bounds, SAFE) ? bounds : undefined;
      }
      default:
        return undefined;
    }
  }
}
