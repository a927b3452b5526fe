// What tests, benchmarks and fuzz targets offer alike.
import * as $ from "../../runtime/index.ts";
import { Goexit } from "../../runtime/panics/fatal.ts";
import { type Frame, framesOf, stackBelow } from "../../runtime/panics/trace.ts";
import { Background, type Context, WithCancel } from "../context/index.ts";
import { Sprintf, Sprintln } from "../fmt/index.ts";
import type { Writer } from "../io/index.ts";
import * as os from "../os/index.ts";
import { Quote } from "../strconv/index.ts";
import { options } from "./options.ts";
import { announce, indent, printFor, verbosity } from "./output.ts";
import { outputWriter } from "./output-writer.ts";
import type { Args, TB } from "./tb.ts";

/** The functions that have called Helper, and the stacks that showed it. */
const helpers = /* @__PURE__ */ new Set<string>();
const helperStacks = /* @__PURE__ */ new Set<string | undefined>();
const identify = ({ file, functionName }: Frame): string => `${file} ${functionName}`;

export class Common extends $.Struct implements TB {
  name = "";
  parent: Common | null = null;
  failed = false;
  skipped = false;
  /** It ended by FailNow or SkipNow. */
  stopped = false;
  done = false;
  isParallel = false;
  changedProcess = false;
  /** What its report will show. */
  output = "";
  /** Where its parent started it, for when all of its own frames are helpers. */
  creation: Error | undefined;
  cleanups: (() => $.Awaitable<void>)[] = [];
  cancelContext: (() => void) | undefined;
  private context: Context | undefined;
  private writer: outputWriter | undefined;
  private tempRoot = "";
  private tempCount = 0;
  private artifactDir = "";

  Name(): string {
    return this.name;
  }

  Fail(): void {
    this.parent?.markFailed();
    if (this.done) throw $.panic(`Fail in goroutine after ${this.name} has completed`);
    this.failed = true;
  }

  Failed(): boolean {
    return this.failed;
  }

  FailNow(): void {
    this.Fail();
    this.stop();
  }

  SkipNow(): void {
    this.skipped = true;
    this.stop();
  }

  Skipped(): boolean {
    return this.skipped;
  }

  Log(...args: Args): void {
    return this.log(Sprintln(...args));
  }

  Logf(format: string, ...args: Args): void {
    return this.log(Sprintf(format, ...args));
  }

  Error(...args: Args): void {
    return $.after(this.Log(...args), () => this.Fail());
  }

  Errorf(format: string, ...args: Args): void {
    return $.after(this.Logf(format, ...args), () => this.Fail());
  }

  Fatal(...args: Args): void {
    return $.after(this.Log(...args), () => this.FailNow());
  }

  Fatalf(format: string, ...args: Args): void {
    return $.after(this.Logf(format, ...args), () => this.FailNow());
  }

  Skip(...args: Args): void {
    return $.after(this.Log(...args), () => this.SkipNow());
  }

  Skipf(format: string, ...args: Args): void {
    return $.after(this.Logf(format, ...args), () => this.SkipNow());
  }

  Helper(): void {
    const stack = stackBelow(Common.prototype.Helper, 1);
    if (helperStacks.has(stack)) return;
    helperStacks.add(stack);
    const [caller] = framesOf(stackBelow(Common.prototype.Helper));
    if (caller) helpers.add(identify(caller));
  }

  Output(): Writer {
    return (this.writer ??= new outputWriter(this));
  }

  Attr(key: string, value: string): void {
    if (/\s/.test(key)) this.Errorf("disallowed whitespace in attribute key %q", key);
    else if (/[\r\n]/.test(value)) this.Errorf("disallowed newline in attribute value %q", value);
    else if (verbosity.isOn) announce(this.name, `=== ATTR  ${this.name} ${key} ${value}\n`);
  }

  Cleanup(f: (() => $.Awaitable<void>) | null): void {
    this.cleanups.push(f!);
  }

  Context(): Context {
    if (!this.context) [this.context, this.cancelContext] = WithCancel(Background());
    return this.context;
  }

  Setenv(key: string, value: string): void {
    this.changeProcess();
    const [previous, wasSet] = os.LookupEnv(key);
    this.must("cannot set environment variable", os.Setenv(key, value));
    this.Cleanup(() => void (wasSet ? os.Setenv(key, previous) : os.Unsetenv(key)));
  }

  Chdir(dir: string): void {
    this.changeProcess();
    const [previous] = os.Getwd();
    this.must("Chdir", os.Chdir(dir));
    this.Setenv("PWD", dir.startsWith("/") ? dir : os.Getwd()[0]);
    this.Cleanup(() => this.must("Chdir", os.Chdir(previous)));
  }

  TempDir(): string {
    if (this.tempRoot === "") {
      const pattern = this.name.slice(0, 64).replace(/[^\p{L}\p{N}!#$%&()+,\-.=@^_{}~ ]/gu, "");
      const [root, err] = os.MkdirTemp(os.Getenv("GOTMPDIR"), pattern);
      this.must("TempDir", err);
      this.tempRoot = root;
      this.Cleanup(() => {
        this.tempRoot = "";
        this.must("TempDir RemoveAll cleanup", os.RemoveAll(root));
      });
    }
    const dir = `${this.tempRoot}/${String(++this.tempCount).padStart(3, "0")}`;
    this.must("TempDir", os.Mkdir(dir, 0o777));
    return dir;
  }

  ArtifactDir(): string {
    return (this.artifactDir ||= this.TempDir());
  }

  private(): void {}

  markFailed(): void {
    this.failed = true;
    this.parent?.markFailed();
  }

  /** Adds whole lines to the log of this test, or of its nearest ancestor that is still running. */
  write(lines: string): void {
    if (!this.done) {
      if (this.streams()) printFor(this.name, indent(lines));
      else this.output += indent(lines);
    } else if (this.parent) {
      this.parent.write(lines);
    } else {
      throw $.panic(`Log in goroutine after tests have completed: ${Quote(lines)}`);
    }
  }

  flushOutput(): void {
    this.writer?.flush();
  }

  /** The report of a test that has ended. */
  summary(duration: string): string {
    const verdict = this.failed ? "FAIL" : this.skipped ? "SKIP" : "PASS";
    return this.failed || verbosity.isOn ? `--- ${verdict}: ${this.name} (${duration})\n${this.output}` : "";
  }

  /** Whether its report goes inside its parent's. */
  nests(): boolean {
    return true;
  }

  protected streams(): boolean {
    return verbosity.isOn;
  }

  private stop(): never {
    this.stopped = true;
    throw new Goexit();
  }

  private log(message: $.Awaitable<string>): void {
    const frames = framesOf(stackBelow(Common.prototype.log));
    const { file = "???", line = 1 } = this.firstOutsideHelpers(frames) ?? frames.at(-1) ?? {};
    const place = `${options.fullpath ? file : file.replace(/.*[\\/]/, "")}:${line}`;
    return $.after(message, (text) => {
      this.flushOutput();
      this.write(`${place}: ${text.replace(/\n$/, "").replaceAll("\n", "\n    ")}\n`);
    });
  }

  private firstOutsideHelpers(frames: Frame[]): Frame | undefined {
    return (
      frames.find((frame) => !helpers.has(identify(frame))) ??
      this.parent?.firstOutsideHelpers(framesOf(this.creation?.stack))
    );
  }

  private must(action: string, err: $.error): void {
    if (err !== null) this.Fatalf("%s: %v", action, err);
  }

  private changeProcess(): void {
    if (this.isWithinParallel()) throw $.panic(parallelConflict);
    this.changedProcess = true;
  }

  private isWithinParallel(): boolean {
    return this.isParallel || (this.parent?.isWithinParallel() ?? false);
  }
}

export const parallelConflict =
  "testing: test using t.Setenv, t.Chdir, or cryptotest.SetGlobalRandom can not use t.Parallel";
