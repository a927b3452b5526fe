// Number, rune and string literals.
import type * as ast from "../../syntax/ast.ts";
import { runeValue, stringValue } from "../../syntax/literals.ts";
import { intConstant, isTooLarge } from "../constant/arithmetic.ts";
import { floatLiteral, integerLiteral } from "../constant/literal.ts";
import { ZERO } from "../constant/rational.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { constantOperand, type Operand } from "../operand.ts";
import { basicTypes } from "../universe.ts";

const MAX_NUMBER_LENGTH = 10_000;

export function checkBasicLiteral(ctx: Context, expr: ast.BasicLit): Operand | undefined {
  const { literal, text } = expr;
  if (literal === "string") {
    return constantOperand(expr, basicTypes["untyped string"], { kind: "string", bytes: stringValue(text) });
  }
  if (literal === "rune")
    return constantOperand(expr, basicTypes["untyped rune"], intConstant(runeValue(text)));
  if (text.length > MAX_NUMBER_LENGTH) {
    return fail(ctx, expr, `excessively long constant: ${text.slice(0, 10)}... (${text.length} chars)`);
  }
  if (ctx.file.goVersion < 13) checkOldSpelling(ctx, expr);
  if (literal === "int") {
    const value = intConstant(integerLiteral(text));
    return isTooLarge(value)
      ? fail(ctx, expr, "constant overflow")
      : constantOperand(expr, basicTypes["untyped int"], value);
  }
  const value = floatLiteral(literal === "float" ? text : text.slice(0, -1));
  if (!value && !/[ep][-+]?[\d_]{9}/i.test(text))
    return fail(ctx, expr, `the exponent of ${text} is beyond go2ts's limit`);
  if (!value) return fail(ctx, expr, `malformed constant: ${text}`, { hint: "its exponent is too large" });
  return literal === "float"
    ? constantOperand(expr, basicTypes["untyped float"], { kind: "float", value })
    : constantOperand(expr, basicTypes["untyped complex"], { kind: "complex", real: ZERO, imaginary: value });
}

function checkOldSpelling(ctx: Context, expr: ast.BasicLit): void {
  const prefix = expr.text.slice(0, 2).toLowerCase();
  if (expr.text.includes("_")) requireVersion(ctx, expr, 13, "underscore in numeric literal");
  else if (prefix === "0b") requireVersion(ctx, expr, 13, "binary literal");
  else if (prefix === "0o") requireVersion(ctx, expr, 13, "0o/0O-style octal literal");
  else if (prefix === "0x" && expr.literal !== "int") {
    requireVersion(ctx, expr, 13, "hexadecimal floating-point literal");
  }
}
