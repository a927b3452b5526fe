// Prints a module's declarations, or takes an earlier build's text if nothing that it came from has changed.
import ts from "typescript";
import type { Package } from "../check/objects.ts";
import { located } from "../ir/internal-error.ts";
import type { Declaration } from "../ir/program.ts";
import { sameDeclarations } from "../ir/same-tree.ts";
import { OLDEST_RELEASE } from "../load/releases.ts";
import { dottedValue, EmitContext } from "./context.ts";
import { emitDeclaration } from "./declarations.ts";
import { ModuleNames } from "./module-names.ts";
import type { EmitOptions } from "./module.ts";
import { afterBlankLine, Printout } from "./printout.ts";
import { Answers, type Surroundings } from "./surroundings.ts";
import { TypeEmitter } from "./types.ts";

const { factory } = ts;

interface PrintedBody {
  declarations: Declaration[];
  mode: string;
  answers: Answers;
  printout: Printout;
  imports: Map<Package, string>;
  valueImports: Set<Package>;
  usesRuntime: boolean;
}

/** By the checked package, which is a new object whenever its source or that of an import changes. */
const earlierBodies = { ts: new WeakMap<Package, PrintedBody>(), js: new WeakMap<Package, PrintedBody>() };

export function bodyOf(
  surroundings: Surroundings,
  names: ModuleNames,
  language: EmitOptions["language"],
): Printout {
  const { source, declarations } = names.module;
  const { exactInts, program } = surroundings.lowered;
  const mode = `${source.role} ${exactInts} ${program.release} ${names.module.godebug}`;
  const earlier = earlierBodies[language].get(source.types);
  if (
    earlier?.mode === mode &&
    sameDeclarations(earlier.declarations, declarations) &&
    earlier.answers.holdIn(surroundings)
  ) {
    for (const [pkg, alias] of earlier.imports) names.imports.set(pkg, alias);
    for (const pkg of earlier.valueImports) names.valueImports.add(pkg);
    names.usesRuntime = earlier.usesRuntime;
    return earlier.printout;
  }
  const context = new EmitContext(surroundings, names, language === "ts");
  printBody(context, exactInts, program.release);
  const { answers, printout } = context;
  const { imports, valueImports, usesRuntime } = names;
  earlierBodies[language].set(source.types, {
    declarations,
    mode,
    answers,
    printout,
    imports,
    valueImports,
    usesRuntime,
  });
  return printout;
}

function printBody(context: EmitContext, exactInts: boolean, release: number): void {
  const emitter = { context, types: new TypeEmitter(context), enclosing: [], labels: new Set<string>() };
  const { source, declarations, godebug } = context.module;
  const tellRuntime = (name: string, ...args: ts.Expression[]): void => {
    const call = factory.createCallExpression(dottedValue(context.runtimePath(name)), undefined, args);
    if (declarations.length > 0)
      context.printout.print([afterBlankLine(factory.createExpressionStatement(call))]);
  };
  if (!exactInts) tellRuntime("useNumberInts");
  if (release > OLDEST_RELEASE && source.imports.some(({ role }) => role === "bundled"))
    tellRuntime("useGoRelease", factory.createNumericLiteral(release));
  if (godebug) tellRuntime("godebug", factory.createStringLiteral(godebug));
  declarations.forEach((declaration, index) => {
    try {
      context.printout.print(emitDeclaration(emitter, declaration, declarations[index - 1]));
    } catch (error) {
      throw located(error, declaration.pos);
    }
  });
}
