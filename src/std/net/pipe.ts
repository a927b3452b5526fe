import * as $ from "../../runtime/index.ts";
import { Condition } from "../internal/condition.ts";
import { signatures } from "../internal/signatures.ts";
import { EOF, ErrClosedPipe } from "../io/errors.ts";
import { ErrDeadlineExceeded } from "../os/errors.ts";
import type { Time } from "../time/time.ts";
import { deadlineOf } from "./deadline.ts";
import { OpError } from "./errors.ts";
import { type Addr, type Conn, connMethods } from "./interfaces.ts";

type Bytes = $.Slice<number>;

class PipeAddr extends $.Struct {
  static $type: $.Type<PipeAddr> = /* @__PURE__ */ $.struct("net.pipeAddr", PipeAddr, () => ({
    fields: {},
    pointerMethods: signatures("Network String", [], [$.string]),
  }));

  Network(): string {
    return "pipe";
  }
  String(): string {
    return "pipe";
  }
}

const address = /* @__PURE__ */ new PipeAddr();

class PipeEnd extends $.Struct {
  static $type: $.Type<PipeEnd> = /* @__PURE__ */ $.struct("net.pipe", PipeEnd, () => ({
    fields: {},
    pointerMethods: connMethods(),
  }));

  peer: PipeEnd = this;
  /** Shared by the two ends. */
  changed = new Condition();
  private closed = false;
  /** What is left of each write that waits, oldest first. */
  private readonly offers: { rest: Bytes }[] = [];
  private readDeadline = Infinity;
  private writeDeadline = Infinity;

  Read(b: Bytes): [number, $.error] {
    return $.drive(this.read(b));
  }
  Write(b: Bytes): [number, $.error] {
    return $.drive(this.write(b));
  }
  LocalAddr(): Addr {
    return address;
  }
  RemoteAddr(): Addr {
    return address;
  }

  Close(): $.error {
    this.closed = true;
    this.changed.notify();
    return null;
  }

  SetDeadline(t: Time): $.error {
    return this.SetReadDeadline(t) ?? this.SetWriteDeadline(t);
  }

  SetReadDeadline(t: Time): $.error {
    this.readDeadline = deadlineOf(t);
    this.changed.notify();
    return this.isBroken() ? ErrClosedPipe : null;
  }

  SetWriteDeadline(t: Time): $.error {
    this.writeDeadline = deadlineOf(t);
    this.changed.notify();
    return this.isBroken() ? ErrClosedPipe : null;
  }

  private isBroken(): boolean {
    return this.closed || this.peer.closed;
  }

  private *read(b: Bytes): $.Task<[number, $.error]> {
    const { offers } = this.peer;
    const inTime = yield* this.changed.until(
      () => offers.length > 0 || this.isBroken(),
      () => this.readDeadline,
    );
    if (this.isBroken()) return [0, this.closed ? ErrClosedPipe : EOF];
    if (!inTime) return [0, timedOut("read")];
    const n = $.copy(b, offers[0].rest);
    if ((offers[0].rest = offers[0].rest.slice(n)).length === 0) offers.shift();
    this.changed.notify();
    return [n, null];
  }

  private *write(b: Bytes): $.Task<[number, $.error]> {
    const { offers } = this;
    const offer = { rest: b };
    offers.push(offer);
    this.changed.notify();
    yield* this.changed.until(
      () => !offers.includes(offer) || this.isBroken(),
      () => this.writeDeadline,
    );
    if (!offers.includes(offer)) return [b.length, null];
    offers.splice(offers.indexOf(offer), 1);
    return [b.length - offer.rest.length, this.isBroken() ? ErrClosedPipe : timedOut("write")];
  }
}

function timedOut(Op: string): OpError {
  return new OpError({ Op, Net: "pipe", Err: ErrDeadlineExceeded });
}

export function Pipe(): [Conn, Conn] {
  const [near, far] = [new PipeEnd(), new PipeEnd()];
  [near.peer, far.peer, far.changed] = [far, near, near.changed];
  return [near, far];
}
