import * as $ from "../../runtime/index.ts";
import { WaitGroup } from "../sync/index.ts";
import { type Duration, Duration$type, ParseDuration } from "../time/index.ts";
import { BenchmarkResult } from "./benchmark-result.ts";
import { Common } from "./common.ts";
import { Execution } from "./execution.ts";
import { Names } from "./names.ts";
import { options } from "./options.ts";
import { announce, returnTo, verbosity } from "./output.ts";
import { commonMethods } from "./tb.ts";

type Body = (b: B) => $.Awaitable<void>;

const mostIterations = 1e9;

/** What -test.benchtime asks for. */
function goal(): { iterations?: number; milliseconds: number } {
  const { benchtime } = options;
  if (/^[1-9]\d*x$/.test(benchtime)) return { iterations: parseInt(benchtime), milliseconds: 0 };
  const [duration, err] = ParseDuration(benchtime);
  if (err !== null || duration <= 0n) $.fatal(`invalid value "${benchtime}" for flag -test.benchtime`);
  return { milliseconds: Number(duration) / 1e6 };
}

export class B extends Common {
  static $type: $.Type<B> = /* @__PURE__ */ $.struct("testing.B", B, () => ({
    layout: { size: 32 },
    fields: { N: $.int },
    pointerMethods: {
      ...commonMethods(),
      Elapsed: $.funcOf([], [Duration$type]),
      Loop: $.funcOf([], [$.bool]),
      ReportAllocs: $.funcOf([], []),
      ReportMetric: $.funcOf([$.float64, $.string], []),
      ResetTimer: $.funcOf([], []),
      Run: $.funcOf([$.string, $.funcOf([B.$type.ptr], [])], [$.bool]),
      RunParallel: $.funcOf([$.funcOf([PB.$type.ptr], [])], []),
      SetBytes: $.funcOf([$.int64], []),
      SetParallelism: $.funcOf([$.int], []),
      StartTimer: $.funcOf([], []),
      StopTimer: $.funcOf([], []),
    },
  }));

  N: number;
  names: Names | undefined;
  /** It was started by `testing.Benchmark`, which prints nothing. */
  quiet = false;
  private execution: Execution | undefined;
  private children: B[] = [];
  private bytes = 0n;
  private metrics = new Map<string, number>();
  private parallelism = 1;
  private milliseconds = 0;
  private runningSince: number | undefined;
  private loops = 0;

  constructor(init: Partial<B> = {}) {
    super();
    this.N = init.N ?? 0;
  }

  StartTimer(): void {
    this.runningSince ??= performance.now();
  }

  StopTimer(): void {
    this.milliseconds = this.measured();
    this.runningSince = undefined;
  }

  ResetTimer(): void {
    this.metrics.clear();
    this.milliseconds = 0;
    this.runningSince &&= performance.now();
  }

  Elapsed(): Duration {
    return BigInt(Math.round(this.measured() * 1e6));
  }

  Loop(): boolean {
    if (this.loops === 0) this.ResetTimer();
    if (this.loops >= this.N) this.N = this.nextCount() ?? this.N;
    if (this.loops++ < this.N) return true;
    this.StopTimer();
    return false;
  }

  /** Allocations cannot be measured, so no column shows them. */
  ReportAllocs(): void {}

  ReportMetric(n: number, unit: string): void {
    if (unit === "") throw $.panic("metric unit must not be empty");
    if (/\s/.test(unit)) throw $.panic("metric unit must not contain whitespace");
    this.metrics.set(unit, n);
  }

  SetBytes(n: bigint): void {
    this.bytes = n;
  }

  SetParallelism(p: number): void {
    if (p >= 1) this.parallelism = p;
  }

  Run(name: string, f: Body | null): boolean {
    const child = new B();
    child.name = this.name === "" ? name : this.names!.subtest(this.name, name);
    if (!this.names!.selects(child.name)) return true;
    child.names = this.names;
    child.quiet = this.quiet;
    this.children.push(child);
    if (verbosity.isFramed && !this.quiet) announce(child.name, `=== RUN   ${child.name}\n`);
    return $.after(
      child.execute(this.execution, () => child.measure(f!)),
      () => {
        if (!this.quiet) returnTo("");
        return !child.failed;
      },
    );
  }

  RunParallel(body: ((pb: PB) => $.Awaitable<void>) | null): void {
    const remaining = $.ref(this.N);
    const workers = new WaitGroup();
    for (let i = 0; i < this.parallelism; i++) workers.Go(() => body!(new PB({ remaining })));
    return workers.Wait();
  }

  execute(parent: Execution | undefined, body: () => unknown): Promise<void> {
    return (this.execution = new Execution(this, parent)).run(body);
  }

  /** Runs the body with more and more iterations, unless it loops by itself or only has sub-benchmarks. */
  async measure(body: Body): Promise<void> {
    for (let count: number | undefined = 1; count !== undefined; count = this.nextCount()) {
      this.N = count;
      this.ResetTimer();
      this.StartTimer();
      await body(this);
      this.StopTimer();
      while (this.cleanups.length > 0) await this.cleanups.pop()!();
      if (this.failed || this.loops > 0 || this.children.length > 0) return;
    }
  }

  result(): BenchmarkResult {
    if (this.failed || this.skipped) return new BenchmarkResult();
    if (this.children.length === 0)
      return new BenchmarkResult({ N: this.N, T: this.Elapsed(), Bytes: this.bytes, Extra: this.metrics });
    return new BenchmarkResult({
      N: 1,
      T: this.children.reduce((sum, child) => sum + child.result().NsPerOp(), 0n),
    });
  }

  override summary(): string {
    const { name, output } = this;
    if (this.quiet) return "";
    if (this.failed) return `--- FAIL: ${name}\n${output}`;
    if (this.skipped) return verbosity.isOn ? `--- SKIP: ${name}\n${output}` : "";
    const line = this.children.length > 0 ? "" : `${name.padEnd(24)}\t${this.result().String()}\n`;
    return line + (output && `--- BENCH: ${name}\n${output}`);
  }

  override nests(): boolean {
    return false;
  }

  protected override streams(): boolean {
    return false;
  }

  private measured(): number {
    return this.milliseconds + (this.runningSince === undefined ? 0 : performance.now() - this.runningSince);
  }

  /** Aims a little past the goal. Undefined when the goal is met. */
  private nextCount(): number | undefined {
    const { iterations, milliseconds } = goal();
    if (iterations !== undefined) return this.N < iterations ? iterations : undefined;
    const measured = this.measured();
    if (measured >= milliseconds || this.N >= mostIterations) return undefined;
    return Math.min(Math.ceil((1.2 * this.N * milliseconds) / measured), 100 * this.N, mostIterations);
  }
}

export class PB extends $.Struct {
  static $type: $.Type<PB> = /* @__PURE__ */ $.struct("testing.PB", PB, () => ({
    fields: { remaining: $.int.ptr },
    pointerMethods: { Next: $.funcOf([], [$.bool]) },
  }));

  remaining: $.Ref<number> | null;

  constructor(init: Partial<PB> = {}) {
    super();
    this.remaining = init.remaining ?? null;
  }

  Next(): boolean {
    return this.remaining!.value-- > 0;
  }
}

export function Benchmark(f: Body | null): BenchmarkResult {
  const b = new B();
  b.names = new Names("", "bench", "");
  b.quiet = true;
  return $.after(
    b.execute(undefined, () => b.measure(f!)),
    () => b.result(),
  );
}
