// Lowered modules to text, through TypeScript's factory and printer.
import type ts from "typescript";
import type { LoweredProgram } from "../lower/lower-program.ts";
import { commentHolder, withLeadingComment } from "./comments.ts";
import { emitExports, emitImports } from "./imports.ts";
import { bodyOf } from "./module-body.ts";
import { ModuleNames } from "./module-names.ts";
import type { EmitOptions, EmittedModule } from "./module.ts";
import { Printout, afterBlankLine } from "./printout.ts";

export function emitProgram(lowered: LoweredProgram, options: EmitOptions): EmittedModule[] {
  const named = lowered.tree.modules.map((module) => new ModuleNames(module));
  const surroundings = { lowered, names: new Map(named.map((names) => [names.module.source.types, names])) };
  // What a module exports depends on the bodies of all the others.
  const bodies = named.map((names) => bodyOf(surroundings, names, options.language));
  return named.map((names, index) => {
    const { statements: imports, targets } = emitImports(surroundings, names, options);
    const head = new Printout();
    head.print([emitHeader(names), ...imports]);
    const exports = emitExports(names, options.language === "ts").map(afterBlankLine);
    return { pkg: names.module.source, imports: targets, ...bodies[index].between(head, exports) };
  });
}

function emitHeader({ module }: ModuleNames): ts.Statement {
  const holder = commentHolder();
  for (const comments of module.header)
    for (const comment of [...comments, ""]) withLeadingComment(holder, comment);
  return holder;
}
