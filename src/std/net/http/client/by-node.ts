// One round trip over node:http.

import { host } from "../../../../runtime/host.ts";
import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { Inflow } from "../../../internal/inflow.ts";
import { first } from "../../../internal/multimap.ts";
import type { Readable, Socket } from "../../../internal/node-streams.ts";
import * as io from "../../../io/index.ts";
import { TCPConn } from "../../connection.ts";
import { Body, emptyBody, isEmptyBody } from "../body.ts";
import { asksToClose, Header } from "../header.ts";
import {
  fromWire,
  type Incoming,
  nodeHttp,
  type Outgoing,
  readMessage,
  setHeaders,
  toWire,
  wireLines,
} from "../node-http.ts";
import type { Request } from "../request.ts";
import { Response } from "../response.ts";
import { allowsBody } from "../status.ts";
import { timeoutError } from "./perform.ts";
import { agentFor, errorOf, type Failure, proxyCredentials, type Route } from "./pool.ts";
import { portOf } from "./proxy.ts";
import type { Transport } from "./transport.ts";

const largestHeader = 10 << 20;
const chunkSize = 32 << 10;

function wantsGzip(transport: Transport, req: Request): boolean {
  return (
    !transport.DisableCompression &&
    req.Method !== "HEAD" &&
    first(req.Header, "Accept-Encoding") + first(req.Header, "Range") === ""
  );
}

function open(transport: Transport, req: Request, route: Route): Outgoing {
  const { target, proxy } = route;
  const relay = target.Scheme === "http" ? proxy : null;
  const hostField = req.Host || target.Host;
  const outgoing = nodeHttp().request({
    route,
    agent: agentFor(transport, route),
    host: target.Hostname(),
    port: portOf(target),
    path: toWire((relay ? `http://${hostField}` : "") + target.RequestURI()),
    method: req.Method || "GET",
    setHost: false,
    maxHeaderSize: largestHeader,
  });
  const header = Header.Clone(req.Header);
  for (const key of ["Host", "User-Agent", "Content-Length", "Transfer-Encoding", "Trailer"])
    header.delete(key);
  const agent = req.Header.has("User-Agent") ? req.UserAgent() : "Go-http-client/1.1";
  const hasBody = !isEmptyBody(req.Body);

  // Removing a header keeps Node from adding its own.
  for (const key of ["Connection", "Content-Length", "Transfer-Encoding"]) outgoing.removeHeader(key);
  outgoing.setHeader("Host", toWire(hostField));
  if (agent !== "") outgoing.setHeader("User-Agent", toWire(agent));
  if (req.Close || transport.DisableKeepAlives) outgoing.setHeader("Connection", "close");
  if (hasBody && req.ContentLength <= 0n) {
    outgoing.setHeader("Transfer-Encoding", "chunked");
    if (req.Trailer.size > 0) outgoing.setHeader("Trailer", [...req.Trailer.keys()].sort().join());
  } else if (hasBody || /^(?:POST|PUT|PATCH)$/.test(req.Method))
    outgoing.setHeader("Content-Length", `${hasBody ? req.ContentLength : 0}`);
  setHeaders(outgoing, header);
  for (const [key, value] of Object.entries(relay ? proxyCredentials(relay) : {}))
    outgoing.setHeader(key, value);
  if (wantsGzip(transport, req)) outgoing.setHeader("Accept-Encoding", "gzip");
  return outgoing;
}

function* writeBody(req: Request, outgoing: Outgoing): $.Task<$.error> {
  const limit = req.ContentLength > 0n ? Number(req.ContentLength) : Infinity;
  let total = 0;
  let err = isEmptyBody(req.Body) ? io.EOF : null;
  let resume = (): void => {};
  outgoing.on("drain", () => resume()).on("close", () => resume());
  while (err === null && !outgoing.destroyed) {
    const chunk = new Uint8Array(Math.min(chunkSize, limit));
    let n: number;
    [n, err] = yield* $.wait(req.Body!.Read($.bytes(chunk)));
    total += n;
    if (n > 0 && total <= limit && !outgoing.write(chunk.subarray(0, n)) && !outgoing.destroyed)
      yield $.park<void>((wake) => (resume = wake));
  }
  yield* $.wait(req.Body?.Close());
  if (err !== io.EOF) return err;
  if (limit !== Infinity && total !== limit)
    return errors.New(`http: ContentLength=${limit} with Body length ${total}`);
  outgoing.addTrailers(wireLines(req.Trailer));
  outgoing.end();
  return null;
}

function responseOf(transport: Transport, req: Request, incoming: Incoming): Response {
  const { statusCode, statusMessage } = incoming;
  const Status = `${statusCode} ${fromWire(statusMessage)}`.trimEnd();
  const response = readMessage(
    incoming,
    new Response({ Status, StatusCode: statusCode, Request: req, Body: emptyBody() }),
  );
  response.Close = asksToClose(response.Header) || !response.ProtoAtLeast(1, 1);
  if (asksToClose(response.Header)) response.Header.delete("Connection");
  if (req.Method !== "HEAD" && !allowsBody(statusCode)) response.ContentLength = 0n;
  if (req.Method === "HEAD" || response.ContentLength === 0n) {
    incoming.resume();
    return response;
  }

  let source: Readable = incoming;
  if (wantsGzip(transport, req) && first(response.Header, "Content-Encoding").toLowerCase() === "gzip") {
    source = incoming.pipe(host().module<{ createGunzip(): Readable }>("zlib")!.createGunzip());
    incoming.on("error", (failure) => source.destroy(failure));
    response.Header.delete("Content-Encoding");
    response.Header.delete("Content-Length");
    [response.ContentLength, response.Uncompressed] = [-1n, true];
  }
  const inflow = new Inflow(source, ({ code }) =>
    code === "Z_DATA_ERROR" ? errors.New("gzip: invalid header") : io.ErrUnexpectedEOF,
  );
  const ctx = req.Context();
  const abandon = (err: $.error): void => {
    inflow.stop(err);
    // A response that has all arrived leaves its connection fit for another.
    if (incoming.complete) while (incoming.read() !== null);
    else incoming.destroy();
  };
  const stop = context.AfterFunc(ctx, () =>
    incoming.complete ? undefined : $.after(context.Cause(ctx), abandon),
  );
  incoming.on("close", stop);
  response.Body = new Body({
    source: inflow,
    onClose: () => abandon(errors.New("http: read on closed response body")),
  });
  return response;
}

export function* sendByNode(transport: Transport, req: Request): $.Task<[Response | null, $.error]> {
  const ctx = req.Context();
  const [proxy, proxyError] = (yield* $.wait(transport.Proxy?.(req))) ?? [null, null];
  let refusal = proxyError ?? (yield* $.wait(context.Cause(ctx)));
  if (/[^!-~\x80-\uffff]/.test(req.URL!.RequestURI() + req.Host))
    refusal ??= errors.New("net/http: can't write control character in Request.URL");
  if (Number(portOf(req.URL!)) > 0xffff)
    refusal ??= errors.New(`dial tcp: address ${portOf(req.URL!)}: invalid port`);
  if (refusal !== null) {
    yield* $.wait(req.Body?.Close());
    return [null, refusal];
  }

  const outgoing = open(transport, req, { ctx, target: req.URL!, proxy });
  const cleanups: (() => unknown)[] = [];
  const [response, err] = yield* $.wait(
    $.park<[Response | null, $.error]>((wake) => {
      const fail = (cause: $.error): void => void (cause && wake([null, cause]));
      outgoing.on("response", (incoming: Incoming) => wake([responseOf(transport, req, incoming), null]));
      outgoing.on("upgrade", (incoming: Incoming, socket: Socket, early: Uint8Array) => {
        const switched = responseOf(transport, req, incoming);
        socket.unshift(early);
        switched.Body = new TCPConn().open("tcp", socket);
        wake([switched, null]);
      });
      outgoing.on("error", (failure: Failure) => fail(errorOf(failure)));
      outgoing.on("close", () => fail(io.EOF));
      cleanups.push(context.AfterFunc(ctx, () => $.after(context.Cause(ctx), fail)));
      if (transport.ResponseHeaderTimeout > 0n) {
        cleanups.push(
          $.startTimer(Number(transport.ResponseHeaderTimeout) / 1e6, () =>
            fail(timeoutError("net/http: timeout awaiting response headers")),
          ),
        );
      }
      $.go(() => $.after($.drive(writeBody(req, outgoing)), fail));
    }),
  );
  for (const cleanup of cleanups) cleanup();
  if (response) return [response, null];
  outgoing.destroy();
  // The server may have closed an idle connection just as it was taken.
  const isRepeatable = /^(?:|GET|HEAD|OPTIONS|TRACE)$/.test(req.Method) && isEmptyBody(req.Body);
  return err === io.EOF && outgoing.reusedSocket && isRepeatable
    ? yield* sendByNode(transport, req)
    : [null, err];
}
