import * as $ from "../../runtime/index.ts";
import { asPanic } from "../../runtime/panics/thrown.ts";
import { deadlock } from "./mutex.ts";
import { WaitQueue } from "./wait-queue.ts";

export class Once extends $.Struct {
  static $type: $.Type<Once> = /* @__PURE__ */ $.struct("sync.Once", Once, () => ({
    layout: { size: 12, align: 4 },
    fields: { done: $.bool },
    pointerMethods: { Do: $.funcOf([$.funcOf([], [])], []) },
  }));

  done = false;
  private started = false;
  /** Set while the function is suspended. */
  private waiters: WaitQueue | null = null;

  constructor(_init: Partial<Once> = {}) {
    super();
  }

  Do(f: (() => $.Awaitable<void>) | null): void {
    if (this.done) return;
    if (this.started) return (this.waiters ?? deadlock()).wait();
    this.started = true;
    let result: $.Awaitable<void> = undefined;
    try {
      result = f!();
    } finally {
      this.done = !$.isPending(result);
    }
    if (!$.isPending(result)) return;
    const waiters = (this.waiters = new WaitQueue());
    return result.finally(() => {
      this.done = true;
      this.waiters = null;
      waiters.wakeAll();
    }) as unknown as void;
  }
}

function memoise<T>(f: (() => $.Awaitable<T>) | null): () => T {
  const once = new Once();
  let outcome: { value: T } | undefined;
  let panicValue: unknown = null;
  function* run(): $.Task<void> {
    try {
      outcome = { value: yield* $.wait(f!()) };
    } catch (thrown) {
      panicValue = asPanic(thrown)?.value;
      throw thrown;
    }
  }
  const result = (): T => {
    if (!outcome) throw $.panic(panicValue);
    return outcome.value;
  };
  return () =>
    outcome
      ? outcome.value
      : $.after(
          once.Do(() => $.drive(run)),
          result,
        );
}

export function OnceFunc(f: (() => $.Awaitable<void>) | null): () => void {
  return memoise(f);
}

export function OnceValue<T>(T: $.Type<T>, f: (() => $.Awaitable<T>) | null): () => T {
  const get = memoise(f);
  return T.isAggregate ? () => $.after(get(), (value) => T.copy(value)) : get;
}

export function OnceValues<T1, T2>(
  T1: $.Type<T1>,
  T2: $.Type<T2>,
  f: (() => $.Awaitable<[T1, T2]>) | null,
): () => [T1, T2] {
  const get = memoise(f);
  return () => $.after(get(), ([first, second]): [T1, T2] => [T1.copy(first), T2.copy(second)]);
}
