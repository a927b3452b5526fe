// What each type parameter stands for anywhere in the program.
import { identical } from "../check/identical.ts";
import type { Type, TypeParam } from "../check/types.ts";
import type { Shortcuts, Tree } from "./program.ts";
import { componentsOf, core, isAggregate, ownerOf } from "./types.ts";

export class Generics {
  readonly #shortcuts: Shortcuts;
  readonly #direct = new Map<TypeParam, Set<Type>>();
  readonly #resolved = new Map<TypeParam, Type[]>();

  constructor(tree: Tree) {
    this.#shortcuts = tree.shortcuts;
    for (const type of tree.types) {
      if (type.kind === "named") this.#record(type.origin.typeParams, type.typeArgs);
    }
    for (const routine of tree.routines.values()) {
      const owner = routine.object && ownerOf(routine.object);
      if (owner) this.#record(routine.signature.receiverTypeParams, owner.typeParams);
    }
    for (const { object, typeArgs } of tree.instantiations) this.#record(object.type.typeParams, typeArgs);
  }

  #record(params: TypeParam[], args: Type[]): void {
    args.forEach((arg, index) => {
      const known = this.#direct.get(params[index]) ?? new Set();
      this.#direct.set(params[index], known.add(arg));
    });
  }

  /** Every type that is an argument somewhere. */
  allArguments(): Type[] {
    return [...this.#direct.values()].flatMap((args) => [...args]);
  }

  /** None is itself a type parameter, though it may contain some. Any other type stands for itself. */
  instancesOf(type: Type): Type[] {
    if (type.kind !== "typeParam") return [type];
    let instances = this.#resolved.get(type);
    if (!instances) {
      const seen = new Set<Type>([type]);
      for (const found of seen) {
        if (found.kind === "typeParam") for (const arg of this.#direct.get(found) ?? []) seen.add(arg);
      }
      instances = [...seen].filter((found) => found.kind !== "typeParam");
      this.#resolved.set(type, instances);
    }
    return instances;
  }

  /** Whether values of the type may need copying. */
  mayBeAggregate(type: Type): boolean {
    if (type.kind !== "typeParam") return isAggregate(type) && !this.#shortcuts.sharedStructs.has(type);
    return isAggregate(type) || this.instancesOf(type).some((instance) => this.mayBeAggregate(instance));
  }

  /** Whether the two may be the same type once their parameters are filled in. */
  mayMatch(a: Type, b: Type, depth = 0): boolean {
    if (a === b || depth > 6) return true;
    // TypeScript callers may fill in what no Go code does.
    const isOpen = (type: Type): boolean => this.instancesOf(type).length === 0;
    if (a.kind === "typeParam" && b.kind === "typeParam" && (isOpen(a) || isOpen(b))) return true;
    if (a.kind === "typeParam") return this.instancesOf(a).some((type) => this.mayMatch(type, b, depth + 1));
    if (b.kind === "typeParam") return this.mayMatch(b, a, depth);
    if (a.kind !== b.kind) return false;
    if (a.kind === "basic") return identical(a, b);
    if (a.kind === "named" && b.kind === "named" && a.origin !== b.origin) return false;
    if (a.kind === "signature" && b.kind === "signature" && a.params.length !== b.params.length) return false;
    if (a.kind === "interface" && core(b).kind === "interface") return true;
    const [left, right] = [componentsOf(a), componentsOf(b)];
    return (
      left.length === right.length && left.every((part, index) => this.mayMatch(part, right[index], depth))
    );
  }
}
