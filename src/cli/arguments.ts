// The command line's grammar.
import yargs from "yargs/yargs";
import type { Argv, Options } from "yargs";
import { type CommonOptions, INT_MODES, type TranspileOptions } from "../compile/options.ts";
import { goFlags } from "../load/go-flags.ts";
import { manifest } from "../load/installation.ts";
import { TEST_FLAGS } from "./test-flags.ts";

export class UsageError extends Error {}

export interface Arguments
  extends
    CommonOptions,
    Pick<TranspileOptions, "output" | "runtime" | "importExtension" | "format" | "sourceMap"> {
  command: CommandName;
  inputs: string[];
  /** What the Go program receives. */
  programArgs: string[];
  /** The flags of `go test` that were given, by name. */
  testFlags: Record<string, string | boolean>;
  check?: boolean;
  dump?: string;
  json?: boolean;
  verbose?: boolean;
  watch?: boolean;
}

interface Command {
  usage: string;
  options: Record<string, Options>;
  examples: [command: string, meaning: string][];
}

const value = (describe: string, more: Options = {}): Options => ({
  type: "string",
  requiresArg: true,
  describe,
  ...more,
});
const flag = (describe: string): Options => ({ type: "boolean", describe });

const COMMON = {
  int: value("How int is represented", { choices: INT_MODES, default: "exact" }),
  tags: value("Extra build tags, separated by commas"),
  optimize: { ...flag("Optimise; --no-optimize gives the plain translation"), default: true },
  "skip-optimizations": value("Optimisations to leave out, separated by commas"),
};
const REPORTING = {
  json: flag("Print diagnostics as JSON, one a line"),
  watch: flag("Do it again whenever an input changes"),
};
const VERBOSE = { verbose: flag("Print the compiler's notes") };

const COMMANDS = {
  transpile: {
    usage: `Transpiles Go to readable TypeScript that behaves as Go does.

Usage:
  go2ts <inputs> [-o output]    Transpile
  go2ts run <input> [args]      Compile and run a program
  go2ts check <inputs>          Only report errors
  go2ts test [packages]         Run Go tests on the emitted code

Inputs are .go files, folders, import paths, patterns such as ./..., or - for standard input. Each command has its own --help.`,
    options: {
      output: value("A .ts file, or a folder; without it the code is printed", { alias: "o" }),
      check: flag("Write nothing; print a diff and fail if the output on disk is stale"),
      runtime: value("Copy the runtime beside the output, or import it from go2ts", {
        choices: ["copy", "package"],
        default: "copy",
      }),
      "import-extension": value("The extension of relative imports", {
        choices: ["ts", "js"],
        default: "ts",
      }),
      format: { ...flag("Run prettier; --no-format skips it"), default: true },
      "source-map": flag("Write a source map beside each module"),
      ...COMMON,
      ...REPORTING,
      dump: value("Print the tree after the named pass"),
    },
    examples: [
      ["go2ts in.go -o out.ts", "Transpile one file"],
      ["go2ts ./... -o dist/", "Transpile a module"],
      ["go2ts ./... -o dist/ --check", "Fail if dist/ is stale"],
      ["go2ts run in.go one two", "Run with arguments"],
      ["go2ts test -v ./...", "Run a module's tests"],
    ],
  },
  run: {
    usage:
      "Usage: go2ts run [flags] <files or package> [args]\n\nCompiles and runs a program, passing on its input, arguments and exit status.",
    options: { ...COMMON, ...VERBOSE },
    examples: [["go2ts run --tags debug ./cmd/app -n 3", "Flags after the package are the program's"]],
  },
  check: {
    usage: "Usage: go2ts check [flags] <inputs>\n\nReports errors, and anything that go2ts would refuse.",
    options: { ...COMMON, ...REPORTING },
    examples: [["go2ts check ./...", "Check a module"]],
  },
  test: {
    usage:
      "Usage: go2ts test [flags] [packages] [-args ...]\n\nRuns Go tests on the emitted code. Flags take one dash or two.",
    options: { ...TEST_FLAGS, json: flag("Print the events of go test -json"), ...COMMON, ...VERBOSE },
    examples: [
      ["go2ts test ./...", "Test a module"],
      ["go2ts test -v -run '^Example' strings", "Run Go's examples on a bundled package"],
    ],
  },
} satisfies Record<string, Command>;

type CommandName = keyof typeof COMMANDS;

const ALL_OPTIONS: Record<string, Options> = Object.assign(
  { o: value("") },
  ...Object.values(COMMANDS).map(({ options }) => options),
);

/** The index of the first word that is neither a flag nor a flag's value. */
function firstPositional(words: string[]): number {
  let index = 0;
  while (/^-./.test(words[index] ?? "") && words[index] !== "--") {
    index += ALL_OPTIONS[words[index].replace(/^--?/, "")]?.requiresArg ? 2 : 1;
  }
  return index;
}

/** Separates go2ts's words from the program's. */
function splitProgramArgs(command: CommandName, words: string[]): [own: string[], program: string[]] {
  if (command === "test") {
    const at = words.findIndex((word) => /^--?args$/.test(word));
    return at < 0 ? [words, []] : [words.slice(0, at), words.slice(at + 1)];
  }
  if (command !== "run") return [words, []];
  const first = firstPositional(words);
  let end = first + 1;
  while (words[first]?.endsWith(".go") && words[end]?.endsWith(".go")) end++;
  return [words.slice(0, end), words.slice(words[end] === "--" ? end + 1 : end)];
}

/** Go's tools spell long flags with one dash. A value is joined to its flag so that it may start with a dash. */
function normalise(words: string[], options: Record<string, Options>): string[] {
  const result: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const [, name, rest] = /^--?(?:test\.)?([\w-]+)(=[^]*)?$/.exec(words[index]) ?? [];
    if (!Object.hasOwn(options, name)) result.push(words[index]);
    else if (options[name].requiresArg && !rest && index + 1 < words.length)
      result.push(`--${name}=${words[++index]}`);
    else result.push(`--${name}${rest ?? ""}`);
  }
  return result;
}

function parserFor({ usage, options, examples }: Command): Argv {
  return yargs()
    .scriptName("go2ts")
    .detectLocale(false)
    .parserConfiguration({
      "parse-positional-numbers": false,
      "duplicate-arguments-array": false,
      "dot-notation": false,
      "short-option-groups": false,
    })
    .usage(usage)
    .options(options)
    .example(examples)
    .version(manifest().version)
    .help()
    .alias("help", "h")
    .strictOptions()
    .wrap(100)
    .exitProcess(false)
    .fail((message) => {
      throw new UsageError(message);
    });
}

/** Gives nothing after printing the help or the version. */
export function parseArguments(words: string[]): Arguments | undefined {
  if (words[0] === "help") return parseArguments([...words.slice(1), "--help"]);
  const at = firstPositional(words);
  const command = (["run", "check", "test"] as const).find((name) => name === words[at]) ?? "transpile";
  const [own, programArgs] = splitProgramArgs(
    command,
    command === "transpile" ? words : words.toSpliced(at, 1),
  );
  const inherited = [...goFlags()]
    .filter(([name]) => command === "test" && (name === "json" || Object.hasOwn(TEST_FLAGS, name)))
    .map(([name, value]) => `--${name}=${value}`);
  const parsed = parserFor(COMMANDS[command]).parseSync([
    ...inherited,
    ...normalise(own, COMMANDS[command].options),
  ]);
  if (parsed.help || parsed.version) return undefined;
  const inputs = parsed._.map(String);
  if (inputs.length === 0 && (command === "transpile" || command === "run"))
    throw new UsageError("no Go files or packages given");
  const [tags, skipOptimizations] = [parsed.tags, parsed.skipOptimizations].map((list) =>
    (list as string | undefined)?.split(/[,\s]+/).filter(Boolean),
  );
  const given = Object.keys(TEST_FLAGS).filter((name) => parsed[name] !== undefined);
  const testFlags = Object.fromEntries(given.map((name) => [name, parsed[name] as string | boolean]));
  return {
    ...(parsed as Partial<Arguments>),
    command,
    inputs,
    programArgs,
    tags,
    skipOptimizations,
    testFlags,
  };
}
