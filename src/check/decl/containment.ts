// Finds types that contain themselves, as a field, an array element or an embedded interface.
import type { Reporter } from "../report/reporter.ts";
import type { Named, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { reportCycle } from "./cycles.ts";

/** For each declared type that has been looked at: the type parameters that its values contain. */
const containedParams = new WeakMap<Named, Set<Type>>();

export function checkContainment(reporter: Reporter, root: Type): void {
  const path: Named[] = [];

  function paramsContainedBy(origin: Named): Set<Type> {
    let params = containedParams.get(origin);
    if (params) return params;
    params = new Set();
    const start = path.indexOf(origin);
    if (start >= 0) {
      const cycle = path.slice(start);
      if (origin.resolvedUnderlying !== invalidType)
        reportCycle(
          reporter,
          cycle.map((named) => named.object),
        );
      for (const named of cycle) named.resolvedUnderlying = invalidType;
      return params;
    }
    path.push(origin);
    visit(underlying(origin), params);
    path.pop();
    containedParams.set(origin, params);
    return params;
  }

  function visit(type: Type, found: Set<Type>): void {
    switch (type.kind) {
      case "typeParam":
        return void found.add(type);
      case "array":
        return visit(type.elem, found);
      case "struct":
        return type.fields.forEach((field) => visit(field.type, found));
      case "interface":
        return type.embedded.forEach((element) => visit(element, found));
      case "union":
        return type.terms.forEach((term) => visit(term.type, found));
      case "named": {
        const contained = paramsContainedBy(type.origin);
        type.typeArgs.forEach(
          (arg, index) => contained.has(type.origin.typeParams[index]) && visit(arg, found),
        );
      }
    }
  }

  visit(root, new Set());
}
