// One request, from its arrival to the end of its response.

import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import { Sprint } from "../../../fmt/index.ts";
import { Inflow } from "../../../internal/inflow.ts";
import { first } from "../../../internal/multimap.ts";
import { ErrUnexpectedEOF } from "../../../io/errors.ts";
import type { Duration } from "../../../time/index.ts";
import { Body, emptyBody } from "../body.ts";
import { ErrAbortHandler, ErrBodyReadAfterClose } from "../errors.ts";
import { Error } from "../handlers.ts";
import { fromWire, type Incoming, type Outgoing, readMessage } from "../node-http.ts";
import { Request } from "../request.ts";
import { DefaultServeMux } from "../routing/mux.ts";
import type { Connection } from "./connection.ts";
import { parseTarget } from "./target.ts";
import { Writer } from "./writer.ts";

function deadlineAfter(timeout: Duration): number {
  return timeout > 0n ? performance.now() + Number(timeout) / 1e6 : Infinity;
}

export function* exchange(connection: Connection, incoming: Incoming, outgoing: Outgoing): $.Task<void> {
  const { server, remoteAddr } = connection;
  const [ctx, cancel] = context.WithCancel(connection.ctx);
  const RequestURI = fromWire(incoming.url);
  const [URL] = parseTarget(incoming.method, RequestURI);
  const r = readMessage(
    incoming,
    new Request({ ctx, Method: incoming.method, URL, RequestURI, RemoteAddr: remoteAddr }),
  );
  r.Host = URL?.Host || first(r.Header, "Host");
  r.Header.delete("Host");
  r.Close = !outgoing.shouldKeepAlive;
  outgoing.shouldKeepAlive &&= r.ProtoAtLeast(1, 1);
  if (r.TransferEncoding.isNil && r.ContentLength < 0n) r.ContentLength = 0n;

  const inflow = r.ContentLength === 0n ? undefined : new Inflow(incoming, () => ErrUnexpectedEOF);
  inflow?.setDeadline(deadlineAfter(server.ReadTimeout));
  r.Body = inflow
    ? new Body({ source: inflow, onClose: () => inflow.stop(ErrBodyReadAfterClose) })
    : emptyBody();
  const w = new Writer().open(
    { connection, outgoing, inflow, isHead: r.Method === "HEAD" },
    deadlineAfter(server.WriteTimeout),
  );

  let returned = false;
  const defers = new $.Defers();
  defers.push((recover) => {
    const value = recover();
    cancel();
    if (returned) return;
    connection.abort();
    if (value === null || value === ErrAbortHandler) return;
    return $.after(Sprint(value), (text) => server.log(`http: panic serving ${remoteAddr}: ${text}`));
  });
  try {
    if (URL === null) {
      w.refuseMoreRequests();
      yield* $.wait(Error(w, "400 Bad Request", 400));
    } else if (RequestURI !== "*" || r.Method !== "OPTIONS")
      yield* $.wait((server.Handler ?? DefaultServeMux!).ServeHTTP(w, r));
    returned = true;
  } catch (thrown) {
    defers.unwind(thrown);
  }
  yield* $.wait(defers.runAsync());
  if (connection.isHijacked) return;
  // The next request lies behind whatever the handler left unread.
  inflow?.stop(ErrBodyReadAfterClose);
  incoming.on("readable", () => {
    while (incoming.read() !== null);
  });
  if (returned) yield* w.finish();
}
