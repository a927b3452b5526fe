// Values that are written inside a JSON string: fields with the `string` option.

import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import * as strconv from "../../strconv/index.ts";
import { type TextUnmarshaler, TextUnmarshaler$type } from "../index.ts";
import { decodeUntyped, numberParser, storeNumber, storeString } from "./decode-scalars.ts";
import type { Decode, Input } from "./input.ts";
import { openBrace, openBracket, unquoteString } from "./syntax.ts";
import { type Unmarshaler, Unmarshaler$type } from "./types.ts";

function misuse(what: string, type: $.Type): $.error {
  return errors.New(
    `json: invalid use of ,string struct tag, trying to unmarshal ${what} into ${type.toString()}`,
  );
}

function unquote(item: string): string | undefined {
  if (!item.endsWith('"')) return undefined;
  try {
    return unquoteString(item.replace(/\\(.)/gs, (escape, letter) => (letter === "'" ? letter : escape)));
  } catch {
    return undefined;
  }
}

/** Stores in a scalar that has no methods for the purpose. */
function storePlain(input: Input, type: $.Type, item: string, old: unknown): unknown {
  const misused = (): $.error => misuse(strconv.Quote(item), type);
  if (/^[ntf]/.test(item)) {
    if (type.kind === "bool" && (item === "true" || item === "false")) return item === "true";
    if (item !== "null") input.note(misused());
    return old;
  }
  const text = item[0] === '"' ? unquote(item) : undefined;
  const parse = /^[-\d]/.test(item) && numberParser(type);
  if (parse) return storeNumber(input, type, parse, item, old);
  if (text === undefined) input.stop(misused());
  else if (type.kind === "string") return storeString(input, type, item, text, old);
  else input.misfit("string", type, input.position);
  return old;
}

function* store(input: Input, type: $.Type, item: string, old: unknown): $.Task<unknown> {
  const isPointer = type.kind === "pointer";
  if (item === "" || (isPointer && item[0] === "n")) {
    if (item === "null") return null;
    input.note(misuse(strconv.Quote(item), type));
    return old;
  }
  const base = isPointer ? type.elem : type;
  const pointer = (isPointer ? (old ?? $.ref(base.zero())) : $.ref(old)) as $.Ref<unknown>;
  const self = base.ptr.box<Unmarshaler & TextUnmarshaler>(pointer);
  if (base.ptr.implements(Unmarshaler$type)) input.stop(yield* $.wait(self.UnmarshalJSON($.toBytes(item))));
  else if (item[0] !== "n" && base.ptr.implements(TextUnmarshaler$type)) {
    const text = unquote(item);
    if (item[0] !== '"') input.note(misuse(strconv.Quote(item), type));
    else if (text === undefined) input.stop(misuse(strconv.Quote(item), type));
    else input.stop(yield* $.wait(self.UnmarshalText($.toBytes(text))));
  } else pointer.value = storePlain(input, base, item, pointer.value);
  return isPointer ? pointer : pointer.value;
}

/** The type is a scalar, or a pointer to one. */
export function quotedDecoder(type: $.Type): Decode {
  return (input, old) => {
    const code = input.peek();
    const value = code === openBrace || code === openBracket ? input.skip() : decodeUntyped(input);
    if (value === null || typeof value === "string") return $.drive(store(input, type, value ?? "null", old));
    input.note(misuse("unquoted value", type));
    return old;
  };
}
