// Fills a file's scope with what it imports.
import type * as ast from "../../syntax/ast.ts";
import { declare, define, fail, otherDeclaration, type Context } from "../context.ts";
import { isExported } from "../names.ts";
import type { Package, PackageName } from "../objects.ts";
import { unsafePackage } from "../universe.ts";

export type Importer = (path: string) => Package | undefined;

/** Runs after the package's own names are declared, which an import must not clash with. */
export function declareImports(ctx: Context, file: ast.File, importPackage: Importer): void {
  for (const spec of file.imports) {
    const imported = spec.path === "unsafe" ? unsafePackage : importPackage(spec.path);
    if (imported) declareImport(ctx, spec, imported, file);
    else {
      ctx.reporter.alreadyReported();
      if (ctx.file.unknownNames !== "all")
        ctx.file.unknownNames = spec.name?.name === "." ? "all" : "qualifiers";
    }
  }
}

function declareImport(ctx: Context, spec: ast.ImportSpec, imported: Package, file: ast.File): void {
  const name = spec.name?.name ?? imported.name;
  const object: PackageName = { kind: "packageName", name, pos: spec.pos, pkg: ctx.pkg, imported };
  if (spec.name) define(ctx, spec.name, object);
  if (name === "_") return;
  if (name === "init") return fail(ctx, spec, "cannot import package as init - init must be a func");
  if (!ctx.pkg.bundled) ctx.usage.expectImport(object, spec, file.end);
  const packageName = `package ${imported.name} (${JSON.stringify(imported.path)})`;
  const checkClash = (taken: string, how: string): void => {
    const own = ctx.pkg.members.get(taken);
    if (!own) return;
    const message = `${taken} already declared through ${how} of ${packageName}`;
    fail(ctx, own.pos, message, otherDeclaration({ name: taken, pos: spec.pos }));
  };
  if (name !== ".") {
    declare(ctx, object);
    return checkClash(name, "import");
  }
  ctx.file.dotImports.set(imported, object);
  for (const member of imported.members.values()) {
    if (!isExported(member.name)) continue;
    const earlier = ctx.scope.insert(member);
    if (earlier) fail(ctx, spec, `${member.name} redeclared in this block`, otherDeclaration(earlier));
    checkClash(member.name, "dot-import");
  }
}
