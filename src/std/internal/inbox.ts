import * as $ from "../../runtime/index.ts";

/** A count of bytes, 0 at the end of the input, or the code of a failure. */
export type ReadOutcome = number | string;

/** Bytes that have arrived, and the reads that wait for more. */
export class Inbox {
  /** Tells a source outside the program whether anyone is waiting for it. */
  onDemand: ((wanted: boolean) => void) | undefined;
  private chunks: Uint8Array[] = [];
  private chunkIndex = 0;
  private offset = 0;
  private ending: ReadOutcome | undefined;
  private waiting: { target: Uint8Array; wake: (outcome: ReadOutcome) => void }[] = [];

  /** Takes ownership of the chunk. */
  push(chunk: Uint8Array): void {
    if (chunk.length > 0) this.chunks.push(chunk);
    this.serve();
  }

  end(failure?: string): void {
    this.ending ??= failure ?? 0;
    this.serve();
  }

  /** Fails the reads that are waiting now. */
  interrupt(code: string): void {
    for (const { wake } of this.waiting.splice(0)) wake(code);
    this.onDemand?.(false);
  }

  read(target: Uint8Array): $.Awaitable<ReadOutcome> {
    return this.take(target) ?? this.wait(target);
  }

  private wait(target: Uint8Array): $.Awaitable<ReadOutcome> {
    return $.park<ReadOutcome>((wake) => {
      this.waiting.push({ target, wake });
      this.onDemand?.(true);
    });
  }

  private serve(): void {
    while (this.waiting.length > 0) {
      const outcome = this.take(this.waiting[0].target);
      if (outcome === undefined) return;
      this.waiting.shift()!.wake(outcome);
    }
    this.onDemand?.(false);
  }

  private take(target: Uint8Array): ReadOutcome | undefined {
    if (this.chunks.length === 0) return this.ending;
    let taken = 0;
    while (taken < target.length && this.chunkIndex < this.chunks.length) {
      const chunk = this.chunks[this.chunkIndex];
      const part = chunk.subarray(this.offset, this.offset + target.length - taken);
      target.set(part, taken);
      taken += part.length;
      this.offset += part.length;
      if (this.offset === chunk.length) [this.chunkIndex, this.offset] = [this.chunkIndex + 1, 0];
    }
    if (this.chunkIndex * 2 >= this.chunks.length) {
      this.chunks.splice(0, this.chunkIndex);
      this.chunkIndex = 0;
    }
    return taken;
  }
}
