import fs from "node:fs";
import path from "node:path";
import { fixturesDir } from "./fixtures.ts";
import { scratchDir, type Tree, writeTree } from "./scratch.ts";

const shopDir = path.join(fixturesDir, "modules/shop");

/** What real Go prints for the module's program. */
export const receipt = fs.readFileSync(path.join(shopDir, "cmd/receipt/main.out"), "utf8");

/** A copy of the example module, with more files. */
export function shop(files: Tree = {}): string {
  const dir = scratchDir();
  fs.cpSync(shopDir, dir, { recursive: true });
  writeTree(dir, files);
  return dir;
}

export function edit(file: string, from: string, to: string): void {
  const text = fs.readFileSync(file, "utf8");
  if (!text.includes(from)) throw new Error(`${file} does not hold ${from}`);
  fs.writeFileSync(file, text.replace(from, to));
}
