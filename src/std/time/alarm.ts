import { debugSetting } from "../../runtime/godebug.ts";
import * as $ from "../../runtime/index.ts";
import { currentClock } from "./clock.ts";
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

export function functionAlarm(f: () => unknown): Alarm {
  const clock = currentClock();
  let cancel: (() => void) | undefined;
  return {
    start(delay) {
      cancel = clock.startTimer(delay, () => {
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
  private readonly clock = currentClock();
  /** As before Go 1.23, when a ring stayed in the channel after `Stop` or `Reset`. */
  readonly showsBuffer: boolean = /^[12]$/.test(debugSetting("asynctimerchan"));
  private due: bigint | undefined = undefined;
  private period = 0n;
  private watched = false;
  private cancel: (() => void) | undefined = undefined;

  constructor() {
    this.channel.source = this;
  }

  start(delay: Duration, period: Duration): void {
    this.period = period;
    this.schedule(this.clock.now() + (delay > 0n ? delay : 0n));
  }

  stop(): boolean {
    if (this.showsBuffer) this.poll();
    const isStale = !this.showsBuffer && this.channel.hasValue();
    const pending = this.due !== undefined || isStale;
    if (isStale) this.channel.take();
    this.schedule(undefined);
    return pending;
  }

  poll(): void {
    if (this.due !== undefined && this.due <= this.clock.now()) this.ring(this.due);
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
    this.cancel = runs ? this.clock.startTimer(due - this.clock.now(), () => this.ring(due)) : undefined;
  }

  /** Sends the time at which it was due, and drops the ticks that were missed. */
  private ring(due: bigint): void {
    const { period, channel } = this;
    const now = Now();
    const reading = now.monotonic ?? this.clock.now();
    const late = reading > due ? reading - due : 0n;
    this.due = period > 0n ? due + period * (late / period + 1n) : undefined;
    if (channel.canSend()) channel.put(now.Add(-late));
    this.schedule(this.due);
  }
}
