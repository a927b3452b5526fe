import * as $ from "../../runtime/index.ts";

/** Lets goroutines sleep until something may have changed. */
export class Condition {
  private sleepers: (() => void)[] = [];

  get hasSleepers(): boolean {
    return this.sleepers.length > 0;
  }

  /** `deadline` gives a time by `performance.now()`, and may change. False means that it passed. */
  *until(isMet: () => boolean, deadline: () => number = () => Infinity): $.Task<boolean> {
    for (;;) {
      const left = deadline() - performance.now();
      if (left <= 0) return false;
      if (isMet()) return true;
      const cancel = left === Infinity ? undefined : $.startTimer(left, () => this.notify());
      yield $.park<void>((wake) => this.sleepers.push(wake));
      cancel?.();
    }
  }

  notify(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}
