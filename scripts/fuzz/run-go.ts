// The judge: what a program prints under real Go.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import type { Workspace } from "./workspace.ts";

const execute = promisify(execFile);

/** Rejects if the program does not build, or does not end normally. */
export async function runWithGo({ folder }: Workspace): Promise<string> {
  const binary = path.join(folder, "judge.exe");
  const options = { cwd: folder, maxBuffer: 1 << 28, timeout: 120_000 };
  // With optimisation, Go gives other capacities to slices on its stack. `go run` would keep every binary in its cache.
  const flags = ["-buildvcs=false", "-gcflags=m/...=-l -N", "-ldflags=-s -w"];
  await execute("go", ["build", ...flags, "-o", binary, "."], options);
  try {
    return (await execute(binary, [], options)).stdout;
  } finally {
    fs.rmSync(binary);
  }
}
