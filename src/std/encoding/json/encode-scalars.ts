import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as reflect from "../../reflect/index.ts";
import * as strconv from "../../strconv/index.ts";
import { failure } from "./encode-methods.ts";
import { UnsupportedValueError } from "./errors.ts";
import { isInteger } from "./fields.ts";
import { type Encode, Failure } from "./output.ts";
import { isNumber, quoteString } from "./syntax.ts";
import { Number$type } from "./types.ts";

export function integerText(value: unknown): string {
  return `${typeof value === "number" ? $.checked(value) : (value as bigint)}`;
}

/** JavaScript and Go agree on the form of a float, except for negative zero. */
function floatText(type: $.Type, value: number): string {
  if (!Number.isFinite(value)) {
    const Value = reflect.ValueOf(type.box(value));
    throw new Failure(new UnsupportedValueError({ Value, Str: strconv.FormatFloat(value, 0x67, -1, 64) }));
  }
  if (Object.is(value, -0)) return "-0";
  return `${type.kind === "float32" ? Number(strconv.FormatFloat(value, 0x65, -1, 32)) : value}`;
}

function numberText(value: string): string {
  if (value === "" || isNumber(value)) return value || "0";
  const quoted = strconv.Quote(value);
  if (!isSince(27)) throw new Failure(errors.New(`json: invalid number literal ${quoted}`));
  throw failure(
    Number$type,
    "MarshalJSONTo",
    errors.New(`cannot parse ${quoted} as JSON number: invalid syntax`),
  );
}

export function scalarEncoder(type: $.Type, quoted: boolean): Encode | undefined {
  if (type.kind === "string" && type !== Number$type) {
    if (quoted)
      return (out, value) =>
        void (out.text += quoteString(quoteString(value as string, out.escapeHTML), false));
    return (out, value) => void (out.text += quoteString(value as string, out.escapeHTML));
  }
  let textOf: (value: unknown) => string;
  if (type.kind === "bool") textOf = String;
  else if (isInteger(type)) textOf = integerText;
  else if (type.kind.startsWith("float")) textOf = (value) => floatText(type, value as number);
  else if (type === Number$type) textOf = (value) => numberText(value as string);
  else return undefined;
  if (quoted) return (out, value) => void (out.text += `"${textOf(value)}"`);
  return (out, value) => void (out.text += textOf(value));
}
