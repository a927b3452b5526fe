// Finds the field or method that a selector denotes.
import { isGenericMethod } from "./generics/method-instance.ts";
import { hasName } from "./names.ts";
import type { Func, Package, Var } from "./objects.ts";
import { typeSetOf } from "./type-set.ts";
import type { Type } from "./types.ts";
import { methodOf, underlying } from "./underlying.ts";
import { invalidType } from "./universe.ts";

export interface Member {
  object: Var | Func;
  /** The embedded fields passed on the way, outermost first. */
  path: Var[];
  /** Whether a pointer was followed on the way. */
  indirect: boolean;
}

/** A type whose own fields and methods can be selected from the starting type. */
interface Holder {
  type: Type;
  path: Var[];
  indirect: boolean;
  /** Reached in several ways at this depth, which makes all its members ambiguous. */
  repeated: boolean;
}

/** Nothing can be selected through a pointer to an interface or a type parameter. */
function firstHolder(type: Type): Holder | undefined {
  const under = underlying(type);
  if (under.kind !== "pointer") return { type, path: [], indirect: false, repeated: false };
  const target = underlying(under.elem).kind;
  if (target === "interface" || target === "typeParam") return undefined;
  return { type: under.elem, path: [], indirect: true, repeated: false };
}

/** The holders one embedding deeper. `seen` keeps the types of all shallower depths. */
function deeperHolders(level: Holder[], seen: Set<Type>): Holder[] {
  // Instances of one generic type have members of the same names, so the first hides the rest.
  const identity = (type: Type): Type => (type.kind === "named" ? type.origin : type);
  for (const holder of level) seen.add(identity(holder.type));
  const next = new Map<Type, Holder>();
  for (const holder of level) {
    const under = underlying(holder.type);
    if (under.kind !== "struct") continue;
    for (const field of under.fields) {
      if (!field.embedded) continue;
      const type = field.type.kind === "pointer" ? field.type.elem : field.type;
      if (seen.has(identity(type))) continue;
      const earlier = next.get(identity(type));
      const indirect = holder.indirect || type !== field.type;
      if (earlier) earlier.repeated = true;
      else next.set(identity(type), { ...holder, type, path: [...holder.path, field], indirect });
    }
  }
  return [...next.values()];
}

function structuralMembers(type: Type): (Var | Func)[] {
  const under = underlying(type);
  if (under.kind === "struct") return under.fields;
  return under.kind === "interface" || under.kind === "typeParam" ? typeSetOf(under).methods : [];
}

/**
 * A generic method hides deeper members from a selector. The method tables that Go's compiler writes know nothing
 * of it, so at run time it hides nothing.
 */
export type View = "source" | "run time";

function ownMember(type: Type, name: string, pkg: Package | undefined, view: View): Var | Func | undefined {
  if (type.kind === "named") {
    for (const method of type.origin.resolvedMethods ?? []) {
      if (hasName(method, name, pkg) && (view === "source" || !isGenericMethod(method)))
        return methodOf(type, method);
    }
  }
  for (const member of structuralMembers(type)) if (hasName(member, name, pkg)) return member;
  return undefined;
}

/** A method is found whether or not its receiver needs an address; see `needsAddress`. */
export function lookupMember(
  type: Type,
  name: string,
  pkg: Package | undefined,
  view: View = "source",
): Member | "ambiguous" | undefined {
  const first = firstHolder(type);
  if (!first || name === "_") return undefined;
  let seen: Set<Type> | undefined;
  for (let level = [first]; level.length > 0; level = deeperHolders(level, (seen ??= new Set()))) {
    let found: Member | undefined;
    for (const holder of level) {
      const object = ownMember(holder.type, name, pkg, view);
      if (!object) continue;
      if (found || holder.repeated) return "ambiguous";
      found = { object, path: holder.path, indirect: holder.indirect };
    }
    if (!found) continue;
    const throughNamedPointer = first.indirect && type.kind === "named";
    return throughNamedPointer && found.object.kind === "func" ? undefined : found;
  }
  return undefined;
}

function allHolders(type: Type): Holder[] {
  const first = firstHolder(type);
  const seen = new Set<Type>();
  const levels: Holder[][] = [];
  for (let level = first ? [first] : []; level.length > 0; level = deeperHolders(level, seen))
    levels.push(level);
  return levels.flat();
}

/** Every field and method within reach, shallowest first, hidden and ambiguous ones included. */
export function candidateMembers(root: Type): (Var | Func)[] {
  return allHolders(root).flatMap(({ type }) => {
    const declared = type.kind === "named" ? type.origin.resolvedMethods : undefined;
    return [...(declared ?? []), ...structuralMembers(type)];
  });
}

/** Whether the type embeds something that is in error, and so might have any member. */
export function hasUnknownMembers(root: Type): boolean {
  return allHolders(root).some(({ type }) => {
    const under = underlying(type.kind === "typeParam" ? type.constraint : type);
    return under === invalidType || (under.kind === "interface" && under.embedded.includes(invalidType));
  });
}

/** Whether the member is a pointer method that was reached without passing a pointer. */
export function needsAddress({ object, indirect }: Member): boolean {
  return !indirect && object.kind === "func" && object.type.receiver?.type.kind === "pointer";
}
