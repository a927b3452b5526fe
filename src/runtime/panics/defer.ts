import { Fatal, Goexit, immediate } from "./fatal.ts";
import { type Panic, suspendTraces } from "./panic.ts";
import { asPanic } from "./thrown.ts";

export type Recover = () => unknown;
type Deferred = (recover: Recover) => unknown;

const nothingToRecover: Recover = () => null;

/** The panic whose deferred call is running, until that call returns or waits. */
export let panicInProgress: Panic | undefined;

function recoverable(thrown: unknown): Panic | undefined {
  return thrown instanceof Goexit || thrown instanceof Fatal ? undefined : asPanic(thrown);
}

/** How a function is ending, when it is not by a plain return. */
class Unwinding {
  panic: Panic | undefined = undefined;
  /** Goexit or a fatal error, neither of which can be recovered. */
  exit: unknown = undefined;

  /** Gives a `recover` that works during the next deferred call. */
  recoverer(): Recover {
    const { panic } = this;
    return () => {
      if (!panic || panic.recovered) return null;
      panic.recovered = true;
      countRecovery();
      return panic.value;
    };
  }

  /** Takes in an exception, and says whether deferred calls still run. */
  add(thrown: unknown): boolean {
    const panic = recoverable(thrown);
    if (panic) {
      let oldest = panic;
      while (oldest.previous) oldest = oldest.previous;
      if (panic !== this.panic) oldest.previous = this.panic;
    } else {
      this.exit = thrown;
    }
    this.panic = panic;
    return panic !== undefined || thrown instanceof Goexit;
  }

  returned(): void {
    if (this.panic?.recovered) this.panic = undefined;
  }

  finish(): void {
    const thrown = this.panic ?? this.exit;
    if (thrown !== undefined) throw thrown;
  }
}

/** The deferred calls of one activation of a function. */
export class Defers {
  // Most functions defer one call, which then needs no array.
  private last: Deferred | undefined = undefined;
  private earlier: Deferred[] | undefined = undefined;
  private unwinding: Unwinding | undefined = undefined;

  /** A call without arguments is given `recover`. */
  push(call: Deferred): void;
  push<A extends unknown[]>(call: (...args: A) => unknown, ...args: NoInfer<A>): void;
  push(call: (...args: never[]) => unknown, ...args: never[]): void {
    if (this.last !== undefined) (this.earlier ??= []).push(this.last);
    this.last = args.length === 0 ? (call as Deferred) : () => call(...args);
  }

  /** For a function that takes its `recover` from `recoverer`. */
  pushRecovering<A extends unknown[]>(call: (...args: A) => unknown, ...args: NoInfer<A>): void {
    this.push((recover) => {
      offered = recover;
      return call(...args);
    });
  }

  unwind(thrown: unknown): void {
    if (!(this.unwinding ??= new Unwinding()).add(thrown)) this.last = this.earlier = undefined;
  }

  run(): void {
    if (this.unwinding !== undefined || this.earlier !== undefined) return this.runAll();
    // With one call and no panic, whatever the call throws is the outcome.
    const result = this.last === undefined ? undefined : this.last(nothingToRecover);
    if (result !== undefined) immediate(result);
  }

  /** Gives a promise only if a deferred call does. */
  runAsync(): Promise<void> | void {
    for (let call = this.pop(); call !== undefined; call = this.pop()) {
      const pending = this.call(call);
      if (pending !== undefined) return pending.then(() => this.runAsync());
    }
    this.unwinding?.finish();
  }

  private runAll(): void {
    for (let call = this.pop(); call !== undefined; call = this.pop()) immediate(this.call(call));
    this.unwinding?.finish();
  }

  private pop(): Deferred | undefined {
    const call = this.last;
    this.last = this.earlier?.pop();
    return call;
  }

  private call(call: Deferred): Promise<void> | undefined {
    const outer = panicInProgress;
    panicInProgress = this.unwinding?.panic ?? outer;
    try {
      const result = call(this.unwinding?.recoverer() ?? nothingToRecover);
      if (result instanceof Promise) return this.waitFor(result);
      this.unwinding?.returned();
    } catch (thrown) {
      this.unwind(thrown);
    } finally {
      offered = nothingToRecover;
      panicInProgress = outer;
    }
    return undefined;
  }

  private waitFor(result: Promise<unknown>): Promise<void> {
    return result.then(
      () => this.unwinding?.returned(),
      (thrown: unknown) => this.unwind(thrown),
    );
  }
}

/** The value of a panic that a `catch` has stopped. Whatever Go cannot recover is thrown on. */
export function recover(thrown: unknown): unknown {
  const panic = recoverable(thrown);
  if (!panic) throw thrown;
  countRecovery();
  return panic.value;
}

const burstLength = 100;
const burstMilliseconds = 100;
let recoveries = 0;
let burstStart = 0;

function countRecovery(): void {
  if (++recoveries % burstLength !== 0) return;
  const now = Date.now();
  if (now - burstStart < burstMilliseconds) suspendTraces(now + burstMilliseconds);
  burstStart = now;
}

interface Marked {
  $recovers?: boolean;
}

let offered = nothingToRecover;

/** Takes the `recover` that the caller offered, so that no deeper call can. */
export function recoverer(): Recover {
  const recover = offered;
  offered = nothingToRecover;
  return recover;
}

export function offerRecover(recover: Recover, fn?: unknown): void {
  if (fn === undefined || (fn as Marked | null)?.$recovers) offered = recover;
}

export function recovering<F>(fn: F): F {
  (fn as Marked).$recovers = true;
  return fn;
}
