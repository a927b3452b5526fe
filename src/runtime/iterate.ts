import { runtimeError } from "./panics/panic.ts";
import type { Awaitable } from "./tasks/scheduler.ts";

type State = "ready" | "running" | "stopped" | "finished";

const MISUSE: Record<Exclude<State, "ready">, string> = {
  running: "range function continued iteration after loop body panic",
  stopped: "range function continued iteration after function for loop body returned false",
  finished: "range function continued iteration after whole loop exit",
};

/** `for … range sequence`, with Go's checks that the sequence stops when the body says so. */
export function iterate<Body extends ((...values: never[]) => Awaitable<boolean>) | null>(
  sequence: ((body: Body) => Awaitable<void>) | null,
  body: Body,
): Awaitable<void> {
  let state: State = "ready";
  const returned = (more: boolean): boolean => {
    state = more ? "ready" : "stopped";
    return more;
  };
  const checked = (...values: never[]): Awaitable<boolean> => {
    if (state !== "ready") throw runtimeError(MISUSE[state]);
    state = "running";
    const more = body!(...values);
    return typeof more === "boolean" ? returned(more) : more.then(returned);
  };
  const finish = (): void => {
    if (state === "running")
      throw runtimeError("range function recovered a loop body panic and did not resume panicking");
    state = "finished";
  };
  const pending = sequence!(checked as Body);
  return pending instanceof Promise ? pending.then(finish) : finish();
}
