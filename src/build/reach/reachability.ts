// Builds the typed tree for what the program can reach, and for the rest of the packages that were asked for.
import { isGenericMethod } from "../../check/generics/method-instance.ts";
import { methodSet } from "../../check/method-set.ts";
import type { Const, Func, GoObject, Package, TypeName, Var } from "../../check/objects.ts";
import { defaultType } from "../../check/predicates.ts";
import type { Named, Type } from "../../check/types.ts";
import { declaredMethods, underlying } from "../../check/underlying.ts";
import type { ConstantExpr } from "../../ir/go/expressions.ts";
import { NOTHING_AWAITABLE } from "../../ir/go/waits.ts";
import type { Module, Routine, Tree, TypeDeclaration, Variable } from "../../ir/program.ts";
import { isMain } from "../../ir/queries.ts";
import {
  classOf,
  componentsOf,
  interfaceMethods,
  isBundled,
  isExported,
  originOf,
  ownerOf,
  pointerTo,
} from "../../ir/types.ts";
import { inspectDeep, isExpr, routinesOf } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { settingsToMake } from "../../library/godebug.ts";
import { spellSettings } from "../../load/godebug.ts";
import type { LoadedPackage, Program } from "../../load/program.ts";
import type { Problem } from "../../syntax/problem.ts";
import { NO_POS, type Pos } from "../../syntax/source.ts";
import { recordBuildInfo } from "../build-info.ts";
import { CommentCursor } from "../comments.ts";
import { type Built, type Unit, unitsOf } from "../declarations.ts";
import { dropDeadBranches } from "./dead-branches.ts";
import { initializerActs } from "./initializers.ts";
import { findRefusedLinks } from "./linked-variables.ts";
import { promotedMethod } from "./promotion.ts";
import { commentsOnly, withoutBody, withoutValues } from "./stand-ins.ts";
import { findUnsupported } from "./unsupported.ts";

/** The library looks for these on any value. */
const ALWAYS_DYNAMIC = ["Error", "String", "Unwrap", "Is", "As"];
const REFLECTING_METHODS = new Set(["Method", "MethodByName", "NumMethod", "Methods"]);

export function buildReachable(program: Program): { tree: Tree; problems: Problem[] } {
  return new Reachability(program).run();
}

class Reachability {
  readonly #program: Program;
  readonly #tree: Tree;
  readonly #problems: Problem[] = [];
  readonly #variables = new Map<Var | Const, Variable>();
  readonly #units = new Map<LoadedPackage, Unit[]>();
  readonly #unitOf = new Map<GoObject, Unit>();
  /** Each reached unit, with the one that first needed it and the place where it did. */
  readonly #reachedFrom = new Map<Unit, { unit: Unit; pos: Pos } | undefined>();
  readonly #built = new Map<Unit, Built>();
  readonly #queue: Unit[] = [];
  readonly #types = new Map<TypeName, { declaration: TypeDeclaration; unit: Unit; promoted: Set<string> }>();
  #current: Unit | undefined;
  /** The code being scanned. */
  #pos: Pos = NO_POS;
  /** Why the code now being built is wanted: it may run, reflection might find it, or it was only asked for. */
  #reason: "runs" | "reflected" | "asked" = "runs";
  readonly #hasReflect: boolean;

  constructor(program: Program) {
    this.#program = program;
    this.#hasReflect = program.packages.some((pkg) => directive(pkg.types, "mirrors"));

    const dynamicMethods = new Set(ALWAYS_DYNAMIC);
    this.#tree = {
      shortcuts: { sharedStructs: new Set(), withoutTypedNil: new Set(), shortDescriptors: false },
      inspects: program.packages.some(({ types }) => directive(types, "inspects")),
      modules: [],
      types: new Set(),
      routines: new Map(),
      usedFunctions: new Set(),
      usedBuiltins: new Set(),
      instantiations: [],
      dynamicMethods,
      libraryMethods: new Set(ALWAYS_DYNAMIC),
      reflects: false,
      nilPanics: false,
      concurrent: false,
      awaitable: NOTHING_AWAITABLE,
    };
    for (const pkg of program.packages) {
      if (pkg.role === "bundled") this.#noteInterfaces(pkg.types);
      else
        this.#units.set(
          pkg,
          unitsOf(pkg, program, (object) => this.#variableFor(object)),
        );
    }
    for (const unit of [...this.#units.values()].flat()) {
      for (const object of unit.objects) this.#unitOf.set(object, unit);
    }
  }

  run(): { tree: Tree; problems: Problem[] } {
    const units = [...this.#units.values()].flat();
    for (const unit of units) if (isEntry(unit)) this.#reach(unit);
    this.#settle();
    this.#reason = "reflected";
    if (this.#tree.reflects) this.#settle();
    this.#reason = "asked";
    for (const unit of units) if (unit.pkg.role === "root" && !isBlank(unit)) this.#reach(unit);
    this.#settle();
    this.#tree.nilPanics =
      this.#program.godebug.get("panicnil") === "1" && this.#tree.usedBuiltins.has("panic");
    this.#tree.modules = [...this.#units].map(([pkg, ofPackage]) => this.#assemble(pkg, ofPackage));
    return { tree: this.#tree, problems: this.#problems };
  }

  #variableFor(object: Var | Const): Variable {
    const link = this.#program.links.get(object as Var);
    if (link && "target" in link) return this.#variableFor(link.target as Var);
    let variable = this.#variables.get(object);
    if (!variable) {
      const role = object.kind === "const" || object.role === "field" ? "local" : object.role;
      variable = { name: object.name || "_", type: defaultType(object.type), pos: object.pos, role, object };
      this.#variables.set(object, variable);
    }
    return variable;
  }

  /** A bundled package may test a value for any interface that it declares. */
  #noteInterfaces(pkg: Package): void {
    for (const object of pkg.members.values()) {
      if (object.kind !== "typeName" || directive(object, "unasked")) continue;
      for (const method of interfaceMethods(object.type)) this.#libraryAsksFor(method.name);
    }
  }

  #libraryAsksFor(method: string): void {
    this.#tree.dynamicMethods.add(method);
    this.#tree.libraryMethods.add(method);
  }

  #reach(unit: Unit | undefined): void {
    if (!unit || this.#reachedFrom.has(unit)) return;
    const from = this.#current;
    this.#reachedFrom.set(unit, from && { unit: from, pos: this.#pos || from.objects[0].pos });
    this.#queue.push(unit);
  }

  #settle(): void {
    let known = -1;
    while (this.#queue.length > 0 || known !== this.#tree.dynamicMethods.size + this.#tree.types.size) {
      for (const unit of this.#queue) this.#build(unit);
      this.#queue.length = 0;
      known = this.#tree.dynamicMethods.size + this.#tree.types.size;
      for (const object of this.#types.keys()) if (!object.alias) this.#reachMethods(object.type as Named);
    }
    this.#current = undefined;
  }

  #build(unit: Unit): void {
    this.#current = unit;
    this.#pos = NO_POS;
    const built = unit.build();
    this.#built.set(unit, built);
    const routines = [...built.declarations.flatMap(routinesOf), ...(built.method ? [built.method] : [])];
    if (unit.pkg.imports.some(({ types }) => directive(types, "describes")))
      for (const routine of routines) recordBuildInfo(routine, this.#program);
    // People read the packages that they name, so those keep such branches where they can.
    if (unit.pkg.role !== "root" || routines.some((routine) => findUnsupported(routine).length > 0))
      routines.forEach(dropDeadBranches);
    for (const declaration of built.declarations) {
      if (declaration.kind === "var" && unit.value)
        declaration.acts = initializerActs(unit.pkg.info, unit.value);
    }
    const refusals = [
      ...built.refusals,
      ...routines.flatMap(findUnsupported).map((refusal) => unit.pkg.putOff.get(refusal.pos) ?? refusal),
      ...routines.flatMap((routine) => findRefusedLinks(this.#program, routine)),
    ];
    if (refusals.length > 0) {
      const isFunction = unit.objects[0].kind === "func";
      const alwaysWrong =
        built.refusals.length > 0 &&
        isMain(unit.pkg.types) &&
        !unit.pkg.hasAssembly &&
        !this.#program.links.has(unit.objects[0] as Func);
      const mayRun = this.#reason === "runs" || (this.#reason === "reflected" && !isFunction);
      if (mayRun || alwaysWrong) this.#report(unit, refusals);
      else if (!isFunction) for (const routine of routines) withoutValues(routine);
      else for (const routine of routines) withoutBody(routine, refusals[0].message);
    }
    for (const declaration of built.declarations) {
      if (declaration.kind === "function" || declaration.kind === "type")
        this.#scanType(declaration.object.type);
      if (declaration.kind === "type")
        this.#types.set(declaration.object, { declaration, unit, promoted: new Set() });
    }
    for (const routine of routines) this.#scan(routine);
  }

  #report(unit: Unit, refusals: Problem[]): void {
    const related: Problem["related"] = [];
    let caller = unit.pkg.role === "root" ? undefined : this.#reachedFrom.get(unit);
    for (; caller; caller = this.#reachedFrom.get(caller.unit)) {
      const [object] = caller.unit.objects;
      related.push({ pos: caller.pos, message: `reached from ${object.pkg?.name}.${object.name}` });
    }
    this.#problems.push(...refusals.map((refusal) => ({ ...refusal, related })));
  }

  #reachMethods(type: Named): void {
    const { declaration, unit, promoted } = this.#types.get(type.object)!;
    this.#current = unit;
    this.#pos = NO_POS;
    const isPublic = unit.pkg.role === "root" && !isMain(unit.pkg.types);
    // Reflection seldom calls a dependency's method, so a refusal there waits until it does.
    const isReflected = this.#tree.reflects && (unit.pkg.role === "root" || this.#reason !== "runs");
    const needed = (method: Func): boolean =>
      (isPublic && isExported(method)) ||
      (!isGenericMethod(method) &&
        (this.#tree.dynamicMethods.has(method.name) || (isReflected && isExported(method))));
    for (const method of declaredMethods(type)) if (needed(method)) this.#reach(this.#unitOf.get(method));

    const shape = underlying(type);
    if (shape.kind !== "struct" || !shape.fields.some((field) => field.embedded) || !classOf(type)) return;
    for (const { method, path } of methodSet(pointerTo(type))) {
      const key = `${method.pkg?.path}.${method.name}`;
      const hidden = !isExported(method) && isBundled(method);
      if (path.length === 0 || hidden || !needed(method) || promoted.has(key)) continue;
      if (directive(originOf(method), "unsupported")) continue;
      promoted.add(key);
      const routine = promotedMethod(type, method, path);
      declaration.methods.push(routine);
      this.#scan(routine);
    }
  }

  #scan(routine: Routine): void {
    if (routine.object) this.#tree.routines.set(routine.object, routine);
    if (routine.receiver) this.#scanType(routine.receiver.type);
    this.#scanType(routine.signature);
    for (const param of routine.typeParams) this.#scanType(param.constraint);
    inspectDeep(routine.body, (node) => {
      if (routine.pos <= node.pos && !routine.promoted) this.#pos = node.pos;
      if (isExpr(node)) this.#scanType(node.type);
      if (node.kind === "function" || node.kind === "method") this.#useFunction(originOf(node.object));
      if (node.kind === "function") this.#instantiate(node.object, node.typeArgs);
      else if (node.kind === "method") this.#instantiate(originOf(node.object), node.object.typeArgs ?? []);
      else if (node.kind === "builtin" || node.kind === "go")
        this.#tree.usedBuiltins.add(node.kind === "builtin" ? node.name : "go");
      else if (node.kind === "variable") this.#reach(this.#unitOf.get(node.variable.object!));
      else if (node.kind === "constant") this.#useConstants(node);
      else if (node.kind === "declare") for (const variable of node.variables) this.#scanType(variable?.type);
      else if (node.kind === "typeClause") for (const type of node.types ?? []) this.#scanType(type);
    });
  }

  #instantiate(object: Func, typeArgs: Type[]): void {
    if (typeArgs.length > 0) this.#tree.instantiations.push({ object, typeArgs });
    for (const type of typeArgs) this.#scanType(type);
  }

  #useFunction(object: Func): void {
    if (this.#tree.usedFunctions.has(object)) return;
    this.#tree.usedFunctions.add(object);
    this.#reach(this.#unitOf.get(object));
    for (const source of [object, ownerOf(object)?.object]) {
      for (const name of (source && directive(source, "calls")) ?? []) this.#libraryAsksFor(name);
    }
    // An interface of the program's own may have a `reflect.Type` in it.
    const findsMethods = REFLECTING_METHODS.has(object.name) && !ownerOf(object) && this.#hasReflect;
    if (findsMethods || directive(object, "reflects")) this.#tree.reflects = true;
  }

  #useConstants({ spelling }: ConstantExpr): void {
    if (spelling?.kind === "name") this.#reach(this.#unitOf.get(spelling.object));
    else if (spelling?.kind === "operation")
      for (const operand of spelling.operands) this.#useConstants(operand);
  }

  #scanType(type: Type | null | undefined): void {
    if (!type || type.kind === "basic" || this.#tree.types.has(type)) return;
    this.#tree.types.add(type);
    if (type.kind === "interface")
      for (const method of type.methods) this.#tree.dynamicMethods.add(method.name);
    if (type.kind === "named") {
      this.#reach(this.#unitOf.get(type.origin.object));
      this.#scanType(type.origin === type ? underlying(type) : type.origin);
      for (const param of type.typeParams) this.#scanType(param.constraint);
    }
    for (const component of componentsOf(type)) this.#scanType(component);
  }

  #assemble(source: LoadedPackage, units: Unit[]): Module {
    const built = units.flatMap((unit) => this.#built.get(unit) ?? []);
    for (const { method } of built.toReversed()) {
      if (method) this.#types.get(ownerOf(method.object!)!.object)!.declaration.methods.unshift(method);
    }
    const headers = source.files.map(({ syntax }) => {
      const file = this.#program.sources.fileOf(syntax.name.pos)!;
      return new CommentCursor(file, syntax.comments, file.base).notesBefore(syntax.packagePos).leading;
    });
    // Files tend to repeat one licence.
    const header = [...new Map(headers.map((comments) => [comments.join("\n").trim(), comments])).values()];
    const declarations = units.flatMap((unit) => this.#built.get(unit)?.declarations ?? commentsOnly(unit));
    const bundled = source.imports.filter(({ role }) => role === "bundled").map(({ types }) => types.path);
    const settings = settingsToMake(this.#program.godebug, bundled, this.#tree.usedFunctions);
    if (this.#tree.nilPanics && source.role === "root") settings.push(["panicnil", "1"]);
    return { source, header, declarations, godebug: spellSettings(settings) };
  }
}

function isBlank({ objects }: Unit): boolean {
  return objects.every((object) => object.name === "_");
}

function isEntry({ pkg, objects, value }: Unit): boolean {
  const [first] = objects;
  const isPlainFunction = first?.kind === "func" && !first.type.receiver;
  if (isPlainFunction && first.name === "init") return true;
  if (value && initializerActs(pkg.info, value)) return true;
  if (pkg.role !== "root") return false;
  return isMain(pkg.types) ? isPlainFunction && first.name === "main" : objects.some(isExported);
}
