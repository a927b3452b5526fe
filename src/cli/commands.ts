// The commands other than `test`. Each gives the exit status.
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Request } from "../compile/compilation.ts";
import { compiler } from "../compile/compiler.ts";
import { plainError } from "../compile/diagnostic.ts";
import { commonOptionsOf } from "../compile/options.ts";
import { launch } from "../run/launch.ts";
import { type Arguments, UsageError } from "./arguments.ts";
import { compile, printDiagnostics } from "./report.ts";
import { type Build, watch } from "./watch.ts";
import { OutputError, staleDiff, writeOutput } from "./write-output.ts";

export async function requestOf(args: Arguments): Promise<Request> {
  const { inputs, watch } = args;
  const common = { cwd: process.cwd(), ...commonOptionsOf(args) };
  if (!inputs.includes("-")) return { ...common, inputs: inputs.length > 0 ? inputs : ["."] };
  if (inputs.length > 1) throw new UsageError("- must be the only input");
  if (watch) throw new UsageError("--watch cannot watch standard input");
  return { ...common, inputs: ["stdin.go"], source: await buffer(process.stdin) };
}

async function onceOrWatching(args: Arguments, build: () => Promise<Build>): Promise<number> {
  if (!args.watch) return (await build()).status;
  return watch(build, ({ status }, milliseconds) => {
    const outcome = status === 0 ? "built" : "failed";
    const message = `${outcome} in ${milliseconds} ms; watching for changes`;
    process.stderr.write(
      args.json ? `${JSON.stringify({ severity: "note", message, related: [] })}\n` : `go2ts: ${message}\n`,
    );
  });
}

async function transpileOnce(args: Arguments, request: Request): Promise<Build> {
  const { output, runtime, importExtension, format, sourceMap } = args;
  const reply = await compile("outputFiles", {
    ...request,
    output,
    runtime,
    importExtension,
    format,
    sourceMap,
  });
  const { value: files, diagnostics } = reply;
  let status = files ? 0 : 1;
  if (files && output === undefined) process.stdout.write(files[0].text);
  else if (files && args.check) {
    const diff = await staleDiff(files);
    process.stdout.write(diff);
    if (diff)
      diagnostics.push(plainError(`${output} is stale; run the same command without --check to update it`));
    if (diff) status = 1;
  } else if (files) {
    try {
      writeOutput(files, reply.files);
    } catch (error) {
      if (!(error instanceof OutputError)) throw error;
      diagnostics.push(plainError(error.message));
      status = 1;
    }
  }
  printDiagnostics(diagnostics, args);
  return { ...reply, status, outputs: files?.map((file) => file.path) ?? [] };
}

export async function transpileCommand(args: Arguments): Promise<number> {
  if (args.output === "-") args = { ...args, output: undefined };
  if (args.output === "") throw new UsageError("-o needs a name");
  for (const [flag, isGiven] of Object.entries({
    check: args.check,
    "source-map": args.sourceMap,
    watch: args.watch,
  })) {
    if (isGiven && args.output === undefined) throw new UsageError(`--${flag} needs -o`);
  }
  const request = await requestOf(args);
  if (args.dump === undefined) return onceOrWatching(args, () => transpileOnce(args, request));
  const { value, diagnostics } = await compile("dump", { ...request, pass: args.dump });
  printDiagnostics(diagnostics, args);
  if (value !== undefined) process.stdout.write(value.replace(/\n?$/, "\n"));
  return value === undefined ? 1 : 0;
}

export async function checkCommand(args: Arguments): Promise<number> {
  const request = await requestOf(args);
  return onceOrWatching(args, async () => {
    const reply = await compile("check", request);
    printDiagnostics(reply.diagnostics, args);
    return { ...reply, status: reply.value ? 0 : 1, outputs: [] };
  });
}

export async function runCommand(args: Arguments): Promise<number> {
  const request = await requestOf(args);
  const { value: executable, diagnostics } = await compile("mainExecutable", request);
  printDiagnostics(diagnostics, args);
  if (!executable) return 1;
  void compiler.stop();
  return launch({
    executable,
    name: path.resolve(request.inputs[0]).replace(/\.go$/, ""),
    args: args.programArgs,
  });
}
