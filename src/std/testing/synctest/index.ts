import * as $ from "../../../runtime/index.ts";
import { current } from "../../../runtime/tasks/goroutine.ts";
import * as time from "../../time/index.ts";
import { Execution } from "../execution.ts";
import { T } from "../test.ts";
import { TestBubble } from "./bubble.ts";

/** The test inside a bubble. Its parent logs and reports for it. */
class BubbledTest extends T {
  override Deadline(): never {
    throw $.panic("testing: t.Deadline called inside synctest bubble");
  }

  override Parallel(): never {
    throw $.panic("testing: t.Parallel called inside synctest bubble");
  }

  override Run(): never {
    throw $.panic("testing: t.Run called inside synctest bubble");
  }

  override write(lines: string): void {
    this.parent!.write(lines);
  }

  override summary(): string {
    return "";
  }
}

async function test(t: T, f: (t: T) => $.Awaitable<void>): Promise<void> {
  if (current.bubble) throw $.panic("synctest.Run called from within a synctest bubble");
  // Made later, its channel could belong to the bubble.
  t.Context();
  const inner = Object.assign(new BubbledTest(), { name: t.name, suite: t.suite, creation: new Error() });
  inner.execution = new Execution(inner, t.execution);
  const bubble = new TestBubble();
  await bubble.run(() => {
    bubble.rest();
    return inner.execution.run(() => f(inner));
  });
  if (inner.failed) t.FailNow();
}

export function Test(t: T | null, f: ((t: T) => $.Awaitable<void>) | null): void {
  return test(t!, f!) as unknown as void;
}

export function Wait(): void {
  if (!(current.bubble instanceof TestBubble)) throw $.panic("goroutine is not in a bubble");
  return current.bubble.wait() as unknown as void;
}

export function Sleep(d: time.Duration): void {
  return $.after(time.Sleep(d), Wait);
}
