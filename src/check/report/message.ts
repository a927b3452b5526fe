// Messages that hold types, expressions and operands, and are spelled out only if they are reported.
import type * as ast from "../../syntax/ast.ts";
import { formatConstant } from "../constant/format.ts";
import type { Operand } from "../operand.ts";
import { isUntyped } from "../predicates.ts";
import { typeString, type Qualifier } from "../type-string.ts";
import type { Type } from "../types.ts";
import { anyType, invalidType } from "../universe.ts";
import { underlying } from "../underlying.ts";
import { exprString } from "./expr-string.ts";

export type Text = string | ((qualifier: Qualifier) => string);
type Part = Text | number | bigint | Type | ast.Expr | Operand;

/** An operand is spelled with its description, as in `x (variable of type int)`. */
export function msg(literals: TemplateStringsArray, ...parts: Part[]): Text {
  return (qualifier) =>
    parts.reduce<string>(
      (text, part, index) => text + spell(part, qualifier) + literals[index + 1],
      literals[0],
    );
}

export function joined(parts: Part[], separator = ", "): Text {
  return (qualifier) => parts.map((part) => spell(part, qualifier)).join(separator);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function spell(part: Part, qualifier: Qualifier): string {
  if (typeof part === "function") return part(qualifier);
  if (typeof part !== "object") return String(part);
  if ("mode" in part) return describeOperand(part, qualifier);
  return "pos" in part ? exprString(part) : typeString(part, qualifier);
}

const MODE_NAMES: Record<Operand["mode"], string> = {
  novalue: "no value",
  builtin: "built-in",
  type: "type",
  constant: "constant",
  variable: "variable",
  mapindex: "map index expression",
  value: "value",
  commaok: "comma, ok expression",
  nil: "nil",
};

function describeOperand({ mode, expr, type, value }: Operand, qualifier: Qualifier): string {
  const source = exprString(expr);
  if (mode === "nil") return "nil";
  if (mode === "novalue" || mode === "builtin" || mode === "type") return `${source} (${MODE_NAMES[mode]})`;
  const spelledValue = value && formatConstant(value);
  const what = MODE_NAMES[mode] + (spelledValue && spelledValue !== source ? ` ${spelledValue}` : "");
  if (isUntyped(type)) return `${source} (${typeString(type)} ${what})`;
  return `${source} (${what} of ${describeType(type, qualifier)})`;
}

function describeType(type: Type, qualifier: Qualifier): string {
  const name = typeString(type, qualifier);
  if (type.kind === "typeParam")
    return `type ${name} constrained by ${typeString(type.constraint, qualifier)}`;
  if (type.kind !== "named" && type !== anyType) return `type ${name}`;
  const under = underlying(type);
  return under === invalidType ? invalidType.name : `${kindName(under)} type ${name}`;
}

/** A word for what sort of type an underlying type is. */
export function kindName(under: Type): string {
  if (under.kind === "basic") return under.name;
  return under.kind === "signature" ? "func" : under.kind;
}
