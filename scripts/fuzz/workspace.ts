// Where one case is tried: a folder of its own, and a compiler.
import fs from "node:fs";
import path from "node:path";
import type { Reply } from "../../src/compile/compilation.ts";
import type { Compiler } from "../../src/compile/compiler.ts";
import type { JobName, JobRequest, JobValue } from "../../src/compile/jobs.ts";

const COMPILE_TIME_LIMIT = 60_000;

export interface Workspace {
  compiler: Compiler;
  folder: string;
}

/** A compiler that hangs is stopped, which gives a diagnostic. */
export async function compile<Name extends JobName>(
  { compiler }: Workspace,
  job: Name,
  request: JobRequest<Name>,
): Promise<Reply<JobValue<Name>>> {
  const timer = setTimeout(() => void compiler.stop(), COMPILE_TIME_LIMIT);
  const reply = await compiler.call(job, request);
  clearTimeout(timer);
  return reply;
}

export function writeFile({ folder }: Workspace, name: string, text: string): void {
  const file = path.resolve(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
