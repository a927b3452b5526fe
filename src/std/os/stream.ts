import type * as $ from "../../runtime/index.ts";
import type { Inbox, ReadOutcome } from "../internal/inbox.ts";
import { fail, fifoType, type Stats } from "../internal/node-fs.ts";

/**
 * What lies behind a File; by itself, a pipe that is open for nothing. `read` and `write` give the code
 * of a failure, and the other methods throw it as Node does.
 */
export class Stream {
  /** The host's descriptor, if there is one. */
  fd = -1;

  read(_target: Uint8Array): $.Awaitable<ReadOutcome> {
    return "EBADF";
  }

  write(_data: string | Uint8Array): string | undefined {
    return "EBADF";
  }

  readAt(_target: Uint8Array, _position: number): number {
    return fail("ESPIPE");
  }

  writeAt(_data: Uint8Array, _position: number): void {
    fail("ESPIPE");
  }

  seek(_offset: number, _whence: number): number {
    return fail("ESPIPE");
  }

  stat(): Stats {
    const ids = { dev: 0n, ino: 0n, uid: 0n, gid: 0n, rdev: 0n };
    const times = { atimeNs: 0n, mtimeNs: 0n, ctimeNs: 0n };
    return {
      ...ids,
      ...times,
      mode: BigInt(fifoType | 0o600),
      nlink: 1n,
      size: 0n,
      blksize: 4096n,
      blocks: 0n,
    };
  }

  /** Where reads wait, if they can, and so can have a deadline. */
  inbox(): Inbox | undefined {
    return undefined;
  }

  /** The descriptor that a child process can use as it is, if any. */
  lendDescriptor(): number | undefined {
    return undefined;
  }

  /** Asks that the stream outlive one more call to `close`. */
  retain(): void {}

  close(): void {}
}
