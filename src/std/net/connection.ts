import * as $ from "../../runtime/index.ts";
import { Condition } from "../internal/condition.ts";
import { Inflow } from "../internal/inflow.ts";
import type { NodeFailure, Socket } from "../internal/node-streams.ts";
import { signatures } from "../internal/signatures.ts";
import { EOF } from "../io/errors.ts";
import { ErrDeadlineExceeded, NewSyscallError } from "../os/errors.ts";
import { errno } from "../syscall/errno.ts";
import * as time from "../time/index.ts";
import { type TCPAddr, tcpAddr } from "./addresses.ts";
import { deadlineOf } from "./deadline.ts";
import { OpError } from "./errors.ts";
import { type Addr, connMethods } from "./interfaces.ts";
import { ErrClosed } from "./interruption.ts";

type Transferred = [n: number, err: $.error];

export function systemError(call: string, code = "EIO"): $.error {
  return NewSyscallError(call, errno(code));
}

const defaultKeepAlive = 15_000_000_000n;

export function keepAliveOptions(period: time.Duration): object {
  const keepAliveInitialDelay = Number((period || defaultKeepAlive) / time.Millisecond);
  return { keepAlive: period >= 0n, keepAliveInitialDelay };
}

export class TCPConn extends $.Struct {
  static $type: $.Type<TCPConn> = /* @__PURE__ */ $.struct("net.TCPConn", TCPConn, () => ({
    layout: { size: 8 },
    fields: {},
    pointerMethods: {
      ...connMethods(),
      ...signatures("CloseWrite", [], [$.error]),
      ...signatures("SetKeepAlive SetNoDelay", [$.bool], [$.error]),
      ...signatures("SetKeepAlivePeriod", [time.Duration$type], [$.error]),
    },
  }));

  socket: Socket | undefined = undefined;
  private network = "tcp";
  private local: TCPAddr | null = null;
  private remote: TCPAddr | null = null;
  private closed = false;
  /** Made on first use, since net/http reads the socket itself. */
  private inflow: Inflow | undefined = undefined;
  private failure: NodeFailure | undefined = undefined;
  private readDeadline = Infinity;
  private writeDeadline = Infinity;
  private readonly written = new Condition();
  private waiters = 0;

  open(network: string, socket: Socket): this {
    this.network = network;
    this.socket = socket;
    this.local = tcpAddr(socket.localAddress, socket.localPort);
    this.remote = tcpAddr(socket.remoteAddress, socket.remotePort);
    socket.on("error", (failure: NodeFailure) => (this.failure = failure));
    socket.unref();
    return this;
  }

  Read(b: $.Slice<number>): Transferred {
    return $.drive(this.transfer("read", this.read(b)));
  }
  Write(b: $.Slice<number>): Transferred {
    return $.drive(this.transfer("write", this.write(b)));
  }
  LocalAddr(): Addr | null {
    return this.local;
  }
  RemoteAddr(): Addr | null {
    return this.remote;
  }

  Close(): $.error {
    return this.control("close", (socket) => {
      this.closed = true;
      this.inflow?.stop(ErrClosed);
      this.written.notify();
      socket.destroy();
    });
  }

  CloseWrite(): $.error {
    return this.control("close", (socket) => socket.end());
  }
  SetDeadline(t: time.Time): $.error {
    return this.SetReadDeadline(t) ?? this.SetWriteDeadline(t);
  }

  SetReadDeadline(t: time.Time): $.error {
    this.readDeadline = deadlineOf(t);
    return this.control("set", () => this.inflow?.setDeadline(this.readDeadline));
  }

  SetWriteDeadline(t: time.Time): $.error {
    this.writeDeadline = deadlineOf(t);
    return this.control("set", () => this.written.notify());
  }

  SetKeepAlive(keepalive: boolean): $.error {
    return this.control("set", (socket) => socket.setKeepAlive(keepalive));
  }
  SetKeepAlivePeriod(d: time.Duration): $.error {
    return this.control("set", (socket) => socket.setKeepAlive(true, Number(d / time.Millisecond)));
  }
  SetNoDelay(noDelay: boolean): $.error {
    return this.control("set", (socket) => socket.setNoDelay(noDelay));
  }

  private fault(Op: string, Err: $.error): OpError {
    const ends = Op === "set" ? { Addr: this.local } : { Source: this.local, Addr: this.remote };
    return new OpError({ Op, Net: this.network, ...ends, Err });
  }

  private control(operation: string, act: (socket: Socket) => void): $.error {
    if (!this.socket) return errno("EINVAL");
    if (this.closed) return this.fault(operation, ErrClosed);
    act(this.socket);
    return null;
  }

  /** A connection keeps the process alive only while it is waited on, so it hides no deadlock. */
  private *transfer(operation: string, task: $.Task<Transferred>): $.Task<Transferred> {
    const refusal = this.control(operation, (socket) => socket.ref());
    if (refusal !== null) return [0, refusal];
    this.waiters++;
    const [n, err] = yield* task;
    if (--this.waiters === 0) this.socket!.unref();
    return [n, err === null || err === EOF ? err : this.fault(operation, err)];
  }

  private *read(b: $.Slice<number>): $.Task<Transferred> {
    if (!this.inflow) {
      this.inflow = new Inflow(this.socket!, ({ code }) => systemError("read", code));
      this.inflow.setDeadline(this.readDeadline);
      if (this.failure) this.inflow.end(systemError("read", this.failure.code));
      else if (this.socket!.readableEnded) this.inflow.end(EOF);
    }
    return yield* this.inflow.read(b);
  }

  private *write(b: $.Slice<number>): $.Task<Transferred> {
    const socket = this.socket!;
    if (this.writeDeadline <= performance.now()) return [0, ErrDeadlineExceeded];
    if (!socket.writable) return [0, systemError("write", "EPIPE")];
    let outcome: $.error | undefined;
    socket.write($.view(b).slice(), (failure) => {
      outcome = failure ? systemError("write", failure.code === "ECONNRESET" ? failure.code : "EPIPE") : null;
      this.written.notify();
    });
    // Most writes reach the system at once.
    if (socket.writableLength === 0 && socket.writable) return [b.length, null];
    const inTime = yield* this.written.until(
      () => outcome !== undefined || this.closed,
      () => this.writeDeadline,
    );
    const err = !inTime ? ErrDeadlineExceeded : outcome === undefined ? ErrClosed : outcome;
    return [err ? 0 : b.length, err];
  }
}
