// `go2ts test`, with the output and exit status of `go test`.
import path from "node:path";
import type { Request } from "../compile/compilation.ts";
import type { TestExecutable, TestTarget } from "../compile/test-executable.ts";
import { spawnProgram } from "../run/spawn.ts";
import { withStandIn } from "../run/stand-in.ts";
import { type Arguments, UsageError } from "./arguments.ts";
import { requestOf } from "./commands.ts";
import { compile, printDiagnostics } from "./report.ts";
import { parseDuration } from "./test-flags.ts";

/** Package `testing` reports a timeout itself, unless the test never yields. */
const GRACE_MILLISECONDS = 5000;
const LONGEST_TIMER = 2 ** 31 - 1;

const print = (line: string): void => void process.stdout.write(`${line}\n`);

function isSelected(name: string, { run = "" }: Arguments["testFlags"]): boolean {
  try {
    return name === "init" || name === "TestMain" || new RegExp(String(run).split("/")[0]).test(name);
  } catch {
    return true;
  }
}

function timeLimitOf({ timeout }: Arguments["testFlags"]): number | undefined {
  const milliseconds = parseDuration(String(timeout));
  if (Number.isNaN(milliseconds)) throw new UsageError(`invalid value "${timeout}" for flag -timeout`);
  return milliseconds === 0
    ? undefined
    : Math.min(Math.ceil(milliseconds) + GRACE_MILLISECONDS, LONGEST_TIMER);
}

async function runTests(
  args: Arguments,
  { source, dir }: TestTarget,
  built: TestExecutable,
): Promise<boolean> {
  const { testFlags, programArgs, inputs } = args;
  // With a list of packages, the output of one that passes is not shown.
  const streams = inputs.length === 0 || Boolean(testFlags.v || testFlags.bench || testFlags.list);
  const leftOut = built.leftOut.filter(({ name }) => isSelected(name, testFlags));
  for (const { name, reason } of leftOut) print(`--- LEFT OUT: ${name} (${reason})`);

  const chunks: Buffer[] = [];
  const flags = Object.entries(testFlags).map(([name, value]) => `-test.${name}=${value}`);
  const timeLimit = timeLimitOf(testFlags);
  const start = performance.now();
  const onOutput = (data: Buffer): void => {
    chunks.push(data);
    if (streams) process.stdout.write(data);
  };
  const { executable } = built;
  const status = await withStandIn(executable, `${path.posix.basename(source.importPath)}.test`, (name) =>
    spawnProgram(
      { executable, name, args: [...flags, ...programArgs] },
      { cwd: dir, timeLimit, mergeStreams: true, onOutput },
    ),
  );
  const elapsed = performance.now() - start;
  const output = Buffer.concat(chunks);
  const isShown = streams || status !== 0;
  if (isShown && !streams) process.stdout.write(output);
  if (isShown && output.length > 0 && output.at(-1) !== 0x0a) print("");
  const summary = `${source.importPath}\t${(elapsed / 1000).toFixed(3)}s`;
  if (status === 0) {
    print(
      `ok  \t${summary}${output.includes("testing: warning: no tests to run\n") ? " [no tests to run]" : ""}`,
    );
    return true;
  }
  if (timeLimit && elapsed >= timeLimit) print(`*** Test killed: ran too long (${testFlags.timeout}).`);
  else if (typeof status === "string") print(`signal: ${status}`);
  else if (inputs.length === 0 || output.length === 0) print(`exit status ${status}`);
  print(`FAIL\t${summary}`);
  return false;
}

async function testPackage(args: Arguments, request: Request, target: TestTarget): Promise<boolean> {
  const { importPath, dir, files } = target.source;
  const withBenchmarks = args.testFlags.bench !== undefined || args.testFlags.list !== undefined;
  const { value, diagnostics } = target.hasTests
    ? await compile("testExecutable", { ...request, target: target.source, withBenchmarks })
    : await compile("typeCheck", {
        ...request,
        inputs: files ?? [target.source.origin === "local" ? dir : importPath],
      });
  if (!value) process.stderr.write(`# ${importPath}\n`);
  printDiagnostics(diagnostics, args);
  if (value && value !== true) return runTests(args, target, value);
  print(value ? `?   \t${importPath}\t[no test files]` : `FAIL\t${importPath} [build failed]`);
  return value === true;
}

export async function testCommand(args: Arguments): Promise<number> {
  timeLimitOf(args.testFlags);
  const request = await requestOf(args);
  const { value: targets, diagnostics } = await compile("testTargets", request);
  printDiagnostics(diagnostics, args);
  if (!targets) return 1;
  let hasFailed = false;
  for (const target of targets) {
    if (!(await testPackage(args, request, target))) hasFailed = true;
    if (hasFailed && args.testFlags.failfast) break;
  }
  if (hasFailed && args.inputs.length > 0) print("FAIL");
  return hasFailed ? 1 : 0;
}
