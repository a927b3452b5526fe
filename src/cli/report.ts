// What the command line tells the user while and after it compiles.
import type { Reply } from "../compile/compilation.ts";
import { compiler } from "../compile/compiler.ts";
import { type Diagnostic, formatDiagnostic } from "../compile/diagnostic.ts";
import type { JobName, JobRequest, JobValue } from "../compile/jobs.ts";
import type { Arguments } from "./arguments.ts";

const MOST_ERRORS_SHOWN = 20;
/** A build that is over sooner shows no progress. */
const QUIET_MILLISECONDS = 1500;
const CLEAR_LINE = "\r\x1b[K";

export function printDiagnostics(diagnostics: Diagnostic[], { command, json, verbose }: Arguments): void {
  if (json) {
    // Standard output may be carrying the code.
    for (const diagnostic of diagnostics) process.stderr.write(`${JSON.stringify(diagnostic)}\n`);
    return;
  }
  const hasFailed = diagnostics.some(({ severity }) => severity === "error");
  const showsAll = verbose || hasFailed || command === "transpile" || command === "check";
  // Beside a program's own output, a note is worth showing only if it asks the user to act.
  const shown = diagnostics.filter(({ hint }) => showsAll || hint !== undefined);
  for (const diagnostic of shown.slice(0, MOST_ERRORS_SHOWN))
    process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
  if (shown.length > MOST_ERRORS_SHOWN) {
    process.stderr.write(`go2ts: too many errors (${shown.length - MOST_ERRORS_SHOWN} more)\n`);
  }
}

/** Runs a job, with progress on a terminal. */
export async function compile<Name extends JobName>(
  name: Name,
  request: JobRequest<Name>,
): Promise<Reply<JobValue<Name>>> {
  if (!process.stderr.isTTY) return compiler.call(name, request);
  let latest = "starting";
  let isShown = false;
  const start = performance.now();
  const timer = setInterval(() => {
    const elapsed = performance.now() - start;
    if (elapsed < QUIET_MILLISECONDS) return;
    const line = `go2ts: ${Math.round(elapsed / 1000)}s ${latest}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isShown = true;
  }, 100);
  const reply = await compiler.call(name, request, (text) => (latest = text));
  clearInterval(timer);
  if (isShown) process.stderr.write(CLEAR_LINE);
  return reply;
}
