// Fields with the `string` option, as they are read from Go 1.27 on.

import * as $ from "../../../runtime/index.ts";
import * as strconv from "../../strconv/index.ts";
import { decoderOf, unmarshalsByPointer } from "./decode.ts";
import { numberParser, reject, storeNumber } from "./decode-scalars.ts";
import { SyntaxError } from "./errors.ts";
import type { Decode, Input } from "./input.ts";
import { findFault, invalidCharacter } from "./scanner.ts";
import { quote, startOfNull, unquoteString } from "./syntax.ts";
import { Number$type } from "./types.ts";

function faultInString(item: string): SyntaxError | null {
  const data = $.view($.toBytes(item));
  const isString = item === "" || item[0] === '"';
  const msg = isString
    ? findFault(data)?.msg
    : invalidCharacter(data, 0, "looking for beginning of object key string");
  return msg === undefined ? null : new SyntaxError({ msg });
}

function storeScalar(input: Input, type: $.Type, old: unknown): unknown {
  if (input.peek() !== quote) return reject(input, type, old);
  const literal = input.source();
  const item = unquoteString(literal);
  if (item === "null") return old;
  const parse = numberParser(type);
  if (parse) return storeNumber(input, type, parse, item, old);
  if (type.kind === "bool") {
    if (item === "true" || item === "false") return item === "true";
    input.misfit(`string ${literal}`, type, input.position, strconv.ErrSyntax);
    return old;
  }
  const fault = faultInString(item);
  if (fault) input.misfit("string", type, input.position, fault);
  return fault ? old : unquoteString(item);
}

/** The type is a scalar, or a pointer to one. */
export function stringifiedDecoder(type: $.Type): Decode {
  const base = type.kind === "pointer" ? type.elem : type;
  if (unmarshalsByPointer(base)) return decoderOf(type);
  const store: Decode = (input, old) => {
    if (base !== Number$type) return storeScalar(input, base, old);
    const code = input.peek();
    return code === quote ? decoderOf(base)(input, old) : reject(input, base, old);
  };
  if (base === type) return store;
  return (input, old) => {
    if (input.peek() === startOfNull || input.text.startsWith('"null"', input.position)) {
      input.skip();
      return null;
    }
    const pointer = (old ?? $.ref(base.zero())) as $.Ref<unknown>;
    pointer.value = store(input, pointer.value);
    return pointer;
  };
}
