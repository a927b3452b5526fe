import type { Diagnostic } from "./diagnostic.ts";

export { optimizationNames } from "../lower/optimization-names.ts";

export const INT_MODES = ["exact", "number", "auto"] as const;

/** What every way of compiling takes. */
export interface CommonOptions {
  /** How `int` is represented. The default is `exact`, for which `auto` is another name. */
  int?: (typeof INT_MODES)[number];
  /** Build tags, besides `js`, `wasm`, `go2ts` and `purego`. */
  tags?: string[];
  /** False gives the plain translation, which is slower and longer. The default is true. */
  optimize?: boolean;
  /** Optimisations to leave out, by name, in order to find the one behind a wrong result. */
  skipOptimizations?: string[];
}

export function commonOptionsOf({ int, tags, optimize, skipOptimizations }: CommonOptions): CommonOptions {
  return { int, tags, optimize, skipOptimizations };
}

export interface TranspileOptions extends CommonOptions {
  /** Go files of one package, or folders, import paths and patterns such as `./...`. */
  inputs?: string[];
  /** The text of a Go file, in place of `inputs`. */
  source?: string | Uint8Array;
  /** Where `source` is taken to be. The default is `main.go`. */
  filename?: string;
  /** What relative paths start from. The default is the current directory. */
  cwd?: string;
  /** A `.ts` file for one package, or a folder for any number. The default is `out.ts`. Nothing is written. */
  output?: string;
  /** `copy`, the default, puts the runtime beside the output; `package` imports it from `go2ts`. */
  runtime?: "copy" | "package";
  /** The extension of relative imports. The default is `ts`. */
  importExtension?: "ts" | "js";
  /** Whether to run prettier. The default is true. */
  format?: boolean;
  sourceMap?: boolean;
}

export interface OutputFile {
  /** Absolute. */
  path: string;
  text: string;
  /** A `module` is a Go package, and those that were asked for come first. A `support` file is a copy. */
  kind: "module" | "sourceMap" | "support";
}

export interface TranspileResult {
  /** False when there is an error among the diagnostics, and then there are no files. */
  ok: boolean;
  files: OutputFile[];
  diagnostics: Diagnostic[];
  /** Every file that was read, by absolute path. */
  inputs: string[];
}
