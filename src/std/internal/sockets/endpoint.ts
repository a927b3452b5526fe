import { host } from "../../../runtime/host.ts";
import * as $ from "../../../runtime/index.ts";
import { Condition } from "../condition.ts";
import { ErrClosed } from "../../io/fs/errors.ts";
import { ErrDeadlineExceeded } from "../../os/errors.ts";
import { errno } from "../../syscall/errno.ts";

export type Address = [host: string, port: number];

export const UNIX = -1;

/** In the order of sockets.go. */
export const OPTIONS = [
  "noDelay",
  "keepAlive",
  "keepAliveIdle",
  "resetOnClose",
  "readBuffer",
  "writeBuffer",
  "multicastLoopback",
] as const;

export type Option = (typeof OPTIONS)[number];

interface Referenced {
  ref(): void;
  unref(): void;
}

const LONGEST_WAIT = 1 << 30;

/** What all sockets have: deadlines, and waits that end when the socket is closed. */
export abstract class Endpoint {
  readDeadline = Infinity;
  writeDeadline = Infinity;
  readonly changed = new Condition();
  /** The call that opened it and its error, once they are known. */
  protected opening: [call: string, err: $.error] | undefined;
  protected isClosed = false;
  /** An HTTP client goes on reading its idle connections, which must not keep a library's host alive. */
  protected isClient = false;
  protected abstract readonly handle: Referenced;
  private waiters = 0;

  abstract localAddress(): Address;
  protected abstract release(): void;

  remoteAddress(): Address {
    return ["", 0];
  }

  set(_option: Option, _value: number): $.error {
    return errno("ENOPROTOOPT");
  }

  close(): void {
    this.isClosed = true;
    this.release();
    this.changed.notify();
  }

  *ready(): $.Task<[call: string, err: $.error]> {
    const err = yield* this.until(() => this.opening !== undefined, "readDeadline");
    return err ? ["", err] : this.opening!;
  }

  protected opened(call: string, code?: string): void {
    this.opening ??= [call, code === undefined ? null : errno(code)];
    this.changed.notify();
  }

  /** A socket keeps the process alive only while it is waited on, so it hides no deadlock. */
  protected *until(isMet: () => boolean, deadline: "readDeadline" | "writeDeadline"): $.Task<$.error> {
    const isOver = (): boolean => this.isClosed || isMet();
    if (this[deadline] <= performance.now()) return ErrDeadlineExceeded;
    if (!isOver()) {
      const release = this.hold();
      const inTime = yield* this.changed.until(isOver, () => this[deadline]);
      release();
      if (!inTime) return ErrDeadlineExceeded;
    }
    return this.isClosed ? ErrClosed : null;
  }

  private hold(): () => void {
    // A timer holds a library's host only while a call from it is waiting.
    if (this.isClient && !host().ownsProcess) return $.startTimer(LONGEST_WAIT, () => {});
    if (this.waiters++ === 0) this.handle.ref();
    return () => {
      if (--this.waiters === 0 && !this.isClosed) this.handle.unref();
    };
  }
}
