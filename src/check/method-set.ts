// Method sets, and whether they hold what an interface asks for.
import { isGenericMethod } from "./generics/method-instance.ts";
import { identical } from "./identical.ts";
import { candidateMembers, lookupMember, needsAddress, type View } from "./lookup.ts";
import { compareMembers, memberKey } from "./names.ts";
import type { Func, Var } from "./objects.ts";
import { typeSetOfElement } from "./type-set.ts";
import type { Type } from "./types.ts";
import { declaredMethods } from "./underlying.ts";

export interface MethodSetEntry {
  method: Func;
  /** The embedded fields through which it is promoted, outermost first. */
  path: Var[];
}

/** What interfaces and reflection can find, sorted by name. It has no generic method. */
export function methodSet(type: Type): MethodSetEntry[] {
  const entries = new Map<string, MethodSetEntry>();
  for (const candidate of candidateMembers(type)) {
    if (candidate.kind !== "func") continue;
    const member = lookupMember(type, candidate.name, candidate.pkg, "run time");
    if (typeof member !== "object" || member.object.kind !== "func" || needsAddress(member)) continue;
    entries.set(memberKey(candidate), { method: member.object, path: member.path });
  }
  return [...entries.values()].sort((a, b) => compareMembers(a.method, b.method));
}

/** The method set of a pointer to the type, and the generic methods that the type declares. */
export function callableMethods(type: Type): Func[] {
  const generic = type.kind === "named" ? declaredMethods(type).filter(isGenericMethod) : [];
  return [...methodSet({ kind: "pointer", elem: type }).map(({ method }) => method), ...generic];
}

export type MethodFault =
  | { reason: "missing" | "ambiguous" | "field" | "pointer receiver"; wanted: Func }
  | { reason: "wrong type"; wanted: Func; found: Func };

/** What is wrong with the first of `methods` that `type` does not have. */
export function findMethodFault(
  type: Type,
  methods: Func[],
  same: (a: Type, b: Type) => boolean = identical,
  view: View = "source",
): MethodFault | undefined {
  for (const wanted of methods) {
    const member = lookupMember(type, wanted.name, wanted.pkg, view);
    if (typeof member !== "object") return { reason: member ?? "missing", wanted };
    const found = member.object;
    if (found.kind !== "func") return { reason: "field", wanted };
    if (needsAddress(member)) return { reason: "pointer receiver", wanted };
    if (isGenericMethod(found) || !same(found.type, wanted.type))
      return { reason: "wrong type", wanted, found };
  }
  return undefined;
}

/** Looks at methods only, which is all that an interface of values can demand. */
export function implementsInterface(type: Type, iface: Type, view: View = "source"): boolean {
  return findMethodFault(type, typeSetOfElement(iface).methods, identical, view) === undefined;
}
