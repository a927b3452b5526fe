// The life of one test: its goroutine, its parallel subtests, its cleanups and its report.
import * as $ from "../../runtime/index.ts";
import { crash, Fatal, Goexit } from "../../runtime/panics/fatal.ts";
import { crashReport } from "../../runtime/panics/report.ts";
import { asPanic, isStackOverflow } from "../../runtime/panics/thrown.ts";
import { framesOf } from "../../runtime/panics/trace.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { type Common, parallelConflict } from "./common.ts";
import { options } from "./options.ts";
import { announce, indent, seconds, verbosity } from "./output.ts";

/** Something that happens once, for one goroutine to wait on. */
class Signal {
  private raised = false;
  private wake: (() => void) | undefined;

  raise(): void {
    this.raised = true;
    this.wake?.();
  }

  wait(): $.Awaitable<void> {
    return this.raised ? undefined : $.park((wake) => (this.wake = wake));
  }
}

/** The tests that are running their own code, and not waiting for another test. */
export const active: Set<Execution> = /* @__PURE__ */ new Set();

const queued: Signal[] = [];
let runningAtOnce = 1;

function acquireSlot(): $.Awaitable<void> {
  if (runningAtOnce < options.parallel) return void runningAtOnce++;
  const turn = new Signal();
  queued.push(turn);
  return turn.wait();
}

function releaseSlot(): void {
  if (queued.length > 0) queued.shift()!.raise();
  else runningAtOnce--;
}

/** A fatal error reaches the crash handler first, and then the test that it unwinds. */
const handled = /* @__PURE__ */ new WeakSet<object>();

export class Execution {
  readonly test: Common;
  private readonly parent: Execution | undefined;
  private readonly paused: Execution[] = [];
  /** It has ended or paused, so that its parent may go on. */
  private readonly yielded = new Signal();
  private readonly resumed = new Signal();
  private readonly ended = new Signal();
  private startedAt = 0;
  private elapsed = 0;
  private isFinishing = false;

  constructor(test: Common, parent: Execution | undefined) {
    this.test = test;
    this.parent = parent;
    test.parent = parent?.test ?? null;
  }

  /** Resolves when the body has ended, or has paused to run in parallel. */
  async run(body: () => unknown): Promise<void> {
    const { parent } = this;
    const parentWasActive = parent !== undefined && active.delete(parent);
    active.add(this);
    this.startedAt = performance.now();
    $.go(async () => {
      current.starter = "testing.tRunner";
      const returned = await this.guard(body);
      if (!returned && !this.test.stopped && !this.isFinishing) {
        await this.panicked($.panic("test executed panic(nil) or runtime.Goexit"));
      }
      await this.finish();
    });
    await this.yielded.wait();
    if (parentWasActive) active.add(parent);
  }

  async parallel(): Promise<void> {
    const { test } = this;
    if (test.isParallel) throw $.panic("testing: t.Parallel called multiple times");
    if (test.changedProcess) throw $.panic(parallelConflict);
    test.isParallel = true;
    this.elapsed += performance.now() - this.startedAt;
    active.delete(this);
    this.parent!.paused.push(this);
    if (verbosity.isOn) announce(test.name, `=== PAUSE ${test.name}\n`);
    this.yielded.raise();
    await this.resumed.wait();
    await acquireSlot();
    if (verbosity.isOn) announce(test.name, `=== CONT  ${test.name}\n`);
    active.add(this);
    this.startedAt = performance.now();
  }

  /** Fails the test for a crash that would have ended the program, and ends it wherever it is. */
  abandon(thrown: unknown): void {
    const wasFinishing = this.isFinishing;
    active.delete(this);
    $.go(async () => {
      await this.blame(thrown);
      if (wasFinishing) this.report();
      else await this.finish();
    });
  }

  /** Says whether the call returned normally. */
  private async guard(call: () => unknown): Promise<boolean> {
    try {
      await call();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof Goexit)) await this.panicked(thrown);
      return false;
    }
  }

  private async panicked(thrown: unknown): Promise<void> {
    this.test.stopped = true;
    if (failsAlone(thrown)) return handled.has(thrown as object) ? $.park(() => {}) : this.blame(thrown);
    this.test.markFailed();
    this.elapsed += performance.now() - this.startedAt;
    await this.reportOnTheWayOut();
    // Go's own harness recovers the panic and raises it again, which shows in the message.
    const panic = thrown instanceof Fatal ? undefined : asPanic(thrown);
    if (panic)
      panic.previous = Object.assign($.panic(panic.value), { previous: panic.previous, recovered: true });
    crash(panic ?? thrown);
    await $.park(() => {});
  }

  private async reportOnTheWayOut(): Promise<void> {
    await this.cleanUp();
    this.print();
    await this.parent?.reportOnTheWayOut();
  }

  private async blame(thrown: unknown): Promise<void> {
    if (this.test.done) return;
    this.test.markFailed();
    this.test.write(await crashReport(thrown));
  }

  private async finish(): Promise<void> {
    if (this.isFinishing) return;
    this.isFinishing = true;
    const { paused, test } = this;
    this.elapsed += performance.now() - this.startedAt;
    if (paused.length > 0) {
      active.delete(this);
      releaseSlot();
      // The last goroutine to be woken runs first, and the first test should.
      for (const child of [...paused.slice(1), paused[0]]) child.resumed.raise();
      for (const child of paused) await child.ended.wait();
      await acquireSlot();
      active.add(this);
    }
    const cleanupStart = performance.now();
    await this.cleanUp();
    this.elapsed += performance.now() - cleanupStart;
    if (!test.done) this.report();
  }

  private async cleanUp(): Promise<void> {
    const { test } = this;
    if (test.cleanups.length > 0) test.Context();
    test.cancelContext?.();
    while (test.cleanups.length > 0) await this.guard(test.cleanups.pop()!);
  }

  private report(): void {
    this.print();
    this.test.done = true;
    active.delete(this);
    if (this.test.isParallel) releaseSlot();
    this.yielded.raise();
    this.ended.raise();
  }

  private print(): void {
    const { test, parent } = this;
    test.flushOutput();
    if (!parent) return;
    const text = test.summary(seconds(this.elapsed));
    if (parent.test.name !== "" && test.nests() && !verbosity.isFramed) parent.test.output += indent(text);
    else if (text !== "") announce(test.name, text);
  }
}

/** Go would not have crashed at a limit of JavaScript or of `--int number`, so the tests after it should still run. */
export function failsAlone(thrown: unknown): boolean {
  if (options.keepgoing) return true;
  if (thrown instanceof Fatal) return thrown.message.endsWith("--int exact");
  return thrown instanceof RangeError && !asPanic(thrown) && !isStackOverflow(thrown);
}

/** The goroutines of these top-level tests may still be running, and no later test is to blame for them. */
const abandoned = /* @__PURE__ */ new Set<string>();

function comesFromAbandoned(thrown: unknown): boolean {
  return framesOf((thrown as Error | null)?.stack).some(({ functionName }) =>
    functionName.split(".").some((part) => abandoned.has(part)),
  );
}

/** Stands in for the program's crash handler, so that the tests after a crash still run. */
export function abandonActive(thrown: unknown): boolean {
  if (handled.has(thrown as object) || comesFromAbandoned(thrown)) return true;
  const victims = [...active].filter(({ test }) => test.name !== "");
  if (thrown instanceof Object) handled.add(thrown);
  for (const victim of victims) {
    abandoned.add(victim.test.name);
    victim.abandon(thrown);
  }
  return victims.length > 0;
}

export function AllocsPerRun(_runs: number, _f: (() => $.Awaitable<void>) | null): number {
  const reason = "testing.AllocsPerRun cannot count allocations in JavaScript";
  const { test } = [...active].at(-1) ?? $.fatal(reason);
  test.Skip(reason);
  return NaN;
}
