import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { crash, onCrash, setExitStatus } from "../../runtime/panics/fatal.ts";
import * as flag from "../flag/index.ts";
import { exitGuard } from "../internal/exit-guard.ts";
import { Duration, Now, type Time } from "../time/index.ts";
import { B } from "./benchmark.ts";
import type { InternalBenchmark, InternalExample, InternalFuzzTarget, InternalTest } from "./entries.ts";
import { Example } from "./example.ts";
import { abandonActive, active, Execution, failsAlone } from "./execution.ts";
import { F } from "./fuzz.ts";
import { Names } from "./names.ts";
import { Init, markAsTest, options } from "./options.ts";
import { frame, print } from "./output.ts";
import { shuffle } from "./shuffle.ts";
import { Parent, T } from "./test.ts";

export class M extends $.Struct {
  static $type: $.Type<M> = /* @__PURE__ */ $.struct("testing.M", M, () => ({
    layout: { size: 24 },
    pointerMethods: { Run: $.funcOf([], [$.int]) },
  }));

  tests: InternalTest[] = [];
  benchmarks: InternalBenchmark[] = [];
  fuzzTargets: InternalFuzzTarget[] = [];
  examples: InternalExample[] = [];
  private deadline: Time | undefined;
  private ran = false;
  private failed = false;

  constructor(init: Partial<M> = {}) {
    super();
    Object.assign(this, init);
  }

  Run(): number {
    return $.after(this.runAll(), (status) => {
      // A TestMain may return without calling os.Exit.
      setExitStatus(status);
      return status;
    });
  }

  private async runAll(): Promise<number> {
    if (!flag.Parsed()) await flag.Parse();
    if (options.parallel < 1) {
      host().write(2, "testing: -parallel can only be given a positive integer\n");
      return 2;
    }
    if (options.list !== "") return this.list();
    if (!shuffle(options.shuffle, [this.tests, this.benchmarks])) return 2;
    const die = onCrash((thrown) => void ((failsAlone(thrown) && abandonActive(thrown)) || die?.(thrown)));
    exitGuard.catches = () => options.keepgoing && [...active].some(({ test }) => test.name !== "");
    if (options.timeout > 0n) this.deadline = Now().Add(options.timeout);
    const alarm = setAlarm(options.timeout, die ?? crash);
    this.ran = this.failed = false;
    await this.runTests();
    for (let i = 0; i < options.count; i++) {
      await this.runEach(this.fuzzTargets, (root, target) => root.start(new F(), target.Name, target.Fn!));
    }
    await this.runEach(this.examples, (root, example) =>
      root.start(new Example(), example.Name, (e) => e.run(example)),
    );
    clearTimeout(alarm);
    if (!this.ran && options.bench === "") host().write(2, "testing: warning: no tests to run\n");
    if (!this.failed && options.bench !== "") await this.runBenchmarks();
    onCrash(die);
    frame(this.failed ? "FAIL\n" : "PASS\n");
    return Number(this.failed);
  }

  /** Says whether they passed. */
  async runTests(): Promise<boolean> {
    for (let i = 0; i < options.count; i++) {
      await this.runEach(this.tests, (root, test) => root.start(new T(), test.Name, test.F!));
    }
    return !this.failed;
  }

  private list(): number {
    const names = new Names(options.list, "list", "");
    for (const { Name } of [...this.tests, ...this.benchmarks, ...this.fuzzTargets, ...this.examples]) {
      if (names.selects(Name)) print(`${Name}\n`);
    }
    return 0;
  }

  private async runEach<E>(entries: E[], start: (root: Parent, entry: E) => Promise<boolean>): Promise<void> {
    if (options.failfast && this.failed) return;
    const root = new Parent();
    root.suite = {
      names: new Names(options.run, "run", options.skip),
      deadline: this.deadline,
      ran: false,
      root,
    };
    root.execution = new Execution(root, undefined);
    await root.execution.run(async () => {
      for (const entry of entries) {
        // So that a test that never ends leaves time for the rest.
        const alarm = options.keepgoing ? setAlarm(options.timeout / 5n, crash) : undefined;
        await start(root, entry);
        clearTimeout(alarm);
      }
    });
    print(root.output);
    this.ran ||= root.suite.ran;
    this.failed ||= root.failed;
  }

  private async runBenchmarks(): Promise<void> {
    const root = new B();
    root.names = new Names(options.bench, "bench", options.skip);
    const chosen = this.benchmarks.filter(({ Name }) => root.names!.selects(Name));
    if (chosen.length > 0) print("goos: js\ngoarch: wasm\n");
    await root.execute(undefined, async () => {
      for (const { Name, F } of chosen) for (let i = 0; i < options.count; i++) await root.Run(Name, F);
    });
    this.failed ||= root.failed;
  }
}

/** The alarm does not keep the process alive, so a deadlock is still reported at once. */
function setAlarm(
  timeout: Duration,
  ring: (panic: $.Panic) => void,
): ReturnType<typeof setTimeout> | undefined {
  if (timeout <= 0n) return undefined;
  const expire = (): void => {
    const names = [...active].map(({ test }) => `\n\t${test.name}`);
    const panic = $.panic(
      `test timed out after ${Duration.String(timeout)}\nrunning tests:${names.join("")}`,
    );
    ring(Object.assign(panic, { stack: "" }));
  };
  const alarm = setTimeout(expire, Math.min(Number(timeout) / 1e6, 0x7fffffff));
  (alarm as { unref?(): void }).unref?.();
  return alarm;
}

export function MainStart(
  _deps: unknown,
  tests: $.Slice<InternalTest>,
  benchmarks: $.Slice<InternalBenchmark>,
  fuzzTargets: $.Slice<InternalFuzzTarget>,
  examples: $.Slice<InternalExample>,
): M {
  markAsTest();
  Init();
  return new M({
    tests: [...tests],
    benchmarks: [...benchmarks],
    fuzzTargets: [...fuzzTargets],
    examples: [...examples],
  });
}

/** Runs tests from within a test. They are chosen by `-run`, whatever `_matchString` would say. */
export function RunTests(_matchString: unknown, tests: $.Slice<InternalTest>): boolean {
  return $.after(new M({ tests: [...tests] }).runTests(), (passed) => passed);
}

/** The older entry point. Patterns are matched as regular expressions, whatever `_matchString` would say. */
export function Main(
  _matchString: unknown,
  tests: $.Slice<InternalTest>,
  benchmarks: $.Slice<InternalBenchmark>,
  examples: $.Slice<InternalExample>,
): void {
  return $.after(MainStart(null, tests, benchmarks, $.nilSlice, examples).Run(), (status) =>
    host().exit(status),
  );
}
