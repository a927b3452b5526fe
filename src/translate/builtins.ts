// Go's built-in functions, and the operations that earlier passes spelled as such.
import type { Func } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { BuiltinCall } from "../ir/go/expressions.ts";
import { integerShape } from "../ir/integer-shapes.ts";
import type { RuntimeName } from "../ir/js/expressions.ts";
import { evaluate, integer, sequence } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import { isInert } from "../ir/queries.ts";
import {
  basicKind,
  classOf,
  core,
  elemOf,
  isString,
  keyOf,
  makeSignature,
  possibleShapes,
} from "../ir/types.ts";
import { asIndex, holdsBytes, isList } from "./collections.ts";
import type { Lowering } from "./context.ts";
import { backingOf, newMap } from "./literals.ts";
import { allocate } from "./pointers.ts";
import { representing } from "./representing.ts";
import { lowerUnsafe } from "./unsafe.ts";
import * as js from "../ir/js/make.ts";

/** The runtime tells these from the appended value. */
const EVIDENT_ELEMENTS = new Set(["int", "float64", "string", "bool"]);
const MAKERS: Record<string, RuntimeName> = {
  int: "makeInts",
  float64: "makeFloats",
  uint8: "makeBytes",
  bool: "makeBools",
  string: "makeStrings",
};
export function lowerBuiltins(lowering: Lowering): Step {
  return representing((expr) => (expr.kind === "builtin" ? lowerBuiltin(expr, lowering) : undefined));
}

function growthOf(slice: Type): Expr | undefined {
  const elem = elemOf(slice);
  const shape = core(elem);
  // A pointer to an array looks like a slice.
  const isPlainPointer = shape.kind === "pointer" && !["array", "typeParam"].includes(core(shape.elem).kind);
  const isEvident =
    EVIDENT_ELEMENTS.has(basicKind(elem) ?? "") ||
    isPlainPointer ||
    ["signature", "slice"].includes(shape.kind);
  return isEvident ? undefined : js.descriptor(elem);
}

function lowerBuiltin(call: BuiltinCall, lowering: Lowering): Expr {
  const { name, args, type } = call;
  const [first, second] = args;
  switch (name) {
    case "print":
    case "println":
    case "complex":
    case "notNil":
    case "bytesOf":
    case "recovering":
    case "offerRecover":
      return js.helper(name, ...args);
    case "takeRecover":
      return js.helper("recoverer");
    case "callRecover":
      return js.invoke(first, []);
    case "recoverCaught":
      return js.helper("recover", first);
    case "chosenIndex":
      return js.member(first, "index");
    case "receivedValue":
      return js.cast(js.member(first, "value"), type);
    case "receivedOk":
      return js.member(first, "ok");
    case "embeddedFiles":
      return embeddedFiles(call);
    case "len":
    case "cap":
      return measure(first, name);
    case "make":
      return make(call, lowering);
    case "new":
      return allocate(first, lowering);
    case "append":
      if (args.length === 2) return js.method(typedNil(first), "append", second, growthOf(type));
      return js.method(typedNil(first), "appendAll", js.array(args.slice(1)), growthOf(type));
    case "push":
      return js.method(first, "push", second, growthOf(type));
    case "reslice":
      return js.method(first, name, ...args.slice(1).map(asIndex));
    case "appendAll":
      return js.method(typedNil(first), "appendAll", second, growthOf(type));
    case "appendString":
      if (isString(second.type)) return js.helper("appendString", first, second);
      return js.method(first, "appendAll", asBytes(second, type), growthOf(type));
    case "copy": {
      if (isString(second.type)) return js.helper("copyString", first, second);
      const elem = elemOf(first.type);
      const source = isList(second.type) ? second : asBytes(second, first.type);
      return js.helper(
        "copy",
        first,
        source,
        lowering.generics.mayBeAggregate(elem) ? js.descriptor(elem) : undefined,
      );
    }
    case "clear":
      return clear(first);
    case "delete":
    case "has":
    case "sending":
      return js.method(first, name, second);
    case "close":
    case "receiving":
      return js.method(first, name);
    case "send":
      return js.prefix("await", js.method(first, "send", second));
    case "real":
    case "imag":
      return js.member(first, name);
    case "min":
    case "max": {
      const shape = integerShape(type);
      const isNumber = shape
        ? shape.bits < 64 || (shape.word && shape.signed && !lowering.exactInts)
        : basicKind(type)?.startsWith("float");
      return isNumber
        ? js.invoke(js.host(`Math.${name}`), args)
        : { ...js.helper(name, ...args), typeArgs: [type] };
    }
    case "variadic":
      return js.helper("variadic", first, backingOf(elemOf(type), lowering));
    default:
      return lowerUnsafe(call, lowering);
  }
}

function embeddedFiles({ args, type, pos }: BuiltinCall): Expr {
  const { pkg } = classOf(type)!.object;
  const maker: Func = { kind: "func", name: "$files", pkg, type: makeSignature([], [type]), pos };
  const entries = args.flatMap((name, index) =>
    index % 2 === 0 ? [js.array([name, js.helper("encode", args[index + 1])])] : [],
  );
  return js.invoke(js.global(maker), [js.array(entries)]);
}

/** TypeScript cannot tell what may be appended to a bare nil. */
function typedNil(slice: Expr): Expr {
  return slice.kind === "zero" ? js.cast(slice, slice.type) : slice;
}

/** For a type parameter that is a string or a slice of bytes. */
function asBytes(text: Expr, bytes: Type): Expr {
  return js.helper("convert", js.descriptor(text.type), js.descriptor(bytes), text);
}

function measure(operand: Expr, name: "len" | "cap"): Expr {
  const shape = core(operand.type);
  const array = shape.kind === "pointer" ? core(shape.elem) : undefined;
  if (array?.kind === "array") return sequence([evaluate(operand)], integer(array.length));
  if (isString(shape)) return holdsBytes(operand) ? js.member(operand, "length") : js.helper("len", operand);
  if (shape.kind === "map") return js.member(operand, "size");
  if (shape.kind === "chan" || isList(operand.type))
    return js.member(operand, name === "len" ? "length" : "capacity");
  return js.helper(name === "len" ? "lengthOf" : "capacityOf", operand);
}

function make({ args, type }: BuiltinCall, lowering: Lowering): Expr {
  const sizes = args.map(asIndex);
  const { kind } = possibleShapes(type)![0];
  const elem = elemOf(type);
  const common = kind === "slice" && makeCommon(elem, sizes);
  if (common) return common;
  if (kind !== "map")
    return js.yielding(
      elem,
      js.helper(kind === "chan" ? "makeChan" : "makeSlice", js.descriptor(elem), ...sizes),
    );
  const hints = args.filter((size) => !isInert(size) && !(size.kind === "member" || size.kind === "infix"));
  return sequence(hints.map(evaluate), newMap(keyOf(type), elem, undefined, lowering));
}

/** The commonest slices are made without a descriptor. */
function makeCommon(elem: Type, sizes: Expr[]): Expr | undefined {
  if (elem.kind === "typeParam") return undefined;
  const maker = MAKERS[basicKind(elem) ?? ""];
  if (maker) return js.helper(maker, ...sizes);
  if (elem.kind === "slice") return { ...js.helper("makeSlices", ...sizes), typeArgs: [elem.elem] };
  const { kind } = core(elem);
  const isPointer = kind === "pointer" || kind === "signature";
  return isPointer ? { ...js.helper("makePointers", ...sizes), typeArgs: [elem] } : undefined;
}

function clear(operand: Expr): Expr {
  const shapes = possibleShapes(operand.type)!;
  if (shapes.every((shape) => shape.kind === "map")) return js.method(operand, "clear");
  if (core(operand.type).kind === "slice")
    return js.helper("clearSlice", operand, js.descriptor(elemOf(operand.type)));
  return js.helper("clearAny", js.descriptor(operand.type), operand);
}
