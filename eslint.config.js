import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

// Each compiler folder may import only the folders before it.
const layers = [
  "syntax",
  "check",
  "load",
  "library",
  "ir",
  "build",
  "lower",
  "emit",
  "compile",
  "run",
  "cli",
];
const outside = ["runtime", "std", "plugin"];

function restrict(files, folders, { typescript = false, node = true } = {}) {
  const patterns = [{ regex: `^(\\.\\./)+(${folders.join("|")})/`, message: "Imports point one way." }];
  if (!typescript) patterns.push({ regex: "^typescript$", message: "Only src/emit uses TypeScript." });
  if (!node) patterns.push({ regex: "^node:", message: "This folder does no I/O." });
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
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
  ...layers.map((layer, index) =>
    restrict([`src/${layer}/**`], [...layers.slice(index + 1), ...outside], {
      typescript: layer === "emit",
      node: ["load", "emit", "compile", "run", "cli"].includes(layer),
    }),
  ),
  restrict(["src/runtime/**"], [...layers, "std", "plugin"], { node: false }),
  restrict(["src/std/**"], [...layers, "plugin"], { node: false }),
);
