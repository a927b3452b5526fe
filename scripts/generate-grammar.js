// Turns grammar/go.ohm into src/syntax/grammar.generated.ts: an Ohm recipe that matches one code unit per token.
// Usage: node scripts/generate-grammar.js
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { grammar } from "ohm-js";

const grammarFile = new URL("../grammar/go.ohm", import.meta.url);
export const generatedFile = new URL("../src/syntax/grammar.generated.ts", import.meta.url);

/**
 * Rewrites the rules so that Ohm has less to do: terminals become token codes, token sets are inlined, a rule with
 * parameters is copied for each use, and names start in lower case, which stops Ohm from skipping spaces.
 */
function compileRules(sourceRules) {
  const tokens = ["<end>"];
  const rules = {};

  function tokenCode(spelling) {
    if (!tokens.includes(spelling)) tokens.push(spelling);
    return String.fromCharCode(tokens.indexOf(spelling));
  }

  function instantiate(name, args) {
    const instance = `go.${name}${args.length > 0 ? `(${args.map(label).join(" ")})` : ""}`;
    if (!(instance in rules)) {
      rules[instance] = ["define", {}, null, []];
      rules[instance].push(compile(sourceRules[name][4], args));
    }
    return instance;
  }

  function label([kind, , operand]) {
    return kind === "app" ? operand.slice("go.".length) : tokens[operand.charCodeAt(0)].replace(/^<|>$/g, "");
  }

  function compile([kind, , ...operands], args) {
    if (kind === "terminal") return [kind, {}, tokenCode(operands[0])];
    if (kind === "param") return args[operands[0]];
    if (kind !== "app") return [kind, {}, ...operands.map((operand) => compile(operand, args))];
    const [name, params] = operands;
    if (!(name in sourceRules)) return [kind, {}, name, []];
    if (/^[a-z]/.test(name)) return compile(sourceRules[name][4], []);
    const actuals = params.map((param) => compile(param, args));
    return [kind, {}, instantiate(name, actuals), []];
  }

  instantiate("SourceFile", []);
  return { tokens, rules };
}

export function generateGrammar() {
  const sourceRules = JSON.parse(grammar(readFileSync(grammarFile, "utf8")).toRecipe())[5];
  const { tokens, rules } = compileRules(sourceRules);
  const ruleLines = Object.entries(rules).map(
    ([name, rule]) => `  ${JSON.stringify(name)}: ${JSON.stringify(rule)},`,
  );
  return [
    "// Generated from grammar/go.ohm by scripts/generate-grammar.js. Do not edit.",
    "",
    "/** The spelling of each token, by its code. */",
    `export const SPELLINGS: readonly string[] = ${JSON.stringify(tokens)};`,
    "",
    'export const RECIPE: unknown = ["grammar", {}, "Go", null, "go.SourceFile", {',
    ...ruleLines,
    "}];",
    "",
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const text = generateGrammar();
  if (!existsSync(generatedFile) || readFileSync(generatedFile, "utf8") !== text)
    writeFileSync(generatedFile, text);
}
