// Lowered modules to text, through TypeScript's factory and printer.
import ts from "typescript";
import { located } from "../ir/internal-error.ts";
import type { LoweredProgram } from "../lower/lower-program.ts";
import { commentHolder, withLeadingComment } from "./comments.ts";
import { EmitContext, dottedValue } from "./context.ts";
import { emitDeclaration } from "./declarations.ts";
import { emitExports, emitImports } from "./imports.ts";
import { ModuleNames } from "./module-names.ts";
import type { EmitOptions, EmittedModule } from "./module.ts";
import { Printout, afterBlankLine } from "./printout.ts";
import { TypeEmitter } from "./types.ts";

const { factory } = ts;

export function emitProgram(lowered: LoweredProgram, options: EmitOptions): EmittedModule[] {
  const named = lowered.tree.modules.map((module) => new ModuleNames(module));
  const byPackage = new Map(named.map((names) => [names.module.source.types, names]));
  const contexts = named.map(
    (names) => new EmitContext(lowered, names, byPackage, options.language === "ts"),
  );
  // What a module exports depends on the bodies of all the others.
  contexts.forEach(printBody);
  return contexts.map((context) => {
    const { statements: imports, targets } = emitImports(context, options);
    const head = new Printout();
    head.print([emitHeader(context), ...imports]);
    context.printout.print(emitExports(context).map(afterBlankLine));
    return { pkg: context.module.source, imports: targets, ...context.printout.after(head) };
  });
}

function emitHeader({ module }: EmitContext): ts.Statement {
  const holder = commentHolder();
  for (const comments of module.header)
    for (const comment of [...comments, ""]) withLeadingComment(holder, comment);
  return holder;
}

function printBody(context: EmitContext): void {
  const emitter = { context, types: new TypeEmitter(context), enclosing: [], labels: new Set<string>() };
  const { declarations } = context.module;
  if (context.lowered.exactInts && declarations.length > 0) {
    const exact = factory.createCallExpression(
      dottedValue(context.runtimePath("useExactInts")),
      undefined,
      [],
    );
    context.printout.print([afterBlankLine(factory.createExpressionStatement(exact))]);
  }
  declarations.forEach((declaration, index) => {
    try {
      context.printout.print(emitDeclaration(emitter, declaration, declarations[index - 1]));
    } catch (error) {
      throw located(error, declaration.pos);
    }
  });
}
