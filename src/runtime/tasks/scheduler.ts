// Goroutines are async functions. They run one at a time: each passes the turn on when it waits or ends,
// in the order that Go's scheduler gives on one processor.
import { host } from "../host.ts";
import { crash, Goexit } from "../panics/fatal.ts";
import { current, type Goroutine, mainGoroutine, switchTo } from "./goroutine.ts";

export type Awaitable<T> = T | Promise<T>;

/** A goroutine that is not running. */
export interface Waiter {
  resume: ((value: never) => void) | undefined;
  /** What it resumes with. */
  value: unknown;
  next: Waiter | undefined;
  goroutine: Goroutine;
}

export function waiterFor(goroutine: Goroutine, value?: unknown): Waiter {
  return { resume: undefined, value, next: undefined, goroutine };
}

/** How long goroutines may keep timers and I/O out. */
const sliceMilliseconds = 5;

/** The goroutine that was readied last runs first. */
let favoured: Waiter | undefined;
let head: Waiter | undefined;
let tail: Waiter | undefined;
let running = false;
let inOrder = false;
/** When the pending host turn was asked for, or -1. */
let turnAskedAt = -1;
let switches = 0;
/** How often the running goroutine has asked whether to pause. */
let checks = 0;
let goroutines = 0;
let lastId = 1;
let suspended = 0;
let concurrent = false;
let onTurn: (() => void) | undefined;

export function isConcurrent(): boolean {
  return concurrent;
}

/** Marks the caller as the main goroutine. */
export function enterMain(isConcurrentProgram: boolean): void {
  concurrent = isConcurrentProgram;
  running = true;
}

/** Not counting the main one. */
export function goroutineCount(): number {
  return goroutines;
}

/** Whether anything but a goroutine is waiting, which in a library is a call from the host. */
export function hasWaitingCaller(): boolean {
  return suspended > goroutines;
}

export function afterEachTurn(callback: () => void): void {
  onTurn = callback;
}

function enqueue(waiter: Waiter): void {
  waiter.next = undefined;
  if (tail === undefined) head = waiter;
  else tail.next = waiter;
  tail = waiter;
}

/** Makes a waiter runnable. It never runs before the caller's own synchronous code ends. */
export function ready(waiter: Waiter): void {
  waiter.goroutine.bubble?.wake(waiter.goroutine);
  if (inOrder) {
    enqueue(waiter);
  } else {
    if (favoured !== undefined) enqueue(favoured);
    favoured = waiter;
  }
  if (running) askForTurn();
  else passTurn();
}

/** Runs a callback whose wake-ups keep their order, as those of timers must. */
export function wakeInOrder(callback: () => void): void {
  inOrder = true;
  try {
    callback();
  } finally {
    inOrder = false;
  }
}

export function passTurn(): void {
  askForTurn();
  const waiter = favoured ?? head;
  running = waiter !== undefined;
  switchTo(mainGoroutine);
  if (waiter === undefined) return;
  if ((++switches & 63) === 0 && sliceIsOver()) {
    // Two goroutines that wake each other must not starve the rest.
    if (favoured !== undefined) enqueue(favoured);
    favoured = undefined;
    return;
  }
  if (waiter === favoured) favoured = undefined;
  else if ((head = waiter.next) === undefined) tail = undefined;
  suspended--;
  checks = 0;
  switchTo(waiter.goroutine);
  waiter.resume!(waiter.value as never);
}

/** By the host's next turn nothing is running, even a goroutine that waits on a promise that we cannot see. */
export function askForTurn(): void {
  if (turnAskedAt >= 0) return;
  turnAskedAt = performance.now();
  host().nextTurn(takeTurn);
}

function takeTurn(): void {
  turnAskedAt = -1;
  running = false;
  if (favoured !== undefined || head !== undefined) passTurn();
  else onTurn?.();
}

function sliceIsOver(): boolean {
  askForTurn();
  return performance.now() - turnAskedAt > sliceMilliseconds;
}

let captured: Waiter["resume"];
const capture = (resolve: (value: never) => void): void => void (captured = resolve);

/** Gives the promise that a waiter's goroutine must now await. Call `passTurn` once it is queued. */
export function prepare<T>(waiter: Waiter): Promise<T> {
  const promise = new Promise<T>(capture);
  waiter.resume = captured;
  suspended++;
  return promise;
}

export function suspend<T>(waiter: Waiter): Promise<T> {
  const promise = prepare<T>(waiter);
  passTurn();
  return promise;
}

export function park<T = void>(register: (wake: (value: T) => void) => void): Promise<T> {
  const waiter = waiterFor(current);
  const promise = prepare<T>(waiter);
  let woken = false;
  register((value) => {
    if (woken) return;
    woken = true;
    waiter.value = value;
    ready(waiter);
  });
  passTurn();
  return promise;
}

/** Goes to the back of the queue, and then gives `value`. */
export function yieldTurn<T = void>(value?: T): Promise<T> {
  const waiter = waiterFor(current, value);
  enqueue(waiter);
  return suspend(waiter);
}

/** For a loop that may be waiting for another goroutine. */
export function preempt(): Promise<void> | undefined {
  if ((++checks & 127) !== 0) return undefined;
  if (sliceIsOver()) switches = -1;
  else if (favoured === undefined && head === undefined) return undefined;
  return yieldTurn();
}

/** Gives the result of an operation that did not wait, after a pause if others have been kept out for long. */
export function proceed<T>(value: T): Awaitable<T> {
  if ((++checks & 1023) !== 0 || !sliceIsOver()) return value;
  switches = -1;
  return yieldTurn(value);
}

export function go<A extends unknown[]>(body: (...args: A) => unknown, ...args: NoInfer<A>): void {
  const { bubble } = current;
  const waiter = waiterFor({ id: ++lastId, bubble });
  if (bubble) body = bubble.join(body);
  goroutines++;
  void prepare(waiter).then(() => {
    try {
      const result = body(...args);
      if (result instanceof Promise) result.then(finish, fail);
      else finish();
    } catch (thrown) {
      fail(thrown);
    }
  });
  ready(waiter);
}

function finish(): void {
  goroutines--;
  passTurn();
}

function fail(thrown: unknown): void {
  if (!(thrown instanceof Goexit)) crash(thrown);
  finish();
}

let initializing: Promise<void> | undefined;

export function initialize(body: () => unknown): Promise<void> {
  const run = async (): Promise<void> => void (await body());
  return (initializing = initializing ? initializing.then(run) : run());
}

export function pendingInitialization(): Promise<void> | undefined {
  return initializing;
}
