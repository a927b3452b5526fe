import { typeString } from "../../check/type-string.ts";
import type { Signature, Type } from "../../check/types.ts";
import type { Generics } from "../../ir/generics.ts";
import { componentsOf, isGeneric, makeSignature, resultTypes } from "../../ir/types.ts";

const keys = new WeakMap<Signature, string>();

/** Equal for identical signatures, and seldom otherwise. */
export function signatureKey(signature: Signature): string {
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

/** Whether a function of one signature could be called as one of the other. */
export function mayStandFor(a: Signature, b: Signature): boolean {
  if (a.params.length !== b.params.length || a.results.length !== b.results.length) return false;
  return signatureKey(a) === signatureKey(b) || isGeneric(a) || isGeneric(b);
}

/** The pairs of different signatures that may be the same once their type parameters are filled in. */
export function* matchingPairs<T extends { signature: Signature }>(
  items: T[],
  generics: Generics,
): Generator<[T, T]> {
  for (const item of items.filter(({ signature }) => isGeneric(signature))) {
    for (const other of items)
      if (other !== item && generics.mayMatch(item.signature, other.signature)) yield [item, other];
  }
}
