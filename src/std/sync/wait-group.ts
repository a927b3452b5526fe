import * as $ from "../../runtime/index.ts";
import { Goexit } from "../../runtime/panics/fatal.ts";
import { type Bubble, current } from "../../runtime/tasks/goroutine.ts";
import { WaitQueue } from "./wait-queue.ts";

export class WaitGroup extends $.Struct {
  static $type: $.Type<WaitGroup> = /* @__PURE__ */ $.struct("sync.WaitGroup", WaitGroup, () => ({
    layout: { size: 16 },
    fields: { count: $.int },
    pointerMethods: {
      Add: $.funcOf([$.int], []),
      Done: $.funcOf([], []),
      Go: $.funcOf([$.funcOf([], [])], []),
      Wait: $.funcOf([], []),
    },
  }));

  count = 0;
  private waiters: WaitQueue | null = null;
  /** Where its counter was raised. */
  private bubble: Bubble | undefined = undefined;

  constructor(_init: Partial<WaitGroup> = {}) {
    super();
  }

  Add(delta: number): void {
    if (this.count === 0) this.bubble = current.bubble;
    else if (this.bubble && this.bubble !== current.bubble) {
      const where = current.bubble ? "multiple synctest bubbles" : "inside and outside synctest bubble";
      $.fatal(`sync: WaitGroup.Add called from ${where}`);
    }
    this.count = (this.count + $.low32(delta)) | 0;
    if (this.count < 0) throw $.panic("sync: negative WaitGroup counter");
    if (this.count > 0) return;
    this.waiters?.wakeAll();
    this.waiters = null;
    this.bubble = undefined;
  }

  Done(): void {
    this.Add(-1);
  }

  Go(f: (() => $.Awaitable<void>) | null): void {
    this.Add(1);
    $.go(async () => {
      try {
        await f!();
      } catch (thrown) {
        // After a panic, Wait must not return and let the program end first.
        if (!(thrown instanceof Goexit)) throw thrown;
      }
      this.Done();
    });
  }

  Wait(): void {
    if (this.count === 0) return;
    if (this.bubble === current.bubble) this.bubble?.rest();
    return (this.waiters ??= new WaitQueue()).wait();
  }
}
