import { showAs } from "../inspect.ts";
import { type Panic, plainError } from "../panics/panic.ts";
import type { Type } from "../types/type.ts";
import { current, type Goroutine } from "./goroutine.ts";
import { type Awaitable, proceed, ready, suspend, type Waiter } from "./scheduler.ts";

export interface Selected {
  index: number;
  value: unknown;
  ok: boolean;
}

/** What feeds a channel only while it is watched, as a timer does. */
export interface ChanSource {
  /** Whether `len` and `cap` show the channel's buffer. */
  readonly showsBuffer?: boolean;
  /** Called before each attempt to receive. */
  poll(): void;
  /** Called when the number of waiting receivers changes. */
  waiting(count: number): void;
}

/** The result that a goroutine expects of its operation. */
type Reply = "value" | "pair" | "step" | "select";

/** A send or a receive: a case of a select, or a goroutine in a channel's queue. */
export class Operation implements Waiter {
  declare readonly channel: Chan<unknown>;
  declare readonly sending: boolean;
  declare readonly reply: Reply;
  declare value: unknown;
  declare resume: Waiter["resume"];
  declare goroutine: Goroutine;
  declare next: Operation | undefined;
  declare previous: Operation | undefined;
  /** All cases of the waiting select. */
  declare cases: readonly Operation[] | undefined;

  constructor(channel: Chan<unknown>, sending: boolean, reply: Reply, value: unknown) {
    this.channel = channel;
    this.sending = sending;
    this.reply = reply;
    this.value = value;
    this.goroutine = current;
    this.resume = this.next = this.previous = this.cases = undefined;
  }

  get queue(): Queue {
    return this.sending ? this.channel.senders : this.channel.receivers;
  }

  complete(value: unknown, ok: boolean): void {
    const { cases } = this;
    if (cases === undefined) this.queue.remove(this);
    else for (let i = 0; i < cases.length; i++) cases[i].queue.remove(cases[i]);
    if (this.sending && !ok)
      this.value = { then: (_: unknown, reject: (e: Panic) => void) => reject(sendOnClosed()) };
    else if (cases !== undefined) this.value = { index: cases.indexOf(this), value, ok };
    else
      this.value =
        this.reply === "value" ? value : this.reply === "pair" ? [value, ok] : { value, done: !ok };
    ready(this);
  }
}

class Queue {
  first: Operation | undefined = undefined;
  private last: Operation | undefined = undefined;
  private count = 0;
  source: ChanSource | null = null;

  add(operation: Operation): void {
    // Nothing wakes an operation on a nil channel, so it need not be kept.
    if (operation.channel === nilChan) return;
    operation.previous = this.last;
    operation.next = undefined;
    if (this.last === undefined) this.first = operation;
    else this.last.next = operation;
    this.last = operation;
    this.count++;
    this.source?.waiting(this.count);
  }

  remove({ previous, next, channel }: Operation): void {
    if (channel === nilChan) return;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    this.count--;
    this.source?.waiting(this.count);
  }
}

const sendOnClosed = (): Panic => plainError("send on closed channel");

export class Chan<out T> {
  static readonly shown = /* @__PURE__ */ showAs(this, (channel) => channel.toJSON());

  readonly senders = new Queue();
  readonly receivers = new Queue();
  closed = false;
  private readonly elem: Type<T>;
  private readonly limit: number;
  /** A ring, which grows as it fills. Its length is a power of two. */
  private buffer: (T | undefined)[] = [];
  private start = 0;
  private count = 0;

  constructor(elem: Type<T>, capacity: number) {
    this.elem = elem;
    this.limit = capacity;
  }

  get source(): ChanSource | null {
    return this.receivers.source;
  }

  set source(source: ChanSource | null) {
    this.receivers.source = source;
  }

  get isNil(): boolean {
    return this === (nilChan as unknown);
  }

  get length(): number {
    if (this.source?.showsBuffer) this.source.poll();
    return this.source && !this.source.showsBuffer ? 0 : this.count;
  }

  get capacity(): number {
    return this.source && !this.source.showsBuffer ? 0 : this.limit;
  }

  send(value: T): Awaitable<void> {
    if (!this.canSend()) return this.wait(true, "value", value);
    this.put(value);
    return proceed(undefined);
  }

  receive(): Awaitable<T> {
    return this.canReceive() ? proceed(this.take()) : this.wait(false, "value", undefined);
  }

  receiveOk(): Awaitable<[value: T, ok: boolean]> {
    if (!this.canReceive()) return this.wait(false, "pair", undefined);
    const ok = this.hasValue();
    return proceed<[T, boolean]>([this.take(), ok]);
  }

  close(): void {
    if (this.isNil) throw plainError("close of nil channel");
    if (this.closed) throw plainError("close of closed channel");
    this.closed = true;
    const { receivers, senders } = this;
    while (receivers.first) receivers.first.complete(this.elem.zero(), false);
    while (senders.first) senders.first.complete(undefined, false);
  }

  sending(value: T): Operation {
    return new Operation(this, true, "select", value);
  }

  receiving(): Operation {
    return new Operation(this, false, "select", undefined);
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return { next: () => this.step() };
  }

  private step(): Promise<IteratorResult<T>> {
    if (!this.canReceive()) return this.wait(false, "step", undefined);
    const done = !this.hasValue();
    return Promise.resolve(proceed({ value: this.take(), done } as IteratorResult<T>));
  }

  toJSON(): unknown {
    return { length: this.length, capacity: this.capacity, closed: this.closed };
  }

  canSend(): boolean {
    return this.count < this.limit || this.receivers.first !== undefined || this.closed;
  }

  canReceive(): boolean {
    this.receivers.source?.poll();
    return this.hasValue() || this.closed;
  }

  hasValue(): boolean {
    return this.count > 0 || this.senders.first !== undefined;
  }

  /** Sends, given `canSend`. */
  put(value: T): void {
    if (this.closed) throw sendOnClosed();
    const receiver = this.receivers.first;
    if (receiver !== undefined) receiver.complete(value, true);
    else this.store(value);
  }

  /** Receives, given `canReceive`. */
  take(): T {
    const sender = this.senders.first;
    let value: T;
    if (this.count > 0) {
      const { buffer, start } = this;
      value = buffer[start] as T;
      buffer[start] = undefined;
      this.start = (start + 1) & (buffer.length - 1);
      this.count--;
      if (sender !== undefined) this.store(sender.value as T);
    } else {
      value = sender === undefined ? this.elem.zero() : (sender.value as T);
    }
    sender?.complete(undefined, true);
    return value;
  }

  private store(value: T): void {
    if (this.count === this.buffer.length) {
      const { buffer, start } = this;
      this.buffer = [
        ...buffer.slice(start),
        ...buffer.slice(0, start),
        ...new Array<undefined>(buffer.length || 1),
      ];
      this.start = 0;
    }
    this.buffer[(this.start + this.count++) & (this.buffer.length - 1)] = value;
  }

  private wait<R>(sending: boolean, reply: Reply, value: unknown): Promise<R> {
    const operation = new Operation(this, sending, reply, value);
    operation.queue.add(operation);
    current.bubble?.rest([operation]);
    return suspend(operation);
  }
}

export const nilChan: Chan<never> = /* @__PURE__ */ new Chan(undefined as never, 0);

export function makeChan<T>(E: Type<T>, capacity = 0): Chan<T> {
  if (capacity < 0 || (capacity > 1 << 20 && Number(capacity) * E.size > 2 ** 48)) {
    throw plainError("makechan: size out of range");
  }
  const channel = new Chan(E, capacity);
  current.bubble?.adopt(channel);
  return channel;
}
