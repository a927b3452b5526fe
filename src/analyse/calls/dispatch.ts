// What a call through a function value or an interface may reach.
import { implementsInterface, methodSet } from "../../check/method-set.ts";
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import { typeString } from "../../check/type-string.ts";
import type { Named, Signature, Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import { componentsOf, isGeneric, makeSignature, originOf, pointerTo, resultTypes } from "../../ir/types.ts";
import type { EffectGraph, EffectNode } from "./effect-graph.ts";
import type { Generics } from "../../ir/generics.ts";

/** The types whose values a value holds, which the library may look into. */
export function* heldTypes(root: Type, seen: Set<Type>): Generator<Type> {
  const pending = [root];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (seen.has(type) || type.kind === "basic") continue;
    seen.add(type);
    yield type;
    if (type.kind === "named") pending.push(underlying(type.origin), ...type.typeArgs);
    else if (type.kind !== "interface" && type.kind !== "signature") pending.push(...componentsOf(type));
  }
}

export class Dispatch {
  /** Types that may be in an interface. */
  readonly liveTypes = new Set<Named>();
  /** Stands for a call of anything at all. */
  readonly anything: EffectNode;
  /** Stands for the functions that may have any signature. */
  readonly anySignature: EffectNode;
  /** Stands for the `yield` that reflection passes to an iterator in an interface. */
  readonly reflectedYield: EffectNode;
  readonly #graph: EffectGraph;
  readonly #generics: Generics;
  readonly #effectsOf: (method: Func) => EffectNode | undefined;
  readonly #declaring = new Map<Func, Type>();
  readonly #seen = new Set<Type>();
  readonly #signatures = new Map<string, { signature: Signature; node: EffectNode }>();
  readonly #implementations = new Map<string, { type: Named; method: Func; node: EffectNode }[]>();
  /** Names of the methods that unnamed structs promote: these serve interfaces that their own types do not implement. */
  readonly #lent = new Set<string>();
  readonly #calledMethods = new Map<Func, EffectNode>();

  constructor(
    types: Set<Type>,
    graph: EffectGraph,
    generics: Generics,
    effectsOf: (method: Func) => EffectNode | undefined,
  ) {
    this.#graph = graph;
    this.#generics = generics;
    this.#effectsOf = effectsOf;
    this.anything = graph.add();
    this.anySignature = graph.add();
    this.reflectedYield = graph.add();
    for (const type of types) {
      const shape = type.kind === "named" && type.origin !== type ? type : underlying(type);
      if (shape.kind !== "interface") continue;
      for (const method of shape.methods)
        if (type.kind === "named" || !this.#declaring.has(method)) this.#declaring.set(method, type);
    }
  }

  /** The interface that declares a method. */
  interfaceOf(method: Func): Type | undefined {
    return this.#declaring.get(method);
  }

  entersInterface(root: Type): void {
    const held = root.kind === "pointer" ? root.elem : root;
    if (held.kind === "struct")
      for (const { method } of methodSet(pointerTo(held))) this.#lent.add(method.name);
    for (const type of heldTypes(root, this.#seen)) {
      if (type.kind === "named" && !isInterface(type)) this.liveTypes.add(type.origin);
      const callback =
        type.kind === "signature" && type.params.length === 1 ? underlying(type.params[0].type) : undefined;
      if (callback?.kind === "signature") this.functionValues(callback).includes(this.reflectedYield);
    }
  }

  /** All function values of one signature count as one. */
  functionValues(signature: Signature): EffectNode {
    const key = signatureKey(signature);
    if (!this.#signatures.has(key)) this.#signatures.set(key, { signature, node: this.#graph.add() });
    return this.#signatures.get(key)!.node;
  }

  methodsNamed(name: string): EffectNode {
    return this.#graph.nodeFor(`method ${name}`);
  }

  interfaceMethod(method: Func): EffectNode {
    const origin = originOf(method);
    if (!this.#calledMethods.has(origin)) this.#calledMethods.set(origin, this.#graph.add());
    return this.#calledMethods.get(origin)!;
  }

  callsMethodNamed(name: string): boolean {
    return [...this.#calledMethods.keys()].some((method) => method.name === name);
  }

  /** Connects the calls to their targets, once all of both are known. */
  link(isDynamic: (method: Func) => boolean): void {
    // Looking at a bundled method can make more types live, and the loop takes those in too.
    for (const type of this.liveTypes) {
      for (const { method } of methodSet(pointerTo(type))) {
        const node = isDynamic(method) ? this.#effectsOf(method) : undefined;
        if (!node) continue;
        const known = this.#implementations.get(method.name) ?? [];
        known.push({ type, method, node });
        this.#implementations.set(method.name, known);
        this.methodsNamed(method.name).includes(node);
        this.anything.includes(node);
      }
    }
    for (const [method, node] of this.#calledMethods) {
      for (const target of this.#targetsOf(method)) node.includes(target);
    }
    const classes = [...this.#signatures.values()];
    for (const { signature, node } of classes) {
      this.anything.includes(node);
      node.includes(this.anySignature);
      if (!isGeneric(signature)) continue;
      for (const other of classes) {
        if (other.node === node || !this.#generics.mayMatch(signature, other.signature)) continue;
        node.includes(other.node);
        other.node.includes(node);
      }
    }
  }

  #targetsOf(method: Func): EffectNode[] {
    const declaring = this.interfaceOf(method);
    const exact = declaring && !isGeneric(declaring) && !isGeneric(method.type);
    return (this.#implementations.get(method.name) ?? [])
      .filter(({ type, method: found }) => {
        if (exact && !isGeneric(type) && !this.#lent.has(found.name))
          return implementsInterface(pointerTo(type), declaring);
        return found.type.params.length === method.type.params.length;
      })
      .map(({ node }) => node);
  }

  /** For any interface method, called or not. Only valid once effects have propagated. */
  methodBlocks(method: Func): boolean {
    const origin = originOf(method);
    if (this.#calledMethods.get(origin)?.blocks) return true;
    return this.methodsNamed(method.name).blocks && this.#targetsOf(origin).some((node) => node.blocks);
  }

  signatureBlocks(signature: Signature): boolean {
    if (!this.anything.blocks) return false;
    const known = this.#signatures.get(signatureKey(signature));
    if (known) return known.node.blocks;
    return [...this.#signatures.values()].some((other) => {
      return other.node.blocks && this.#generics.mayMatch(signature, other.signature);
    });
  }
}

const keys = new WeakMap<Signature, string>();

/** Equal for identical signatures, and seldom otherwise. */
function signatureKey(signature: Signature): string {
  let key = keys.get(signature);
  if (key === undefined) {
    const params = signature.params.map((param) => param.type);
    key = typeKey(makeSignature(params, resultTypes(signature)));
    keys.set(signature, key);
  }
  return key;
}

function typeKey(type: Type): string {
  if (type.kind === "basic") return type.basic;
  if (type.kind === "interface") return "interface";
  if (type.kind === "typeParam") return `${typeString(type)}@${type.object.pos}`;
  const detail =
    type.kind === "named" ? type.object.pos : type.kind === "signature" ? type.params.length : "";
  return `${type.kind}${detail}(${componentsOf(type).map(typeKey).join()})`;
}
