import * as $ from "../../../runtime/index.ts";
import type { Operation } from "../../../runtime/tasks/channel.ts";
import { type Bubble, current, type Goroutine } from "../../../runtime/tasks/goroutine.ts";
import { wakeInOrder } from "../../../runtime/tasks/scheduler.ts";
import { New } from "../../errors/index.ts";

interface Timer {
  readonly due: bigint;
  readonly fire: () => void;
}

/** Midnight UTC on 1 January 2000. */
const START = 946_684_800_000_000_000n;

const owners = /* @__PURE__ */ new WeakMap<$.Chan<unknown>, Bubble>();

/** The goroutine that makes it runs its clock, and does not count as one of its own. */
export class TestBubble implements Bubble {
  private time = START;
  /** In the order that they fire. */
  private readonly timers: Timer[] = [];
  private goroutines = 0;
  private readonly resting = new Set<Goroutine>();
  private wakeClock: (() => void) | undefined;
  private endWait: (() => void) | undefined;

  now(): bigint {
    return this.time;
  }

  startTimer(delay: bigint, fire: () => void): () => void {
    const timer = { due: this.time + (delay > 0n ? delay : 0n), fire };
    let place = this.timers.length;
    while (place > 0 && this.timers[place - 1].due > timer.due) place--;
    this.timers.splice(place, 0, timer);
    return () => {
      const index = this.timers.indexOf(timer);
      if (index >= 0) this.timers.splice(index, 1);
    };
  }

  adopt(channel: $.Chan<unknown>): void {
    owners.set(channel, this);
    const actions = { canSend: "send on", canReceive: "receive on", close: "close of" };
    for (const name of ["canSend", "canReceive", "close"] as const) {
      const method = channel[name].bind(channel);
      const guarded = (): unknown =>
        current.bubble === this ? method() : $.fatal(`${actions[name]} synctest channel from outside bubble`);
      Object.defineProperty(channel, name, { value: guarded });
    }
  }

  join<A extends unknown[]>(body: (...args: A) => unknown): (...args: A) => unknown {
    this.goroutines++;
    return async (...args) => {
      try {
        await body(...args);
      } finally {
        this.goroutines--;
        if (this.isIdle) this.wakeClock?.();
      }
    };
  }

  rest(operations: readonly Operation[] = []): void {
    if (!operations.every(({ channel }) => channel.isNil || owners.get(channel) === this)) return;
    this.resting.add(current);
    if (this.isIdle) this.wakeClock?.();
  }

  wake(goroutine: Goroutine): void {
    this.resting.delete(goroutine);
  }

  /** Until every other goroutine of the bubble rests. */
  wait(): Promise<void> {
    if (this.endWait) throw $.panic("wait already in progress");
    this.rest();
    return $.park((wake) => (this.endWait = wake));
  }

  async run(body: () => Promise<void>): Promise<void> {
    const owner = current;
    let hasEnded = false;
    owner.bubble = this;
    try {
      $.go(() => body().finally(() => (hasEnded = true)));
      do while (!this.isIdle) await $.park((wake) => (this.wakeClock = wake));
      while (this.step(hasEnded));
    } finally {
      owner.bubble = undefined;
    }
    if (this.goroutines === 0) return;
    const cause = hasEnded
      ? "main bubble goroutine has exited but blocked goroutines remain"
      : "all goroutines in bubble are blocked";
    throw $.panic(New(`deadlock: ${cause}`));
  }

  private get isIdle(): boolean {
    return this.resting.size === this.goroutines;
  }

  /** Does the next thing that an idle bubble can, if there is one. Time stops when the first goroutine has ended. */
  private step(hasEnded: boolean): boolean {
    const { timers, endWait } = this;
    if (endWait && timers[0]?.due !== this.time) {
      this.endWait = undefined;
      endWait();
      return true;
    }
    if (timers.length === 0 || (hasEnded && timers[0].due > this.time)) return false;
    this.time = timers[0].due;
    wakeInOrder(() => {
      while (timers[0]?.due === this.time) timers.shift()!.fire();
    });
    return true;
  }
}
