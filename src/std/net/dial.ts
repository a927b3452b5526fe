import * as $ from "../../runtime/index.ts";
import * as context from "../context/index.ts";
import { nodeNet, type NodeFailure } from "../internal/node-streams.ts";
import { signatures } from "../internal/signatures.ts";
import * as time from "../time/index.ts";
import { hostOf, type TCPAddr } from "./addresses.ts";
import { keepAliveOptions, systemError, TCPConn } from "./connection.ts";
import { OpError } from "./errors.ts";
import { type Conn, Conn$type } from "./interfaces.ts";
import { Interruption } from "./interruption.ts";
import { checkNetwork, resolve } from "./resolve.ts";

type Dialed = [TCPConn | null, $.error];

export class Dialer extends $.Struct {
  static $type: $.Type<Dialer> = /* @__PURE__ */ $.struct("net.Dialer", Dialer, () => ({
    fields: {
      Timeout: time.Duration$type,
      Deadline: time.Time.$type,
      DualStack: $.bool,
      FallbackDelay: time.Duration$type,
      KeepAlive: time.Duration$type,
    },
    pointerMethods: {
      ...signatures("Dial", [$.string, $.string], [Conn$type, $.error]),
      ...signatures("DialContext", [context.Context$type, $.string, $.string], [Conn$type, $.error]),
    },
  }));

  Timeout: time.Duration;
  Deadline: time.Time;
  DualStack: boolean;
  FallbackDelay: time.Duration;
  KeepAlive: time.Duration;

  constructor(init: Partial<Dialer> = {}) {
    super();
    this.Timeout = init.Timeout ?? 0n;
    this.Deadline = init.Deadline ?? new time.Time();
    this.DualStack = init.DualStack ?? false;
    this.FallbackDelay = init.FallbackDelay ?? 0n;
    this.KeepAlive = init.KeepAlive ?? 0n;
  }

  Dial(network: string, address: string): [Conn | null, $.error] {
    return this.DialContext(context.Background(), network, address);
  }

  DialContext(ctx: context.Context | null, network: string, address: string): [Conn | null, $.error] {
    if (ctx === null) throw $.panic("nil context");
    return $.drive(dial(this, ctx, network, address));
  }
}

function* dial(dialer: Dialer, parent: context.Context, network: string, address: string): $.Task<Dialed> {
  let deadline = dialer.Timeout === 0n ? dialer.Deadline : time.Now().Add(dialer.Timeout);
  if (!dialer.Deadline.IsZero() && dialer.Deadline.Before(deadline)) deadline = dialer.Deadline;
  const [ctx, cancel] = yield* $.wait(
    deadline.IsZero() ? context.WithCancel(parent) : context.WithDeadline(parent, deadline),
  );
  try {
    const [candidates, unresolved] = yield* resolve(network, address);
    let firstError: $.error = unresolved && new OpError({ Op: "dial", Net: network, Err: unresolved });
    for (const candidate of candidates) {
      const [conn, err] = yield* connect(ctx, network, null, candidate, dialer.KeepAlive);
      if (conn) return [conn, null];
      firstError ??= err;
    }
    return [null, firstError];
  } finally {
    yield* $.wait(cancel());
  }
}

function* connect(
  ctx: context.Context,
  network: string,
  local: TCPAddr | null,
  remote: TCPAddr,
  keepAlive: time.Duration,
): $.Task<Dialed> {
  const failed = (Err: $.error): Dialed => [
    null,
    new OpError({ Op: "dial", Net: network, Source: local, Addr: remote, Err }),
  ];
  const interrupted = (cause: $.error): Dialed => {
    const isTimeout = !$.equal(cause, context.Canceled);
    return failed(
      new Interruption({ text: isTimeout ? "i/o timeout" : "operation was canceled", isTimeout, cause }),
    );
  };
  if (ctx.Err() !== null) return interrupted(ctx.Err());
  const socket = nodeNet()?.connect({
    host: hostOf(remote) || "127.0.0.1",
    port: remote.Port,
    localAddress: (local && hostOf(local)) || undefined,
    localPort: local?.Port || undefined,
    allowHalfOpen: true,
    noDelay: true,
    ...keepAliveOptions(keepAlive),
  });
  if (!socket) return failed(systemError("socket", "ENOSYS"));

  let stop = (): boolean => false;
  const result = yield* $.wait(
    $.park<Dialed>((wake) => {
      socket.on("connect", () => wake([new TCPConn().open(network, socket), null]));
      socket.on("error", ({ code }: NodeFailure) => wake(failed(systemError("connect", code))));
      stop = context.AfterFunc(ctx, () => wake(interrupted(ctx.Err())));
    }),
  );
  stop();
  if (result[0] === null) socket.destroy();
  return result;
}

export function Dial(network: string, address: string): [Conn | null, $.error] {
  return new Dialer().Dial(network, address);
}

export function DialTimeout(
  network: string,
  address: string,
  timeout: time.Duration,
): [Conn | null, $.error] {
  return new Dialer({ Timeout: timeout }).Dial(network, address);
}

export function DialTCP(network: string, laddr: TCPAddr | null, raddr: TCPAddr | null): Dialed {
  const Err = checkNetwork(network) ?? (raddr ? null : new Interruption({ text: "missing address" }));
  if (Err) return [null, new OpError({ Op: "dial", Net: network, Source: laddr, Addr: raddr, Err })];
  return $.drive(connect(context.Background(), network, laddr, raddr!, 0n));
}
