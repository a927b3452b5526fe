import fs from "node:fs";
import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

// What each compiler folder may import, apart from itself. docs/architecture.md says why.
const front = ["syntax", "check", "load"];
const middle = [...front, "library", "ir"];
const passes = ["build", "desugar", "analyse", "optimise", "translate", "polish"];
const back = [...middle, "lower", "emit"];
const imports = {
  syntax: [],
  check: ["syntax"],
  load: ["syntax", "check"],
  library: ["syntax", "check"],
  ir: [...front, "library"],
  build: middle,
  desugar: middle,
  analyse: middle,
  optimise: [...middle, "analyse"],
  translate: middle,
  polish: ["check", "ir"],
  lower: [...middle, ...passes],
  emit: [...front, "ir", "lower"],
  compile: back,
  run: [...back, "compile"],
  cli: [...back, "compile", "run"],
};
const compiler = Object.keys(imports);
const optimisations = fs.readdirSync(new URL("src/optimise", import.meta.url));

const anyOf = (folders) => `^(\\.\\./)+(${folders.join("|")})/`;

function restrict(folder, forbidden, { typescript = false, node = false } = {}, more = []) {
  const patterns = [{ regex: anyOf(forbidden), message: "Imports point one way." }, ...more];
  if (!typescript) patterns.push({ regex: "^typescript$", message: "Only src/emit uses TypeScript." });
  if (!node) patterns.push({ regex: "^node:", message: "This folder does no I/O." });
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function layer(name, folder = name, more = []) {
  const others = compiler.filter((other) => other !== name && !imports[name].includes(other));
  if (["build", "desugar", "analyse", "optimise"].includes(name)) others.push("ir/js");
  if (["polish", "emit"].includes(name)) others.push("ir/go");
  const node = ["load", "emit", "compile", "run", "cli"].includes(name);
  return restrict(
    folder,
    [...others, "runtime", "std", "plugin"],
    { typescript: name === "emit", node },
    more,
  );
}

export default tseslint.config(
  { ignores: ["dist", "out", "fixtures", "test/release/*/emitted", "test/release/*/library/stock.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...compiler.map((name) => layer(name)),
  ...optimisations.map((name) =>
    layer("optimise", `optimise/${name}`, [
      { regex: `^\\.\\./(${optimisations.join("|")})/`, message: "No optimisation imports another." },
    ]),
  ),
  restrict("runtime", [...compiler, "std", "plugin"]),
  restrict("std", [...compiler, "plugin"]),
);
