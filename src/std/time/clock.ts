import { type Bubble, current } from "../../runtime/tasks/goroutine.ts";
import { startTimer } from "../../runtime/tasks/timers.ts";

/** What a timer runs by. Its times are nanoseconds. */
export type Clock = Pick<Bubble, "now" | "startTimer">;

const hostClock: Clock = {
  now: () => monotonicNow(),
  startTimer: (delay, fire) => startTimer(Number(delay) / 1e6, fire),
};

export function currentClock(): Clock {
  return current.bubble ?? hostClock;
}

/** Nanoseconds since the host started. */
export function monotonicNow(milliseconds: number = performance.now()): bigint {
  return BigInt(Math.round(milliseconds * 1e6));
}

/** The Unix time, in whole milliseconds and a fraction, at which `performance.now()` was zero. */
let origin: number | undefined;

/**
 * `Date.now()` has only milliseconds, and `performance.now()` ignores changes to the system's clock.
 * So the second gives the time, and is set by the first whenever they part.
 */
export function wallNow(milliseconds: number): [seconds: number, nanoseconds: number] {
  origin ??= performance.timeOrigin;
  if (Math.abs(origin + milliseconds - Date.now()) > 2) {
    // The process may merely have been paused between the two readings.
    const drift = Date.now() - performance.now() - origin;
    if (Math.abs(drift) > 2) origin += drift;
  }
  const originSeconds = Math.floor(origin / 1000);
  const since = origin - originSeconds * 1000 + milliseconds;
  const seconds = Math.floor(since / 1000);
  return [originSeconds + seconds, Math.floor((since - seconds * 1000) * 1e6)];
}
