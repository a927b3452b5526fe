import * as $ from "../../../../runtime/index.ts";
import * as bufio from "../../../bufio/index.ts";
import { AfterFunc } from "../../../context/index.ts";
import { Condition } from "../../../internal/condition.ts";
import type { Inflow } from "../../../internal/inflow.ts";
import { first } from "../../../internal/multimap.ts";
import { signatures } from "../../../internal/signatures.ts";
import { ErrDeadlineExceeded } from "../../../os/errors.ts";
import { Time } from "../../../time/time.ts";
import { systemError } from "../../connection.ts";
import { deadlineOf } from "../../deadline.ts";
import { OpError } from "../../errors.ts";
import { type Conn, Conn$type } from "../../interfaces.ts";
import { TrailerPrefix } from "../constants.ts";
import { ErrBodyNotAllowed, ErrContentLength, ErrHijacked, ErrNotSupported } from "../errors.ts";
import { contentLengthOf, Header, trailersOf } from "../header.ts";
import { writerMethods } from "../interfaces.ts";
import { type Outgoing, setHeaders, wireLines } from "../node-http.ts";
import { DetectContentType } from "../sniff.ts";
import { allowsBody, checkStatus, reasonOf } from "../status.ts";
import { StateHijacked } from "./conn-state.ts";
import type { Connection } from "./connection.ts";

/** A response that fits is sent whole, with its length. */
const bufferSize = 2048;
/** Beyond this much unsent data, a write waits for the client. */
const backlogSize = 1 << 16;

interface Ends {
  connection: Connection;
  outgoing: Outgoing;
  /** The request's body, if it has one. */
  inflow: Inflow | undefined;
  isHead: boolean;
}

/** The server's `ResponseWriter`. */
export class Writer extends $.Struct {
  static $type: $.Type<Writer> = /* @__PURE__ */ $.struct("net/http.response", Writer, () => ({
    fields: {},
    pointerMethods: {
      ...writerMethods(),
      ...signatures("EnableFullDuplex FlushError", [], [$.error]),
      ...signatures("CloseNotify", [], [$.chanOf($.bool, "receive")]),
      ...signatures("Flush", [], []),
      ...signatures("Hijack", [], [Conn$type, bufio.ReadWriter.$type.ptr, $.error]),
      ...signatures("SetReadDeadline SetWriteDeadline", [Time.$type], [$.error]),
      ...signatures("WriteString", [$.string], [$.int, $.error]),
    },
  }));

  declare private ends: Ends;
  private readonly header: Header = new Map();
  /** The header as it was when the status was written. */
  private sent: Header = $.nilMap;
  private status = 0;
  private declaredLength = -1;
  private length = 0;
  private buffered: $.Slice<number> = $.nilSlice;
  private isStarted = false;
  private isOver = false;
  private departure: $.Chan<boolean> | undefined = undefined;
  private deadline = Infinity;
  private readonly changed = new Condition();

  open(ends: Ends, deadline: number): this {
    this.ends = ends;
    this.deadline = deadline;
    ends.outgoing.on("drain", () => this.changed.notify());
    ends.outgoing.on("close", () => {
      this.isOver = true;
      this.changed.notify();
    });
    return this;
  }

  Header(): Header {
    return this.header;
  }

  WriteHeader(code: number): void {
    const { connection } = this.ends;
    if (connection.isHijacked)
      return void connection.server.log("http: response.WriteHeader on hijacked connection");
    if (this.status !== 0) return void connection.server.log("http: superfluous response.WriteHeader call");
    checkStatus(code);
    if (code < 200 && code !== 101) {
      const lines = wireLines(this.header).map(([key, value]) => `${key}: ${value}\r\n`);
      const text = `HTTP/1.1 ${code} ${reasonOf(code)}\r\n${lines.join("")}\r\n`;
      return void connection.socket.write(Uint8Array.from(text, (unit) => unit.charCodeAt(0)));
    }
    this.status = code;
    this.sent = Header.Clone(this.header);
    this.declaredLength = Number(contentLengthOf(this.sent));
    if (this.declaredLength < 0) this.sent.delete("Content-Length");
  }

  Write(data: $.Slice<number>): [number, $.error] {
    if (this.ends.connection.isHijacked) {
      if (data.length > 0) this.ends.connection.server.log("http: response.Write on hijacked connection");
      return [0, ErrHijacked];
    }
    if (this.status === 0) this.WriteHeader(200);
    if (data.length === 0) return [0, null];
    if (!allowsBody(this.status)) return [0, ErrBodyNotAllowed];
    this.length += data.length;
    if (this.declaredLength >= 0 && this.length > this.declaredLength) return [0, ErrContentLength];
    this.buffered = this.buffered.appendAll(data, $.byte);
    if (this.buffered.length <= bufferSize) return [data.length, null];
    return $.after(this.FlushError() ?? $.drive(this.drain()), (err) => [err ? 0 : data.length, err]);
  }

  WriteString(text: string): [number, $.error] {
    return this.Write($.toBytes(text));
  }

  Flush(): void {
    this.FlushError();
  }

  FlushError(): $.error {
    const { outgoing, isHead } = this.ends;
    const err = this.failure();
    if (err !== null) return err;
    this.start(false);
    if (this.buffered.length > 0 && !isHead) outgoing.write($.view(this.buffered));
    else outgoing.flushHeaders();
    this.buffered = $.nilSlice;
    return null;
  }

  Hijack(): [Conn | null, bufio.ReadWriter | null, $.error] {
    const { connection } = this.ends;
    if (connection.isHijacked) return [null, null, ErrHijacked];
    if (this.status !== 0) this.Flush();
    if (!connection.hijack()) return [null, null, ErrNotSupported];
    const { conn } = connection;
    const buffers = bufio.NewReadWriter(bufio.NewReader(conn), bufio.NewWriter(conn));
    return $.after(connection.report(StateHijacked), () => [conn, buffers, null]);
  }

  CloseNotify(): $.Chan<boolean> {
    if (this.departure) return this.departure;
    const { connection, outgoing } = this.ends;
    const departure = $.makeChan($.bool, 1);
    const stop = AfterFunc(connection.ctx, () => departure.send(true));
    outgoing.on("finish", stop);
    return (this.departure = departure);
  }

  /** Requests can always be read while the response is written. */
  EnableFullDuplex(): $.error {
    return null;
  }

  SetReadDeadline(t: Time): $.error {
    this.ends.inflow?.setDeadline(deadlineOf(t));
    return null;
  }

  SetWriteDeadline(t: Time): $.error {
    this.deadline = deadlineOf(t);
    this.changed.notify();
    return null;
  }

  refuseMoreRequests(): void {
    Header.Set(this.header, "Connection", "close");
  }

  /** Ends the response, and waits until the system has all of it. */
  *finish(): $.Task<void> {
    const { connection, outgoing, isHead } = this.ends;
    if (this.failure() !== null) return;
    this.start(true);
    outgoing.addTrailers(wireLines(trailersOf(this.sent, this.header)));
    outgoing.end(isHead || this.buffered.length === 0 ? undefined : $.view(this.buffered));
    const inTime = yield* this.changed.until(
      () => this.isOver || connection.socket.destroyed,
      () => this.deadline,
    );
    const isWrongLength =
      this.declaredLength >= 0 && this.length !== this.declaredLength && !isHead && allowsBody(this.status);
    if (!inTime || isWrongLength) connection.abort();
  }

  private failure(): $.error {
    const { connection } = this.ends;
    if (connection.isHijacked) return ErrHijacked;
    const isLate = this.deadline <= performance.now();
    if (isLate) connection.abort();
    else if (!this.isOver && !connection.socket.destroyed) return null;
    return new OpError({
      Op: "write",
      Net: "tcp",
      Err: isLate ? ErrDeadlineExceeded : systemError("write", "EPIPE"),
    });
  }

  private *drain(): $.Task<$.error> {
    yield* this.changed.until(
      () => this.isOver || this.ends.outgoing.writableLength < backlogSize,
      () => this.deadline,
    );
    return this.failure();
  }

  /** Completes the header, and hands it to Node. `isWhole` says that the body is all in the buffer. */
  private start(isWhole: boolean): void {
    if (this.isStarted) return;
    this.isStarted = true;
    if (this.status === 0) this.WriteHeader(200);
    const { connection, outgoing, isHead } = this.ends;
    const { sent, status, buffered } = this;
    const hasTrailers = sent.has("Trailer") || [...sent.keys()].some((key) => key.startsWith(TrailerPrefix));
    const isEncoded = first(sent, "Transfer-Encoding") !== "";
    if (!allowsBody(status)) {
      for (const key of ["Content-Length", "Transfer-Encoding", ...(status === 304 ? ["Content-Type"] : [])])
        sent.delete(key);
    }
    if (!connection.server.keepsAlive) Header.Set(sent, "Connection", "close");
    setHeaders(outgoing, sent);

    outgoing.sendDate = false;
    if (!sent.has("Date")) outgoing.setHeader("Date", new Date().toUTCString());
    if (allowsBody(status) && !isEncoded) {
      if (isWhole && !hasTrailers && this.declaredLength < 0 && (!isHead || buffered.length > 0))
        outgoing.setHeader("Content-Length", `${buffered.length}`);
      if (buffered.length > 0 && !sent.has("Content-Type") && first(sent, "Content-Encoding") === "")
        outgoing.setHeader("Content-Type", DetectContentType(buffered));
    }
    // Node would announce that the connection stays open, which HTTP/1.1 takes for granted.
    if (outgoing.shouldKeepAlive && !sent.has("Connection")) outgoing.removeHeader("Connection");
    outgoing.writeHead(status, reasonOf(status));
  }
}
