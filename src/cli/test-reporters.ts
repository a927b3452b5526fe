// The two forms in which `go2ts test` reports on a package: text, and the events of -json.
import { type Diagnostic, formatDiagnostic } from "../compile/diagnostic.ts";
import type { Arguments } from "./arguments.ts";
import { printDiagnostics } from "./report.ts";
import { type TestEvent, TestEvents } from "./test-events.ts";

export type Verdict = "pass" | "fail" | "skip";

export interface Reporter {
  built(diagnostics: Diagnostic[], hasFailed: boolean): void;
  /** What the test binary wrote. */
  write(data: Buffer): void;
  exited(hasFailed: boolean): void;
  /** A line of the command's own. */
  print(line: string): void;
  finish(verdict: Verdict, summary: string): void;
}

export function textReporter(args: Arguments, importPath: string): Reporter {
  const { inputs, testFlags } = args;
  // With a list of packages, the output of one that passes is not shown.
  const streams = inputs.length === 0 || Boolean(testFlags.v || testFlags.bench || testFlags.list);
  const held: Buffer[] = [];
  let endsInLine = true;
  const show = (data: Buffer): void => {
    process.stdout.write(data);
    endsInLine = data.at(-1) === 0x0a;
  };
  return {
    built(diagnostics, hasFailed) {
      if (hasFailed) process.stderr.write(`# ${importPath}\n`);
      printDiagnostics(diagnostics, args);
    },
    write: (data) => (streams ? show(data) : void held.push(data)),
    exited(hasFailed) {
      if (hasFailed) held.forEach(show);
      if (!endsInLine) process.stdout.write("\n");
    },
    print: (line) => void process.stdout.write(`${line}\n`),
    finish: (_verdict, summary) => void process.stdout.write(`${summary}\n`),
  };
}

export function jsonReporter(args: Arguments, Package: string): Reporter {
  const write = (event: object): void => void process.stdout.write(`${JSON.stringify(event)}\n`);
  const emit = ({ Action, ...rest }: TestEvent): void =>
    write({ Time: new Date().toISOString(), Action, Package, ...rest });
  const events = new TestEvents(emit);
  let FailedBuild: string | undefined;
  let start = 0;
  return {
    built(diagnostics, hasFailed) {
      if (hasFailed) {
        const ImportPath = (FailedBuild = `${Package} [${Package}.test]`);
        const errors = diagnostics.map(formatDiagnostic);
        for (const line of [`# ${ImportPath}`, ...errors].join("\n").split("\n"))
          write({ ImportPath, Action: "build-output", Output: `${line}\n` });
        write({ ImportPath, Action: "build-fail" });
      } else printDiagnostics(diagnostics, { ...args, json: false });
      emit({ Action: "start" });
      start = performance.now();
    },
    write: (data) => events.write(data),
    exited: () => events.flush(),
    print: (line) => events.output(`${line}\n`),
    finish(Action, summary) {
      events.endTests();
      events.output(`${summary}\n`);
      emit({ Action, Elapsed: Math.round(performance.now() - start) / 1000, FailedBuild });
    },
  };
}
