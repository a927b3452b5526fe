// What a call of a function that is written in TypeScript may do, from its signature and its directives.
import type { Func, GoObject, Var } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import { typeSetOf } from "../check/type-set.ts";
import type { Named, Signature, Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import { directive } from "./directives.ts";
import { PRINTING_METHODS } from "./printing.ts";

/** A function or method as it is declared, or a variable that the library fills with a function. */
export type LibraryFunction = Func | Var;

/** When a call may block by itself: always, in a program with goroutines, or if reflection can meet a channel. */
export type Blocking = "always" | "concurrent" | "channels";

/** What a call may store into, other than by calling back. `given` is what its receiver and arguments point to. */
export type Stores = "nothing" | "given" | "given and bytes" | "anything";

const PLAIN_FUNCTION: Signature = {
  kind: "signature",
  receiverTypeParams: [],
  typeParams: [],
  params: [],
  results: [],
  variadic: false,
};

export function declaredSignature(object: LibraryFunction): Signature {
  return underlying(object.type) as Signature;
}

function ownerOf(object: GoObject): Named | undefined {
  const receiver = object.kind === "func" ? object.type.receiver?.type : undefined;
  const base = receiver?.kind === "pointer" ? receiver.elem : receiver;
  return base?.kind === "named" ? base.origin : undefined;
}

/** A method with none of `blocks`, `calls` and `makes` takes those of its type. */
function describer(object: GoObject): GoObject {
  const hasOwn = (["blocks", "calls", "makes"] as const).some((name) => directive(object, name));
  return hasOwn ? object : (ownerOf(object)?.object ?? object);
}

function asBlocking(words: string[] | undefined): Blocking | undefined {
  return words && ((["concurrent", "channels"] as const).find((word) => words.includes(word)) ?? "always");
}

export function blockingOf(object: LibraryFunction): Blocking | undefined {
  return asBlocking(directive(describer(object), "blocks"));
}

/** Of the functions that it returns. */
export function resultBlocking(object: LibraryFunction): Blocking | undefined {
  return asBlocking(directive(object, "result"));
}

/** The types that it can put in an interface. */
export function madeTypes(object: GoObject): Type[] {
  return (directive(describer(object), "makes") ?? []).flatMap((name): Type[] => {
    const made = object.pkg?.members.get(name);
    return made?.kind === "typeName" ? [made.type] : [];
  });
}

export function makesChannels(object: Func): boolean {
  return directive(object, "makes")?.includes("chan") ?? false;
}

/** The type of each parameter, or of the elements of a variadic one. */
export function argumentTypes({ params, variadic }: Signature): Type[] {
  return params.map(({ type }, index) => {
    return variadic && index === params.length - 1 && type.kind === "slice" ? type.elem : type;
  });
}

function methodsOf(type: Type): Func[] {
  const shape = underlying(type);
  return isInterface(type) && shape.kind === "interface" ? typeSetOf(shape).methods : [];
}

/** The names of the methods that it may call, on what it is given or has kept. */
export function calledMethods(object: LibraryFunction): string[] {
  const named = directive(describer(object), "calls");
  if (named || directive(object, "keeps")) return named ?? [];
  return argumentTypes(declaredSignature(object)).flatMap((type) => methodsOf(type).map(({ name }) => name));
}

/** Whether it calls the method only on the arguments for parameters that have it, if there are any. */
export function callsOnlyArguments(object: LibraryFunction): boolean {
  return !ownerOf(object) || !directive(describer(object), "calls");
}

/** Whether it calls the method only to print its variadic arguments, as one that calls all that print does. */
export function printsWith(object: LibraryFunction, method: string): boolean {
  const called = calledMethods(object);
  return PRINTING_METHODS.has(method) && [...PRINTING_METHODS].every((name) => called.includes(name));
}

/** A method may have the name of one that prints, and another signature. */
export function canCall({ name, type }: Func): boolean {
  return !PRINTING_METHODS.has(name) || type.params.length === (name === "Format" ? 2 : 0);
}

export function callsAnything(object: LibraryFunction): boolean {
  return calledMethods(object).includes("*");
}

/** The types of the kept functions that it may call. A method may also call its receiver and its exported fields. */
export function calledFunctions(object: LibraryFunction): Signature[] {
  const named = calledMethods(object).flatMap((name): Type[] => {
    const member = object.pkg?.members.get(name);
    return name === "func" ? [PLAIN_FUNCTION] : member?.kind === "typeName" ? [member.type] : [];
  });
  const owner = ownerOf(object);
  const shape = owner && underlying(owner);
  const fields = shape?.kind === "struct" ? shape.fields.filter(({ name }) => /^\p{Lu}/u.test(name)) : [];
  return [...named, ...(shape ? [shape] : []), ...fields.map(({ type }) => type)]
    .map(underlying)
    .filter((type) => type.kind === "signature");
}

/** Whether Go code may run before it returns. */
export function callsBack(object: LibraryFunction): boolean {
  const takesFunction = declaredSignature(object).params.some(({ type }) => isFunctionType(type));
  return calledMethods(object).length > 0 || (takesFunction && !directive(object, "keeps"));
}

/** Whether it is declared as a function, and not merely instantiated with one. */
export function isFunctionType(type: Type): boolean {
  return underlying(type).kind === "signature";
}

export function storesOf(object: LibraryFunction): Stores {
  const owner = ownerOf(object);
  if (directive(object, "pure") || (!owner && directive(object.pkg, "pure"))) return "nothing";
  // An `any` may hide a pointer to anything, so a package cannot answer for a function that takes one.
  const takesAny = argumentTypes(declaredSignature(object)).some(
    (type) => isInterface(type) && methodsOf(type).length === 0,
  );
  const words =
    directive(object, "stores") ??
    directive(owner?.object, "stores") ??
    (takesAny ? undefined : directive(object.pkg, "stores"));
  if (!words) return "anything";
  return words.includes("bytes") ? "given and bytes" : "given";
}

/** Whether it works on what its receiver or first argument points to, and lets that pointer go no further. */
export function synchronizes(object: Func): boolean {
  return directive(object.pkg, "synchronizes") !== undefined && !directive(object, "keeps");
}

/** Whether package io gives a method of that name the contract of a writer. */
export function isWriting(method: string): boolean {
  return ["Write", "WriteAt", "WriteByte", "WriteString"].includes(method);
}

export function isReading(method: string): boolean {
  return ["Read", "ReadAt", "ReadByte", "ReadRune"].includes(method);
}
