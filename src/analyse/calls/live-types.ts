// The types whose values may be in an interface, and so the methods that a call through one may reach.
import { implementsInterface, methodSet } from "../../check/method-set.ts";
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Named, Struct, Type } from "../../check/types.ts";
import { declaredMethods, underlying } from "../../check/underlying.ts";
import type { Tree } from "../../ir/program.ts";
import {
  componentsOf,
  isBundled,
  isExported,
  isGeneric,
  namedOf,
  originOf,
  pointerTo,
} from "../../ir/types.ts";
import { directive } from "../../library/directives.ts";
import { Exposure } from "../exposure.ts";

export interface Implementation {
  type: Named;
  method: Func;
}

export class LiveTypes {
  readonly named = new Set<Named>();
  readonly structs = new Set<Struct>();
  /** The unnamed structs that promote methods, and the structs through which they do. */
  readonly promoting = new Set<Struct>();
  /** Reflection may meet a channel that it can wait on. */
  hasChannels = false;
  readonly #isUnguarded: boolean;
  readonly #tree: Tree;
  readonly #seen = new Set<Type>();
  readonly #seenUnexported = new Set<Type>();
  readonly #declaring = new Map<Func, Type>();
  /** Names of the methods that unnamed structs promote: these serve interfaces that their own types do not implement. */
  readonly #lent = new Set<string>();

  constructor(tree: Tree, { isUnguarded }: Exposure) {
    this.#tree = tree;
    this.#isUnguarded = isUnguarded;
    for (const type of tree.types) {
      const shape = type.kind === "named" && type.origin !== type ? type : underlying(type);
      if (shape.kind !== "interface") continue;
      for (const method of shape.methods)
        if (type.kind === "named" || !this.#declaring.has(method)) this.#declaring.set(method, type);
    }
  }

  /**
   * With all that the library or reflection can get from the value. Of what is in an unexported field, reflection can
   * only make new values, and a new channel or a new value of the library's has nothing to wait for.
   */
  add(root: Type): void {
    const pending: [Type, isUnexported: boolean][] = [[root, false]];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const [type, isUnexported] = item;
      if (type.kind === "basic" || this.#seen.has(type) || (isUnexported && this.#seenUnexported.has(type)))
        continue;
      (isUnexported ? this.#seenUnexported : this.#seen).add(type);
      if (type.kind === "chan") this.hasChannels ||= !isUnexported;
      else if (type.kind === "named" && !isInterface(type) && !(isUnexported && isBundled(type.object)))
        this.named.add(type.origin);
      const shape = type.kind === "named" ? underlying(type.origin) : type;
      if (shape.kind === "struct") {
        this.structs.add(shape);
        for (const field of shape.fields)
          pending.push([
            field.type,
            isUnexported || !(isExported(field) || field.embedded || this.#isUnguarded),
          ]);
      } else if (shape !== type) pending.push([shape, isUnexported]);
      if (type.kind === "struct") this.#addPromoting(type);
      for (const part of this.#partsOf(type)) pending.push([part, isUnexported]);
    }
  }

  #addPromoting(struct: Struct): void {
    if (this.promoting.has(struct) || !struct.fields.some((field) => field.embedded)) return;
    this.promoting.add(struct);
    for (const { method } of methodSet(pointerTo(struct))) this.#lent.add(method.name);
    for (const field of struct.fields) {
      const inner = field.embedded ? underlying(namedOf(field.type)?.origin ?? field.type) : undefined;
      if (inner?.kind === "struct") this.#addPromoting(inner);
    }
  }

  /** Other than its fields. */
  #partsOf(type: Type): Type[] {
    const { inspects, reflects } = this.#tree;
    if (
      type.kind === "struct" ||
      (type.kind === "signature" && !inspects) ||
      (type.kind === "interface" && !reflects)
    )
      return [];
    if (type.kind !== "named" || !reflects) return componentsOf(type);
    return [
      ...componentsOf(type),
      ...declaredMethods(type.origin)
        .filter(isExported)
        .map((method) => method.type),
    ];
  }

  /** Whether a call of the interface's method may reach a method of the same name. */
  serves({ type, method }: Implementation, abstract: Func): boolean {
    const declaring = this.#declaring.get(originOf(abstract));
    const isExact = declaring && !isGeneric(declaring) && !isGeneric(originOf(abstract).type);
    if (isExact && !isGeneric(type) && !this.#lent.has(method.name))
      return implementsInterface(pointerTo(type), declaring, "run time");
    return method.type.params.length === abstract.type.params.length;
  }
}

/** The named types whose methods printing a value may call; absent if it may hold any. */
export function printedTypes(root: Type): Named[] | undefined {
  const types = new Set([root]);
  for (const type of types) {
    const standsForAny = isBundled(namedOf(type)?.object) && directive(namedOf(type)?.object.pkg, "inspects");
    if (type.kind === "interface" || type.kind === "typeParam" || standsForAny) return undefined;
    const parts = type.kind === "named" ? [underlying(type.origin), ...type.typeArgs] : componentsOf(type);
    if (type.kind !== "signature") for (const part of parts) types.add(part);
  }
  return [...types].filter((type) => type.kind === "named");
}
