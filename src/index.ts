// The public API. Everything here must keep working in later releases.
export { type Diagnostic, formatDiagnostic, type SourceLocation } from "./compile/diagnostic.ts";
export type { OutputFile, TranspileOptions, TranspileResult } from "./compile/options.ts";
export { transpile } from "./compile/transpile.ts";
