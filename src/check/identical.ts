// Type identity.
import { hasName } from "./names.ts";
import type { Func, Var } from "./objects.ts";
import { termsCover, typeSetOf, typeSetOfElement } from "./type-set.ts";
import type { Interface, Signature, Type, TypeSet } from "./types.ts";

type Same = (a: Type, b: Type) => boolean;

export function identical(a: Type, b: Type): boolean {
  return a === b || sameStructure(a, b, identical, true);
}

export function identicalIgnoringTags(a: Type, b: Type): boolean {
  return a === b || sameStructure(a, b, identicalIgnoringTags, false);
}

export function identicalLists(a: Type[], b: Type[], same: Same = identical): boolean {
  return a.length === b.length && a.every((type, index) => same(type, b[index]));
}

/** Whether two types are built alike from parts that are the `same`. */
export function sameStructure(a: Type, b: Type, same: Same, compareTags: boolean): boolean {
  switch (a.kind) {
    case "basic":
      return b.kind === "basic" && a.basic === b.basic;
    case "named":
      return (
        b.kind === "named" &&
        a.origin === b.origin &&
        identicalLists(a.typeArgs, b.typeArgs, compareTags ? same : identical)
      );
    case "typeParam":
      return a === b;
    case "pointer":
    case "slice":
      return b.kind === a.kind && same(a.elem, b.elem);
    case "array":
      return b.kind === "array" && a.length === b.length && same(a.elem, b.elem);
    case "map":
      return b.kind === "map" && same(a.key, b.key) && same(a.elem, b.elem);
    case "chan":
      return b.kind === "chan" && a.direction === b.direction && same(a.elem, b.elem);
    case "struct":
      return (
        b.kind === "struct" &&
        a.fields.length === b.fields.length &&
        a.fields.every((field, index) => sameField(field, b.fields[index], same, compareTags))
      );
    case "signature":
      return b.kind === "signature" && sameSignature(a, b, same);
    case "interface":
      return b.kind === "interface" && sameInterface(a, b, same);
    case "union":
      return b.kind === "union" && sameTerms(typeSetOfElement(a), typeSetOfElement(b));
    case "tuple":
      return b.kind === "tuple" && identicalLists(a.types, b.types, same);
  }
}

function sameField(a: Var, b: Var, same: Same, compareTags: boolean): boolean {
  return (
    hasName(a, b.name, b.pkg) &&
    !a.embedded === !b.embedded &&
    (!compareTags || (a.tag ?? "") === (b.tag ?? "")) &&
    same(a.type, b.type)
  );
}

function sameVariables(a: Var[], b: Var[], same: Same): boolean {
  return a.length === b.length && a.every((variable, index) => same(variable.type, b[index].type));
}

function sameSignature(a: Signature, b: Signature, same: Same): boolean {
  return (
    a.variadic === b.variadic &&
    sameVariables(a.params, b.params, same) &&
    sameVariables(a.results, b.results, same)
  );
}

function sameTerms(a: TypeSet, b: TypeSet): boolean {
  return a.comparable === b.comparable && termsCover(a.terms, b.terms) && termsCover(b.terms, a.terms);
}

/** An unnamed interface can reach itself by embedding a name, so pairs under way are taken as equal. */
const underWay: [Interface, Interface][] = [];

function sameInterface(a: Interface, b: Interface, same: Same): boolean {
  const [left, right] = [typeSetOf(a), typeSetOf(b)];
  if (left.methods.length !== right.methods.length || !sameTerms(left, right)) return false;
  if (underWay.some(([x, y]) => x === a && y === b)) return true;
  const sameMethod = (x: Func, y: Func): boolean => hasName(x, y.name, y.pkg) && same(x.type, y.type);
  underWay.push([a, b]);
  try {
    return left.methods.every((method, index) => sameMethod(method, right.methods[index]));
  } finally {
    underWay.pop();
  }
}
