// Tests often start `os.Args[0]` again as a helper process, so that has to be a file that runs the program.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Executable } from "../compile/executable.ts";
import { distDir } from "../load/installation.ts";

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
    const command = [process.execPath, path.join(distDir, "stand-in-process.js"), file].map(quote).join(" ");
    fs.writeFileSync(file, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
    return await use(file);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
