import path from "node:path";
import { compiler } from "./compiler.ts";
import { commonOptionsOf, INT_MODES, type TranspileOptions, type TranspileResult } from "./options.ts";

function requireOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (value !== undefined && !allowed.includes(value))
    throw new TypeError(`go2ts: ${name} must be one of ${allowed.join(", ")}`);
}

function requireStrings(name: string, value: unknown): void {
  if (value === undefined || (Array.isArray(value) && value.every((element) => typeof element === "string")))
    return;
  throw new TypeError(`go2ts: ${name} must be an array of strings`);
}

/** Callers in JavaScript have no type checker, and a misspelt value must not pass for the default. */
export function validateOptions(options: TranspileOptions): void {
  requireOneOf("int", options.int, INT_MODES);
  requireOneOf("runtime", options.runtime, ["copy", "package"]);
  requireOneOf("importExtension", options.importExtension, ["ts", "js"]);
  requireStrings("inputs", options.inputs);
  requireStrings("tags", options.tags);
  requireOneOf("optimize", options.optimize, [true, false]);
  requireStrings("skipOptimizations", options.skipOptimizations);
}

/**
 * Transpiles Go to TypeScript. It writes no output and prints nothing. Faults in the Go are diagnostics;
 * it rejects only when the options are malformed.
 */
export async function transpile(options: TranspileOptions): Promise<TranspileResult> {
  validateOptions(options);
  const { source, inputs = [], filename = "main.go", cwd = "." } = options;
  if ((source === undefined) === (inputs.length === 0))
    throw new TypeError("go2ts: give either inputs or source");
  const { output, runtime, importExtension, format, sourceMap } = options;
  const { value, diagnostics, files } = await compiler.call("outputFiles", {
    cwd: path.resolve(cwd),
    inputs: source === undefined ? inputs : [filename],
    source: typeof source === "string" ? new TextEncoder().encode(source) : source,
    ...commonOptionsOf(options),
    ...{ output, runtime, importExtension, format, sourceMap },
  });
  return { ok: value !== undefined, files: value ?? [], diagnostics, inputs: files };
}
