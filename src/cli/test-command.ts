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
import { jsonReporter, type Reporter, textReporter, type Verdict } from "./test-reporters.ts";

/** Package `testing` reports a timeout itself, unless the test never yields. */
const GRACE_MILLISECONDS = 5000;
const LONGEST_TIMER = 2 ** 31 - 1;

type Outcome = [verdict: Verdict, summary: string];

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
  { testFlags, programArgs, inputs, json }: Arguments,
  { source, dir }: TestTarget,
  { executable, leftOut }: TestExecutable,
  reporter: Reporter,
): Promise<Outcome> {
  const { print } = reporter;
  for (const { name, reason } of leftOut)
    if (isSelected(name, testFlags)) print(`--- LEFT OUT: ${name} (${reason})`);

  const chunks: Buffer[] = [];
  const flags = Object.entries(json ? { ...testFlags, v: "test2json" } : testFlags).map(
    ([name, value]) => `-test.${name}=${value}`,
  );
  const timeLimit = timeLimitOf(testFlags);
  const start = performance.now();
  const onOutput = (data: Buffer): void => {
    chunks.push(data);
    reporter.write(data);
  };
  const status = await withStandIn(executable, `${path.posix.basename(source.importPath)}.test`, (name) =>
    spawnProgram(
      { executable, name, args: [...flags, ...programArgs], testBinary: name },
      { cwd: dir, timeLimit, mergeStreams: true, onOutput },
    ),
  );
  const elapsed = performance.now() - start;
  const output = Buffer.concat(chunks);
  reporter.exited(status !== 0);
  const summary = `${source.importPath}\t${(elapsed / 1000).toFixed(3)}s`;
  const remark = output.includes("testing: warning: no tests to run\n") ? " [no tests to run]" : "";
  if (status === 0) return ["pass", `ok  \t${summary}${remark}`];
  if (timeLimit && elapsed >= timeLimit) print(`*** Test killed: ran too long (${testFlags.timeout}).`);
  else if (typeof status === "string") print(`signal: ${status}`);
  else if (inputs.length === 0 || output.length === 0) print(`exit status ${status}`);
  return ["fail", `FAIL\t${summary}`];
}

async function testPackage(
  args: Arguments,
  request: Request,
  target: TestTarget,
  reporter: Reporter,
): Promise<Outcome> {
  const { importPath, dir, files } = target.source;
  const withBenchmarks = args.testFlags.bench !== undefined || args.testFlags.list !== undefined;
  const { value, diagnostics } = target.hasTests
    ? await compile("testExecutable", { ...request, target: target.source, withBenchmarks })
    : await compile("typeCheck", {
        ...request,
        inputs: files ?? [target.source.origin === "local" ? dir : importPath],
      });
  reporter.built(diagnostics, !value);
  if (value && value !== true) return runTests(args, target, value, reporter);
  return value
    ? ["skip", `?   \t${importPath}\t[no test files]`]
    : ["fail", `FAIL\t${importPath} [build failed]`];
}

export async function testCommand(args: Arguments): Promise<number> {
  timeLimitOf(args.testFlags);
  const { shuffle = "off" } = args.testFlags;
  if (!/^(on|off|[-+]?\d+)$/.test(String(shuffle)))
    throw new UsageError(`invalid value "${shuffle}" for flag -shuffle: it must be on, off or an integer`);
  const request = await requestOf(args);
  const { value: targets, diagnostics } = await compile("testTargets", request);
  if (!targets && args.json) {
    const reporter = jsonReporter(args, request.inputs.join(" "));
    reporter.built(diagnostics, true);
    reporter.finish("fail", `FAIL\t${request.inputs.join(" ")} [setup failed]`);
  } else printDiagnostics(diagnostics, { ...args, json: false });
  if (!targets) return 1;
  let hasFailed = false;
  for (const target of targets) {
    const reporter = (args.json ? jsonReporter : textReporter)(args, target.source.importPath);
    const [verdict, summary] = await testPackage(args, request, target, reporter);
    reporter.finish(verdict, summary);
    if (verdict === "fail") hasFailed = true;
    if (hasFailed && args.testFlags.failfast) break;
  }
  if (hasFailed && args.inputs.length > 0 && !args.json) process.stdout.write("FAIL\n");
  return hasFailed ? 1 : 0;
}
