// Which goroutine is running. The scheduler keeps it up to date.
import type { Chan, Operation } from "./channel.ts";

export interface Goroutine {
  readonly id: number;
  bubble: Bubble | undefined;
  /** The function of Go's own that would have started it. */
  starter?: string;
}

/** A group of goroutines with a clock of its own, as testing/synctest makes. */
export interface Bubble {
  /** In nanoseconds of Unix time. */
  now(): bigint;
  startTimer(delay: bigint, fire: () => void): () => void;
  adopt(channel: Chan<unknown>): void;
  /** Gives the body that a new goroutine of the bubble is to run. */
  join<A extends unknown[]>(body: (...args: A) => unknown): (...args: A) => unknown;
  /** The running goroutine is about to wait for what only the bubble can bring, if the channels are all its own. */
  rest(operations?: readonly Operation[]): void;
  wake(goroutine: Goroutine): void;
}

/** Calls from the host count as this one too. */
export const mainGoroutine: Goroutine = { id: 1, bubble: undefined };

export let current: Goroutine = mainGoroutine;

export function switchTo(goroutine: Goroutine): void {
  current = goroutine;
}
