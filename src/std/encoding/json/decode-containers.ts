import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as strconv from "../../strconv/index.ts";
import { StdEncoding } from "../base64/encoding.ts";
import { TextUnmarshaler$type } from "../index.ts";
import { decoderOf, decoderThrough, unmarshalsByPointer } from "./decode.ts";
import { quotedDecoder } from "./decode-quoted.ts";
import { numberParser, reject } from "./decode-scalars.ts";
import { stringifiedDecoder } from "./decode-stringified.ts";
import { type Field, fieldsOf, foldName, isInteger } from "./fields.ts";
import type { Decode, Input } from "./input.ts";
import { resume } from "./resume.ts";
import { endOfString, openBrace, openBracket, quote, startOfNull } from "./syntax.ts";

type Struct = Record<string, unknown>;
type Elements = $.Slice<unknown>;

/** Fills one element or field; a promise when it had to wait. */
type Fill<Owner, Key> = (input: Input, owner: Owner, key: Key) => unknown;

function elementFiller(type: $.Type): Fill<Elements, number> {
  if (unmarshalsByPointer(type)) {
    const through = decoderThrough(type.ptr);
    return (input, elements, i) => through(input, $.elementPointer(type, elements, i), type);
  }
  const decode = decoderOf(type);
  if (type.isAggregate) return (input, elements, i) => decode(input, elements.at(i));
  const set = (elements: Elements, i: number, value: unknown): unknown =>
    $.after(value, (settled) => elements.set(i, settled));
  return (input, elements, i) => {
    const value = decode(input, elements.at(i));
    return $.isPending(value) ? set(elements, i, value) : elements.set(i, value);
  };
}

function fieldFiller({ field: { type }, quoted }: Field): Fill<Struct, string> {
  if (!quoted && unmarshalsByPointer(type)) {
    const through = decoderThrough(type.ptr);
    return (input, struct, property) => through(input, $.fieldPointer(type, struct, property), type);
  }
  const decode = quoted ? (isSince(27) ? stringifiedDecoder : quotedDecoder)(type) : decoderOf(type);
  const set = (struct: Struct, property: string, value: unknown): unknown =>
    $.after(value, (settled) => (struct[property] = settled));
  return (input, struct, property) => {
    const value = decode(input, struct[property]);
    return $.isPending(value) ? set(struct, property, value) : (struct[property] = value);
  };
}

function enter(input: Input, bracket: number): boolean {
  if (input.peek() !== bracket) return false;
  input.position++;
  return true;
}

/** For a map or slice that meets a value of another sort. */
function clearOrReject(input: Input, type: $.Type, old: unknown): unknown {
  return reject(input, type, input.peek() === startOfNull ? type.zero() : old);
}

export function arrayDecoder(type: $.Type): Decode {
  let fill: Fill<Elements, number> | undefined;
  function elements(input: Input, array: Elements, from: number): unknown {
    fill ??= elementFiller(type.elem);
    let i = from;
    for (; input.hasMore(); i++) {
      const progress = i < array.length ? fill(input, array, i) : input.skip();
      if ($.isPending(progress)) return resume(progress, elements, input, array, i + 1);
    }
    if (!input.stopped && i < array.length) $.clearSlice(array.slice(i), type.elem);
    return array;
  }
  return (input, old) =>
    enter(input, openBracket) ? elements(input, old as Elements, 0) : reject(input, type, old);
}

export function sliceDecoder(type: $.Type): Decode {
  const element = type.elem;
  let fill: Fill<Elements, number> | undefined;
  // As in Go, elements that the slice already has room for are decoded into, and not cleared first.
  function elements(input: Input, slice: Elements, from: number): unknown {
    fill ??= elementFiller(element);
    let i = from;
    for (; input.hasMore(); i++) {
      if (i === slice.length)
        slice = i < slice.capacity ? slice.slice(0, i + 1) : slice.append(element.zero(), element);
      const progress = fill(input, slice, i);
      if ($.isPending(progress)) return resume(progress, elements, input, slice, i + 1);
    }
    if (i === 0) return $.makeSlice(element, 0);
    return input.stopped || i === slice.length ? slice : slice.slice(0, i);
  }
  return (input, old) => {
    if (enter(input, openBracket)) return elements(input, old as Elements, 0);
    if (element.kind !== "uint8" || input.peek() !== quote) return clearOrReject(input, type, old);
    const [bytes, err] = StdEncoding.DecodeString(input.string());
    if (err !== null && isSince(27)) input.misfit("string", type, input.position, err);
    else if (err !== null) input.note(err);
    return err === null ? bytes : old;
  };
}

/** Gives undefined for a key that does not fit. `start` is where its literal begins. */
type KeyDecoder = (input: Input, name: string, start: number) => unknown;

function keyDecoder(type: $.Type): KeyDecoder | undefined {
  if (type.ptr.implements(TextUnmarshaler$type)) {
    return (input, _name, start) => {
      const { position: end, err: earlier } = input;
      input.position = start;
      input.err = null;
      return $.after(decoderThrough(type.ptr)(input, $.newPointer(type), type.ptr), (pointer) => {
        const failed = input.err !== null;
        input.position = end;
        if (!input.stopped) input.err = earlier ?? input.err;
        return input.stopped || (failed && isSince(27)) ? undefined : $.load(type, pointer as never);
      });
    };
  }
  if (type.kind === "string") return (_input, name) => name;
  if (isSince(27)) return anyKeyDecoder(type);
  const parse = isInteger(type) && numberParser(type);
  if (!parse) return undefined;
  return (input, name, start) => parse(name) ?? input.misfit(`number ${name}`, type, start + 1);
}

/** From Go 1.27 a map may have any type of key, and it is each key that may not fit. */
function anyKeyDecoder(type: $.Type): KeyDecoder {
  if (type.kind === "interface" && type.shape.methods!.length === 0) return (_input, name) => name;
  const parse = numberParser(type);
  return (input, name, start) =>
    parse?.(name) ?? input.misfit(parse ? `number ${name}` : "string", type, endOfString(input.text, start));
}

export function mapDecoder(type: $.Type): Decode {
  type Entries = Map<unknown, unknown>;
  const decodeKey = keyDecoder(type.key);
  let decode: Decode | undefined;
  function store(input: Input, map: Entries, name: string, start: number, value: unknown): unknown {
    if ($.isPending(value)) return storeLater(input, map, name, start, value);
    const key = input.stopped ? undefined : decodeKey!(input, name, start);
    return $.isPending(key) ? setLater(map, key, value) : key !== undefined && map.set(key, value);
  }
  const storeLater: typeof store = (input, map, name, start, pending) =>
    $.after(pending, (value) => store(input, map, name, start, value));
  const setLater = (map: Entries, pending: unknown, value: unknown): unknown =>
    $.after(pending, (key) => key !== undefined && map.set(key, value));

  // From Go 1.27 the value of a key that does not fit is skipped.
  const isKeyFirst = isSince(27) && type.key !== $.string;
  const storeKeyFirst = (input: Input, map: Entries, name: string, start: number): unknown =>
    $.after(decodeKey!(input, name, start), (key) =>
      key === undefined
        ? input.skip()
        : $.after(decode!(input, type.elem.zero()), (value) => map.set(key, value)),
    );

  function entries(input: Input, map: Entries): unknown {
    decode ??= decoderOf(type.elem);
    while (input.hasMore()) {
      const start = input.position;
      const name = input.string();
      const progress = isKeyFirst
        ? storeKeyFirst(input, map, name, start)
        : store(input, map, name, start, decode(input, type.elem.zero()));
      if ($.isPending(progress)) return resume(progress, entries, input, map);
    }
    return map;
  }
  return (input, old) => {
    if (!decodeKey || !enter(input, openBrace)) return clearOrReject(input, type, old);
    return entries(input, ($.isNil(old as never) ? $.makeMap(type.key) : old) as Entries);
  };
}

interface Member {
  struct: $.Type;
  field: Field;
  fill: Fill<Struct, string>;
}

/** Finds the struct that holds a field, making any embedded one that is nil. */
function ownerOf(
  input: Input,
  struct: Struct,
  { struct: outer, field: { via } }: Member,
): Struct | undefined {
  for (const { property, type, pkgPath } of via) {
    if (struct[property] === null && pkgPath) {
      const problem = "cannot set embedded pointer to unexported struct";
      const { position } = input;
      if (isSince(27)) input.refuse(outer, errors.New(`${problem} type`));
      else input.note(errors.New(`json: ${problem}: ${type.elem.toString()}`));
      input.position = position;
      return undefined;
    }
    struct = (struct[property] ??= type.elem.zero()) as Struct;
  }
  return struct;
}

export function structDecoder(type: $.Type): Decode {
  let byName: Map<string, Member> | undefined;
  const byFoldedName = new Map<string, Member>();
  function index(): Map<string, Member> {
    const members = fieldsOf(type).map((field): Member => ({
      struct: type,
      field,
      fill: fieldFiller(field),
    }));
    for (const member of members.reverse()) byFoldedName.set(foldName(member.field.name), member);
    return new Map(members.map((member) => [member.field.name, member]));
  }

  function fields(input: Input, struct: Struct, depth: number): unknown {
    byName ??= index();
    if (input.trail.length > depth) input.trail.pop();
    while (input.hasMore()) {
      const name = input.string();
      const member = byName.get(name) ?? byFoldedName.get(foldName(name));
      if (!member && input.options.disallowUnknownFields)
        input.note(errors.New(`json: unknown field ${strconv.Quote(name)}`));
      const owner = member && (member.field.via.length === 0 ? struct : ownerOf(input, struct, member));
      if (!owner) {
        input.skip();
        continue;
      }
      input.trail.push(member);
      const progress = member.fill(input, owner, member.field.field.property);
      if ($.isPending(progress)) return resume(progress, fields, input, struct, depth);
      input.trail.pop();
    }
    return struct;
  }
  return (input, old) =>
    enter(input, openBrace) ? fields(input, old as Struct, input.trail.length) : reject(input, type, old);
}
