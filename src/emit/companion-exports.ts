// What a companion's TypeScript exports, as far as its text shows without a type checker.
import ts from "typescript";

export interface ExportedFunction {
  offset: number;
  isAsync: boolean;
  /** The type of each parameter that must be given, where it is written as a keyword such as `string`. */
  required: (string | undefined)[];
  result: string | undefined;
}

const KEYWORDS = new Set(["string", "number", "bigint", "boolean", "void"]);

function describe(source: ts.SourceFile, at: ts.Node, fn: ts.SignatureDeclaration): ExportedFunction {
  const keywordOf = (type: ts.TypeNode | undefined): string | undefined => {
    const text = type?.getText(source).replace(/^Promise<(.*)>$/, "$1");
    return KEYWORDS.has(text ?? "") ? text : undefined;
  };
  const saysAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  return {
    offset: at.getStart(source),
    isAsync: saysAsync || (fn.type?.getText(source).startsWith("Promise<") ?? false),
    required: fn.parameters
      .filter((param) => !param.questionToken && !param.initializer && !param.dotDotDotToken)
      .map((param) => keywordOf(param.type)),
    result: keywordOf(fn.type),
  };
}

/** An export that is not plainly a function has no description. Gives nothing where `export *` hides the names. */
export function companionExports(text: string): Map<string, ExportedFunction | undefined> | undefined {
  const source = ts.createSourceFile("native.ts", text, ts.ScriptTarget.Latest, true);
  const found = new Map<string, ExportedFunction | undefined>();
  const isExported = (node: ts.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.ExportDefault) === ts.ModifierFlags.Export;
  for (const statement of source.statements) {
    if (ts.isFunctionDeclaration(statement) && statement.name && isExported(statement)) {
      found.set(statement.name.text, describe(source, statement.name, statement));
    } else if (ts.isVariableStatement(statement)) {
      for (const { name, initializer: value } of statement.declarationList.declarations.filter(isExported)) {
        if (!ts.isIdentifier(name)) return undefined;
        const isFunction = value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value));
        found.set(name.text, isFunction ? describe(source, name, value) : undefined);
      }
    } else if (ts.isExportDeclaration(statement)) {
      if (!statement.exportClause) return undefined;
      if (ts.isNamedExports(statement.exportClause))
        for (const { name } of statement.exportClause.elements) found.set(name.text, undefined);
    }
  }
  return found;
}
