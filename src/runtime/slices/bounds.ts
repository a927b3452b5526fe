import { type Panic, runtimeError } from "../panics/panic.ts";

export function boundsError(text: string): Panic {
  return runtimeError(text, "runtime.boundsError");
}

export function badIndex(index: number, length: number): never {
  throw boundsError(`index out of range [${index}]${index < 0 ? "" : ` with length ${length}`}`);
}

export function checkIndex(index: number, length: number): number {
  return index >= 0 && index < length ? index : badIndex(index, length);
}

/** Reports the rightmost bound that is out of range, as Go does. */
export function badBounds(
  low: number,
  high: number,
  max: number | undefined,
  limit: number,
  limitName: string,
): never {
  const bounds = max === undefined ? [low, high] : [low, high, max];
  let i = bounds.length - 1;
  while (bounds[i] >= 0 && bounds[i] <= (bounds[i + 1] ?? limit)) i--;
  const shown = bounds.map((bound, j) => (j === i || (j === i + 1 && bounds[i] >= 0) ? bound : ""));
  throw boundsError(
    `slice bounds out of range [${shown.join(":")}]${bounds[i] < 0 || i + 1 in bounds ? "" : ` with ${limitName} ${limit}`}`,
  );
}
