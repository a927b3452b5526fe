import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import type { Duplex, NodeFailure } from "../../../internal/node-streams.ts";
import type { Duration } from "../../../time/index.ts";
import type { Conn } from "../../interfaces.ts";
import { DefaultMaxHeaderBytes } from "../constants.ts";
import { type Incoming, nodeHttp, type Outgoing, streamOf } from "../node-http.ts";
import { StatusText } from "../status.ts";
import { exchange } from "./exchange.ts";
import type { Server } from "./server.ts";

/** Go allows this much beyond `MaxHeaderBytes`. */
const headerSlack = 4096;

/** One client of a server. Node parses its requests; each is handled on a goroutine, in turn. */
export class Connection {
  readonly server: Server;
  readonly socket: Duplex;
  readonly remoteAddr: string;
  /** Cancelled when the client goes away. */
  readonly ctx: context.Context;
  private readonly requests: [Incoming, Outgoing][] = [];
  private cancelTimer: (() => void) | undefined = undefined;

  constructor(server: Server, socket: Duplex, remoteAddr: string, parent: context.Context) {
    const [ctx, cancel] = context.WithCancel(parent);
    this.server = server;
    this.socket = socket;
    this.remoteAddr = remoteAddr;
    this.ctx = ctx;
    server.connections.add(this);
    socket.on("end", cancel);
    socket.on("close", () => {
      cancel();
      this.cancelTimer?.();
      if (!this.isActive) server.connections.delete(this);
    });
    this.awaitRequest(server.ReadHeaderTimeout || server.ReadTimeout);
  }

  get isActive(): boolean {
    return this.requests.length > 0;
  }

  abort(): void {
    this.socket.destroy();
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
      for (; this.isActive; this.requests.shift()) yield* exchange(this, ...this.requests[0]);
    } finally {
      this.requests.length = 0;
      if (this.socket.destroyed) server.connections.delete(this);
      else if (server.keepsAlive) this.awaitRequest(server.IdleTimeout || server.ReadTimeout);
      else this.socket.end();
      server.changed.notify();
    }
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
    const socket = streamOf(conn);
    connections.set(socket, new Connection(server, socket, remoteAddr, ctx));
    parser.emit("connection", socket);
    socket.resume();
  };
}
