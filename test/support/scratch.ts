import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

const made: string[] = [];

afterAll(() => made.splice(0).forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })));

export type Tree = Record<string, string | Uint8Array>;

export function writeTree(dir: string, files: Tree): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

/** A folder with these files, which is deleted when the test file is done. */
export function scratchDir(files: Tree = {}): string {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-test-")));
  made.push(dir);
  writeTree(dir, files);
  return dir;
}
