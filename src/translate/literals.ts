// Composite literals, zero values and copies.
import type { Named, Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { ListLiteral, MapLiteral, StructLiteral } from "../ir/go/expressions.ts";
import { integerShape } from "../ir/integer-shapes.ts";
import type { Invoke } from "../ir/js/expressions.ts";
import { evaluate, sequence } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import { isInert } from "../ir/queries.ts";
import {
  basicKind,
  classOf,
  core,
  elemOf,
  fieldsOf,
  isComplex,
  isNullable,
  isString,
  keyOf,
  typeArgsOf,
} from "../ir/types.ts";
import type { Lowering } from "./context.ts";
import { comparesByIdentity } from "./equality.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerLiterals(lowering: Lowering): Step {
  return representing((expr) => {
    switch (expr.kind) {
      case "structLiteral":
        return lowerStruct(expr, lowering);
      case "listLiteral":
        return lowerList(expr, lowering);
      case "mapLiteral":
        return lowerMap(expr, lowering);
      case "tuple":
        return js.array(expr.values);
      case "zero":
        return zeroOf(expr.type, lowering);
      case "copy":
        return cloned(expr.operand, expr.type, lowering);
      default:
        return undefined;
    }
  });
}

function instantiate(type: Named, args: Expr[]): Expr {
  const { object } = type.origin;
  const typeArgs = typeArgsOf(type);
  return js.construct(js.global(object), args, { typeArgs, generic: { object, typeArgs } });
}

function zeroOf(type: Type, lowering: Lowering): Expr {
  const shape = core(type);
  if (isNullable(type)) return js.literal(null);
  switch (shape.kind) {
    case "basic": {
      const integer = integerShape(shape);
      if (isComplex(shape)) return js.helper("complex", js.literal(0), js.literal(0));
      if (shape.basic === "untyped nil") return js.literal(null);
      if (shape.basic === "string" || shape.basic === "bool")
        return js.literal(shape.basic === "string" ? "" : false);
      return js.literal(integer?.bits === 64 && !integer.word ? 0n : 0);
    }
    case "slice":
      return js.runtime("nilSlice");
    case "map":
      return js.runtime("nilMap");
    case "chan":
      return js.runtime("nilChan");
    case "array":
      return js.yielding(
        shape.elem,
        js.helper("makeArray", js.descriptor(shape.elem), js.literal(shape.length)),
      );
    case "struct":
      return lowerStruct(
        { kind: "structLiteral", fields: [], values: [], keyed: true, type, pos: 0 },
        lowering,
      );
    default:
      return js.method(js.descriptor(type), "zero");
  }
}

function cloned(operand: Expr, type: Type, { generics }: Lowering): Expr {
  if (classOf(type)) return js.method(operand, "clone");
  if (core(type).kind === "array" && !generics.mayBeAggregate(elemOf(type)))
    return js.helper("cloneArray", operand);
  const isFlat = type.kind === "struct" && !type.fields.some((field) => generics.mayBeAggregate(field.type));
  return isFlat
    ? js.object([["", js.prefix("...", operand)]])
    : js.method(js.descriptor(type), "copy", operand);
}

function lowerStruct(literal: StructLiteral, lowering: Lowering): Expr {
  const { fields, values, notes, multiline, type } = literal;
  const named = classOf(type);
  if (named && values.length === 0) return instantiate(named, []);
  if (named && lowering.positional.has(named.origin.object))
    return { ...instantiate(named, values), notes } as Expr;

  const all = fieldsOf(type);
  // A blank field stays zero, whatever it is given.
  const dropped = values.filter((value, index) => fields[index].name === "_" && !isInert(value));
  const kept = fields.flatMap((field, index) => (field.name === "_" ? [] : [index]));
  const entries = kept.map((index): [string, Expr] => [lowering.members.of(fields[index]), values[index]]);
  if (!named) {
    all.forEach((field, index) => {
      const isGiven = field.name !== "_" && fields.some(({ name }) => name === field.name);
      if (!isGiven) entries.push([lowering.members.ofField(field, index), zeroOf(field.type, lowering)]);
    });
  }
  const object = { ...js.object(entries), notes: kept.map((index) => notes?.[index]), multiline };
  let built = named ? instantiate(named, entries.length > 0 ? [object] : []) : object;
  if (type.kind === "typeParam") built = js.helper("convertStruct", object, js.descriptor(type));
  return sequence(dropped.map(evaluate), built);
}

/** The descriptor that a new slice needs so that bytes get their typed array. */
export function backingOf(elem: Type, { generics }: Lowering): Expr | undefined {
  const mayBeBytes = generics.instancesOf(elem).some((instance) => basicKind(instance) === "uint8");
  return mayBeBytes ? js.descriptor(elem) : undefined;
}

/** Whether TypeScript infers exactly the type from these values. */
function showType(values: Expr[], type: Type): boolean {
  const { kind } = core(type);
  const isNil = (value: Expr): boolean =>
    value.kind === "provided" || (value.kind === "same" && isNil(value.operand));
  if (kind === "slice" || kind === "array") return !values.every(isNil);
  return values.length > 0 && (kind === "basic" || classOf(type) !== undefined);
}

function lowerList({ values, indices, notes, multiline, type }: ListLiteral, lowering: Lowering): Expr {
  const shape = core(type);
  const elem = elemOf(type);
  const listed = indices ? js.object(values.map((value, at) => [indices[at], value])) : js.array(values);
  const elements = { ...listed, notes, multiline };
  if (shape.kind === "array" && !indices && values.length === shape.length && values.length > 0) {
    if (basicKind(elem) === "int" || isString(elem)) return js.helper("array", elements);
    if (basicKind(elem) === "uint8") return js.helper("bytes", elements);
    return js.yielding(elem, js.helper("array", js.descriptor(elem), elements));
  }
  if (shape.kind === "array" || indices) {
    const length =
      shape.kind === "array" ? shape.length : indices!.reduce((most, index) => Math.max(most, index + 1), 0);
    const array = js.helper(
      "makeArray",
      js.descriptor(elem),
      js.literal(length),
      values.length > 0 ? elements : undefined,
    );
    return shape.kind === "array" ? js.yielding(elem, array) : js.method(js.yielding(elem, array), "slice");
  }
  if (basicKind(elem) === "uint8") return js.helper("bytes", elements);

  return {
    ...js.helper("slice", elements, backingOf(elem, lowering)),
    typeArgs: showType(values, elem) ? undefined : [elem],
  };
}

export function newMap(key: Type, elem: Type, entries: Expr | undefined, lowering: Lowering): Invoke {
  const typeArgs = [key, elem];
  const listed = entries ? [entries] : [];
  // `Map` finds NaN again, and Go does not.
  const mayBeFloat = lowering.generics
    .instancesOf(key)
    .some((instance) => basicKind(instance)?.startsWith("float"));
  if (comparesByIdentity(key, lowering) && !mayBeFloat)
    return js.construct(js.host("Map"), listed, { typeArgs });
  if (key.kind === "typeParam" && !entries) return { ...js.helper("makeMap", js.descriptor(key)), typeArgs };
  return js.construct(js.runtime("HashMap"), [js.descriptor(key), ...listed], { typeArgs });
}

function lowerMap({ entries, notes, multiline, type }: MapLiteral, lowering: Lowering): Expr {
  const pairs: Expr[] = [];
  for (let index = 0; index < entries.length; index += 2)
    pairs.push(js.array(entries.slice(index, index + 2)));
  const listed = pairs.length > 0 ? { ...js.array(pairs), notes, multiline } : undefined;
  const made = newMap(keyOf(type), elemOf(type), listed, lowering);
  const isEvident =
    listed &&
    [keyOf(type), elemOf(type)].every((part) => core(part).kind === "basic") &&
    made.callee.kind === "provided" &&
    made.callee.from === "host";
  return isEvident ? { ...made, typeArgs: undefined } : made;
}
