import * as $ from "../../runtime/index.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { signatures } from "../internal/signatures.ts";
import { type Alarm, ChannelAlarm, functionAlarm } from "./alarm.ts";
import { currentClock } from "./clock.ts";
import { type Duration, Duration$type } from "./duration.ts";
import { Time } from "./time.ts";

export function Sleep(d: Duration): void {
  if (d <= 0n) return $.preempt() as void;
  const clock = currentClock();
  current.bubble?.rest();
  return $.park((wake) => void clock.startTimer(d, wake)) as unknown as void;
}

export class Timer extends $.Struct {
  static $type: $.Type<Timer> = /* @__PURE__ */ $.struct("time.Timer", Timer, () => ({
    layout: { size: 16 },
    fields: { C: $.chanOf(Time.$type, "receive") },
    pointerMethods: {
      ...signatures("Reset", [Duration$type], [$.bool]),
      ...signatures("Stop", [], [$.bool]),
    },
  }));

  C: $.Chan<Time>;
  alarm: Alarm | undefined;

  constructor(init: Partial<Timer> = {}) {
    super();
    this.C = init.C ?? $.nilChan;
    this.alarm = init.alarm;
  }

  Reset(d: Duration): boolean {
    if (!this.alarm) throw $.panic("time: Reset called on uninitialized Timer");
    const wasActive = this.alarm.stop();
    this.alarm.start(d, 0n);
    return wasActive;
  }

  Stop(): boolean {
    if (!this.alarm) throw $.panic("time: Stop called on uninitialized Timer");
    return this.alarm.stop();
  }
}

export function NewTimer(d: Duration): Timer {
  const alarm = new ChannelAlarm();
  alarm.start(d, 0n);
  return new Timer({ C: alarm.channel, alarm });
}

export function After(d: Duration): $.Chan<Time> {
  return NewTimer(d).C;
}

export function AfterFunc(d: Duration, f: (() => $.Awaitable<void>) | null): Timer {
  const alarm = functionAlarm(() => f!());
  alarm.start(d, 0n);
  return new Timer({ alarm });
}

export class Ticker extends $.Struct {
  static $type: $.Type<Ticker> = /* @__PURE__ */ $.struct("time.Ticker", Ticker, () => ({
    layout: { size: 16 },
    fields: { C: $.chanOf(Time.$type, "receive") },
    pointerMethods: { ...signatures("Reset", [Duration$type], []), ...signatures("Stop", [], []) },
  }));

  C: $.Chan<Time>;
  alarm: Alarm | undefined;

  constructor(init: Partial<Ticker> = {}) {
    super();
    this.C = init.C ?? $.nilChan;
    this.alarm = init.alarm;
  }

  Reset(d: Duration): void {
    if (d <= 0n) throw $.panic("non-positive interval for Ticker.Reset");
    if (!this.alarm) throw $.panic("time: Reset called on uninitialized Ticker");
    this.alarm.stop();
    this.alarm.start(d, d);
  }

  Stop(): void {
    this.alarm?.stop();
  }
}

export function NewTicker(d: Duration): Ticker {
  if (d <= 0n) throw $.panic("non-positive interval for NewTicker");
  const alarm = new ChannelAlarm();
  alarm.start(d, d);
  return new Ticker({ C: alarm.channel, alarm });
}

export function Tick(d: Duration): $.Chan<Time> {
  return d > 0n ? NewTicker(d).C : $.nilChan;
}
