// Operations on constants. The checker has made sure that the operands suit the operator.
import type { BinaryOperator, ComparisonOperator } from "../../syntax/ast.ts";
import { exactInteger, imaginaryPart, isNumeric, realPart } from "./convert.ts";
import { MAX_BINARY_EXPONENT } from "./literal.ts";
import { add, bitLength, compare, divide, multiply, negate, subtract } from "./rational.ts";
import type { Constant, Rational } from "./value.ts";

export const UNKNOWN: Constant = { kind: "unknown" };
const INTEGER_LIMIT = 1n << 512n;
const MAX_STRING_LENGTH = 1 << 28;

export function intConstant(value: bigint | number): Constant {
  return { kind: "int", value: BigInt(value) };
}

export function isZero(value: Constant): boolean {
  return isNumeric(value) && realPart(value).numerator === 0n && imaginaryPart(value).numerator === 0n;
}

/** Whether the value is past what an untyped constant may hold. */
export function isTooLarge(value: Constant): boolean {
  if (value.kind === "int") return value.value >= INTEGER_LIMIT || value.value <= -INTEGER_LIMIT;
  if (value.kind === "string") return value.bytes.length >= MAX_STRING_LENGTH;
  return [realPart(value), imaginaryPart(value)].some(
    (part) => Math.max(bitLength(part.numerator), bitLength(part.denominator)) > MAX_BINARY_EXPONENT + 1024,
  );
}

export function negateConstant(value: Constant): Constant {
  if (value.kind === "int") return intConstant(-value.value);
  if (value.kind === "float") return { kind: "float", value: negate(value.value) };
  return { kind: "complex", real: negate(realPart(value)), imaginary: negate(imaginaryPart(value)) };
}

type Operations<T> = Partial<Record<BinaryOperator, (a: T, b: T) => T>>;
type Complex = [Rational, Rational];

const INTEGER_OPERATIONS: Operations<bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&^": (a, b) => a & ~b,
};
const REAL_OPERATIONS: Operations<Rational> = { "+": add, "-": subtract, "*": multiply, "/": divide };
const COMPLEX_OPERATIONS: Operations<Complex> = {
  "+": ([a, b], [c, d]) => [add(a, c), add(b, d)],
  "-": ([a, b], [c, d]) => [subtract(a, c), subtract(b, d)],
  "*": ([a, b], [c, d]) => [subtract(multiply(a, c), multiply(b, d)), add(multiply(b, c), multiply(a, d))],
  "/": ([a, b], [c, d]) => {
    const norm = add(multiply(c, c), multiply(d, d));
    return [
      divide(add(multiply(a, c), multiply(b, d)), norm),
      divide(subtract(multiply(b, c), multiply(a, d)), norm),
    ];
  },
};

/** Any operator but a shift or a comparison, on two constants of one kind. */
export function applyOperator(operator: BinaryOperator, a: Constant, b: Constant): Constant {
  if (a.kind === "int" && b.kind === "int") {
    const value = INTEGER_OPERATIONS[operator]?.(a.value, b.value);
    return value === undefined ? UNKNOWN : { kind: "int", value };
  }
  if (a.kind === "string" && b.kind === "string") return { kind: "string", bytes: a.bytes + b.bytes };
  if (a.kind === "bool" && b.kind === "bool") {
    return { kind: "bool", value: operator === "&&" ? a.value && b.value : a.value || b.value };
  }
  if (a.kind === "float" && b.kind === "float") {
    const value = REAL_OPERATIONS[operator]?.(a.value, b.value);
    return value ? { kind: "float", value } : UNKNOWN;
  }
  const parts = COMPLEX_OPERATIONS[operator]?.(
    [realPart(a), imaginaryPart(a)],
    [realPart(b), imaginaryPart(b)],
  );
  return parts ? { kind: "complex", real: parts[0], imaginary: parts[1] } : UNKNOWN;
}

/** Zero when equal. The sign means something only for ordered kinds. */
function order(a: Constant, b: Constant): number {
  if (a.kind === "string" && b.kind === "string") return a.bytes < b.bytes ? -1 : a.bytes > b.bytes ? 1 : 0;
  if (a.kind === "bool" && b.kind === "bool") return Number(a.value) - Number(b.value);
  return compare(realPart(a), realPart(b)) || compare(imaginaryPart(a), imaginaryPart(b));
}

export function compareConstants(operator: ComparisonOperator, a: Constant, b: Constant): boolean {
  const sign = order(a, b);
  if (operator === "!=") return sign !== 0;
  return operator.includes(sign < 0 ? "<" : sign > 0 ? ">" : "=");
}

/** Equal for equal constants of one type. */
export function constantKey(value: Constant): string {
  if (value.kind === "string") return value.bytes;
  if (value.kind === "bool") return String(value.value);
  const integer = exactInteger(value);
  if (integer !== undefined) return String(integer);
  const [real, imaginary] = [realPart(value), imaginaryPart(value)];
  return `${real.numerator}/${real.denominator} ${imaginary.numerator}/${imaginary.denominator}`;
}
