import ts from "typescript";
import type { GoObject } from "../check/objects.ts";
import { isTrivia } from "../ir/make.ts";
import type { ConstDeclaration, Declaration, FunctionDeclaration, VarDeclaration } from "../ir/program.ts";
import type { Return } from "../ir/statements.ts";
import { tracePath } from "../ir/trace-names.ts";
import { routinesOf } from "../ir/walk.ts";
import { commentHolder, documented } from "./comments.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpr } from "./expressions.ts";
import { emitFunction } from "./functions.ts";
import { afterBlankLine } from "./printout.ts";
import { emitDeclarations, emitStatements } from "./statements.ts";
import { constStatement, emitTypeDeclaration } from "./type-declarations.ts";

const { factory, SyntaxKind } = ts;

export function emitDeclaration(
  emitter: Emitter,
  declaration: Declaration,
  previous: Declaration | undefined,
): ts.Statement[] {
  const { context } = emitter;
  context.functionName = `${tracePath(context.module.source.types)}.init`;
  context.latestPos = declaration.pos;
  if (declaration.kind === "var") {
    // Its temporaries are in the module's scope.
    for (const stmt of declaration.routine.body) {
      const variables = stmt.kind === "declare" ? stmt.variables : [];
      for (const variable of variables)
        if (variable)
          context.locals.set(
            variable,
            variable.role === "package" ? variable.name : context.names.claim(variable.name),
          );
    }
  }
  for (const routine of routinesOf(declaration)) context.locals.name(routine);

  const statements = emitStatementsOf(emitter, declaration);
  if (statements.length === 0) return statements;
  const isValue = (found: Declaration | undefined): boolean =>
    found?.kind === "const" || found?.kind === "var";
  const continuesGroup = isValue(declaration) && previous?.kind === declaration.kind;
  if (declaration.kind === "code") return [afterBlankLine(commentHolder()), ...statements];
  documented(continuesGroup ? statements[0] : afterBlankLine(statements[0]), declaration.notes);
  const name = declaration.kind === "function" ? declaration.routine?.name : context.functionName;
  return statements.map((statement) => context.printout.at(statement, declaration.pos, name));
}

function exporting({ context }: Emitter, object: GoObject | undefined): ts.Modifier[] {
  return object && context.names.isPublic(object) ? [factory.createModifier(SyntaxKind.ExportKeyword)] : [];
}

function emitStatementsOf(emitter: Emitter, declaration: Declaration): ts.Statement[] {
  switch (declaration.kind) {
    case "function":
      return emitFunctionDeclaration(emitter, declaration);
    case "type":
      return emitTypeDeclaration(emitter, declaration, exporting(emitter, declaration.object));
    case "const":
      return [emitConstant(emitter, declaration)];
    case "var":
      return emitVariables(emitter, declaration);
    case "code":
      return emitStatements(emitter, declaration.routine.body);
  }
}

function emitFunctionDeclaration(emitter: Emitter, { object, routine }: FunctionDeclaration): ts.Statement[] {
  if (!routine) return [];
  emitter.types.nameParameters(routine.typeParams);
  const { modifiers, parameters, result, body } = emitFunction(emitter, routine);
  const name = emitter.context.names.of(object);
  const typeParams = emitter.types.typeParameters(routine.typeParams);
  return [
    factory.createFunctionDeclaration(
      [...exporting(emitter, object), ...modifiers],
      undefined,
      name,
      typeParams,
      parameters,
      result,
      body,
    ),
  ];
}

function emitConstant(emitter: Emitter, { object, routine }: ConstDeclaration): ts.Statement {
  const { context, types } = emitter;
  const value = emitExpr(emitter, (routine.body[0] as Return).values[0]);
  const type = context.typed && object.type.kind === "named" ? types.type(object.type) : undefined;
  return constStatement(exporting(emitter, object), context.names.of(object), type, value);
}

function emitVariables(emitter: Emitter, { routine }: VarDeclaration): ts.Statement[] {
  const { names } = emitter.context;
  return routine.body
    .filter((stmt) => !isTrivia(stmt))
    .flatMap((stmt) => {
      if (stmt.kind !== "declare") return emitStatements(emitter, [{ ...stmt, pos: 0 }]);
      const objects = stmt.variables.flatMap((variable) =>
        variable?.role === "package" ? [variable.object!] : [],
      );
      const list = emitDeclarations(emitter, [stmt]);
      if (stmt.variables.length === 1)
        return [factory.createVariableStatement(exporting(emitter, objects[0]), list)];
      const exported = objects
        .filter((object) => names.isPublic(object))
        .map((object) => factory.createExportSpecifier(false, undefined, names.of(object)));
      const exports =
        exported.length > 0
          ? [factory.createExportDeclaration(undefined, false, factory.createNamedExports(exported))]
          : [];
      return [factory.createVariableStatement(undefined, list), ...exports];
    });
}
