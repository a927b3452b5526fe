import * as $ from "../../../runtime/index.ts";

/**
 * Calls a loop again, further on, once it need wait no more. Loops here are plain functions because generators
 * are several times slower, and pass their state as arguments because a closure would slow them too.
 */
export function resume<Args extends unknown[], Result>(
  pending: unknown,
  loop: (...args: Args) => Result,
  ...args: Args
): Result {
  return $.after(pending, () => loop(...args));
}
