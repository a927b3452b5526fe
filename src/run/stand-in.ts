// Tests often start their own binary again as a helper process, so that has to be a file that runs the program.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Executable } from "../compile/executable.ts";
import { distDir } from "../load/installation.ts";

const HEADER = "#!/bin/sh\n# A Go test binary, made by go2ts.\n";
/** The system does not tell a script the `argv[0]` that it was started with, so this variable does. */
export const NAME_VARIABLE = "GO2TS_ARGV0";

const quote = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

/** Calls `use` with the path of a shell script called `name`, which lasts until `use` has finished. */
export async function withStandIn<T>(
  executable: Executable,
  name: string,
  use: (file: string) => Promise<T>,
): Promise<T> {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-"));
  try {
    const file = path.join(dir, name);
    fs.writeFileSync(`${file}.json`, JSON.stringify(executable));
    const command = [process.execPath, path.join(distDir, "stand-in-process.js"), `${file}.json`];
    fs.writeFileSync(file, `${HEADER}exec ${command.map(quote).join(" ")} "$0" "$@"\n`, { mode: 0o755 });
    return await use(file);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

/** Goes by content, because a test may copy its binary or link to it. */
function isStandIn(file: string): boolean {
  let fd: number | undefined;
  try {
    const start = Buffer.alloc(HEADER.length);
    fs.readSync((fd = fs.openSync(file, "r")), start);
    return start.toString() === HEADER;
  } catch {
    return false;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** What to add to the environment of `program` so that it sees `name` as its first argument. */
export function namingVariables(program: string, name: string): Record<string, string> {
  return isStandIn(program) ? { [NAME_VARIABLE]: name } : {};
}
