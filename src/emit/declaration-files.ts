// Derives `.d.ts` text from emitted TypeScript.
import path from "node:path";
import ts from "typescript";

const VIRTUAL_SUFFIX = ".emitted.ts";

/** TypeScript's own libraries and ours, which do not change while the process lives. */
const parsedOnce = new Map<string, ts.SourceFile | undefined>();

/** `sources` holds code by file name. `resolve` gives the file that an import means. */
export function declarationEmitter(
  sources: ReadonlyMap<string, string>,
  resolve: (specifier: string, from: string) => string | undefined,
): (file: string) => string {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  };
  const toVirtual = (file: string): string => (sources.has(file) ? file + VIRTUAL_SUFFIX : file);
  const fromVirtual = (name: string): string => path.normalize(name).replace(VIRTUAL_SUFFIX, "");
  const standard = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...standard,
    getSourceFile(name, version) {
      const code = sources.get(fromVirtual(name));
      if (code !== undefined) return ts.createSourceFile(name, code, version);
      if (!parsedOnce.has(name)) parsedOnce.set(name, standard.getSourceFile(name, version));
      return parsedOnce.get(name);
    },
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const file = resolve(text, fromVirtual(from));
        const resolvedFileName = file && toVirtual(file).replaceAll(path.sep, "/");
        return {
          resolvedModule: resolvedFileName ? { resolvedFileName, extension: ts.Extension.Ts } : undefined,
        };
      }),
  };
  const program = ts.createProgram([...sources.keys()].map(toVirtual), options, host);
  return (file) => {
    let declared: string | undefined;
    const { diagnostics } = program.emit(
      program.getSourceFile(toVirtual(file)),
      (_name, text) => (declared = text),
    );
    if (declared !== undefined) return declared;
    throw new Error(
      `no declarations for ${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0]?.messageText, " ")}`,
    );
  };
}
