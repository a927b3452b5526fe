// Each type gets an encoder, made on first use.

import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as reflect from "../../reflect/index.ts";
import { StdEncoding } from "../base64/encoding.ts";
import { type Entry, withTextKeys } from "./encode-keys.ts";
import { marshals, marshalsByPointer, marshalsText, methodEncoder, zeroTest } from "./encode-methods.ts";
import { integerText, scalarEncoder } from "./encode-scalars.ts";
import { UnsupportedTypeError } from "./errors.ts";
import { type Field, fieldsOf, isInteger } from "./fields.ts";
import { type Encode, Failure, Output, type Progress } from "./output.ts";
import { resume } from "./resume.ts";
import { indented } from "./spacing.ts";
import { quoteString } from "./syntax.ts";

type Struct = Record<string, unknown>;

const encoders = /* @__PURE__ */ new Map<$.Type, Encode[]>();

/** Only an addressable value has its pointer's methods; where they apply, the encoder takes that pointer. */
function encoderOf(type: $.Type, addressable: boolean, quoted = false): Encode {
  let variants = encoders.get(type);
  if (!variants) encoders.set(type, (variants = []));
  return (variants[(addressable ? 1 : 0) + (quoted ? 2 : 0)] ??= makeEncoder(type, addressable, quoted));
}

// Encoders look up those of their parts only when they first run, so recursive types need no care.
function makeEncoder(type: $.Type, addressable: boolean, quoted: boolean): Encode {
  if (addressable && marshalsByPointer(type)) return methodEncoder(type.ptr, type);
  if (marshals(type)) return methodEncoder(type, type);
  switch (type.kind) {
    case "interface":
      return encodeDynamic;
    case "struct":
      return structEncoder(type, addressable);
    case "array":
      return arrayEncoder(type.elem, addressable);
    case "pointer":
      return referenceEncoder(type, pointeeEncoder(type.elem, quoted));
    case "slice":
      return referenceEncoder(
        type,
        type.elem.kind === "uint8" && !marshals(type.elem.ptr) ? encodeBytes : arrayEncoder(type.elem, true),
      );
    case "map":
      if (type.key.kind !== "string" && !isInteger(type.key) && !marshalsText(type.key) && !isSince(27))
        break;
      return referenceEncoder(type, mapEncoder(type));
  }
  return (
    scalarEncoder(type, quoted) ??
    (() => {
      throw new Failure(new UnsupportedTypeError({ Type: reflect.TypeFor(type) }));
    })
  );
}

function encodeDynamic(out: Output, value: unknown): Progress {
  const type = $.typeOf(value);
  return type === null ? void (out.text += "null") : encoderOf(type, false)(out, $.valueOf(value));
}

function encodeBytes(out: Output, value: unknown): void {
  out.text += `"${StdEncoding.EncodeToString(value as $.Slice<number>)}"`;
}

function referenceEncoder(type: $.Type, encode: Encode): Encode {
  return (out, value) =>
    $.isNil(value as never) ? void (out.text += "null") : out.follow(type, value, encode);
}

function pointeeEncoder(type: $.Type, quoted: boolean): Encode {
  const asItIs = type.isAggregate || marshalsByPointer(type);
  let encode: Encode | undefined;
  return (out, pointer) =>
    (encode ??= encoderOf(type, true, quoted))(out, asItIs ? pointer : (pointer as $.Ref<unknown>).value);
}

function arrayEncoder(element: $.Type, addressable: boolean): Encode {
  const byPointer = addressable && marshalsByPointer(element);
  let encode: Encode | undefined;
  function elements(out: Output, slice: $.Slice<unknown>, from: number): Progress {
    encode ??= encoderOf(element, addressable);
    for (let i = from; i < slice.length; i++) {
      out.text += i === 0 ? "[" : ",";
      const pending = encode(out, byPointer ? $.elementPointer(element, slice, i) : slice.at(i));
      if (pending) return resume(pending, elements, out, slice, i + 1);
    }
    out.text += slice.length === 0 ? "[]" : "]";
  }
  return (out, value) => elements(out, value as $.Slice<unknown>, 0);
}

function mapEncoder(type: $.Type): Encode {
  function members(out: Output, entries: Entry[], from: number): Progress {
    const encode = encoderOf(type.elem, false);
    for (let i = from; i < entries.length; i++) {
      out.text += (i === 0 ? "{" : ",") + quoteString(entries[i][0], out.escapeHTML) + ":";
      const pending = encode(out, entries[i][1]);
      if (pending) return resume(pending, members, out, entries, i + 1);
    }
    out.text += entries.length === 0 ? "{}" : "}";
  }
  const sorted = (out: Output, entries: Entry[]): Progress =>
    members(
      out,
      entries.sort((a, b) => $.compare(a[0], b[0])),
      0,
    );

  if (type.key.kind === "string") return (out, map) => sorted(out, [...(map as Map<string, unknown>)]);
  if (marshalsText(type.key) || !isInteger(type.key)) {
    return (out, map) =>
      $.after($.drive(withTextKeys(out, type, map as Map<unknown, unknown>)), (entries) =>
        sorted(out, entries),
      );
  }
  return (out, map) =>
    sorted(
      out,
      Array.from(map as Map<unknown, unknown>, ([key, value]) => [integerText(key), value]),
    );
}

interface Member {
  via: string[];
  property: string;
  type: $.Type;
  /** The key with its punctuation, by whether it is first and whether HTML is escaped. */
  labels: string[];
  isEmpty: ((value: unknown) => boolean) | undefined;
  isZero: ((struct: Struct, property: string) => boolean) | undefined;
  byPointer: boolean;
  encode: Encode;
}

function emptyTest(type: $.Type): Member["isEmpty"] {
  if (/^(?:array|slice|string)$/.test(type.kind)) return (value) => (value as string).length === 0;
  if (type.kind === "map") return (value) => (value as Map<unknown, unknown>).size === 0;
  if (type.kind === "pointer" || type.kind === "interface") return (value) => value === null;
  return scalarEncoder(type, false) && ((value) => value === 0 || value === false || value === 0n);
}

function memberOf(
  { name, via, field, omitEmpty, omitZero, quoted }: Field,
  structAddressable: boolean,
): Member {
  const addressable = structAddressable || via.some((step) => step.type.kind === "pointer");
  const { property, type } = field;
  return {
    via: via.map((step) => step.property),
    property,
    type,
    labels: [false, true].flatMap((html) => [",", "{"].map((lead) => `${lead}${quoteString(name, html)}:`)),
    isEmpty: omitEmpty ? emptyTest(type) : undefined,
    isZero: omitZero ? zeroTest(type) : undefined,
    byPointer: addressable && marshalsByPointer(type),
    encode: encoderOf(type, addressable, quoted),
  };
}

function structEncoder(type: $.Type, addressable: boolean): Encode {
  let members: Member[] | undefined;
  /** `isZero` is the answer for the first member, when it had to be waited for. */
  function fields(out: Output, struct: Struct, from: number, first: boolean, isZero?: boolean): Progress {
    members ??= fieldsOf(type).map((field) => memberOf(field, addressable));
    for (let i = from; i < members.length; i++, isZero = undefined) {
      const member = members[i];
      let owner: Struct | null = struct;
      for (let step = 0; step < member.via.length && owner; step++)
        owner = owner[member.via[step]] as Struct | null;
      if (!owner) continue;
      const value = owner[member.property];
      if (member.isEmpty?.(value)) continue;
      if (member.isZero) {
        isZero ??= member.isZero(owner, member.property);
        if (typeof isZero !== "boolean") return resumeWithAnswer(isZero, out, struct, i, first);
        if (isZero) continue;
      }
      out.text += member.labels[(first ? 1 : 0) + (out.escapeHTML ? 2 : 0)];
      first = false;
      const pending = member.encode(
        out,
        member.byPointer ? $.fieldPointer(member.type, owner, member.property) : value,
      );
      if (pending) return resume(pending, fields, out, struct, i + 1, false);
    }
    out.text += first ? "{}" : "}";
  }
  function resumeWithAnswer(
    answer: boolean,
    out: Output,
    struct: Struct,
    from: number,
    first: boolean,
  ): Progress {
    return $.after(answer, (isZero) => fields(out, struct, from, first, isZero));
  }
  return (out, value) => fields(out, value as Struct, 0, true);
}

export function* encodeValue(value: unknown, escapeHTML: boolean): $.Task<[text: string, err: $.error]> {
  const out = new Output(escapeHTML);
  try {
    yield* $.wait(encodeDynamic(out, value));
    return [out.text, null];
  } catch (thrown) {
    if (thrown instanceof Failure) return ["", thrown.err];
    throw thrown;
  }
}

export function Marshal(v: unknown): [$.Slice<number>, $.error] {
  return $.after($.drive(encodeValue(v, true)), ([text, err]) => [err ? $.nilSlice : $.toBytes(text), err]);
}

export function MarshalIndent(v: unknown, prefix: string, indent: string): [$.Slice<number>, $.error] {
  return $.after($.drive(encodeValue(v, true)), ([text, err]) => [
    err ? $.nilSlice : $.toBytes(indented(text, prefix, indent)),
    err,
  ]);
}
