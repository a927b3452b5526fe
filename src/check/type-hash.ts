// A hash that identical types share, and that never needs a declaration to be worked out.
import { partsOf } from "./type-parts.ts";
import type { Type } from "./types.ts";

/** Gives up on an interface literal with elements, whose identity depends on what it embeds. */
export function hashTypes(types: Type[], seed = 0): number | undefined {
  let hash = seed;
  for (const type of types) {
    const parts = partsOf(type);
    if (type.kind === "interface" && parts.length > 0) return undefined;
    const next = hashTypes(parts, (Math.imul(hash, 31) + ownHash(type)) | 0);
    if (next === undefined) return undefined;
    hash = next;
  }
  return hash;
}

function ownHash(type: Type): number {
  if (type.kind === "named" || type.kind === "typeParam") return type.object.pos;
  if (type.kind === "array") return type.length | 0;
  const word = type.kind === "basic" ? type.basic : type.kind;
  return word.length * 1000 + word.charCodeAt(0) + word.charCodeAt(word.length - 1) * 7;
}
