import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import type * as io from "../../../io/index.ts";
import { Quote } from "../../../strconv/quote.ts";
import { emptyBody, isEmptyBody } from "../body.ts";
import { isToken } from "../header.ts";
import { closable, copier } from "../new-request.ts";
import { connectionState, Request } from "../request.ts";
import { parseTarget } from "../server/target.ts";

export const DefaultRemoteAddr = "1.2.3.4";

export function NewRequest(method: string, target: string, body: io.Reader | null): Request {
  return NewRequestWithContext(context.Background(), method, target, body);
}

export function NewRequestWithContext(
  ctx: context.Context | null,
  method: string,
  target: string,
  body: io.Reader | null,
): Request {
  const invalid = (problem: string): unknown => $.panic(`invalid NewRequest arguments; ${problem}`);
  method ||= "GET";
  const [, , ...version] = `${method} ${target} HTTP/1.0`.split(" ");
  if (!isToken(method.split(" ")[0])) throw invalid(`invalid method ${Quote(method)}`);
  if (version.length > 1) throw invalid(`malformed HTTP version ${Quote(version.join(" "))}`);
  const [URL, err] = parseTarget(method, target);
  if (err !== null) throw invalid(err.Error());
  return new Request({
    Method: method,
    URL,
    Proto: "HTTP/1.1",
    ProtoMajor: 1,
    ProtoMinor: 1,
    Header: new Map(),
    Body: body ? closable(body) : emptyBody(),
    ContentLength: isEmptyBody(body) ? 0n : (copier(body!)?.length ?? -1n),
    Host: URL!.Host || "example.com",
    RemoteAddr: "192.0.2.1:1234",
    RequestURI: target,
    TLS: target.startsWith("https://") ? new connectionState() : null,
  }).WithContext(ctx);
}
