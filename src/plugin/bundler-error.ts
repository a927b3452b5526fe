import path from "node:path";
import { type Diagnostic, excerpt, formatDiagnostic, textBefore } from "../compile/diagnostic.ts";

export interface BundlerError extends Error {
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

/** Go errors as one error, placed at the first, in the shape that Rollup defined and the others understand. */
export function bundlerError(errors: Diagnostic[], root: string): BundlerError {
  const [{ location }] = errors;
  const error: BundlerError = new Error(errors.map(formatDiagnostic).join("\n"));
  // A trace through the plugin would only hide the message.
  error.stack = "";
  if (!location) return error;
  const file = path.resolve(root, location.file);
  const loc = { file, line: location.line, column: textBefore(location).length };
  return Object.assign(error, { id: file, loc, frame: excerpt(location) });
}
