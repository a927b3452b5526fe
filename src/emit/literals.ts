import ts from "typescript";
import type { Literal } from "../ir/js/expressions.ts";
import { withRemark } from "./comments.ts";

const { factory, SyntaxKind } = ts;

/** Text that must be escaped to survive in a file: stray bytes, and characters that hide or reorder text. */
const NEEDS_ESCAPES = /[\p{Cs}\p{Cf}\p{Co}\p{Cn}\x7f-\xa0]/u;

/** After an operator the remark comes first, or prettier would move it out of the parentheses. */
export function emitLiteral({ value, text, remark }: Literal, afterOperator = false): ts.Expression {
  const node = literalNode(value, text);
  return remark ? withRemark(node, remark, afterOperator) : node;
}

function literalNode(value: Literal["value"], text: string | undefined): ts.Expression {
  if (value === null) return factory.createNull();
  if (value === undefined) return factory.createIdentifier("undefined");
  if (typeof value === "boolean") return value ? factory.createTrue() : factory.createFalse();
  if (typeof value === "string") return stringNode(value, text !== undefined);
  if (value < 0 || Object.is(value, -0))
    return factory.createPrefixUnaryExpression(SyntaxKind.MinusToken, literalNode(-value, undefined));
  if (typeof value === "bigint") return factory.createBigIntLiteral(`${text ?? value}n`);
  return value === Infinity
    ? factory.createIdentifier("Infinity")
    : factory.createNumericLiteral(text ?? String(value));
}

function stringNode(value: string, wasRaw: boolean): ts.Expression {
  if (NEEDS_ESCAPES.test(value)) return factory.createStringLiteral(value);
  const keepsLines = wasRaw && value.includes("\n") && !/[^\P{Cc}\n\t]|[\u2028\u2029]/u.test(value);
  if (keepsLines)
    return factory.createNoSubstitutionTemplateLiteral(value, value.replace(/\\|`|\$\{/g, "\\$&"));
  return ts.setEmitFlags(factory.createStringLiteral(value), ts.EmitFlags.NoAsciiEscaping);
}
