import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import type { Duplex, Emitter, NodeFailure } from "../../../internal/node-streams.ts";
import type { Duration } from "../../../time/index.ts";
import { TCPConn } from "../../connection.ts";
import type { Conn } from "../../interfaces.ts";
import { DefaultMaxHeaderBytes } from "../constants.ts";
import { type Incoming, nodeHttp, type Outgoing, streamOf } from "../node-http.ts";
import { StatusText } from "../status.ts";
import { type ConnState, StateActive, StateClosed, StateIdle, StateNew } from "./conn-state.ts";
import { exchange } from "./exchange.ts";
import type { Server } from "./server.ts";

/** Go allows this much beyond `MaxHeaderBytes`. */
const headerSlack = 4096;

/** One client of a server. Node parses its requests; each is handled on a goroutine, in turn. */
export class Connection {
  readonly server: Server;
  readonly conn: Conn;
  readonly socket: Duplex;
  readonly remoteAddr: string;
  /** Cancelled when the client goes away. */
  readonly ctx: context.Context;
  isHijacked = false;
  private readonly requests: [Incoming, Outgoing][] = [];
  private cancelTimer: (() => void) | undefined = undefined;
  private parserListeners: [event: string, listener: unknown][] = [];

  constructor(server: Server, conn: Conn, remoteAddr: string, parent: context.Context) {
    const [ctx, cancel] = context.WithCancel(parent);
    const socket = streamOf(conn);
    this.server = server;
    this.conn = conn;
    this.socket = socket;
    this.remoteAddr = remoteAddr;
    this.ctx = ctx;
    server.connections.add(this);
    socket.on("end", cancel);
    socket.on("close", () => {
      cancel();
      this.cancelTimer?.();
      if (!this.isActive) this.end();
    });
    this.awaitRequest(server.ReadHeaderTimeout || server.ReadTimeout);
  }

  get isActive(): boolean {
    return this.requests.length > 0;
  }

  handTo(parser: Emitter): void {
    const listeners = (): [string, unknown][] =>
      ["data", "end", "error"].flatMap((event) =>
        this.socket.listeners(event).map((listener): [string, unknown] => [event, listener]),
      );
    const own = new Set(listeners().map(([, listener]) => listener));
    parser.emit("connection", this.socket);
    this.parserListeners = listeners().filter(([, listener]) => !own.has(listener));
    this.socket.resume();
  }

  /** Takes the socket back from the parser. A connection of the program's own may have a read under way. */
  hijack(): boolean {
    if (!(this.conn instanceof TCPConn)) return false;
    this.isHijacked = true;
    for (const [event, listener] of this.parserListeners) this.socket.off(event, listener);
    // The parser reads past the stream until something listens for this.
    this.socket.on("readable", () => {});
    this.socket.unref();
    this.server.connections.delete(this);
    this.server.changed.notify();
    return true;
  }

  report(state: ConnState): $.Awaitable<void> {
    return this.server.ConnState?.(this.conn, state);
  }

  abort(): void {
    if (!this.isHijacked) this.socket.destroy();
  }

  closeIfIdle(): void {
    if (!this.isActive) this.abort();
  }

  /** Answers what cannot be read as a request. */
  refuse(code: number): void {
    const status = `${code} ${StatusText(code)}`;
    const header = "Content-Type: text/plain; charset=utf-8\r\nConnection: close";
    if (!this.isActive && this.socket.writable)
      this.socket.write(`HTTP/1.1 ${status}\r\n${header}\r\n\r\n${status}`);
    this.abort();
  }

  receive(incoming: Incoming, outgoing: Outgoing): void {
    this.cancelTimer?.();
    if (this.requests.push([incoming, outgoing]) === 1) $.go(() => $.drive(this.serve()));
  }

  private *serve(): $.Task<void> {
    const { server } = this;
    try {
      for (; this.isActive && !this.isHijacked; this.requests.shift()) {
        const [incoming, outgoing] = this.requests[0];
        yield* $.wait(this.report(StateActive));
        yield* exchange(this, incoming, outgoing);
        if (this.socket.writable && !this.isHijacked) yield* $.wait(this.report(StateIdle));
      }
    } finally {
      this.requests.length = 0;
      if (this.socket.destroyed || this.isHijacked) this.end();
      else if (server.keepsAlive) this.awaitRequest(server.IdleTimeout || server.ReadTimeout);
      else this.socket.end();
      server.changed.notify();
    }
  }

  private end(): void {
    if (!this.server.connections.delete(this) || !this.server.ConnState) return;
    $.go(() => this.report(StateClosed));
  }

  private awaitRequest(timeout: Duration): void {
    if (timeout > 0n) this.cancelTimer = $.startTimer(Number(timeout) / 1e6, () => this.abort());
  }
}

/** Gives a function that starts to serve a connection. */
export function connectionOpener(server: Server): (conn: Conn, ctx: context.Context) => $.Task<void> {
  const connections = new WeakMap<Duplex, Connection>();
  const maxHeaderSize =
    (server.MaxHeaderBytes > 0 ? Number(server.MaxHeaderBytes) : DefaultMaxHeaderBytes) + headerSlack;
  const parser = nodeHttp().createServer({
    maxHeaderSize,
    keepAliveTimeout: 0,
    requestTimeout: 0,
    headersTimeout: 0,
  });
  Object.assign(parser, { httpAllowHalfOpen: true, maxHeadersCount: 0 });
  parser.on("request", (incoming: Incoming, outgoing: Outgoing) =>
    connections.get(incoming.socket)!.receive(incoming, outgoing),
  );
  parser.on("clientError", ({ code }: NodeFailure, socket: Duplex) =>
    connections.get(socket)!.refuse(code === "HPE_HEADER_OVERFLOW" ? 431 : 400),
  );
  return function* (conn, ctx) {
    const remoteAddr = (yield* $.wait((yield* $.wait(conn.RemoteAddr()))?.String())) ?? "";
    yield* $.wait(server.ConnState?.(conn, StateNew));
    const connection = new Connection(server, conn, remoteAddr, ctx);
    connections.set(connection.socket, connection);
    connection.handTo(parser);
  };
}
