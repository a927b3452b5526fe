import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { closeDescriptor, inboxOfDescriptor, readDescriptor } from "../internal/descriptor-reads.ts";
import type { Inbox, ReadOutcome } from "../internal/inbox.ts";
import {
  fail,
  failureCode,
  fifoType,
  fileType,
  nodeFs,
  regularType,
  socketType,
  type Stats,
} from "../internal/node-fs.ts";
import { Stream } from "./stream.ts";

/**
 * An open file of the host. Node cannot seek, so the offset is followed here. Until a seek moves it the
 * host's own offset is used, which child processes share; from then on each call names its position.
 */
export class Descriptor extends Stream {
  readonly appends: boolean;
  private offset = 0;
  private hasMoved = false;
  /** The offset was left at the end of the file, wherever that is now. */
  private isAtEnd = false;
  private holders = 1;

  constructor(fd: number, appends = false) {
    super();
    this.fd = fd;
    this.appends = appends;
  }

  override read(target: Uint8Array): $.Awaitable<ReadOutcome> {
    try {
      const outcome = this.hasMoved ? this.readAt(target, this.position()) : readDescriptor(this.fd, target);
      if (typeof outcome === "number") this.offset += outcome;
      return outcome;
    } catch (thrown) {
      return failureCode(thrown);
    }
  }

  override write(data: string | Uint8Array): string | undefined {
    if (this.appends) this.isAtEnd = true;
    if (this.hasMoved && !this.appends) {
      try {
        this.writeAt(typeof data === "string" ? $.encode(data) : data, this.offset);
      } catch (thrown) {
        return failureCode(thrown);
      }
    } else {
      const failure = host().write(this.fd, data);
      if (failure) return failure;
    }
    this.offset += typeof data === "string" ? $.len(data) : data.length;
    return undefined;
  }

  override readAt(target: Uint8Array, position: number): number {
    return nodeFs().readSync(this.fd, target, 0, target.length, position);
  }

  override writeAt(data: Uint8Array, position: number): void {
    for (let done = 0; done < data.length;) {
      done += nodeFs().writeSync(this.fd, data, done, data.length - done, position + done);
    }
  }

  override seek(offset: number, whence: number): number {
    const stats = this.stat();
    const type = fileType(stats);
    const isTerminal = host().module<{ isatty(fd: number): boolean }>("tty")!.isatty(this.fd);
    if (type === fifoType || type === socketType || isTerminal) fail("ESPIPE");
    const position = [0, this.position(), Number(stats.size)][whence] + offset;
    if (!(position >= 0)) fail("EINVAL");
    this.hasMoved ||= position !== this.offset;
    return (this.offset = position);
  }

  override stat(): Stats {
    return nodeFs().fstatSync(this.fd, { bigint: true });
  }

  override inbox(): Inbox | undefined {
    return inboxOfDescriptor(this.fd);
  }

  override lendDescriptor(): number | undefined {
    if (this.hasMoved) return undefined;
    this.isAtEnd = fileType(this.stat()) === regularType;
    return this.fd;
  }

  override retain(): void {
    this.holders++;
  }

  override close(): void {
    if (--this.holders === 0) closeDescriptor(this.fd);
  }

  private position(): number {
    if (this.isAtEnd) this.offset = Number(this.stat().size);
    this.isAtEnd = false;
    return this.offset;
  }
}
