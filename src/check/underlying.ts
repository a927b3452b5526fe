// What stands behind a type's name. Declarations and instances are worked out when first asked for.
import { identical } from "./identical.ts";
import type { Func } from "./objects.ts";
import { substitute } from "./substitute.ts";
import { typeSetOf } from "./type-set.ts";
import type { Named, Signature, Type } from "./types.ts";
import { invalidType } from "./universe.ts";

/** A type parameter gives itself. */
export function underlying(type: Type): Type {
  return type.kind === "named" ? (type.resolvedUnderlying ?? resolveUnderlying(type)) : type;
}

function resolveUnderlying(named: Named): Type {
  const { origin } = named;
  origin.object.resolve?.();
  // Still missing only when the declaration depends on itself, which has been reported.
  if (!origin.resolvedUnderlying) return invalidType;
  if (named === origin) return origin.resolvedUnderlying;
  named.resolvedUnderlying = substitute(origin.resolvedUnderlying, origin.typeParams, named.typeArgs);
  return named.resolvedUnderlying;
}

/** The underlying type, or the one that all types of a type parameter share. */
export function coreType(type: Type): Type | undefined {
  if (type.kind !== "typeParam") return underlying(type);
  let core: Type | undefined;
  for (const term of typeSetOf(type).terms ?? []) {
    core = core ? sharedType(core, underlying(term.type)) : underlying(term.type);
    if (!core) return undefined;
  }
  return core;
}

/** Channels that differ only in direction share the narrower one. */
export function sharedType(a: Type, b: Type): Type | undefined {
  if (a.kind === "chan" && b.kind === "chan" && identical(a.elem, b.elem)) {
    if (a.direction === "both") return b;
    if (b.direction === "both") return a;
  }
  return identical(a, b) ? a : undefined;
}

/** In the order of declaration, with an instance's type arguments substituted. */
export function declaredMethods(named: Named): Func[] {
  const methods = named.origin.resolvedMethods ?? [];
  if (named === named.origin) return methods;
  return (named.resolvedMethods ??= methods.map((method) => methodOf(named, method)));
}

/** The form that a method declared on `named`'s origin takes on `named`. */
export function methodOf(named: Named, declared: Func): Func {
  declared.resolve?.();
  if (named === named.origin) return declared;
  const copies = (named.methodCopies ??= new Map<Func, Func>());
  let copy = copies.get(declared);
  if (!copy) {
    const params = declared.type.receiverTypeParams;
    const fits = params.length === named.typeArgs.length;
    const type = fits ? (substitute(declared.type, params, named.typeArgs) as Signature) : declared.type;
    copy = { ...declared, type, origin: declared, resolve: undefined };
    copies.set(declared, copy);
  }
  return copy;
}
