import path from "node:path";
import ts from "typescript";
import { sourceDir } from "../../src/load/installation.ts";

/** Checks emitted files as a strict user would, in one program. Gives the faults, each starting with its file. */
export function typeFaults(files: string[], extraOptions: object = {}): string[] {
  const settings = {
    strict: true,
    noEmit: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    types: [],
    skipDefaultLibCheck: true,
    paths: { "go2ts/*": [path.join(sourceDir, "*/index.ts"), path.join(sourceDir, "*.ts")] },
    ...extraOptions,
  };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(settings, ".").options);
  const hasAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword || Boolean(ts.forEachChild(node, hasAny));
  return files.flatMap((name) => {
    const file = program.getSourceFile(name)!;
    const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (diagnostic) => {
        const line = file.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line + 1;
        return `${name}:${line}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, " ")}`;
      },
    );
    return hasAny(file) ? [...faults, `${name}: uses any`] : faults;
  });
}
