import ts from "typescript";

/** Turns a companion's TypeScript into JavaScript. */
export function stripTypes(
  text: string,
  fileName: string,
): { code: string; fault?: { offset: number; message: string } } {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const { outputText, diagnostics } = ts.transpileModule(text, {
    compilerOptions,
    fileName,
    reportDiagnostics: true,
  });
  const first = diagnostics?.[0];
  const fault = first && {
    offset: first.start ?? 0,
    message: ts.flattenDiagnosticMessageText(first.messageText, " "),
  };
  return { code: outputText, fault };
}
