// One round trip over `fetch`, which follows redirects and keeps cookies by itself.

import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import * as errors from "../../../errors/error-string.ts";
import * as io from "../../../io/index.ts";
import { Body, isEmptyBody } from "../body.ts";
import { contentLengthOf, Header } from "../header.ts";
import { fromWire, wireLines } from "../node-http.ts";
import type { Request } from "../request.ts";
import { Response } from "../response.ts";
import { StatusText } from "../status.ts";
import { URL } from "../../url/index.ts";

/** Waits as a goroutine does, so that others run meanwhile. */
function* settle<T>(promise: Promise<T>, ctx: context.Context): $.Task<[T | null, $.error]> {
  const [value, reason] = yield* $.wait(
    $.park<[T | null, string?]>(
      (wake) =>
        void promise.then(
          (result) => wake([result]),
          (thrown) => wake([null, String(thrown)]),
        ),
    ),
  );
  if (reason === undefined) return [value, null];
  return [null, (yield* $.wait(context.Cause(ctx))) ?? errors.New(`net/http: fetch() failed: ${reason}`)];
}

function bodyOf(stream: ReadableStream<Uint8Array> | null, ctx: context.Context, release: () => void): Body {
  const reader = stream?.getReader();
  let chunk: Uint8Array = new Uint8Array(0);
  let err = reader ? null : io.EOF;
  function* read(p: $.Slice<number>): $.Task<[number, $.error]> {
    while (chunk.length === 0 && err === null) {
      const [step, failure] = yield* settle(reader!.read(), ctx);
      chunk = step?.value ?? chunk;
      err ??= step?.done ? io.EOF : failure;
    }
    const n = $.copy(p, $.bytes(chunk));
    chunk = chunk.subarray(n);
    return [n, n > 0 ? null : err];
  }
  function onClose(): void {
    [chunk, err] = [new Uint8Array(0), errors.New("http: read on closed response body")];
    release();
  }
  return new Body({ source: { read }, onClose });
}

export function* sendByFetch(req: Request): $.Task<[Response | null, $.error]> {
  const [content, unreadable] = isEmptyBody(req.Body) ? [null, null] : yield* $.wait(io.ReadAll(req.Body));
  yield* $.wait(req.Body?.Close());
  if (unreadable !== null) return [null, unreadable];

  const ctx = req.Context();
  const controller = new AbortController();
  const stop = context.AfterFunc(ctx, () => controller.abort());
  const release = (): void => void (stop() && controller.abort());
  const body = content && $.view(content).slice();
  const options = {
    method: req.Method || "GET",
    headers: wireLines(req.Header),
    body,
    signal: controller.signal,
  };
  const [fetched, err] = yield* settle(fetch(new URL({ ...req.URL, User: null }).String(), options), ctx);
  if (fetched === null) {
    release();
    return [null, err];
  }

  const header: Header = new Map();
  fetched.headers.forEach((value, key) => Header.Add(header, key, fromWire(value)));
  const Uncompressed = header.delete("Content-Encoding");
  if (Uncompressed) header.delete("Content-Length");
  const response = new Response({
    Status: `${fetched.status} ${StatusText(fetched.status)}`,
    StatusCode: fetched.status,
    Header: header,
    Body: bodyOf(fetched.body, ctx, release),
    ContentLength: contentLengthOf(header),
    Uncompressed,
    Request: req,
  });
  return [response, null];
}
