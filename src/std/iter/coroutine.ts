import * as $ from "../../runtime/index.ts";
import { counts } from "../internal/runtime-counts.ts";

type Body<Item> = (emit: (item: Item) => $.Awaitable<boolean>) => $.Awaitable<void>;

/** A sequence and its consumer, which pass control to each other without the scheduler. */
export class Coroutine<Item> {
  private readonly name: string;
  private readonly body: Body<Item>;
  private readonly end: () => Item;
  private done = false;
  /** Set while the sequence runs. */
  private consumer: { resolve(item: Item): void; reject(thrown: unknown): void } | undefined;
  /** Set once the sequence has yielded. */
  private resume: ((more: boolean) => void) | undefined;

  constructor(name: string, body: Body<Item>, end: () => Item) {
    this.name = name;
    this.body = body;
    this.end = end;
    counts.coroutines++;
  }

  next(): Item {
    if (this.done) return this.end();
    if (this.consumer) throw $.panic(`${this.name}: next called again before yield`);
    return this.enter() as Item;
  }

  stop(): void {
    if (this.done) return;
    this.done = true;
    if (this.consumer) return;
    if (this.resume) return this.enter().then(() => {}) as unknown as void;
    counts.coroutines--;
  }

  private enter(): Promise<Item> {
    return new Promise((resolve, reject) => {
      this.consumer = { resolve, reject };
      if (this.resume) this.resume(!this.done);
      else void this.run();
    });
  }

  private emit(item: Item): $.Awaitable<boolean> {
    if (this.done) return false;
    const { consumer } = this;
    if (!consumer) throw $.panic(`${this.name}: yield called again before next`);
    this.consumer = undefined;
    consumer.resolve(item);
    return new Promise((resolve) => (this.resume = resolve));
  }

  private async run(): Promise<void> {
    try {
      await this.body((item) => this.emit(item));
      this.consumer?.resolve(this.end());
    } catch (thrown) {
      this.consumer?.reject(thrown);
    }
    this.done = true;
    counts.coroutines--;
  }
}
