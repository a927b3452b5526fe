import { compiler } from "../compile/compiler.ts";

const USAGE_STATUS = 2;

async function dispatch(words: string[]): Promise<number> {
  // The compiler's thread boots while the rest of the command line loads.
  compiler.start();
  const { parseArguments, UsageError } = await import("./arguments.ts");
  try {
    const args = parseArguments(words);
    if (!args) return 0;
    if (args.command === "test") return await (await import("./test-command.ts")).testCommand(args);
    const { checkCommand, runCommand, transpileCommand } = await import("./commands.ts");
    return await { check: checkCommand, run: runCommand, transpile: transpileCommand }[args.command](args);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const { message, stack } = error as Error;
    const text = isUsage
      ? `${message}\nRun 'go2ts --help' for usage.`
      : process.env.GO2TS_DEBUG
        ? stack
        : message;
    process.stderr.write(`go2ts: ${text}\n`);
    return isUsage ? USAGE_STATUS : 1;
  }
}

export async function main(words: string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== "EPIPE") process.stderr.write(`go2ts: cannot write the output: ${error.message}\n`);
    process.exit(1);
  });
  process.exitCode = await dispatch(words);
}
