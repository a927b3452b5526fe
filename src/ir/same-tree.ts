// Whether two builds arrived at the same tree. It follows every property, so that a new one cannot be overlooked.
import type { Declaration } from "./program.ts";

type Parts = Record<string, unknown>;

/** These mean what they do by their identity. So does any other type or object that refers to one of them. */
const DECLARED = new Set(["named", "typeParam", "interface", "typeName", "func"]);

export function sameDeclarations(earlier: Declaration[], later: Declaration[]): boolean {
  // Variables and jump targets are new in each build, and must pair off.
  const [partners, paired] = [new Map<object, object>(), new Set<object>()];
  const same = (a: unknown, b: unknown): boolean => {
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (Array.isArray(a)) {
      if (!Array.isArray(b) || a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++)
        if (a[index] !== b[index] && !same(a[index], b[index])) return false;
      return true;
    }
    const { kind } = a as Parts;
    if (kind === undefined) {
      const partner = partners.get(a);
      if (partner || paired.has(b)) return partner === b;
      partners.set(a, b);
      paired.add(b);
      if (a instanceof Map) return b instanceof Map && same([...a], [...b]);
      if (a.constructor !== Object) return false;
    } else if (DECLARED.has(kind as string)) return false;
    let unmatched = 0;
    for (const key in a) {
      const first = (a as Parts)[key];
      const second = (b as Parts)[key];
      if (first !== second && !same(first, second)) return false;
      if (first !== undefined) unmatched--;
    }
    for (const key in b) if ((b as Parts)[key] !== undefined) unmatched++;
    return unmatched === 0;
  };
  return same(earlier, later);
}
