// Flattens interfaces and constraints into the methods and terms that they demand.
import { identical } from "./identical.ts";
import { compareMembers, memberKey } from "./names.ts";
import type { Func } from "./objects.ts";
import { isStrictlyComparable } from "./predicates.ts";
import type { Interface, Term, Type, TypeParam, TypeSet, Union } from "./types.ts";
import { underlying } from "./underlying.ts";
import { invalidType } from "./universe.ts";

const ALL_TYPES: TypeSet = { methods: [], terms: undefined, comparable: false };

/** Interfaces that embed each other through ever larger instances are reported elsewhere. */
const MAX_EMBEDDING_DEPTH = 200;

export function typeSetOf(type: Interface | TypeParam): TypeSet {
  if (type.resolvedTypeSet) return type.resolvedTypeSet;
  if (type.kind === "interface") return flatten(type, 0);
  return (type.resolvedTypeSet = typeSetOfElement(type.constraint));
}

/** The meaning of anything that can be written as a constraint or embedded in an interface. */
export function typeSetOfElement(element: Type, depth = 0): TypeSet {
  const under = underlying(element);
  if (under.kind === "interface") return under.resolvedTypeSet ?? flatten(under, depth + 1);
  if (under === invalidType || under.kind === "typeParam") return ALL_TYPES;
  const terms = under.kind === "union" ? unionTerms(under, depth) : [{ tilde: false, type: element }];
  return { methods: [], terms, comparable: false };
}

function flatten(type: Interface, depth: number): TypeSet {
  type.resolvedTypeSet = ALL_TYPES; // What an interface that embeds itself finds.
  if (depth > MAX_EMBEDDING_DEPTH) return ALL_TYPES;
  const methods = new Map<string, Func>();
  const addAll = (list: Func[]): void => {
    for (const method of list) if (!methods.has(memberKey(method))) methods.set(memberKey(method), method);
  };
  addAll(type.methods);
  let terms: Term[] | undefined;
  let comparable = false;
  for (const element of type.embedded) {
    const part = typeSetOfElement(element, depth);
    addAll(part.methods);
    terms = intersect(terms, part.terms);
    comparable ||= part.comparable;
  }
  if (comparable && terms) {
    terms = terms.filter((term) => isStrictlyComparable(term.type));
    comparable = false;
  }
  return (type.resolvedTypeSet = { methods: [...methods.values()].sort(compareMembers), terms, comparable });
}

function unionTerms(union: Union, depth: number): Term[] | undefined {
  let all: Term[] = [];
  for (const written of union.terms) {
    const terms = written.tilde ? [written] : typeSetOfElement(written.type, depth).terms;
    if (!terms) return undefined;
    for (const term of terms) {
      if (all.some((other) => termCovers(other, term))) continue;
      all = [...all.filter((other) => !termCovers(term, other)), term];
    }
  }
  return all;
}

function intersect(a: Term[] | undefined, b: Term[] | undefined): Term[] | undefined {
  if (!a || !b) return a ?? b;
  return a.flatMap((x) => (b.some((y) => termCovers(y, x)) ? [x] : b.filter((y) => termCovers(x, y))));
}

/** Whether every type of `inner` is a type of `outer`. */
export function termCovers(outer: Term, inner: Term): boolean {
  if (outer.tilde) return identical(outer.type, underlying(inner.type));
  return !inner.tilde && identical(outer.type, inner.type);
}

export function termsCover(outer: Term[] | undefined, inner: Term[] | undefined): boolean {
  if (!outer || !inner) return !outer;
  return inner.every((term) => outer.some((other) => termCovers(other, term)));
}

/** Whether `test` holds for the type, or for each specific type of a type parameter that has some. */
export function everyType(type: Type, test: (type: Type) => boolean): boolean {
  if (type.kind !== "typeParam") return test(type);
  const { terms } = typeSetOf(type);
  return terms !== undefined && terms.length > 0 && terms.every((term) => test(term.type));
}

export function everyUnderlying(type: Type, test: (under: Type) => boolean): boolean {
  return everyType(type, (each) => test(underlying(each)));
}

/** The type that `pick` finds in the underlying type, or alike in all those of a type parameter. */
export function sharedPart(type: Type, pick: (under: Type) => Type | undefined): Type | undefined {
  let shared: Type | undefined;
  const agree = everyUnderlying(type, (under) => {
    const part = pick(under);
    return part !== undefined && identical((shared ??= part), part);
  });
  return agree ? shared : undefined;
}
