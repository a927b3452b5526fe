// Node cannot make an operating-system pipe, so this one lives in memory. Writes to it never wait.
import * as $ from "../../runtime/index.ts";
import { Inbox, type ReadOutcome } from "../internal/inbox.ts";
import { File } from "./file.ts";
import { Stream } from "./stream.ts";

class ReadEnd extends Stream {
  readonly arrivals = new Inbox();
  holders = 1;

  override read(target: Uint8Array): $.Awaitable<ReadOutcome> {
    return this.arrivals.read(target);
  }

  override inbox(): Inbox {
    return this.arrivals;
  }

  override retain(): void {
    this.holders++;
  }

  override close(): void {
    if (--this.holders === 0) this.arrivals.interrupt("closed");
  }
}

export class WriteEnd extends Stream {
  readonly reader = new ReadEnd();
  private holders = 1;

  override write(data: string | Uint8Array): string | undefined {
    if (this.reader.holders === 0) return "EPIPE";
    this.reader.arrivals.push(typeof data === "string" ? $.encode(data) : new Uint8Array(data));
    return undefined;
  }

  override retain(): void {
    this.holders++;
  }

  override close(): void {
    if (--this.holders === 0) this.reader.arrivals.end();
  }
}

export function Pipe(): [r: File, w: File, err: $.error] {
  const writer = new WriteEnd();
  return [new File({ name: "|0", stream: writer.reader }), new File({ name: "|1", stream: writer }), null];
}
