import * as $ from "../../runtime/index.ts";
import { type Context, Context$type } from "../context/index.ts";
import { Condition } from "../internal/condition.ts";
import { type NetServer, type NodeFailure, nodeNet, type Socket } from "../internal/node-streams.ts";
import { signatures } from "../internal/signatures.ts";
import { ErrDeadlineExceeded } from "../os/errors.ts";
import { type Duration, Duration$type, Time } from "../time/index.ts";
import { hostOf, TCPAddr, tcpAddr } from "./addresses.ts";
import { keepAliveOptions, systemError, TCPConn } from "./connection.ts";
import { deadlineOf } from "./deadline.ts";
import { OpError } from "./errors.ts";
import { type Addr, type Conn, type Listener, Listener$type, listenerMethods } from "./interfaces.ts";
import { ErrClosed } from "./interruption.ts";
import { IP } from "./ip.ts";
import { checkNetwork, resolve } from "./resolve.ts";

export class TCPListener extends $.Struct {
  static $type: $.Type<TCPListener> = /* @__PURE__ */ $.struct("net.TCPListener", TCPListener, () => ({
    layout: { size: 8 },
    fields: {},
    pointerMethods: {
      ...listenerMethods(),
      ...signatures("AcceptTCP", [], [TCPConn.$type.ptr, $.error]),
      ...signatures("SetDeadline", [Time.$type], [$.error]),
    },
  }));

  /** Undefined once closed. */
  private server: NetServer | undefined = undefined;
  private network = "tcp";
  private address = new TCPAddr();
  private deadline = Infinity;
  private readonly backlog: TCPConn[] = [];
  private readonly changed = new Condition();

  open(network: string, server: NetServer): this {
    this.server = server;
    this.network = network;
    this.address = tcpAddr(server.address().address, server.address().port);
    server.on("connection", (socket: Socket) => {
      this.backlog.push(new TCPConn().open(network, socket));
      this.changed.notify();
    });
    server.unref();
    return this;
  }

  Accept(): [Conn | null, $.error] {
    return this.AcceptTCP();
  }
  AcceptTCP(): [TCPConn | null, $.error] {
    return $.drive(this.accept());
  }
  Addr(): Addr {
    return this.address;
  }

  Close(): $.error {
    if (!this.server) return this.fault("close", ErrClosed);
    this.server.close();
    this.server = undefined;
    for (const conn of this.backlog.splice(0)) conn.Close();
    this.changed.notify();
    return null;
  }

  SetDeadline(t: Time): $.error {
    this.deadline = deadlineOf(t);
    this.changed.notify();
    return this.server ? null : this.fault("set", ErrClosed);
  }

  private fault(Op: string, Err: $.error): OpError {
    return new OpError({ Op, Net: this.network, Addr: this.address, Err });
  }

  /** A listener keeps the process alive only while it is waited on, so it hides no deadlock. */
  private *accept(): $.Task<[TCPConn | null, $.error]> {
    this.server?.ref();
    const inTime = yield* this.changed.until(
      () => this.backlog.length > 0 || !this.server,
      () => this.deadline,
    );
    if (!this.changed.hasSleepers) this.server?.unref();
    if (this.server && inTime) return [this.backlog.shift()!, null];
    return [null, this.fault("accept", this.server ? ErrDeadlineExceeded : ErrClosed)];
  }
}

type Listening = [TCPListener | null, $.error];

function* listen(network: string, address: TCPAddr, keepAlive: Duration): $.Task<Listening> {
  const failed = (Err: $.error): Listening => [
    null,
    new OpError({ Op: "listen", Net: network, Addr: address, Err }),
  ];
  const unknown = checkNetwork(network);
  if (unknown !== null) return failed(unknown);
  if (address.Port < 0 || address.Port > 0xffff) return failed(systemError("bind", "EINVAL"));
  const server = nodeNet()?.createServer({
    allowHalfOpen: true,
    pauseOnConnect: true,
    noDelay: true,
    ...keepAliveOptions(keepAlive),
  });
  if (!server) return failed(systemError("socket", "ENOSYS"));
  // Given no host, Node too listens on both kinds of address where it can.
  const wildcard = network === "tcp4" ? "0.0.0.0" : network === "tcp6" ? "::" : undefined;
  const host = address.IP.length === 0 || IP.IsUnspecified(address.IP) ? wildcard : hostOf(address);
  return yield* $.wait(
    $.park<Listening>((wake) => {
      server.on("error", ({ code }: NodeFailure) => wake(failed(systemError("bind", code))));
      server.on("listening", () => wake([new TCPListener().open(network, server), null]));
      server.listen({ host, port: address.Port, ipv6Only: network === "tcp6" });
    }),
  );
}

export function ListenTCP(network: string, laddr: TCPAddr | null): Listening {
  return $.drive(listen(network, laddr ?? new TCPAddr(), 0n));
}

function* resolveAndListen(network: string, address: string, keepAlive: Duration): $.Task<Listening> {
  const [[first], Err] = yield* resolve(network, address);
  if (Err) return [null, new OpError({ Op: "listen", Net: network, Err })];
  return yield* listen(network, first, keepAlive);
}

export function Listen(network: string, address: string): [Listener | null, $.error] {
  return $.drive(resolveAndListen(network, address, 0n));
}

export class ListenConfig extends $.Struct {
  static $type: $.Type<ListenConfig> = /* @__PURE__ */ $.struct("net.ListenConfig", ListenConfig, () => ({
    fields: { KeepAlive: Duration$type },
    pointerMethods: signatures("Listen", [Context$type, $.string, $.string], [Listener$type, $.error]),
  }));

  KeepAlive: Duration;

  constructor(init: Partial<ListenConfig> = {}) {
    super();
    this.KeepAlive = init.KeepAlive ?? 0n;
  }

  Listen(_ctx: Context | null, network: string, address: string): [Listener | null, $.error] {
    return $.drive(resolveAndListen(network, address, this.KeepAlive));
  }
}
