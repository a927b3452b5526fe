import { current } from "../../runtime/tasks/goroutine.ts";
import { ready, suspend, type Waiter, waiterFor } from "../../runtime/tasks/scheduler.ts";

/** Goroutines that wait for one thing, in order of arrival. */
export class WaitQueue {
  length = 0;
  private first: Waiter | undefined = undefined;
  private last: Waiter | undefined = undefined;

  /** Typed as the plain result, as library signatures are. */
  wait(): void {
    const waiter = waiterFor(current);
    if (this.length++ === 0) this.first = waiter;
    else this.last!.next = waiter;
    this.last = waiter;
    return suspend(waiter) as unknown as void;
  }

  wakeOne(): boolean {
    if (this.length === 0) return false;
    const waiter = this.first!;
    this.first = waiter.next;
    this.length--;
    ready(waiter);
    return true;
  }

  wakeAll(): void {
    while (this.length > 0) this.wakeOne();
  }
}
