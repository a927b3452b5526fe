// The keys of maps whose key type is neither a string nor an integer.

import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as strconv from "../../strconv/index.ts";
import { failure, marshalsText, textOf } from "./encode-methods.ts";
import { scalarEncoder } from "./encode-scalars.ts";
import { UnsupportedValueError } from "./errors.ts";
import { Failure, Output } from "./output.ts";

export type Entry = [key: string, value: unknown];

function* textKey(map: $.Type, type: $.Type, key: unknown): $.Task<string> {
  if (key === null) return "";
  const [text, err] = yield* $.wait(textOf(type, key));
  if (err === null) return $.fromBytes(text);
  if (isSince(27)) throw failure(type, "MarshalText", err);
  const cause = strconv.Quote(yield* $.wait(err.Error()));
  throw new Failure(errors.New(`json: encoding error for type ${strconv.Quote(map.toString())}: ${cause}`));
}

/** From Go 1.27 a key may be anything that is written as a string or a number. */
function* keyText(out: Output, map: $.Type, type: $.Type | null, key: unknown): $.Task<string> {
  if (type?.kind === "string") return key as string;
  if (type && marshalsText(type)) return yield* textKey(map, type, key);
  if (type?.kind === "interface") return yield* keyText(out, map, $.typeOf(key), $.valueOf(key));
  if (type?.kind === "pointer" && key !== null)
    return yield* keyText(out, map, type.elem, $.load(type.elem, key as never));
  const encode = type && type.kind !== "bool" && scalarEncoder(type, false);
  if (!encode) {
    const Str = `jsontext: object member name must be a string after offset ${$.len(out.text) + 2}`;
    throw new Failure(new UnsupportedValueError({ Str }));
  }
  const number = new Output(false);
  encode(number, key);
  return number.text;
}

export function* withTextKeys(out: Output, type: $.Type, map: Map<unknown, unknown>): $.Task<Entry[]> {
  const entries: Entry[] = [];
  for (const [key, value] of map) entries.push([yield* keyText(out, type, type.key, key), value]);
  return entries;
}
