import { Until } from "../time/construct.ts";
import type { Time } from "../time/time.ts";

/** A time by `performance.now()`. The zero time never comes. */
export function deadlineOf(t: Time): number {
  return t.IsZero() ? Infinity : performance.now() + Number(Until(t)) / 1e6;
}
