// Library code that calls back into Go is written once, and suspends only if a callback does.
import type { Awaitable } from "./scheduler.ts";

export type Task<T> = Generator<Promise<unknown>, T, unknown>;

export function isPending<T>(x: Awaitable<T>): x is Promise<T> {
  return x instanceof Promise;
}

export function* wait<T>(x: Awaitable<T>): Task<T> {
  return x instanceof Promise ? ((yield x) as T) : x;
}

/** Typed as the plain result, as library signatures are. It is a promise if the task had to wait. */
export function drive<T>(task: Task<T> | (() => Task<T>)): T {
  const steps = typeof task === "function" ? task() : task;
  const step = steps.next();
  return step.done ? step.value : (finish(steps, step.value) as T);
}

async function finish<T>(steps: Task<T>, pending: Promise<unknown>): Promise<T> {
  for (;;) {
    const step = await pending.then(
      (value) => steps.next(value),
      (thrown: unknown) => steps.throw(thrown),
    );
    if (step.done) return step.value;
    pending = step.value;
  }
}

/** Typed as the plain result, like `drive`. */
export function after<T, R>(x: Awaitable<T>, next: (value: T) => Awaitable<R>): R {
  return (x instanceof Promise ? x.then(next) : next(x)) as R;
}
