// What a program prints after go2ts.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import type { Reply } from "../../src/compile/compilation.ts";
import type { Executable } from "../../src/compile/executable.ts";
import type { CommonOptions } from "../../src/compile/options.ts";
import { formatDiagnostic } from "../../src/index.ts";
import { distDir } from "../../src/load/installation.ts";
import { spawnProgram } from "../../src/run/spawn.ts";
import type { Program } from "./program.ts";
import { compile, type Workspace, writeFile } from "./workspace.ts";

/** By the clock, so it must allow for a busy machine. */
const RUN_TIME_LIMIT = 40_000;

export interface Build extends CommonOptions {
  /** `run` is what `go2ts run` executes. The others are the TypeScript that users ship, without or with prettier. */
  form: "run" | "written" | "formatted";
}

export interface Outcome {
  stdout: string;
  /** Why it was not built, or did not end normally. */
  failure?: string;
}

const builtLibrary: esbuild.Plugin = {
  name: "built-library",
  setup(build) {
    build.onResolve({ filter: /^go2ts\// }, ({ path: specifier }) => {
      const base = path.join(distDir, "library", specifier.slice("go2ts/".length));
      const file = fs.existsSync(`${base}.js`) ? `${base}.js` : path.join(base, "index.js");
      return { path: pathToFileURL(file).href, external: true };
    });
  },
};

function valueOf<T>({ value, diagnostics }: Reply<T>): T {
  if (value === undefined) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  return value;
}

async function executableOf(workspace: Workspace, { driver }: Program, build: Build): Promise<Executable> {
  const { form, ...options } = build;
  const request = { ...options, cwd: workspace.folder, inputs: [driver ? "./lib" : "."] };
  if (form === "run") return valueOf(await compile(workspace, "mainExecutable", request));
  const layout = { output: "out/program.ts", runtime: "package", format: form === "formatted" } as const;
  for (const file of valueOf(await compile(workspace, "outputFiles", { ...request, ...layout })))
    writeFile(workspace, file.path, file.text);
  if (driver) writeFile(workspace, "out/driver.js", driver);
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(workspace.folder, driver ? "out/driver.js" : layout.output)],
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    logLevel: "silent",
    plugins: [builtLibrary],
  });
  return { modules: [{ name: "main.mjs", code: outputFiles[0].text, marks: [], goFiles: [] }] };
}

export async function runTranslated(workspace: Workspace, program: Program, build: Build): Promise<Outcome> {
  let executable: Executable;
  try {
    executable = await executableOf(workspace, program, build);
  } catch (error) {
    return { stdout: "", failure: `not built: ${(error as Error).message}` };
  }
  const chunks: Record<"stdout" | "stderr", Buffer[]> = { stdout: [], stderr: [] };
  const status = await spawnProgram(
    { executable, name: "main", args: [] },
    {
      cwd: workspace.folder,
      input: "",
      timeLimit: RUN_TIME_LIMIT,
      onOutput: (data, stream) => chunks[stream].push(data),
    },
  );
  const stdout = Buffer.concat(chunks.stdout).toString();
  if (status === 0) return { stdout };
  const ending = status === "SIGKILL" ? "did not end" : `ended with ${status}`;
  return { stdout, failure: `${ending}: ${Buffer.concat(chunks.stderr).toString()}` };
}
