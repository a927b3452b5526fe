// Printing waits only when a method that it calls does. Each step therefore returns a promise or nothing,
// which costs far less than a generator when nothing waits.

export type Pending = Promise<void> | void;

export function andThen<T>(pending: Pending, next: () => T): T {
  return pending ? (pending.then(next) as T) : next();
}

/** Runs the steps from `start` to `count - 1`, each after the one before. */
export function inTurn(count: number, step: (index: number) => Pending, start: number = 0): Pending {
  for (let i = start; i < count; i++) {
    const pending = step(i);
    if (pending) return pending.then(() => inTurn(count, step, i + 1));
  }
}
