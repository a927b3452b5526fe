// Type-checks one package.
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { SourceSet } from "../syntax/source.ts";
import { fail, type Context } from "./context.ts";
import { Agenda } from "./decl/agenda.ts";
import { checkContainment } from "./decl/containment.ts";
import { declareImports, type Importer } from "./decl/imports.ts";
import { InitGraph } from "./decl/init-order.ts";
import { declarePackage } from "./decl/package-decls.ts";
import { Usage } from "./decl/usage.ts";
import { TypeParamFlow } from "./generics/type-param-flow.ts";
import type { Info } from "./info.ts";
import type { GoObject, Package } from "./objects.ts";
import { Reporter } from "./report/reporter.ts";
import { Scope } from "./scope.ts";
import { predeclared } from "./universe.ts";

export interface CheckInput {
  path: string;
  files: { syntax: ast.File; goVersion: number }[];
  sources: SourceSet;
  /** Undefined for an import that has been reported as failing. */
  importPackage: Importer;
  /** Declarations only: imports need not be used. */
  bundled?: boolean;
}

export interface CheckResult {
  pkg: Package;
  info: Info;
  /** In the order of the source. */
  problems: Problem[];
}

export function checkPackage(input: CheckInput): CheckResult {
  const name = input.files.at(0)?.syntax.name.name ?? "";
  const directives = input.files.flatMap((file) => file.syntax.directives ?? []);
  const pkg: Package = { path: input.path, name, members: new Map(), bundled: input.bundled, directives };
  const info = emptyInfo();
  const reporter = new Reporter(pkg, input.sources);
  const agenda = new Agenda(reporter);
  const usage = new Usage();
  const flow = new TypeParamFlow();
  const graph = new InitGraph();
  const packageScope = new Scope(new Scope(undefined, predeclared), pkg.members);
  const files = input.files.map(({ syntax, goVersion }) => {
    const ctx: Context = {
      ...{ pkg, info, reporter, agenda, usage, flow },
      file: { goVersion, dotImports: new Map(), unknownNames: "none" },
      scope: new Scope(packageScope),
      func: undefined,
      iota: undefined,
      references: undefined,
    };
    checkPackageClause(ctx, syntax);
    return { syntax, ctx };
  });

  const objects = declarePackage(files, packageScope, graph);
  for (const { syntax, ctx } of files) declareImports(ctx, syntax, (path) => input.importPackage(path));
  resolveAll(agenda, reporter, objects);
  agenda.runLater();
  info.initOrder = graph.order(reporter);
  usage.report(
    reporter,
    files.map((file) => file.syntax),
    info,
  );

  if (!reporter.hasErrors) flow.reportCycle(reporter);
  if (!reporter.hasErrors) agenda.runLast();
  return { pkg, info, problems: reporter.sortedProblems() };
}

function emptyInfo(): Info {
  return {
    types: new Map(),
    defs: new Map(),
    uses: new Map(),
    selections: new Map(),
    instances: new Map(),
    clauseVariables: new Map(),
    initOrder: [],
  };
}

function checkPackageClause(ctx: Context, { name }: ast.File): void {
  if (name.name === "_") fail(ctx, name, "invalid package name _");
  else if (name.name !== ctx.pkg.name)
    fail(ctx, name, `package ${name.name}; expected package ${ctx.pkg.name}`);
}

/** Types come first, so that one that contains itself is put out of action before values meet it. */
function resolveAll(agenda: Agenda, reporter: Reporter, objects: GoObject[]): void {
  const types = objects.filter((object) => object.kind === "typeName");
  for (const object of types) agenda.now(object, () => object.resolve?.());
  for (const object of types) agenda.now(object, () => checkContainment(reporter, object.type));
  for (const object of objects) if (object.resolve) agenda.now(object, object.resolve);
}
