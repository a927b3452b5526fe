// Why a type does not implement an interface or satisfy a constraint.
import { candidateMembers, hasUnknownMembers } from "../lookup.ts";
import { findMethodFault, type MethodFault } from "../method-set.ts";
import type { Func } from "../objects.ts";
import { isComparable, isInterface, isInvalid, isStrictlyComparable } from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { termCovers, termsCover, typeSetOf, typeSetOfElement } from "../type-set.ts";
import { signatureString, termsString } from "../type-string.ts";
import type { Term, Type } from "../types.ts";
import { underlying } from "../underlying.ts";

export function isPointerToInterface(type: Type): boolean {
  const under = underlying(type);
  return under.kind === "pointer" && isInterface(under.elem);
}

function methodString(method: Func, qualified = false): Text {
  const prefix = qualified && method.pkg ? `${method.pkg.name}.` : "";
  return (qualifier) => prefix + method.name + signatureString(method.type, qualifier, false);
}

function haveAndWant(found: Func, wanted: Func): Text {
  const qualified = found.name === wanted.name && found.pkg !== wanted.pkg && /^[a-z_]/.test(found.name);
  return msg`\n\t\thave ${methodString(found, qualified)}\n\t\twant ${methodString(wanted, qualified)}`;
}

/** The parenthesised cause that follows "does not implement". */
export function describeMethodFault(type: Type, fault: MethodFault): Text {
  const { name } = fault.wanted;
  switch (fault.reason) {
    case "wrong type":
      return msg`(wrong type for method ${name})${haveAndWant(fault.found, fault.wanted)}`;
    case "pointer receiver":
      return `(method ${name} has pointer receiver)`;
    case "ambiguous":
      return msg`(ambiguous selector ${type}.${name})`;
    case "field":
      return msg`(${type}.${name} is a field, not a method)`;
    case "missing": {
      if (isPointerToInterface(type)) return msg`(type ${type} is pointer to interface, not interface)`;
      const alike = candidateMembers(type).find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (alike?.kind !== "func") return `(missing method ${name})`;
      if (alike.name === name)
        return `(${alike.pkg === fault.wanted.pkg ? "missing" : "unexported"} method ${name})`;
      return msg`(missing method ${name})${haveAndWant(alike, fault.wanted)}`;
    }
  }
}

function methodCause(type: Type, methods: Func[]): Text | undefined {
  const fault = findMethodFault(type, methods);
  return fault && !hasUnknownMembers(type) ? describeMethodFault(type, fault) : undefined;
}

export function whyNotImplemented(type: Type, iface: Type): Text | undefined {
  const cause = methodCause(type, typeSetOfElement(iface).methods);
  return cause && msg`${type} does not implement ${iface} ${cause}`;
}

export function whyNotSatisfied(type: Type, constraint: Type, goVersion: number): Text | undefined {
  if (isInvalid(type)) return undefined;
  const wanted = typeSetOfElement(constraint);
  const under = underlying(type);
  const own = under.kind === "interface" || under.kind === "typeParam" ? typeSetOf(under) : undefined;
  if (own?.terms?.length === 0) return undefined;
  if (wanted.terms?.length === 0) return msg`cannot satisfy ${constraint} (empty type set)`;

  const verdict = msg`${type} does not satisfy ${constraint}`;
  const cause = methodCause(type, wanted.methods);
  if (cause) return msg`${verdict} ${cause}`;
  if (own && !termsCover(wanted.terms, own.terms)) return verdict;
  if (!own && wanted.terms && !termsCover(wanted.terms, [{ tilde: false, type }])) {
    return msg`${verdict} (${termCause(type, constraint, wanted.terms)})`;
  }
  if (!wanted.comparable || isStrictlyComparable(type)) return undefined;
  if (!isComparable(type)) return msg`${type} does not satisfy comparable`;
  return goVersion < 20 ? msg`${type} to satisfy comparable requires go1.20 or later` : undefined;
}

function termCause(type: Type, constraint: Type, terms: Term[]): Text {
  const near = terms.find((term) => termCovers({ tilde: true, type: term.type }, { tilde: false, type }));
  if (near) return msg`possibly missing ~ for ${near.type} in ${constraint}`;
  return msg`${type} missing in ${(qualifier) => termsString(terms, qualifier)}`;
}

/** Why no value of the interface type can hold a `type`. */
export function whyImpossibleAssertion(iface: Type, type: Type): Text | undefined {
  if (isInterface(type) || type.kind === "typeParam" || isInvalid(type)) return undefined;
  return whyNotImplemented(type, iface);
}
