// The main job: the TypeScript files for a program.
import fs from "node:fs";
import path from "node:path";
import { located } from "../ir/internal-error.ts";
import { LoadError } from "../load/load-error.ts";
import { displayPath, toSlashes } from "../load/paths.ts";
import type { Compilation, Request } from "./compilation.ts";
import { formatModule } from "./format.ts";
import { generate, type GeneratedModule } from "./generate.ts";
import { type Destination, outputLayout } from "./layout.ts";
import { copyLibrary } from "./library.ts";
import type { OutputFile, TranspileOptions } from "./options.ts";
import { prettierOptions } from "./prettier.ts";
import { Misprint, originOf, readBack } from "./read-back.ts";

export type OutputRequest = Request &
  Pick<TranspileOptions, "output" | "runtime" | "importExtension" | "format" | "sourceMap">;

function destinationOf({
  cwd,
  output = "out.ts",
  runtime = "copy",
  importExtension = "ts",
}: OutputRequest): Destination {
  const target = path.resolve(cwd, output);
  const isFile = /\.m?ts$/.test(output);
  const isFolder =
    /[\\/]$/.test(output) ||
    (fs.existsSync(target) ? fs.statSync(target).isDirectory() : !path.extname(target));
  if (!isFile && !isFolder) {
    const reason = output.endsWith(".go")
      ? "refusing to overwrite a Go file"
      : "the output must be a .ts file or a folder";
    throw new LoadError(`${output}: ${reason}`, {
      hint: "write -o out.ts for one package, or -o dist/ for any number",
    });
  }
  return { output: target, isFolder, runtime, importExtension };
}

async function finishModule(
  module: GeneratedModule,
  { format = true, sourceMap }: OutputRequest,
): Promise<OutputFile[]> {
  const text = format ? await formatModule(module, await prettierOptions(module.path)) : module.code;
  await readBack(module, text);
  if (!sourceMap) return [{ path: module.path, text, kind: "module" }];
  const { moveMarks, sourceMapOf } = await import("./source-map.ts");
  const name = path.basename(module.path);
  const marks = format ? moveMarks(module, text) : module.marks;
  const map = sourceMapOf({ ...module, marks }, name, (goFile) =>
    toSlashes(path.relative(path.dirname(module.path), goFile)),
  );
  return [
    {
      path: module.path,
      text: `${text}//# sourceMappingURL=${encodeURIComponent(name)}.map\n`,
      kind: "module",
    },
    { path: `${module.path}.map`, text: map, kind: "sourceMap" },
  ];
}

export async function outputFiles(compilation: Compilation, request: OutputRequest): Promise<OutputFile[]> {
  const destination = destinationOf(request);
  const { modules, companions, library } = await compilation.cached(destination, () => {
    const loaded = compilation.load();
    return generate(compilation, loaded, outputLayout(loaded, destination));
  });
  const files: OutputFile[] = [];
  for (const module of modules) {
    compilation.progress(`formatting ${displayPath(request.cwd, module.path)}`);
    try {
      files.push(...(await finishModule(module, request)));
    } catch (error) {
      throw error instanceof Misprint
        ? located(error, originOf(module, error.line, compilation.context))
        : error;
    }
  }
  for (const companion of companions)
    files.push({ path: companion.path, text: companion.code, kind: "support" });
  if (destination.runtime === "copy") files.push(...copyLibrary(library, destination));

  const seen = new Set<string>();
  const clash = files.find((file) => seen.size === seen.add(file.path).size);
  if (clash)
    throw new LoadError(`two files would both be written to ${displayPath(request.cwd, clash.path)}`);
  return files;
}
