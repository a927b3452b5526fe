import * as $ from "../../../../runtime/index.ts";
import { host } from "../../../../runtime/host.ts";
import * as context from "../../../context/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { signatures } from "../../../internal/signatures.ts";
import { Quote } from "../../../strconv/quote.ts";
import * as time from "../../../time/index.ts";
import { type Conn, Conn$type } from "../../interfaces.ts";
import { URL } from "../../url/index.ts";
import { isToken, notInHeaderValue } from "../header.ts";
import type { RoundTripper } from "../interfaces.ts";
import type { Agent } from "../node-http.ts";
import { Request } from "../request.ts";
import { Response } from "../response.ts";
import { sendByFetch } from "./by-fetch.ts";
import { sendByNode } from "./by-node.ts";
import { ProxyFromEnvironment } from "./proxy.ts";

type Dialed = $.Awaitable<[Conn | null, $.error]>;

export class Transport extends $.Struct {
  static $type: $.Type<Transport> = /* @__PURE__ */ $.struct("net/http.Transport", Transport, () => ({
    fields: {
      Proxy: $.funcOf([Request.$type.ptr], [URL.$type.ptr, $.error]),
      DialContext: $.funcOf([context.Context$type, $.string, $.string], [Conn$type, $.error]),
      Dial: $.funcOf([$.string, $.string], [Conn$type, $.error]),
      TLSHandshakeTimeout: time.Duration$type,
      DisableKeepAlives: $.bool,
      DisableCompression: $.bool,
      MaxIdleConns: $.int,
      MaxIdleConnsPerHost: $.int,
      MaxConnsPerHost: $.int,
      IdleConnTimeout: time.Duration$type,
      ResponseHeaderTimeout: time.Duration$type,
      ExpectContinueTimeout: time.Duration$type,
      WriteBufferSize: $.int,
      ReadBufferSize: $.int,
      ForceAttemptHTTP2: $.bool,
    },
    pointerMethods: {
      ...signatures("Clone", [], [Transport.$type.ptr]),
      ...signatures("CloseIdleConnections", [], []),
      ...signatures("RoundTrip", [Request.$type.ptr], [Response.$type.ptr, $.error]),
    },
  }));

  Proxy: ((req: Request | null) => $.Awaitable<[URL | null, $.error]>) | null;
  DialContext: ((ctx: context.Context | null, network: string, addr: string) => Dialed) | null;
  Dial: ((network: string, addr: string) => Dialed) | null;
  TLSHandshakeTimeout: time.Duration;
  DisableKeepAlives: boolean;
  DisableCompression: boolean;
  MaxIdleConns: number;
  MaxIdleConnsPerHost: number;
  MaxConnsPerHost: number;
  IdleConnTimeout: time.Duration;
  ResponseHeaderTimeout: time.Duration;
  ExpectContinueTimeout: time.Duration;
  WriteBufferSize: number;
  ReadBufferSize: number;
  ForceAttemptHTTP2: boolean;
  /** A pool of connections for each scheme and proxy. */
  readonly agents = new Map<string, Agent>();

  constructor(init: Partial<Transport> = {}) {
    super();
    this.Proxy = init.Proxy ?? null;
    this.DialContext = init.DialContext ?? null;
    this.Dial = init.Dial ?? null;
    this.TLSHandshakeTimeout = init.TLSHandshakeTimeout ?? 0n;
    this.DisableKeepAlives = init.DisableKeepAlives ?? false;
    this.DisableCompression = init.DisableCompression ?? false;
    this.MaxIdleConns = init.MaxIdleConns ?? 0;
    this.MaxIdleConnsPerHost = init.MaxIdleConnsPerHost ?? 0;
    this.MaxConnsPerHost = init.MaxConnsPerHost ?? 0;
    this.IdleConnTimeout = init.IdleConnTimeout ?? 0n;
    this.ResponseHeaderTimeout = init.ResponseHeaderTimeout ?? 0n;
    this.ExpectContinueTimeout = init.ExpectContinueTimeout ?? 0n;
    this.WriteBufferSize = init.WriteBufferSize ?? 0;
    this.ReadBufferSize = init.ReadBufferSize ?? 0;
    this.ForceAttemptHTTP2 = init.ForceAttemptHTTP2 ?? false;
  }

  Clone(): Transport {
    return new Transport(this);
  }

  CloseIdleConnections(): void {
    for (const agent of this.agents.values())
      for (const socket of Object.values(agent.freeSockets).flat()) socket.destroy();
  }

  RoundTrip(req: Request | null): [Response | null, $.error] {
    const problem = problemOf(req!);
    if (problem) return $.after(req!.Body?.Close(), () => [null, errors.New(problem)]);
    // Node's `fetch` adds, drops and joins headers, so it is kept for hosts that have nothing else.
    return $.drive(host().process ? sendByNode(this, req!) : sendByFetch(req!));
  }
}

function problemOf(req: Request): string | undefined {
  if (req.URL === null) return "http: nil Request.URL";
  if ($.isNil(req.Header)) return "http: nil Request.Header";
  if (!/^https?$/.test(req.URL.Scheme)) return `unsupported protocol scheme ${Quote(req.URL.Scheme)}`;
  for (const [name, values] of req.Header) {
    if (!isToken(name)) return `net/http: invalid header field name ${Quote(name)}`;
    if ([...values].join().search(notInHeaderValue) >= 0)
      return `net/http: invalid header field value for ${Quote(name)}`;
  }
  if (req.Method !== "" && !isToken(req.Method)) return `net/http: invalid method ${Quote(req.Method)}`;
  if (req.URL.Host === "") return "http: no Host in request URL";
  if (req.Body === null && req.ContentLength !== 0n)
    return `http: Request.ContentLength=${req.ContentLength} with nil Body`;
  return undefined;
}

export let DefaultTransport: RoundTripper | null = /* @__PURE__ */ new Transport({
  Proxy: ProxyFromEnvironment,
  ForceAttemptHTTP2: true,
  MaxIdleConns: 100,
  IdleConnTimeout: 90_000_000_000n,
  TLSHandshakeTimeout: 10_000_000_000n,
  ExpectContinueTimeout: 1_000_000_000n,
});

export function set$DefaultTransport(value: RoundTripper | null): void {
  DefaultTransport = value;
}
