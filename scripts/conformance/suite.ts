// Go's own compiler tests, read where Go is installed, and how each is judged.
import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../../src/compile/compiler.ts";
import type { Diagnostic } from "../../src/compile/diagnostic.ts";
import type { CommonOptions } from "../../src/compile/options.ts";
import { spawnProgram } from "../../src/run/spawn.ts";

const FOLDERS = [".", "ken", "chan", "interface", "syntax", "typeparam", "fixedbugs"];
const ERROR_MARK = /\/[/*] *(GC_)?ERROR "/;
const TIME_LIMIT = 60_000;

/** Tests of one toolchain, platform or collector, rather than of the language. */
const NOT_ABOUT_THE_LANGUAGE = [
  /^\/\/go:build|^\/\/ \+build|^\/\/go:(linkname|debug)|^\/\/line |\/\*line /m,
  /"(C|unsafe|syscall|syscall\/js|os\/exec|os\/signal|weak|runtime\/\w+|internal\/[\w/]+)"/,
  /\bruntime\.(SetFinalizer|AddCleanup|Callers?|Stack|FuncForPC|ReadMemStats|MemProfile\w*|Breakpoint)\b/,
  /\btesting\.AllocsPerRun\b/,
];

export interface Case {
  /** Relative to Go's `test` folder. */
  name: string;
  file: string;
  kind: "run" | "reject";
}

export function listCases(testDir: string): Case[] {
  return FOLDERS.flatMap((folder) =>
    fs.readdirSync(path.join(testDir, folder)).map((name) => path.posix.join(folder, name)),
  )
    .filter((name) => name.endsWith(".go"))
    .flatMap((name): Case[] => {
      const file = path.join(testDir, name);
      const source = fs.readFileSync(file, "utf8");
      if (NOT_ABOUT_THE_LANGUAGE.some((pattern) => pattern.test(source))) return [];
      if (/^\/\/ run *$/m.test(source)) return [{ name, file, kind: "run" }];
      return /^\/\/ errorcheck *$/m.test(source) && ERROR_MARK.test(source)
        ? [{ name, file, kind: "reject" }]
        : [];
    });
}

function describe(diagnostics: Diagnostic[]): string {
  const { location, message } = diagnostics.find(({ severity }) => severity === "error")!;
  return `${location ? `${path.basename(location.file)}:${location.line}: ` : ""}${message.split("\n")[0]}`;
}

/** Says how go2ts differs from Go on a case, or gives nothing. */
export async function faultOf(
  { file, kind }: Case,
  compiler: Compiler,
  cwd: string,
  options: CommonOptions,
): Promise<string | undefined> {
  const request = { cwd: path.dirname(file), inputs: [file], ...options };
  const timer = setTimeout(() => void compiler.stop(), TIME_LIMIT);
  if (kind === "reject") {
    const { value, diagnostics } = await compiler.call("check", request);
    clearTimeout(timer);
    if (value) return "accepted";
    const [{ location, message }] = diagnostics;
    const isRight = ERROR_MARK.test(location?.lineText ?? "") && !message.startsWith("internal error");
    return isRight ? undefined : `wrong first error: ${describe(diagnostics)}`;
  }
  const { value: executable, diagnostics } = await compiler.call("mainExecutable", request);
  clearTimeout(timer);
  if (!executable) return describe(diagnostics);

  const chunks: Buffer[] = [];
  const onOutput = (data: Buffer): void => void (chunks.length < 10_000 && chunks.push(data));
  const launch = { executable, name: file.slice(0, -".go".length), args: [] };
  const status = await spawnProgram(launch, {
    cwd,
    input: "",
    timeLimit: TIME_LIMIT,
    mergeStreams: true,
    onOutput,
  });
  const got = Buffer.concat(chunks).toString().split("\n");
  const wanted = file.replace(/\.go$/, ".out");
  const want = (fs.existsSync(wanted) ? fs.readFileSync(wanted, "utf8") : "").split("\n");
  const at = [...want, undefined].findIndex((line, index) => line !== got[index]);
  if (status !== 0) return `${status === "SIGKILL" ? "timed out" : `exit ${status}`}: ${got[at] ?? ""}`;
  return at < 0
    ? undefined
    : `line ${at + 1}: got ${JSON.stringify(got[at])}, want ${JSON.stringify(want[at])}`;
}
