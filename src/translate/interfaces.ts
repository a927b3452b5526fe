// Putting values into interfaces, testing them, and taking them out.
import { methodSet } from "../check/method-set.ts";
import type { Func } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import { typeString } from "../check/type-string.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Assert, Convert, TypeTest, Unbox } from "../ir/go/expressions.ts";
import type { Step } from "../ir/pass.ts";
import type { Tree } from "../ir/program.ts";
import { mayBeNil } from "../ir/queries.ts";
import {
  fieldsOf,
  interfaceMethods,
  isAbstract,
  isBundled,
  isEmptyInterface,
  isGeneric,
  isHeldUnboxed,
  originOf,
  partsOf,
  pointedClass,
} from "../ir/types.ts";
import type { Lowering } from "./context.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerInterfaces(lowering: Lowering): Step {
  return representing((expr) => {
    if (expr.kind === "convert")
      return isInterface(expr.type) || expr.transient ? wrap(expr, lowering) : undefined;
    if (expr.kind === "typeTest") return test(expr, lowering);
    if (expr.kind === "unbox") return unbox(expr, lowering);
    return expr.kind === "assert" ? assert(expr) : undefined;
  });
}

function wrap({ operand, type, transient, unboxed }: Convert, lowering: Lowering): Expr {
  if (unboxed) return operand;
  const from = operand.type;
  const pointed = pointedClass(from);
  const isKnownNonNil = !mayBeNil(operand);
  if (pointed && isKnownNonNil) lowering.described.add(pointed.origin.object);
  if (isInterface(from) || (pointed && isKnownNonNil)) {
    const value = pointed && !isEmptyInterface(type) ? js.nonNull(operand) : operand;
    return promisesMore(from, type, lowering) ? js.cast(value, type, true) : value;
  }
  if (isHeldUnboxed(from)) return operand;
  return {
    ...js.method(js.descriptor(from), "box", operand),
    intrinsic: "box",
    typeArgs: transient ? [type] : undefined,
  };
}

/** The library declares its interfaces' methods as if none blocked. */
function promisesMore(from: Type, to: Type, { tree }: Lowering): boolean {
  const declaredPlain = interfaceMethods(to).filter(({ pkg }) => !pkg || pkg.bundled);
  if (declaredPlain.length === 0) return false;
  return methodSet(from).some(({ method, path }) => {
    if (!declaredPlain.some(({ name }) => name === method.name)) return false;
    if (method.pkg && !isBundled(method))
      return isAbstract(method) ? tree.awaitable.method(method) : tree.routines.get(originOf(method))?.async;
    return path.length > 0 && forwardingBlocks(from, method, tree);
  });
}

/** Whether the member that a class has for a promoted method is async. */
function forwardingBlocks(pointer: Type, method: Func, tree: Tree): boolean {
  const owner = pointedClass(pointer)?.origin.object;
  return !!tree.modules
    .find(({ source }) => source.types === owner?.pkg)
    ?.declarations.some(
      (declaration) =>
        declaration.kind === "type" &&
        declaration.object === owner &&
        declaration.methods.some((routine) => routine.async && routine.promoted?.name === method.name),
    );
}

/** Whether an interface always holds the class's pointers as they are. */
function isAlwaysBare(type: Type, { tree }: Lowering): boolean {
  const pointed = pointedClass(type);
  return pointed !== undefined && tree.shortcuts.withoutTypedNil.has(pointed.origin);
}

function test({ operand, tested }: TypeTest, lowering: Lowering): Expr {
  if (isEmptyInterface(tested)) return js.infix(operand, "!==", js.literal(null));
  if (isHeldUnboxed(tested) && tested.kind === "basic") {
    if (tested.basic === "int" && lowering.exactInts) return js.helper("isInt", operand);
    const name = { int: "number", bool: "boolean" }[tested.basic as string] ?? "string";
    return js.infix(js.prefix("typeof", operand), "===", js.literal(name));
  }
  const pointed = pointedClass(tested);
  // Without a field to tell it apart, TypeScript takes a class for the whole interface.
  if (
    pointed &&
    isAlwaysBare(tested, lowering) &&
    pointed.typeArgs.length === 0 &&
    !pointed.object.outerTypeParams?.length &&
    fieldsOf(pointed).length > 0
  ) {
    return js.infix(operand, "instanceof", js.global(pointed.object));
  }
  return js.method(js.descriptor(tested), "is", operand);
}

function unbox({ operand, type, nonNil }: Unbox, lowering: Lowering): Expr {
  if (isEmptyInterface(type)) return operand;
  if (isHeldUnboxed(type) || isInterface(type) || isAlwaysBare(type, lowering))
    return { ...js.cast(operand, type, isInterface(type) && !isEmptyInterface(operand.type)), nonNil };
  return js.yielding(type, js.method(js.descriptor(type), "unbox", operand));
}

function assert(expr: Assert): Expr {
  const { operand, type, nonNil } = expr;
  const asserted = js.descriptor(partsOf(type)[0]);
  if (type.kind === "tuple") return js.yielding(type.types[0], js.method(asserted, "check", operand));
  const isPlain = operand.type.kind === "interface" && isEmptyInterface(operand.type);
  const name = isGeneric(operand.type)
    ? js.method(js.descriptor(operand.type), "toString")
    : js.literal(typeString(operand.type, (pkg) => pkg.name));
  const value = js.yielding(type, js.method(asserted, "assert", operand, isPlain ? undefined : name));
  return nonNil && !value.typeArgs ? js.nonNull(js.typed(value, type)) : value;
}
