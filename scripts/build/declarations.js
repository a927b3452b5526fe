// Writes the type declarations of everything that the package exports.
import path from "node:path";
import ts from "typescript";
import { ENTRIES } from "./compiler.js";
import { entryPoints } from "./library.js";
import { dist, root } from "./shared.js";

const PUBLIC = ["index", "vite", "rollup", "esbuild", "webpack", "rspack", "register"];

const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
const options = {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: path.join(root, "src"),
  outDir: path.join(dist, "types"),
};
const needed = new Set([...PUBLIC.map((name) => path.join(root, ENTRIES[name])), ...entryPoints()]);
const program = ts.createProgram([...needed], options);

// Only the files that a public declaration mentions are written.
for (const file of needed) {
  const { diagnostics } = program.emit(program.getSourceFile(file), (name, text) => {
    ts.sys.writeFile(name, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) needed.add(path.resolve(path.dirname(file), fileName));
    }
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
