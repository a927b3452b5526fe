// The names of a module's declarations and imports.
import type { GoObject, Package } from "../check/objects.ts";
import type { Module } from "../ir/program.ts";
import { isProgram } from "../ir/queries.ts";
import { isExported } from "../ir/types.ts";
import { HOST_NAMES, RESERVED_AT_TOP_LEVEL, freeName } from "./reserved.ts";

export class ModuleNames {
  readonly module: Module;
  /** With the name that each is imported as. */
  readonly imports = new Map<Package, string>();
  /** The imports that give a value, and not only types. */
  readonly valueImports = new Set<Package>();
  /** Local names that other modules need although Go does not export them. */
  readonly borrowed = new Set<string>();
  readonly #taken = new Set<string>();
  readonly #names = new Map<GoObject, string>();

  usesRuntime = false;

  constructor(module: Module) {
    this.module = module;
    const objects = module.declarations.flatMap((declaration): GoObject[] => {
      if (declaration.kind === "var") return declaration.variables.map((variable) => variable.object!);
      return declaration.kind === "code" ? [] : [declaration.object];
    });
    const isLocal = (object: GoObject): boolean => object.kind === "typeName" && object.local;
    for (const object of [...objects.filter((found) => !isLocal(found)), ...objects.filter(isLocal)]) {
      this.#names.set(object, this.#declare(object.name));
    }
  }

  /** For an import or a temporary. Code that is already printed may mention a global of that name. */
  claim(wanted: string): string {
    return this.#declare(HOST_NAMES.has(wanted) ? `${wanted}_` : wanted);
  }

  #declare(wanted: string): string {
    const name = freeName(RESERVED_AT_TOP_LEVEL.has(wanted) ? `${wanted}_` : wanted, (found) =>
      this.#taken.has(found),
    );
    this.#taken.add(name);
    return name;
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  of(object: GoObject): string {
    const name = this.#names.get(object);
    if (name === undefined)
      throw Object.assign(new Error(`${object.name} was not emitted`), { pos: object.pos });
    return name;
  }

  /** Whether any value is exported. */
  get hasPublic(): boolean {
    return [...this.#names.keys()].some((object) => this.isPublic(object));
  }

  /** Whether the declaration is part of the package's API. */
  isPublic(object: GoObject): boolean {
    const isLocal = object.kind === "typeName" && object.local;
    return isExported(object) && !isLocal && !isProgram(this.module);
  }

  /** The name under which another module finds a declaration, or one of its companions such as its descriptor. */
  exportedAs(object: GoObject, suffix: string): string {
    const name = this.of(object) + suffix;
    if (this.isPublic(object) && this.of(object) === object.name) return name;
    this.borrowed.add(name);
    return `$${name}`;
  }

  importOf(pkg: Package): string {
    if (!this.imports.has(pkg)) this.imports.set(pkg, this.claim(pkg.name));
    return this.imports.get(pkg)!;
  }
}
