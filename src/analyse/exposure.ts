// The one answer to "who outside can reach this?": TypeScript, as a library's caller or a package's companion,
// reflection, and `unsafe`. Each can follow fields, elements, pointers and results from what it is given.
import type { Func, GoObject, Package, Var } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { declaredMethods, underlying } from "../check/underlying.ts";
import { basicTypes } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Generics } from "../ir/generics.ts";
import type { BuiltinCall } from "../ir/go/expressions.ts";
import type { Module, Routine, Tree } from "../ir/program.ts";
import { isLibrary } from "../ir/queries.ts";
import {
  basicKind,
  componentsOf,
  isAggregate,
  isBundled,
  isExported,
  isUnsafePointer,
  originOf,
  ownerOf,
} from "../ir/types.ts";
import { allRoutines, declarationsOf, inspect } from "../ir/walk.ts";
import { storesOf } from "../library/calls.ts";
import { directive } from "../library/directives.ts";
import { type FieldSlot, slotsOf } from "./storage.ts";

/** The types that can be got from some others. A generic type stands for all its instances. */
class Reach {
  readonly types = new Set<Type>();
  readonly #generics: Generics;
  readonly #callsMethods: boolean;

  constructor(generics: Generics, callsMethods: boolean, roots: Iterable<Type>) {
    this.#generics = generics;
    this.#callsMethods = callsMethods;
    this.add(roots);
  }

  add(roots: Iterable<Type>): void {
    const pending = [...roots];
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (type.kind === "basic" || this.types.has(type)) continue;
      this.types.add(type);
      pending.push(...(type.kind === "typeParam" ? this.#generics.instancesOf(type) : componentsOf(type)));
      if (type.kind !== "named") continue;
      pending.push(type.origin, underlying(type.origin));
      if (this.#callsMethods)
        for (const method of declaredMethods(type.origin)) if (isExported(method)) pending.push(method.type);
    }
  }

  has(type: Type): boolean {
    return this.types.has(type.kind === "named" ? type.origin : type);
  }

  /** Whether some value in it could have any type. */
  get isOpen(): boolean {
    return [...this.types].some((type) => type.kind === "interface");
  }
}

export class Exposure {
  /** The modules whose exports TypeScript may call while Go code runs or waits. */
  readonly entered: Module[];
  /** Reflection may use unexported fields. */
  readonly isUnguarded: boolean;
  readonly #tree: Tree;
  readonly #typeScript: Reach;
  readonly #reflection: Reach;
  readonly #unsafe: Reach;
  readonly #pointedTo: Set<FieldSlot>;
  readonly #seen = new Set<FieldSlot>();
  readonly #settable = new Set<FieldSlot>();
  /** The packages whose exports TypeScript may use. */
  readonly #imported = new Set<Package | undefined>();
  readonly #values = new Set<Func>();

  constructor(tree: Tree, generics: Generics) {
    this.#tree = tree;
    this.isUnguarded = [...tree.usedFunctions].some((object) => directive(object, "unguarded"));
    const { inInterfaces, asUnsafe } = this.#survey(generics);
    this.entered = enteredModules(tree);
    this.#unsafe = new Reach(generics, false, asUnsafe);
    const api: Type[] = [];
    const givenToCompanions: Type[] = [];
    for (const module of tree.modules) {
      if (isLibrary(module)) this.#imported.add(module.source.types);
      if (module.source.companion)
        for (const pkg of [module.source, ...module.source.imports]) this.#imported.add(pkg.types);
    }
    for (const declaration of declarationsOf(tree)) {
      if (declaration.kind === "function" && !declaration.routine)
        givenToCompanions.push(declaration.object.type);
      const objects =
        declaration.kind === "var"
          ? declaration.variables.map(({ object }) => object!)
          : declaration.kind === "code"
            ? []
            : [declaration.object];
      for (const object of objects)
        if (isExported(object) && this.#imported.has(object.pkg)) api.push(object.type);
    }
    this.#typeScript = new Reach(generics, true, [...api, ...givenToCompanions]);
    // A library's caller can put any of its values in an interface.
    const handedBack = tree.modules.some(isLibrary) ? [...this.#typeScript.types] : [];
    if (this.#typeScript.isOpen) this.#typeScript.add(inInterfaces);
    this.#reflection = new Reach(
      generics,
      tree.reflects,
      tree.inspects ? [...inInterfaces, ...handedBack] : [],
    );

    // A pointer may come out of an interface's header, or from reflection.
    if (this.#unsafe.isOpen || (asUnsafe.size > 0 && [...tree.usedFunctions].some(givesAddress)))
      this.#unsafe.add([...inInterfaces, ...handedBack]);
    this.#noteFields(this.#reflection, this.isUnguarded);
    this.#noteFields(this.#unsafe, true);
    this.#pointedTo = new Set(this.#settable);
    this.#noteFields(this.#typeScript, false);
    this.#noteFields(new Reach(generics, false, givenToCompanions), true);
  }

  /** Notes the functions that are used as values, and gives the types that are put in interfaces or meet `unsafe.Pointer`. */
  #survey(generics: Generics): Record<"inInterfaces" | "asUnsafe", Set<Type>> {
    const [inInterfaces, asUnsafe] = [new Set(generics.allArguments()), new Set<Type>()];
    let castsBack = this.isUnguarded;
    // A callee is visited straight after its call.
    let called: Expr | undefined;
    for (const { body } of allRoutines(this.#tree)) {
      inspect(body, (node) => {
        if (node.kind === "convert" && isInterface(node.type)) inInterfaces.add(node.operand.type);
        else if (node.kind === "address" && node.located) asUnsafe.add(wholeOf(node.operand));
        else if (node.kind === "builtin" && isCast(node)) {
          asUnsafe.add(node.type).add(node.args[0].type);
          castsBack ||= node.name !== "toUnsafe";
        } else if (node.kind === "call") called = node.callee;
        else if ((node.kind === "function" || node.kind === "method") && node !== called)
          this.#values.add(originOf(node.object));
      });
    }
    return { inInterfaces, asUnsafe: castsBack ? asUnsafe.add(basicTypes["unsafe.Pointer"]) : new Set() };
  }

  #noteFields({ types }: Reach, setsUnexported: boolean): void {
    for (const type of types) {
      if (type.kind !== "struct") continue;
      slotsOf(type).forEach((slot, index) => {
        this.#seen.add(slot);
        if (setsUnexported || isExported(type.fields[index])) this.#settable.add(slot);
      });
    }
  }

  /** Whether code out of sight may get a value of the type. It may then copy it, zero it, or point to it. */
  canReach(type: Type): boolean {
    return this.#typeScript.has(type) || this.#reflection.has(type) || this.#unsafe.has(type);
  }

  /** The types whose storage an `unsafe.Pointer` may lead to. */
  get unsafeTypes(): ReadonlySet<Type> {
    return this.#unsafe.types;
  }

  canReflectOn(type: Type): boolean {
    return this.#reflection.has(type);
  }

  /** Whether it may read the field, if only by copying its struct. */
  canSee(slot: FieldSlot): boolean {
    return this.#seen.has(slot);
  }

  /** Whether it may store a value of its own in the field, or point to it. A library's callers keep to exported fields. */
  canSet(slot: FieldSlot): boolean {
    return this.#settable.has(slot);
  }

  /** Whether reflection or `unsafe` may give Go code a pointer to the field. */
  canPointTo(slot: FieldSlot): boolean {
    return this.#pointedTo.has(slot);
  }

  /** Whether it may name the package variable. */
  canName(object: GoObject): boolean {
    return isBundled(object) || (isExported(object) && this.#imported.has(object.pkg));
  }

  /** Whether anything may call it but the calls that name it. */
  canCall({ object }: Routine): boolean {
    if (!object || this.#values.has(object)) return true;
    const owner = ownerOf(object);
    if (!owner) return this.canName(object);
    if (this.#tree.dynamicMethods.has(object.name)) return true;
    return (
      isExported(object) &&
      (this.#tree.reflects || this.#imported.has(object.pkg) || this.#typeScript.has(owner))
    );
  }
}

function enteredModules({ modules }: Tree): Module[] {
  const imported = new Set<Package>();
  for (const { source } of modules.filter(hasOpenCompanion))
    for (const pkg of [source, ...source.imports]) imported.add(pkg.types);
  return modules.filter((module) => isLibrary(module) || imported.has(module.source.types));
}

/** Whether it has a companion function that does not say what it stores, and so may call back. */
function hasOpenCompanion({ declarations }: Module): boolean {
  return declarations.some(
    (found) => found.kind === "function" && !found.routine && storesOf(found.object) === "anything",
  );
}

function isCast({ name, args: [first] }: BuiltinCall): boolean {
  // The slice of a string's or a slice's own elements shows nothing new.
  if (name === "unsafe.Slice") return first.kind !== "builtin" || first.name === "fromUnsafe";
  return name === "toUnsafe" || name === "fromUnsafe";
}

/** The type of the outermost value that a place is part of. */
function wholeOf(place: Expr): Type {
  if (place.kind !== "field" && place.kind !== "index") return place.type;
  return isAggregate(place.operand.type) ? wholeOf(place.operand) : place.operand.type;
}

function givesAddress(object: Func): boolean {
  const isAddress = ({ type }: Var): boolean => isUnsafePointer(type) || basicKind(type) === "uintptr";
  return !!ownerOf(object) && !!directive(object.pkg, "inspects") && object.type.results.some(isAddress);
}
