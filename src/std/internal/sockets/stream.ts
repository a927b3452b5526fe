import * as $ from "../../../runtime/index.ts";
import type { NetServer, NodeFailure, Socket } from "../node-streams.ts";
import { EOF } from "../../io/errors.ts";
import { errno } from "../../syscall/errno.ts";
import { type Address, Endpoint, type Option, UNIX } from "./endpoint.ts";

type Count = [n: number, err: $.error];

const NOTHING = /* @__PURE__ */ new Uint8Array(0);
/** Node cannot tell how much of a write has gone, so a long one goes in pieces. */
const LARGEST_WRITE = 1 << 16;

/** A TCP or Unix connection. */
export class Stream extends Endpoint {
  protected readonly handle: Socket;
  private chunk: Uint8Array = NOTHING;
  /** What reads give once the data has run out. */
  private ending: $.error = null;
  private isWriting = false;
  private resetsOnClose = false;

  constructor(socket: Socket, isClient: boolean) {
    super();
    this.handle = socket;
    this.isClient = isClient;
    socket.unref();
    socket.on("connect", () => this.opened("connect"));
    socket.on("readable", () => this.changed.notify());
    socket.on("end", () => this.end(EOF));
    socket.on("close", () => this.end(EOF));
    socket.on("error", ({ code = "EIO", syscall = "connect" }: NodeFailure) => {
      this.opened(syscall, code);
      this.end(errno(code));
    });
  }

  localAddress(): Address {
    return [this.handle.localAddress ?? "", this.handle.localPort ?? UNIX];
  }

  override remoteAddress(): Address {
    return [this.handle.remoteAddress ?? "", this.handle.remotePort ?? UNIX];
  }

  *read(p: $.Slice<number>): $.Task<Count> {
    if (p.length === 0) return [0, null];
    const err = yield* this.until(() => this.hasData() || this.ending !== null, "readDeadline");
    if (err !== null || this.chunk.length === 0) return [0, err ?? this.ending];
    const n = Math.min(p.length, this.chunk.length);
    $.view(p).set(this.chunk.subarray(0, n));
    this.chunk = this.chunk.subarray(n);
    return [n, null];
  }

  *write(p: $.Slice<number>): $.Task<Count> {
    // Writes of several goroutines do not mix.
    let err = yield* this.until(() => !this.isWriting, "writeDeadline");
    if (err !== null) return [0, err];
    this.isWriting = true;
    const isSent = (): boolean => this.handle.writableLength === 0 || this.handle.destroyed;
    let done = 0;
    while (done < p.length && err === null) {
      if (!this.handle.writable) err = errno("EPIPE");
      else {
        const piece = $.view(p).slice(done, done + LARGEST_WRITE);
        this.handle.write(piece, () => this.changed.notify());
        done += piece.length;
        if (!isSent()) err = yield* this.until(isSent, "writeDeadline");
        if (!this.handle.writable && this.handle.errored) err ??= errno(this.handle.errored.code ?? "EPIPE");
      }
    }
    this.isWriting = false;
    this.changed.notify();
    return [done, err];
  }

  shutdown(writing: boolean): void {
    if (writing) this.handle.end();
    else this.end(EOF);
  }

  override set(option: Option, value: number): $.error {
    if (option === "noDelay") this.handle.setNoDelay(value !== 0);
    else if (option === "keepAlive") this.handle.setKeepAlive(value !== 0);
    else if (option === "keepAliveIdle") this.handle.setKeepAlive(true, value);
    else if (option === "resetOnClose") this.resetsOnClose = value !== 0;
    else return super.set(option, value);
    return null;
  }

  protected release(): void {
    if (this.resetsOnClose && this.handle.writable) this.handle.resetAndDestroy();
    else this.handle.destroy();
  }

  private hasData(): boolean {
    if (this.chunk.length === 0) this.chunk = this.handle.read() ?? NOTHING;
    return this.chunk.length > 0;
  }

  private end(err: $.error): void {
    this.ending ??= err;
    this.changed.notify();
  }
}

export class Listener extends Endpoint {
  protected readonly handle: NetServer;
  private readonly backlog: Stream[] = [];

  constructor(server: NetServer) {
    super();
    this.handle = server;
    server.unref();
    server.on("listening", () => this.opened("listen"));
    server.on("error", ({ code = "EIO" }: NodeFailure) => this.opened("bind", code));
    server.on("connection", (socket: Socket) => {
      this.backlog.push(new Stream(socket, false));
      this.changed.notify();
    });
  }

  localAddress(): Address {
    const { address = "", port = UNIX } = this.handle.address();
    return [address, port];
  }

  *accept(): $.Task<[Stream | null, $.error]> {
    const err = yield* this.until(() => this.backlog.length > 0, "readDeadline");
    return [err ? null : this.backlog.shift()!, err];
  }

  protected release(): void {
    this.handle.close();
    for (const stream of this.backlog.splice(0)) stream.close();
  }
}
