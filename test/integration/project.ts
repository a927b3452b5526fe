import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "../support/command-line.ts";
import type { Tree } from "../support/scratch.ts";
import { shop } from "../support/shop.ts";

/** Reaches `money` directly, through `rules`, and reaches `rules` by two of its files. */
export const APP = `import { MostItems } from "./rules/limits.go";
import { Total, Validate } from "./rules/rules.go";
import { ErrNegative, Price } from "./money/money.go";

export async function report() {
  const [name] = Validate(" Thé ", new Price({ Cents: 1 }));
  const [, error] = Validate("", new Price({ Cents: -1 }));
  const total = await Total(250, 199);
  return [name, error === ErrNegative, total instanceof Price, total.Percent(21).String(), MostItems].join(" ");
}
`;
export const REPORT = "thé true true €0.94 20";

export const FILES: Tree = {
  "package.json": '{ "type": "module" }',
  "app.js": APP,
  "main.js": 'import { report } from "./app.js";\nreport().then(console.log);\n',
  "panic.js":
    'import { Share } from "./rules/rules.go";\nimport { Price } from "./money/money.go";\nShare(new Price(), 0);\n',
};

/** The example module as a JavaScript project, with this checkout linked in as go2ts. */
export function project(files: Tree = {}): string {
  const dir = shop({ ...FILES, ...files });
  fs.mkdirSync(path.join(dir, "node_modules"));
  fs.symlinkSync(projectRoot, path.join(dir, "node_modules/go2ts"), "junction");
  return dir;
}

export const plugin = async (bundler: string) =>
  (await import(path.join(projectRoot, "dist", `${bundler}.js`))).default;
