import * as $ from "../../runtime/index.ts";
import { Goexit } from "../../runtime/panics/fatal.ts";
import { WaitQueue } from "./wait-queue.ts";

export class WaitGroup extends $.Struct {
  static $type: $.Type<WaitGroup> = /* @__PURE__ */ $.struct("sync.WaitGroup", WaitGroup, () => ({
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

  constructor(_init: Partial<WaitGroup> = {}) {
    super();
  }

  Add(delta: number): void {
    this.count = (this.count + $.low32(delta)) | 0;
    if (this.count < 0) throw $.panic("sync: negative WaitGroup counter");
    if (this.count > 0) return;
    this.waiters?.wakeAll();
    this.waiters = null;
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
    if (this.count > 0) return (this.waiters ??= new WaitQueue()).wait();
  }
}
