import * as $ from "../../../runtime/index.ts";
import * as bytes from "../../bytes/index.ts";
import * as context from "../../context/index.ts";
import * as errors from "../../errors/error-string.ts";
import * as io from "../../io/index.ts";
import { Quote } from "../../strconv/quote.ts";
import * as strings from "../../strings/index.ts";
import { Parse } from "../url/index.ts";
import { emptyBody } from "./body.ts";
import { isToken } from "./header.ts";
import { Request } from "./request.ts";

export function closable(body: io.Reader): io.ReadCloser {
  return io.ReadCloser$type.is(body) ? (body as io.ReadCloser) : io.NopCloser(body);
}

/** For the readers whose length is known, and which can be read again. */
export function copier(body: io.Reader): { length: bigint; copy(): io.Reader } | undefined {
  const reader = body instanceof bytes.Buffer ? bytes.NewReader(body.Bytes()) : body;
  if (!(reader instanceof bytes.Reader || reader instanceof strings.Reader)) return undefined;
  const unread = reader.clone();
  return { length: BigInt(unread.Len()), copy: () => unread.clone() };
}

export function NewRequest(method: string, url: string, body: io.Reader | null): [Request | null, $.error] {
  return NewRequestWithContext(context.Background(), method, url, body);
}

export function NewRequestWithContext(
  ctx: context.Context | null,
  method: string,
  url: string,
  body: io.Reader | null,
): [Request | null, $.error] {
  if (method !== "" && !isToken(method))
    return [null, errors.New(`net/http: invalid method ${Quote(method)}`)];
  if (ctx === null) return [null, errors.New("net/http: nil Context")];
  const [URL, err] = Parse(url);
  if (URL === null) return [null, err];
  URL.Host = URL.Host.replace(/:$/, "");
  const req = new Request({
    ctx,
    Method: method || "GET",
    URL,
    Proto: "HTTP/1.1",
    ProtoMajor: 1,
    ProtoMinor: 1,
    Header: new Map(),
    Body: body && closable(body),
    Host: URL.Host,
  });
  const known = body && copier(body);
  if (known) {
    req.ContentLength = known.length;
    req.GetBody = () => [known.length > 0n ? io.NopCloser(known.copy()) : emptyBody(), null];
    if (known.length === 0n) req.Body = emptyBody();
  }
  return [req, null];
}
