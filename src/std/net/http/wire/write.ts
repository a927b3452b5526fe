// Requests and responses as HTTP/1 text.

import * as $ from "../../../../runtime/index.ts";
import * as errors from "../../../errors/error-string.ts";
import * as io from "../../../io/index.ts";
import { isEmptyBody } from "../body.ts";
import { asksToClose, CanonicalHeaderKey, type Header, isFraming, textOf, trim } from "../header.ts";
import type { Request } from "../request.ts";
import type { Response } from "../response.ts";
import { allowsBody, reasonOf } from "../status.ts";
import { badText } from "./fields.ts";

const chunkSize = 32 << 10;

type Message = Pick<Response, "Header" | "Trailer" | "Body">;

/** What follows a message's first lines. */
interface Framing {
  message: Message;
  /** -1 when it is unknown. */
  length: bigint;
  statesLength: boolean;
  isChunked: boolean;
  closes: boolean;
  /** Read already, to see whether there is a body. */
  start?: $.Slice<number>;
  omitsBody?: boolean;
}

export function* writeRequest(r: Request, w: io.Writer, toProxy: boolean): $.Task<$.error> {
  const method = r.Method || "GET";
  const [head, headError] = requestHead(r, method, toProxy);
  if (headError !== null) return yield* closing(r, headError);
  if (r.ContentLength !== 0n && r.Body === null)
    return errors.New(`http: Request.ContentLength=${r.ContentLength} with nil Body`);

  let length = isEmptyBody(r.Body) ? 0n : r.ContentLength || -1n;
  const choosesFraming = length < 0n && r.TransferEncoding.length === 0 && method !== "CONNECT";
  const seldomHasBody = /^(?:GET|HEAD|DELETE|OPTIONS|PROPFIND|SEARCH)$/.test(method);
  const [start, err] = choosesFraming && seldomHasBody ? yield* firstByte(r.Body!) : [undefined, null];
  if (err !== null) return yield* closing(r, err);
  if (start?.length === 0) length = 0n;
  const isChunked = r.Body !== null && (isChunkedBy(r) || (choosesFraming && length < 0n));
  const statesLength = length > 0n || (length === 0n && /^(?:POST|PUT|PATCH)$/.test(method));
  const framing = { message: r, length, statesLength, isChunked, closes: r.Close, start };
  return yield* writeMessage(w, head, framing, ["Host", "User-Agent"]);
}

function requestHead(r: Request, method: string, toProxy: boolean): [string, $.error] {
  if (r.Host === "" && r.URL === null)
    return ["", errors.New("http: Request.Write on Request with no Host or URL set")];
  const url = r.URL!;
  let host = (r.Host || url.Host).replace(/^(\[[^%]*)%.*\]/, "$1]");
  if (/[^!-~]|["#/<>?@\\^`{|}]/.test(host)) {
    if (toProxy) return ["", errors.New("http: invalid Host header")];
    host = "";
  }
  let target = url.RequestURI();
  if (toProxy && url.Scheme !== "" && url.Opaque === "") target = `${url.Scheme}://${host}${target}`;
  else if (method === "CONNECT" && url.Path === "") target = url.Opaque || host;
  if (/[^ -~\x80-\uffff]/.test(target))
    return ["", errors.New("net/http: can't write control character in Request.URL")];
  const agent = r.Header.has("User-Agent") ? r.UserAgent() : "Go-http-client/1.1";
  const agentLine = agent && `User-Agent: ${trim(agent.replace(/[\r\n]/g, " "))}\r\n`;
  return [`${method} ${target} HTTP/1.1\r\nHost: ${host}\r\n${agentLine}`, null];
}

export function* writeResponse(r: Response, w: io.Writer): $.Task<$.error> {
  const code = String(r.StatusCode);
  const reason = r.Status.replace(new RegExp(`^${code} `), "") || reasonOf(r.StatusCode);
  const head = `HTTP/${r.ProtoMajor}.${r.ProtoMinor} ${code.padStart(3, "0")} ${reason}\r\n`;
  const [start, err] = r.ContentLength === 0n && r.Body ? yield* firstByte(r.Body) : [undefined, null];
  if (err !== null) return err;

  const omitsBody = r.Request?.Method === "HEAD";
  const length = start?.length ? -1n : r.Body !== null || omitsBody ? r.ContentLength : 0n;
  const isChunked = isChunkedBy(r) && (omitsBody || (r.ProtoAtLeast(1, 1) && r.Body !== null));
  const endsByClosing = length < 0n && r.ProtoAtLeast(1, 1) && !isChunkedBy(r) && !r.Uncompressed;
  const statesLength = length > 0n || (length === 0n && /^(?:POST|PUT|PATCH)$/.test(r.Request?.Method ?? ""));
  const closes = r.Close || endsByClosing;
  const saysEmpty = r.ContentLength === 0n && length === 0n && !statesLength && !isChunkedBy(r);
  const last = saysEmpty && allowsBody(r.StatusCode) ? "Content-Length: 0\r\n" : "";
  // A body that turned out to be empty is not closed.
  const message = start?.length === 0 ? { ...r, Body: null } : r;
  const framing = { message, length, statesLength, isChunked, closes, start, omitsBody };
  return yield* writeMessage(w, head, framing, [], last);
}

function isChunkedBy({ TransferEncoding }: Request | Response): boolean {
  return TransferEncoding.length > 0 && TransferEncoding.at(0) === "chunked";
}

function* firstByte(body: io.Reader): $.Task<[$.Slice<number>, $.error]> {
  const data = $.makeBytes(1);
  const [n, err] = yield* $.wait(io.ReadFull(body, data));
  return [data.slice(0, n), err === io.EOF ? null : err];
}

function* closing({ Body }: Message, err: $.error): $.Task<$.error> {
  const closeError = yield* $.wait(Body?.Close());
  return err ?? closeError ?? null;
}

function* send(w: io.Writer, data: string | $.Slice<number>): $.Task<$.error> {
  return (yield* $.wait(w.Write(typeof data === "string" ? $.toBytes(data) : data)))[1];
}

/** `head` has the fields named in `written`, and `last` goes after all the others. */
function* writeMessage(
  w: io.Writer,
  head: string,
  framing: Framing,
  written: string[],
  last = "",
): $.Task<$.error> {
  const { message, isChunked } = framing;
  const trailer: Header = isChunked ? message.Trailer : $.nilMap;
  const trailerKeys = [...trailer.keys()].map(CanonicalHeaderKey).sort();
  const forbidden = trailerKeys.find(isFraming);
  if (forbidden) return yield* closing(message, badText("invalid Trailer key", forbidden));

  if (framing.closes && !asksToClose(message.Header)) head += "Connection: close\r\n";
  if (isChunked) head += "Transfer-Encoding: chunked\r\n";
  else if (framing.statesLength) head += `Content-Length: ${framing.length}\r\n`;
  if (trailerKeys.length > 0) head += `Trailer: ${trailerKeys.join()}\r\n`;
  head += `${textOf(message.Header, (key) => isFraming(key) || written.includes(key))}${last}\r\n`;
  const headError = yield* send(w, head);
  if (framing.omitsBody) return yield* closing(message, headError);
  const err = yield* closing(message, headError ?? (yield* writeBody(w, framing)));
  return err ?? (isChunked ? yield* send(w, `0\r\n${textOf(trailer)}\r\n`) : null);
}

function* writeBody(w: io.Writer, { message, length, isChunked, start }: Framing): $.Task<$.error> {
  const limit = isChunked || length < 0n ? Infinity : Number(length);
  const buffer = $.makeBytes(chunkSize);
  let total = 0;
  let readError = message.Body === null || start?.length === 0 ? io.EOF : null;
  for (let data = start ?? buffer.slice(0, 0); ;) {
    const part = data.slice(0, Math.max(0, Math.min(data.length, limit - total)));
    total += data.length;
    if (part.length > 0) {
      const size = $.toBytes(`${part.length.toString(16)}\r\n`);
      const err = yield* send(w, isChunked ? $.appendString(size.appendAll(part, $.byte), "\r\n") : part);
      if (err !== null) return err;
    }
    if (readError !== null) break;
    let n: number;
    [n, readError] = yield* $.wait(message.Body!.Read(buffer));
    data = buffer.slice(0, n);
  }
  if (readError !== io.EOF) return readError;
  const fits = limit === Infinity || total === limit;
  return fits ? null : errors.New(`http: ContentLength=${limit} with Body length ${total}`);
}
