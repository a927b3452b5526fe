// A module's imports, and the exports that only other emitted modules use.
import ts from "typescript";
import type { Module } from "../ir/program.ts";
import { isProgram } from "../ir/queries.ts";
import { classOf } from "../ir/types.ts";
import { contains } from "../ir/walk.ts";
import { dependenciesOf } from "../load/program.ts";
import { RUNTIME } from "./context.ts";
import { ModuleNames } from "./module-names.ts";
import type { EmitOptions, ImportTarget } from "./module.ts";
import { propertyName } from "./properties.ts";
import type { Surroundings } from "./surroundings.ts";

const { factory } = ts;

/** Whether merely importing it can be seen. */
function initializes({ declarations }: Module): boolean {
  return declarations.some((declaration) => {
    if (declaration.kind === "code") return true;
    return (
      declaration.kind === "var" &&
      (declaration.acts ||
        contains(declaration.routine.body, (node) => node.kind === "invoke" && !!node.written && !node.pure))
    );
  });
}

export function emitImports(
  { lowered }: Surroundings,
  names: ModuleNames,
  options: EmitOptions,
): { statements: ts.Statement[]; targets: ImportTarget[] } {
  const { module } = names;
  const statements: ts.Statement[] = [];
  const targets: ImportTarget[] = [];
  const add = (target: ImportTarget, bindings?: ts.NamedImportBindings): void => {
    const clause = bindings && factory.createImportClause(undefined, undefined, bindings);
    statements.push(
      factory.createImportDeclaration(
        undefined,
        clause,
        factory.createStringLiteral(options.specifier(module.source, target)),
      ),
    );
    targets.push(target);
  };
  const whole = (name: string): ts.NamespaceImport =>
    factory.createNamespaceImport(factory.createIdentifier(name));
  const named = (pairs: [exported: string, local: string][]): ts.NamedImports =>
    factory.createNamedImports(
      pairs.map(([exported, local]) =>
        factory.createImportSpecifier(
          false,
          exported === local ? undefined : propertyName(exported),
          factory.createIdentifier(local),
        ),
      ),
    );

  if (names.usesRuntime) add({ kind: isProgram(module) ? "program" : "runtime" }, whole(RUNTIME));
  // Modules run in the order of their imports, so these follow Go's order of initialisation. Bundled ones have none.
  const dependencies = dependenciesOf(module.source);
  const { packages } = lowered.program;
  const bundled = packages
    .filter(({ role }) => role === "bundled")
    .sort((a, b) => (a.types.path < b.types.path ? -1 : 1));
  for (const pkg of [...bundled, ...packages.filter(({ role }) => role !== "bundled")]) {
    const alias = names.imports.get(pkg.types);
    const emitted = lowered.tree.modules.find(({ source }) => source === pkg);
    const mustRun = emitted && dependencies.has(pkg) && initializes(emitted);
    // A compiler drops an import that gives only types.
    if (mustRun && !names.valueImports.has(pkg.types)) add({ kind: "package", pkg });
    if (alias) add({ kind: "package", pkg }, whole(alias));
  }

  const external = module.declarations.flatMap((found) =>
    found.kind === "function" && !found.routine ? [found.object] : [],
  );
  if (external.length > 0)
    add(
      { kind: "companion", pkg: module.source },
      named(external.map((object) => [object.name, names.of(object)])),
    );
  return { statements, targets };
}

export function emitExports(names: ModuleNames, typed: boolean): ts.Statement[] {
  const { module } = names;
  const typesOnly = new Set<string>();
  const specifiers: ts.ExportSpecifier[] = [];
  for (const declaration of module.declarations) {
    if (declaration.kind === "function" && !declaration.routine && names.isPublic(declaration.object)) {
      specifiers.push(factory.createExportSpecifier(false, undefined, names.of(declaration.object)));
    }
    if (declaration.kind !== "type") continue;
    const { object, methods } = declaration;
    if (methods.length === 0 && (object.alias || !classOf(object.type))) typesOnly.add(names.of(object));
  }
  for (const name of [...names.borrowed].sort()) {
    if (typed || !typesOnly.has(name))
      specifiers.push(factory.createExportSpecifier(typesOnly.has(name), name, `$${name}`));
  }
  // A file with no export would be a script, not a module.
  const exportsNothing = !isProgram(module) && !names.hasPublic;
  return specifiers.length > 0 || exportsNothing
    ? [factory.createExportDeclaration(undefined, false, factory.createNamedExports(specifiers))]
    : [];
}
