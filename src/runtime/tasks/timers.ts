// One heap and one host timer: the host's own timers can fire early, and out of order when late.
import { host } from "../host.ts";
import { crash } from "../panics/fatal.ts";
import { afterEachTurn, askForTurn, hasWaitingCaller, wakeInOrder } from "./scheduler.ts";

interface Timer {
  readonly due: number;
  readonly serial: number;
  readonly fire: () => void;
  /** Its place in the heap, or -1. */
  index: number;
}

interface HostTimer {
  ref?(): void;
  unref?(): void;
}

const longestHostDelay = 0x7fffffff;
/** A host timer takes at least a millisecond, so a much shorter wait spins through host turns. */
const shortestHostDelay = 0.25;

const heap: Timer[] = [];
let serial = 0;
let alarm: ReturnType<typeof setTimeout> | undefined;
let alarmDue = Infinity;
let spinning = false;

export function startTimer(milliseconds: number, fire: () => void): () => void {
  const timer = { due: performance.now() + Math.max(milliseconds, 0), serial: serial++, fire, index: -1 };
  place(timer, heap.length);
  if (timer.due < alarmDue) setAlarm();
  return () => {
    if (timer.index < 0) return;
    remove(timer);
    if (heap.length === 0) setAlarm();
  };
}

function setAlarm(): void {
  clearTimeout(alarm);
  alarm = undefined;
  alarmDue = heap.length > 0 ? heap[0].due : Infinity;
  if (heap.length === 0) return;
  const delay = alarmDue - performance.now();
  if (delay >= shortestHostDelay || !isWanted()) {
    alarm = setTimeout(ring, Math.min(Math.ceil(delay), longestHostDelay));
    holdHost();
    afterEachTurn(holdHost);
    askForTurn();
  } else if (!spinning) {
    spinning = true;
    host().nextTurn(() => {
      spinning = false;
      ring();
    });
  }
}

/** A library's timers keep its host alive only while the host waits for a call to return. */
function isWanted(): boolean {
  return host().ownsProcess || hasWaitingCaller();
}

function holdHost(): void {
  const timer = alarm as HostTimer | undefined;
  if (isWanted()) timer?.ref?.();
  else timer?.unref?.();
}

function ring(): void {
  const now = performance.now();
  wakeInOrder(() => {
    while (heap.length > 0 && heap[0].due <= now) {
      const timer = heap[0];
      remove(timer);
      try {
        timer.fire();
      } catch (thrown) {
        crash(thrown);
      }
    }
  });
  setAlarm();
}

const precedes = (a: Timer, b: Timer): boolean => a.due < b.due || (a.due === b.due && a.serial < b.serial);

function remove(timer: Timer): void {
  const last = heap.pop()!;
  if (last !== timer) place(last, timer.index);
  timer.index = -1;
}

/** Puts a timer in the hole at `index`, moving the hole up or down until the heap is in order. */
function place(timer: Timer, index: number): void {
  const fillFrom = (other: number): void => {
    (heap[index] = heap[other]).index = index;
    index = other;
  };
  while (index > 0 && precedes(timer, heap[(index - 1) >> 1])) fillFrom((index - 1) >> 1);
  for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], timer)) break;
    fillFrom(child);
  }
  (heap[index] = timer).index = index;
}
