import * as $ from "../../runtime/index.ts";
import { monotonicNow } from "./clock.ts";
import { Now } from "./construct.ts";
import type { Duration } from "./duration.ts";
import { Time } from "./time.ts";

/** What is behind a `Timer` or a `Ticker`. */
export interface Alarm {
  /** A period of zero rings once. */
  start(delay: Duration, period: Duration): void;
  /** Tells whether a ring was prevented. */
  stop(): boolean;
}

export function toMilliseconds(d: Duration): number {
  return Number(d) / 1e6;
}

export function functionAlarm(f: () => unknown): Alarm {
  let cancel: (() => void) | undefined;
  return {
    start(delay) {
      cancel = $.startTimer(toMilliseconds(delay), () => {
        cancel = undefined;
        $.go(f);
      });
    },
    stop() {
      const pending = cancel;
      cancel = undefined;
      pending?.();
      return pending !== undefined;
    },
  };
}

/**
 * Runs only while a goroutine waits on its channel, and otherwise catches up when the channel is read. So an
 * abandoned one is garbage: it neither keeps the host alive nor hides a deadlock.
 */
export class ChannelAlarm implements Alarm {
  readonly channel: $.Chan<Time> = $.makeChan(Time.$type, 1);
  private due: bigint | undefined = undefined;
  private period = 0n;
  private watched = false;
  private cancel: (() => void) | undefined = undefined;

  constructor() {
    this.channel.source = this;
  }

  start(delay: Duration, period: Duration): void {
    this.period = period;
    this.schedule(monotonicNow() + (delay > 0n ? delay : 0n));
  }

  stop(): boolean {
    const pending = this.due !== undefined || this.channel.hasValue();
    if (this.channel.hasValue()) this.channel.take();
    this.schedule(undefined);
    return pending;
  }

  poll(): void {
    if (this.due !== undefined && this.due <= monotonicNow()) this.ring(this.due);
  }

  waiting(count: number): void {
    if (this.watched === count > 0) return;
    this.watched = count > 0;
    this.schedule(this.due);
  }

  private schedule(due: bigint | undefined): void {
    this.cancel?.();
    this.due = due;
    const runs = this.watched && due !== undefined;
    this.cancel = runs ? $.startTimer(toMilliseconds(due - monotonicNow()), () => this.ring(due)) : undefined;
  }

  /** Sends the time at which it was due, and drops the ticks that were missed. */
  private ring(due: bigint): void {
    const { period, channel } = this;
    const now = Now();
    const late = now.monotonic! > due ? now.monotonic! - due : 0n;
    this.due = period > 0n ? due + period * (late / period + 1n) : undefined;
    if (channel.canSend()) channel.put(now.Add(-late));
    this.schedule(this.due);
  }
}
