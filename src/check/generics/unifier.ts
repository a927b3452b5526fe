// Type unification, as the appendix of the specification defines it.
import { identical, sameStructure } from "../identical.ts";
import { lookupMember } from "../lookup.ts";
import { hasName } from "../names.ts";
import { isInterface } from "../predicates.ts";
import { termsCover, typeSetOf } from "../type-set.ts";
import type { Interface, Type, TypeParam } from "../types.ts";
import { coreType, underlying } from "../underlying.ts";
import { invalidType } from "../universe.ts";
import { isGenericMethod } from "./method-instance.ts";

/** `assignable` is loose at the top and in type arguments, and exact below; `loose` is loose throughout. */
export type Matching = "exact" | "assignable" | "loose";

/** Type parameters that must get the same type share a cell. */
interface Cell {
  type: Type | undefined;
}

/** Reached only by parameters that are inferred to contain themselves. */
const MAX_DEPTH = 100;

export class Unifier {
  readonly #cells: Map<Type, Cell>;
  readonly #infersFromMethods: boolean;
  #depth = 0;

  constructor(params: TypeParam[], infersFromMethods: boolean) {
    this.#cells = new Map(params.map((param) => [param, { type: undefined }]));
    this.#infersFromMethods = infersFromMethods;
  }

  solves(type: Type): boolean {
    return this.#cells.has(type);
  }

  typeOf(param: Type): Type | undefined {
    return this.#cells.get(param)?.type;
  }

  bind(param: Type, type: Type): void {
    const cell = this.#cells.get(param);
    if (cell) cell.type = type;
  }

  unify(a: Type, b: Type, matching: Matching): boolean {
    if (a === b || a === invalidType || b === invalidType) return true;
    if (this.#depth > MAX_DEPTH) return false;
    this.#depth++;
    const unified = this.#unifyDistinct(a, b, matching);
    this.#depth--;
    return unified;
  }

  #unifyDistinct(a: Type, b: Type, matching: Matching): boolean {
    const cellA = this.#cells.get(a);
    const cellB = this.#cells.get(b);
    if (cellA && cellB) return this.#join(cellA, cellB, matching);
    if (cellA) return this.#fill(cellA, b, matching);
    if (cellB) return this.#fill(cellB, a, matching);
    if (matching !== "exact") {
      if (a.kind === "named" && this.#isLiteral(b)) return this.unify(underlying(a), b, matching);
      if (b.kind === "named" && this.#isLiteral(a)) return this.unify(a, underlying(b), matching);

      if (this.#infersFromMethods) {
        const [underA, underB] = [underlying(a), underlying(b)];
        if (underA.kind === "interface") return this.#unifyMethods(underA, b);
        if (underB.kind === "interface") return this.#unifyMethods(underB, a);
      }
    }
    if (a.kind === "typeParam" || b.kind === "typeParam") {
      // An enclosing function's parameter stands for the shape that all its types share.
      const [param, other] = a.kind === "typeParam" ? [a, b] : [b, a];
      const core = coreType(param);
      return core !== undefined && this.unify(core, other, "assignable");
    }
    const inner = matching === "loose" || a.kind === "named" ? matching : "exact";
    if (a.kind === "chan" && b.kind === "chan" && matching !== "exact")
      return this.unify(a.elem, b.elem, inner);
    return sameStructure(a, b, (x, y) => this.unify(x, y, inner), true);
  }

  /** An interface literal is matched by methods, which a defined type's underlying type does not have. */
  #isLiteral(type: Type): boolean {
    return (
      type.kind !== "named" && type.kind !== "typeParam" && !(this.#infersFromMethods && isInterface(type))
    );
  }

  #join(a: Cell, b: Cell, matching: Matching): boolean {
    if (a === b) return true;
    if (a.type && b.type) return this.unify(a.type, b.type, matching);
    a.type ??= b.type;
    for (const [param, cell] of this.#cells) if (cell === b) this.#cells.set(param, a);
    return true;
  }

  #fill(cell: Cell, type: Type, matching: Matching): boolean {
    const known = cell.type;
    if (!known) {
      cell.type = type;
      return true;
    }
    if (!this.unify(known, type, matching)) return false;
    const [underKnown, under] = [underlying(known), underlying(type)];
    if (underKnown.kind === "interface" && under.kind === "interface") {
      if (known.kind === "named" && type.kind === "named") return identical(known, type);
      if (typeSetOf(underKnown).methods.length !== typeSetOf(under).methods.length) return false;
    } else if (underKnown.kind === "interface" || under.kind === "interface") {
      return false;
    }
    // Keep the more specific type, so that the order of the arguments does not matter.
    const isMoreSpecific = type.kind === "named" || (under.kind === "chan" && under.direction !== "both");
    if (matching !== "exact" && known.kind !== "named" && isMoreSpecific) cell.type = type;
    return true;
  }

  /** The methods of the smaller interface, or of the only one, must be methods of the other type. */
  #unifyMethods(iface: Interface, other: Type): boolean {
    const own = typeSetOf(iface);
    const under = underlying(other);
    if (under.kind !== "interface") {
      return own.methods.every((method) => {
        const member = lookupMember(other, method.name, method.pkg);
        return (
          typeof member === "object" &&
          member.object.kind === "func" &&
          !isGenericMethod(member.object) &&
          this.unify(method.type, member.object.type, "exact")
        );
      });
    }
    const theirs = typeSetOf(under);
    const sameTerms = termsCover(own.terms, theirs.terms) && termsCover(theirs.terms, own.terms);
    if (own.comparable !== theirs.comparable || !sameTerms) return false;
    const [fewer, more] = own.methods.length <= theirs.methods.length ? [own, theirs] : [theirs, own];
    return fewer.methods.every((method) => {
      const match = more.methods.find((each) => hasName(each, method.name, method.pkg));
      return match !== undefined && this.unify(method.type, match.type, "exact");
    });
  }
}
