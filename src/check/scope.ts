import type { GoObject } from "./objects.ts";

/** The names of one block. */
export class Scope {
  readonly #parent: Scope | undefined;
  #objects: Map<string, GoObject> | undefined;

  constructor(parent: Scope | undefined, objects?: Map<string, GoObject>) {
    this.#parent = parent;
    this.#objects = objects;
  }

  own(name: string): GoObject | undefined {
    return this.#objects?.get(name);
  }

  lookup(name: string): GoObject | undefined {
    let object = this.own(name);
    for (let scope = this.#parent; scope && !object; scope = scope.#parent) object = scope.own(name);
    return object;
  }

  /** Leaves an earlier object of that name in place, and returns it. */
  insert(object: GoObject): GoObject | undefined {
    const earlier = this.own(object.name);
    if (!earlier) (this.#objects ??= new Map()).set(object.name, object);
    return earlier;
  }
}
