import { debugSetting } from "../../../../runtime/godebug.ts";
import * as $ from "../../../../runtime/index.ts";
import type * as bufio from "../../../bufio/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { cut } from "../../../internal/cut.ts";
import { first } from "../../../internal/multimap.ts";
import { Quote } from "../../../strconv/quote.ts";
import { emptyBody } from "../body.ts";
import {
  asksToClose,
  CanonicalHeaderKey,
  contentLengthOf,
  Header,
  isFraming,
  isToken,
  listOf,
  ParseHTTPVersion,
} from "../header.ts";
import { Request } from "../request.ts";
import { Response } from "../response.ts";
import { parseTarget } from "../server/target.ts";
import { allowsBody } from "../status.ts";
import { WireBody } from "./body.ts";
import { badText, readFields, readLine, unexpected } from "./fields.ts";

type Message = Request | Response;

export function ReadRequest(b: bufio.Reader | null): [Request | null, $.error] {
  const r = new Request();
  return $.after($.drive(readRequest(b!, r)), (err) => [err ? null : r, err]);
}

export function ReadResponse(b: bufio.Reader | null, req: Request | null): [Response | null, $.error] {
  const r = new Response({ Request: req });
  return $.after($.drive(readResponse(b!, r)), (err) => [err ? null : r, err]);
}

function* readRequest(source: bufio.Reader, r: Request): $.Task<$.error> {
  const [line, lineError] = yield* readLine(source);
  if (lineError !== null) return lineError;
  const [method, target, ...version] = line.split(" ");
  if (version.length === 0) return badText("malformed HTTP request", line);
  if (!isToken(method)) return badText("invalid method", method);
  const [URL, targetError] = parseTarget(method, target);
  const err = setVersion(r, version.join(" ")) ?? targetError ?? (yield* readHeader(source, r));
  if (err !== null) return err;
  if (Header.Values(r.Header, "Host").length > 1) return errors.New("too many Host headers");
  [r.Method, r.RequestURI, r.URL] = [method, target, URL];
  r.Host = URL!.Host || first(r.Header, "Host");
  r.Header.delete("Host");

  const framingError = readFraming(r, true);
  if (r.TransferEncoding.isNil && r.ContentLength < 0n) r.ContentLength = 0n;
  setBody(source, r, r.ContentLength);
  return framingError;
}

function* readResponse(source: bufio.Reader, r: Response): $.Task<$.error> {
  const [line, lineError] = yield* readLine(source);
  if (lineError !== null) return unexpected(lineError);
  const [version, status, hasStatus] = cut(line, " ");
  if (!hasStatus) return badText("malformed HTTP response", line);
  r.Status = status.replace(/^ +/, "");
  const [code] = cut(r.Status, " ");
  if (!/^[\d+]\d\d$/.test(code)) return badText("malformed HTTP status code", code);
  r.StatusCode = Number(code);
  const err = setVersion(r, version) ?? (yield* readHeader(source, r));
  if (err !== null) return err;
  if (r.Close && r.ProtoAtLeast(1, 1)) r.Header.delete("Connection");

  const isHead = r.Request?.Method === "HEAD";
  const hasBody = !isHead && allowsBody(r.StatusCode);
  const framingError = readFraming(r, hasBody);
  if (!hasBody && !isHead) r.ContentLength = 0n;
  r.Close ||= r.ContentLength < 0n && r.TransferEncoding.isNil && hasBody;
  setBody(source, r, hasBody ? r.ContentLength : 0n);
  return framingError;
}

function setVersion(message: Message, version: string): $.error {
  const [major, minor, ok] = ParseHTTPVersion(version);
  [message.Proto, message.ProtoMajor, message.ProtoMinor] = [version, major, minor];
  return ok ? null : badText("malformed HTTP version", version);
}

function* readHeader(source: bufio.Reader, message: Message): $.Task<$.error> {
  const [header, err] = yield* readFields(source);
  message.Header = header;
  if (first(header, "Pragma") === "no-cache" && !header.has("Cache-Control"))
    Header.Set(header, "Cache-Control", "no-cache");
  const asksToStay = listOf(header, "Connection").some((option) => option.toLowerCase() === "keep-alive");
  message.Close =
    message.ProtoMajor < 1 || asksToClose(header) || (!message.ProtoAtLeast(1, 1) && !asksToStay);
  return err;
}

function quoteAll(values: string[]): string {
  return `[${values.map((value) => Quote(value)).join(" ")}]`;
}

/** Moves what says where the body ends from the header into the message's own fields. */
function readFraming(message: Message, hasBody: boolean): $.error {
  const header = message.Header;
  const encodings = message.ProtoAtLeast(1, 1) ? [...Header.Values(header, "Transfer-Encoding")] : [];
  header.delete("Transfer-Encoding");
  if (encodings.length > 1) return errors.New(`too many transfer encodings: ${quoteAll(encodings)}`);
  const isChunked = encodings.length > 0;
  if (isChunked && encodings[0].toLowerCase() !== "chunked")
    return badText("unsupported transfer encoding:", encodings[0]);

  const lengths = [...Header.Values(header, "Content-Length")];
  if (new Set(lengths).size > 1)
    return errors.New(
      `http: message cannot contain multiple Content-Length headers; got ${quoteAll(lengths)}`,
    );
  if (lengths.length > 0 && (lengths[0] !== "" || debugSetting("httplaxcontentlength") !== "1")) {
    if (contentLengthOf(header) < 0n)
      return badText(lengths[0] === "" ? "invalid empty Content-Length" : "bad Content-Length", lengths[0]);
    Header.Set(header, "Content-Length", lengths[0]);
  }
  if (isChunked && hasBody) header.delete("Content-Length");
  message.ContentLength = contentLengthOf(header);
  if (!isChunked) return null;

  message.TransferEncoding = $.slice(["chunked"]);
  const trailers = listOf(header, "Trailer").map(CanonicalHeaderKey);
  header.delete("Trailer");
  if (trailers.length > 0) message.Trailer = new Map(trailers.map((key) => [key, $.nilSlice]));
  const forbidden = trailers.find(isFraming);
  return forbidden ? badText("bad trailer key", forbidden) : null;
}

function setBody(source: bufio.Reader, message: Message, length: bigint): void {
  message.Body = length === 0n ? emptyBody() : new WireBody().open(source, message, length);
}
