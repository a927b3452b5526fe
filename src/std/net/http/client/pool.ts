// Connections for a transport: Node pools them, and package net makes them.

import { host } from "../../../../runtime/host.ts";
import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import * as errors from "../../../errors/error-string.ts";
import type { Duplex, NodeFailure } from "../../../internal/node-streams.ts";
import * as io from "../../../io/index.ts";
import { Dialer } from "../../dial.ts";
import { OpError } from "../../errors.ts";
import { JoinHostPort } from "../../host-port.ts";
import { Interruption } from "../../interruption.ts";
import { ParseIP } from "../../ip.ts";
import type { URL } from "../../url/index.ts";
import { DefaultMaxIdleConnsPerHost } from "../constants.ts";
import { ErrSchemeMismatch } from "../errors.ts";
import { type Agent, type Incoming, nodeHttp, streamOf } from "../node-http.ts";
import { basicCredentials } from "../request.ts";
import { portOf } from "./proxy.ts";
import type { Transport } from "./transport.ts";

/** What a request tells the pool, through Node's options. */
export interface Route {
  ctx: context.Context;
  target: URL;
  proxy: URL | null;
}

type Connected = [Duplex | null, $.error];

/** Carries a Go error through Node. */
export interface Failure extends NodeFailure {
  err?: $.error;
}

export function errorOf({ err, code, message }: Failure): $.error {
  if (err) return err;
  if (code === "ERR_SSL_WRONG_VERSION_NUMBER") return ErrSchemeMismatch;
  return code === "ECONNRESET" || code === "EPIPE" ? io.EOF : errors.New(`net/http: ${message}`);
}

export function proxyCredentials({ User }: URL): Record<string, string> {
  return User ? { "Proxy-Authorization": basicCredentials(User.username, User.password) } : {};
}

function addressOf(url: URL): string {
  return JoinHostPort(url.Hostname(), portOf(url));
}

function* secure(transport: Transport, socket: Duplex, url: URL): $.Task<Connected> {
  const name = url.Hostname();
  const tls = host().module<{ connect(options: object): Duplex }>("tls")!;
  const secured = tls.connect({ socket, host: name, servername: ParseIP(name).isNil ? name : undefined });
  let cancel: (() => void) | undefined;
  const err = yield* $.wait(
    $.park<$.error>((wake) => {
      secured.on("secureConnect", () => wake(null));
      secured.on("error", (failure: Failure) => wake(errorOf(failure)));
      const timeOut = (): void =>
        wake(new Interruption({ text: "net/http: TLS handshake timeout", isTimeout: true }));
      if (transport.TLSHandshakeTimeout > 0n)
        cancel = $.startTimer(Number(transport.TLSHandshakeTimeout) / 1e6, timeOut);
    }),
  );
  cancel?.();
  if (err !== null) secured.destroy();
  return [err ? null : secured, err];
}

function* tunnel(socket: Duplex, proxy: URL, target: URL): $.Task<$.error> {
  const path = addressOf(target);
  const request = nodeHttp().request({
    method: "CONNECT",
    path,
    headers: { Host: path, ...proxyCredentials(proxy) },
    createConnection: () => socket,
  });
  const err = yield* $.wait(
    $.park<$.error>((wake) => {
      request.on("connect", ({ statusCode, statusMessage }: Incoming) =>
        wake(statusCode === 200 ? null : errors.New(statusMessage)),
      );
      request.on("error", (failure: Failure) => wake(errorOf(failure)));
      request.end();
    }),
  );
  if (err !== null) socket.destroy();
  return err;
}

function* dial(transport: Transport, ctx: context.Context, url: URL): $.Task<Connected> {
  if (!/^https?$/.test(url.Scheme))
    return [null, errors.New(`go2ts supports ${url.Scheme} proxies only with --tags gonet`)];
  const address = addressOf(url);
  const [conn, err] = yield* $.wait(
    transport.DialContext?.(ctx, "tcp", address) ??
      transport.Dial?.("tcp", address) ??
      new Dialer().DialContext(ctx, "tcp", address),
  );
  if (conn === null)
    return [null, err ?? errors.New("net/http: Transport.DialContext hook returned (nil, nil)")];
  return url.Scheme === "https" ? yield* secure(transport, streamOf(conn), url) : [streamOf(conn), null];
}

function* connect(transport: Transport, { ctx, target, proxy }: Route): $.Task<Connected> {
  if (proxy === null) return yield* dial(transport, ctx, target);
  const [socket, Err] = yield* dial(transport, ctx, proxy);
  if (socket === null) return [null, new OpError({ Op: "proxyconnect", Net: "tcp", Err })];
  if (target.Scheme === "http") return [socket, null];
  const refusal = yield* tunnel(socket, proxy, target);
  return refusal ? [null, refusal] : yield* secure(transport, socket, target);
}

export function agentFor(transport: Transport, { target, proxy }: Route): Agent {
  const key = `${target.Scheme} ${proxy?.String() ?? ""}`;
  let agent = transport.agents.get(key);
  if (agent) return agent;
  agent = new (nodeHttp().Agent)({
    keepAlive: !transport.DisableKeepAlives,
    maxSockets: transport.MaxConnsPerHost > 0 ? transport.MaxConnsPerHost : Infinity,
    maxFreeSockets: transport.MaxIdleConnsPerHost || DefaultMaxIdleConnsPerHost,
    timeout: Math.min(Number(transport.IdleConnTimeout) / 1e6, 2 ** 31 - 1) || undefined,
  });
  agent.createConnection = ({ route }: { route: Route }, done) =>
    // Node opens a connection for a queued request with the options of an earlier one, which may be over.
    $.go(() => {
      const ctx = route.ctx.Err() === null ? route.ctx : context.WithoutCancel(route.ctx);
      return $.after($.drive(connect(transport, { ...route, ctx })), ([socket, err]) => {
        socket?.on("end", () => socket.end());
        if (socket) done(null, socket);
        else done(Object.assign(new Error("cannot connect"), { err }));
      });
    });
  transport.agents.set(key, agent);
  return agent;
}
