// Lowered modules to text, through TypeScript's factory and printer.
import { located } from "../ir/internal-error.ts";
import ts from "typescript";
import type { LoweredProgram } from "../lower/lower-program.ts";
import { commentHolder, withLeadingComment } from "./comments.ts";
import { EmitContext, dottedValue } from "./context.ts";
import { emitDeclaration } from "./declarations.ts";
import { emitExports, emitImports } from "./imports.ts";
import { Marks, afterBlankLine } from "./marks.ts";
import { ModuleNames } from "./module-names.ts";
import type { EmitOptions, EmittedModule } from "./module.ts";
import { TypeEmitter } from "./types.ts";

const { factory } = ts;

export function emitProgram(lowered: LoweredProgram, options: EmitOptions): EmittedModule[] {
  const named = lowered.tree.modules.map((module) => new ModuleNames(module));
  const byPackage = new Map(named.map((names) => [names.module.source.types, names]));
  const contexts = named.map(
    (names) => new EmitContext(lowered, names, byPackage, new Marks(), options.language === "ts"),
  );
  // What a module exports depends on the bodies of all the others.
  const bodies = contexts.map(emitBody);
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  return contexts.map((context, index) => {
    const { statements: imports, targets } = emitImports(context, options);
    const exports = emitExports(context).map(afterBlankLine);
    const statements = [emitHeader(context), ...imports, ...bodies[index], ...exports];
    const file = factory.createSourceFile(
      statements,
      factory.createToken(ts.SyntaxKind.EndOfFileToken),
      ts.NodeFlags.None,
    );
    return {
      pkg: context.module.source,
      imports: targets,
      ...context.marks.extract(printer.printFile(file)),
    };
  });
}

function emitHeader({ module }: EmitContext): ts.Statement {
  const holder = commentHolder();
  for (const comments of module.header)
    for (const comment of [...comments, ""]) withLeadingComment(holder, comment);
  return holder;
}

function emitBody(context: EmitContext): ts.Statement[] {
  const emitter = { context, types: new TypeEmitter(context), enclosing: [], labels: new Set<string>() };
  const { declarations } = context.module;
  const statements = declarations.flatMap((declaration, index) => {
    try {
      return emitDeclaration(emitter, declaration, declarations[index - 1]);
    } catch (error) {
      throw located(error, declaration.pos);
    }
  });
  if (!context.lowered.exactInts || declarations.length === 0) return statements;
  const exact = factory.createCallExpression(dottedValue(context.runtimePath("useExactInts")), undefined, []);
  return [afterBlankLine(factory.createExpressionStatement(exact)), ...statements];
}
