// The effects of functions that are written in TypeScript, from their signatures and directives.
import { methodSet } from "../../check/method-set.ts";
import type { Func, GoObject } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Signature, Type } from "../../check/types.ts";
import { basicTypes } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import {
  core,
  elemOf,
  interfaceMethods,
  isEmptyInterface,
  isExported,
  makeSignature,
  namedOf,
  originOf,
  pointerTo,
  resultTypes,
  signatureOf,
} from "../../ir/types.ts";
import { directive } from "../../library/directives.ts";
import { EVERYWHERE, type Storage } from "../storage.ts";
import { type Dispatch, heldTypes } from "./dispatch.ts";
import type { EffectGraph, EffectNode } from "./effect-graph.ts";

/** Only ever called on the values that are being printed. */
const PRINTING_METHODS = new Set(["String", "Error", "Format", "GoString"]);

export interface ForeignContext {
  graph: EffectGraph;
  dispatch: Dispatch;
  storage: Storage;
  /** The process is a Go program with goroutines. */
  concurrentProgram: boolean;
  methodEffects(method: Func): EffectNode | undefined;
  /** Of calling a function value. */
  valueEffects(value: Expr): EffectNode;
}

export interface ForeignCall {
  object: Func;
  /** Instantiated. */
  signature: Signature;
  /** Absent when the call is not in sight. */
  args?: Expr[];
}

/** A method with none of the blocking directives takes those of its type. */
function directiveSource(object: Func): GoObject {
  const hasOwn = (["blocks", "calls", "makes"] as const).some((name) => directive(object, name));
  const owner = object.type.receiver && namedOf(object.type.receiver.type);
  return hasOwn || !owner ? object : owner.origin.object;
}

export function keepsArguments(object: Func): boolean {
  return directive(object, "keeps") !== undefined && !directive(object, "spawns");
}

export function noteMadeTypes(dispatch: Dispatch, source: GoObject): void {
  for (const name of directive(source, "makes") ?? []) {
    const made = source.pkg?.members.get(name);
    if (made?.kind === "typeName") dispatch.entersInterface(made.type);
  }
}

export function describeForeign(context: ForeignContext, node: EffectNode, call: ForeignCall): void {
  const { dispatch, graph } = context;
  const object = originOf(call.object);
  const source = directiveSource(object);
  const blocks = directive(source, "blocks");
  if (blocks) node.blocks = blocks[0] !== "concurrent" || context.concurrentProgram;
  if (directive(object, "polls")) node.polls = true;
  if (directive(object, "shared")) {
    graph.nodeFor(object).waitsFor(node);
    node.waitsFor(graph.nodeFor(object));
  }
  noteMadeTypes(dispatch, source);
  const writes = writesOf(context, call);
  node.writes |= writes;

  const callbacks = describeCallbacks(context, call);
  const named = directive(source, "calls");
  if (!directive(object, "keeps")) {
    for (const callback of callbacks) node.includes(callback);
    if (!named) eachInterfaceArgument(call, (type, arg) => includeMethods(context, node, type, arg));
  }
  for (const name of named ?? []) includeNamed(context, node, call, name);
  for (const type of heldFunctions(object)) node.includes(dispatch.functionValues(type));

  for (const result of resultTypes(call.signature)) {
    const returned = core(result);
    if (returned.kind !== "signature") continue;
    const values = dispatch.functionValues(returned);
    // It may keep the arguments, and change them when it is called.
    values.writes |= writes;
    if (directive(object, "result")) values.blocks = true;
    for (const callback of callbacks) values.includes(callback);
    for (const inner of functionParams(returned)) values.includes(dispatch.functionValues(inner));
  }
}

function functionParams(signature: Signature): Signature[] {
  return signature.params.map((param) => core(param.type)).filter((type) => type.kind === "signature");
}

/** A method may call its receiver, or the receiver's exported fields, when those are functions. */
function heldFunctions({ type }: Func): Signature[] {
  const owner = type.receiver && namedOf(type.receiver.type);
  const shape = owner && core(owner);
  const held =
    shape?.kind === "struct" ? shape.fields.filter(isExported).map((field) => core(field.type)) : [shape];
  return held.filter((found) => found?.kind === "signature");
}

function describeCallbacks(context: ForeignContext, { object, signature, args }: ForeignCall): EffectNode[] {
  const declared = originOf(object).type.params;
  return signature.params.flatMap(({ type }, index) => {
    if (core(declared[index].type).kind !== "signature") return [];
    if (directive(originOf(object), "callback")) {
      for (const inner of functionParams(signatureOf(type)))
        context.dispatch.functionValues(inner).blocks = true;
    }
    return [args ? context.valueEffects(args[index]) : context.dispatch.functionValues(signatureOf(type))];
  });
}

function eachArgument({ signature, args }: ForeignCall, visit: (type: Type, arg?: Expr) => void): void {
  const last = signature.params.length - 1;
  const typeAt = (index: number): Type => {
    return signature.variadic && index >= last
      ? elemOf(signature.params[last].type)
      : signature.params[index].type;
  };
  if (!args) signature.params.forEach((_, index) => visit(typeAt(index)));
  else args.forEach((arg, index) => visit(typeAt(index), arg));
}

function eachInterfaceArgument(call: ForeignCall, visit: (type: Type, arg?: Expr) => void): void {
  eachArgument(call, (type, arg) => isInterface(type) && visit(type, arg));
}

/** The type of the value in an interface argument, where the call shows it. */
function concreteType(arg: Expr | undefined): Type | undefined {
  const type = arg?.kind === "convert" ? arg.operand.type : undefined;
  return type && !isInterface(type) && type.kind !== "typeParam" ? type : undefined;
}

function includeMethods(
  context: ForeignContext,
  node: EffectNode,
  type: Type,
  arg?: Expr,
  only?: string,
): void {
  const concrete = concreteType(arg);
  for (const wanted of interfaceMethods(type)) {
    if (only !== undefined && wanted.name !== only) continue;
    const found = concrete && methodSet(concrete).find(({ method }) => method.name === wanted.name);
    const effects = context.methodEffects(found?.method ?? wanted);
    if (effects) node.includes(effects);
  }
}

function includeNamed(context: ForeignContext, node: EffectNode, call: ForeignCall, name: string): void {
  const { dispatch } = context;
  if (name === "*") return node.includes(dispatch.anything);
  if (name === "func") return node.includes(dispatch.functionValues(makeSignature([], [])));
  const member = call.object.pkg?.members.get(name);
  const functionType = member?.kind === "typeName" ? core(member.type) : undefined;
  if (functionType?.kind === "signature") node.includes(dispatch.functionValues(functionType));

  let explained = false;
  eachInterfaceArgument(call, (type, arg) => {
    if (PRINTING_METHODS.has(name) && isEmptyInterface(type))
      includePrinting(context, node, name, concreteType(arg));
    else if (interfaceMethods(type).some((method) => method.name === name))
      includeMethods(context, node, type, arg, name);
    else return;
    explained = true;
  });
  const printsNothing = PRINTING_METHODS.has(name) && call.signature.variadic;
  const mayUseKept = originOf(call.object).type.receiver !== undefined && !PRINTING_METHODS.has(name);
  if (mayUseKept || (!explained && !printsNothing)) node.includes(dispatch.methodsNamed(name));
}

function includePrinting(context: ForeignContext, node: EffectNode, name: string, printed?: Type): void {
  if (!printed) return node.includes(context.dispatch.methodsNamed(name));
  for (const type of heldTypes(printed, new Set())) {
    const isReflected = type.kind === "named" && type.object.pkg?.path === "reflect";
    if (type.kind === "interface" || type.kind === "typeParam" || isReflected) {
      return node.includes(context.dispatch.methodsNamed(name));
    }
    const found =
      type.kind === "named" && methodSet(pointerTo(type)).find(({ method }) => method.name === name);
    const effects = found && context.methodEffects(found.method);
    if (effects) node.includes(effects);
  }
}

function writesOf({ storage }: ForeignContext, call: ForeignCall): bigint {
  const object = originOf(call.object);
  const { receiver } = object.type;
  if (directive(object, "pure") || (!receiver && directive(object.pkg, "pure"))) return 0n;
  // These store through pointers that they were given earlier.
  if (object.pkg?.path === "reflect" || object.pkg?.path === "flag") return EVERYWHERE;
  let writes = receiver ? storage.writesBehind(receiver.type) : 0n;
  // A buffer stores into the slice that it was made from.
  if (receiver && object.pkg?.path === "bytes") writes |= storage.writesElements(basicTypes.uint8);
  eachArgument(call, (type, arg) => {
    const concrete = isEmptyInterface(type) ? concreteType(arg) : type;
    // Decoders follow pointers as far as they go.
    const opensValue = isEmptyInterface(type) && (!concrete || storage.writesBehind(concrete) !== 0n);
    writes |= opensValue ? EVERYWHERE : storage.writesBehind(arg?.kind === "spread" ? arg.type : concrete!);
  });
  return writes;
}
