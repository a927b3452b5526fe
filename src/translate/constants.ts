// Constants become literals. They keep their names and spelling wherever JavaScript gets the same value from them.
import { toBigInt, toComplex, toFloat64 } from "../check/constant/convert.ts";
import type { Constant } from "../check/constant/value.ts";
import { isUntyped } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { basicTypes } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { ConstantExpr } from "../ir/go/expressions.ts";
import { integerShape } from "../ir/integer-shapes.ts";
import { use } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import { basicKind, isComplex, isInteger, possibleShapes } from "../ir/types.ts";
import type { Lowering } from "./context.ts";
import { representing } from "./representing.ts";
import { javaScriptString } from "./text.ts";
import * as js from "../ir/js/make.ts";

type Value = boolean | number | bigint | string;

interface Spelled {
  expr: Expr;
  value: Value;
}

export function lowerConstants(lowering: Lowering): Step {
  return representing((expr) =>
    expr.kind === "constant" ? lowerConstant(expr, lowering.exactInts) : undefined,
  );
}

function isSafeInteger(value: bigint): boolean {
  return Number.isSafeInteger(Number(value));
}

function lowerConstant(constant: ConstantExpr, exactInts: boolean): Expr {
  const { type } = constant;
  if (!basicKind(type)) return ofTypeParameter(constant, exactInts);
  if (isComplex(type)) {
    const round = basicKind(type) === "complex64" ? Math.fround : Number;
    return js.helper("complex", ...toComplex(constant.value).map((part) => js.literal(round(part))));
  }
  const value = valueOf(constant.value, type, exactInts);
  const spelled = spell(constant, typeof value, exactInts);
  let expr = spelled && Object.is(spelled.value, value) ? spelled.expr : plainly(constant, value);
  const isNamed = constant.spelling?.kind === "name" && Object.is(spelled?.value, value);
  if (basicKind(type) === "float32" && !isNamed) {
    const shortest = [6, 7, 8, 9]
      .map((digits) => Number((value as number).toPrecision(digits)))
      .find((near) => Math.fround(near) === value);
    const isSpelled =
      typeof spelled?.value === "number" && spelled.value !== value && Math.fround(spelled.value) === value;
    if (shortest !== value)
      expr = js.invoke(js.host("Math.fround"), [isSpelled ? spelled.expr : js.literal(shortest)]);
  }
  const isWide = typeof value === "bigint" && integerShape(type)?.word && !isUntyped(type);
  return isWide ? js.helper("wide", expr) : expr;
}

function ofTypeParameter(constant: ConstantExpr, exactInts: boolean): Expr {
  const { type, value } = constant;
  const shapes = possibleShapes(type) ?? [];
  const values = new Set(
    shapes.map((shape) => (isComplex(shape) ? undefined : valueOf(value, shape, exactInts))),
  );
  const [only] = values;
  if (values.size === 1 && only !== undefined && typeof only !== "bigint")
    return js.cast(js.literal(only), type);
  const isWhole = value.kind === "int" || shapes.some(isInteger);
  const source = isWhole
    ? toBigInt(value) < 2n ** 63n
      ? "int64"
      : "uint64"
    : value.kind === "complex"
      ? "complex128"
      : "float64";
  const from = isWhole && isSafeInteger(toBigInt(value)) ? basicTypes.int : basicTypes[source];
  return js.helper(
    "convert",
    js.descriptor(from),
    js.descriptor(type),
    lowerConstant({ ...constant, type: from }, exactInts),
  );
}

function valueOf(constant: Constant, type: Type, exactInts: boolean): Value {
  if (constant.kind === "bool") return constant.value;
  if (constant.kind === "string") return javaScriptString(constant.bytes);
  const shape = integerShape(type);
  if (!shape) return basicKind(type) === "float32" ? Math.fround(toFloat64(constant)) : toFloat64(constant);
  const value = toBigInt(constant);
  if (shape.bits === 64 && !shape.word) return value;
  const mayBeInexact = shape.signed && !exactInts && !isUntyped(type);
  return isSafeInteger(value) || mayBeInexact ? Number(value) : value;
}

function plainly({ spelling }: ConstantExpr, value: Value): Expr {
  return { ...js.literal(value), remark: spelling?.kind === "name" ? spelling.object.name : undefined };
}

/** The source's own form, with each part as a JavaScript value of the wanted kind. */
function spell(constant: ConstantExpr, wanted: string, exactInts: boolean): Spelled | undefined {
  const { spelling } = constant;
  const value = asKind(constant.value, wanted);
  if (value === undefined) return undefined;
  switch (spelling?.kind) {
    case "literal":
      return { expr: spellLiteral(spelling.text, value), value };
    case "name": {
      const { object, local } = spelling;
      const own = isComplex(object.type) ? undefined : valueOf(object.value, object.type, exactInts);
      const isWideWord =
        !isUntyped(object.type) && integerShape(object.type)?.word && !isSafeInteger(toBigInt(object.value));
      if (own === undefined || typeof own !== wanted || isWideWord) break;
      return { expr: local ? use(local) : js.global(object), value: own };
    }
    case "operation": {
      const operands = spelling.operands.map((operand) => spell(operand, wanted, exactInts));
      const computed = operands.every((operand) => operand !== undefined)
        ? operate(spelling.operator, operands)
        : undefined;
      if (computed && Object.is(computed.value, value)) return computed;
    }
  }
  return { expr: plainly(constant, value), value };
}

function asKind(constant: Constant, wanted: string): Value | undefined {
  if (constant.kind === "bool") return wanted === "boolean" ? constant.value : undefined;
  if (constant.kind === "string") return wanted === "string" ? javaScriptString(constant.bytes) : undefined;
  if (constant.kind === "complex" || constant.kind === "unknown") return undefined;
  if (wanted === "number") return toFloat64(constant);
  return wanted === "bigint" && (constant.kind === "int" || constant.value.denominator === 1n)
    ? toBigInt(constant)
    : undefined;
}

const JAVASCRIPT_INTEGER =
  /^(0|[1-9](_?\d)*|0[xX][\da-fA-F](_?[\da-fA-F])*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*)$/;
const JAVASCRIPT_FLOAT = /^(0|[1-9]\d*)?(\.\d+)?([eE][-+]?\d+)?$/;

function spellLiteral(text: string, value: Value): Expr {
  if (typeof value === "string") return js.literal(value, text.startsWith("`") ? text : undefined);
  if (text.startsWith("'")) return { ...js.literal(value), remark: text };
  const modern = text.replace(/^0(?=[0-7]+$)/, "0o");
  const isValid =
    JAVASCRIPT_INTEGER.test(modern) || (typeof value === "number" && JAVASCRIPT_FLOAT.test(modern));
  const reads =
    isValid && (typeof value === "bigint" ? BigInt : Number)(modern.replaceAll("_", "")) === value;
  return js.literal(value, reads ? modern : undefined);
}

type Operation = (a: number, b: number) => number;

// They serve bigints, and `+` strings, just as well.
const OPERATIONS: Record<string, Operation> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

function operate(operator: string, [left, right]: Spelled[]): Spelled | undefined {
  if (operator === "convert" || (!right && operator === "+")) return left;
  if (typeof left.value === "boolean") return undefined;
  const [a, b] = [left.value as number, right?.value as number];
  if (!right)
    return operator === "-"
      ? { expr: js.prefix("-", left.expr), value: -a }
      : { expr: js.prefix("~", left.expr), value: ~a };
  if (operator === "<<" && a === 1 && b > 30)
    return { expr: js.infix(js.literal(2), "**", right.expr), value: 2 ** b };
  const operation = OPERATIONS[operator];
  return operation && { expr: js.infix(left.expr, operator, right.expr), value: operation(a, b) };
}
