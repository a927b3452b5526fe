// Each type gets a decoder, made on first use. This file follows pointers and interfaces to where a value goes.

import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as reflect from "../../reflect/index.ts";
import { type TextUnmarshaler, TextUnmarshaler$type } from "../index.ts";
import { arrayDecoder, mapDecoder, sliceDecoder, structDecoder } from "./decode-containers.ts";
import { decodeUntyped, reject, scalarDecoder } from "./decode-scalars.ts";
import { InvalidUnmarshalError } from "./errors.ts";
import { isTime } from "./fields.ts";
import { type Decode, Input, type Options } from "./input.ts";
import { findFault } from "./scanner.ts";
import { isDigit, minus, quote, startOfNull } from "./syntax.ts";
import { type Unmarshaler, Unmarshaler$type } from "./types.ts";

/** Stores the next value through a pointer that is not nil, and gives the pointer. Errors may name `origin`. */
export type DecodeThrough = (input: Input, pointer: unknown, origin: $.Type) => unknown;

const plainDecoders = /* @__PURE__ */ new Map<$.Type, Decode>();
const pointerDecoders = /* @__PURE__ */ new Map<$.Type, DecodeThrough>();

/** Whether a value of the type is decoded by a method of its pointer. */
export function unmarshalsByPointer(type: $.Type): boolean {
  return (
    type.name !== "" && (type.ptr.implements(Unmarshaler$type) || type.ptr.implements(TextUnmarshaler$type))
  );
}

export function decoderOf(type: $.Type): Decode {
  if (!unmarshalsByPointer(type)) return plainDecoder(type);
  const through = decoderThrough(type.ptr);
  if (type.isAggregate) return (input, old) => through(input, old, type);
  return (input, old) =>
    $.after(through(input, $.ref(old), type), (pointer) => (pointer as $.Ref<unknown>).value);
}

// Decoders look up those of their parts only when they first run, so recursive types need no care.
function plainDecoder(type: $.Type): Decode {
  let decode = plainDecoders.get(type);
  if (!decode) plainDecoders.set(type, (decode = makePlainDecoder(type)));
  return decode;
}

function makePlainDecoder(type: $.Type): Decode {
  switch (type.kind) {
    case "struct":
      return structDecoder(type);
    case "array":
      return arrayDecoder(type);
    case "slice":
      return sliceDecoder(type);
    case "map":
      return mapDecoder(type);
    case "interface":
      return (input, old) => decodeInterface(input, type, old, type);
    case "pointer": {
      let through: DecodeThrough | undefined;
      return (input, old) => {
        if (input.peek() === startOfNull) return skipNull(input);
        return (through ??= decoderThrough(type))(input, old ?? $.newPointer(type.elem), type);
      };
    }
    default:
      return scalarDecoder(type);
  }
}

function skipNull(input: Input): null {
  input.skip();
  return null;
}

/** A pointer that the interface holds is followed; anything else is replaced. */
function decodeInterface(
  input: Input,
  type: $.Type,
  old: unknown,
  origin: $.Type,
  address?: unknown,
): unknown {
  const code = input.peek();
  const held = $.typeOf(old);
  const pointer = $.valueOf(old);
  if (
    held?.kind === "pointer" &&
    pointer !== null &&
    pointer !== address &&
    (code !== startOfNull || held.elem.kind === "pointer")
  ) {
    return $.after(decoderThrough(held)(input, pointer, origin), () => old);
  }
  if (code === startOfNull) return skipNull(input);
  if (type.shape.methods!.length === 0) return decodeUntyped(input) ?? old;
  if (isSince(27)) {
    input.refuse(type);
    return old;
  }
  // A number is checked before the place that it is meant for.
  const start = input.position;
  if (code === minus || isDigit(code)) decodeUntyped(input);
  input.position = start;
  input.mismatch(type);
  return old;
}

export function decoderThrough(type: $.Type): DecodeThrough {
  let decode = pointerDecoders.get(type);
  if (!decode) pointerDecoders.set(type, (decode = makeDecoderThrough(type)));
  return decode;
}

function makeDecoderThrough(type: $.Type): DecodeThrough {
  const finish = (input: Input, pointer: unknown, result: $.error): unknown =>
    $.after(result, (err) => {
      input.stop(err);
      return pointer;
    });
  if (type.implements(Unmarshaler$type)) {
    const isOwnTime = isSince(27) && isTime(type.elem);
    return (input, pointer) => {
      const code = input.peek();
      if (isOwnTime && code !== quote) {
        reject(input, type.elem, undefined);
        return pointer;
      }
      const source = isOwnTime ? `"${input.string()}"` : input.source();
      return finish(input, pointer, type.box<Unmarshaler>(pointer).UnmarshalJSON($.toBytes(source)));
    };
  }
  const plain = plainDecoderThrough(type.elem);
  if (!type.implements(TextUnmarshaler$type)) return plain;
  return (input, pointer, origin) => {
    const code = input.peek();
    if (code === startOfNull) return plain(input, pointer, origin);
    if (code === quote)
      return finish(
        input,
        pointer,
        type.box<TextUnmarshaler>(pointer).UnmarshalText($.toBytes(input.string())),
      );
    if (isSince(27)) input.mismatch(type.elem, errors.New("JSON value must be string type"));
    else input.mismatch(origin);
    return pointer;
  };
}

function plainDecoderThrough(type: $.Type): DecodeThrough {
  const decode = plainDecoder(type);
  if (type.isAggregate) return decode;
  return (input, pointer, origin) => {
    const place = pointer as $.Ref<unknown>;
    let result: unknown;
    if (type.kind === "interface") result = decodeInterface(input, type, place.value, origin, place);
    else if (type.kind !== "pointer" || input.peek() === startOfNull) result = decode(input, place.value);
    else result = decoderThrough(type)(input, place.value ?? $.newPointer(type.elem), origin);
    return $.after(result, (value) => {
      place.value = value;
      return place;
    });
  };
}

function faultInTarget(target: unknown): $.error {
  const isPointer = $.typeOf(target)?.kind === "pointer" && $.valueOf(target) !== null;
  return isPointer ? null : new InvalidUnmarshalError({ Type: reflect.TypeOf(target) });
}

/** Takes valid JSON. */
export function decodeValue(text: string, target: unknown, options: Options): $.error {
  const fault = faultInTarget(target);
  if (fault) return fault;
  const type = $.typeOf(target)!;
  const input = new Input(text, options, type.elem);
  return $.after(decoderThrough(type)(input, $.valueOf(target), type), () => input.err);
}

export function Unmarshal(data: $.Slice<number>, v: unknown): $.error {
  return (
    (isSince(27) ? faultInTarget(v) : null) ??
    findFault($.view(data)) ??
    decodeValue($.fromBytes(data), v, { useNumber: false, disallowUnknownFields: false })
  );
}
