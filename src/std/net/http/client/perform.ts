// What a client adds to a transport: redirects, cookies and a time limit.

import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { first } from "../../../internal/multimap.ts";
import { Quote } from "../../../strconv/quote.ts";
import * as time from "../../../time/index.ts";
import { Interruption } from "../../interruption.ts";
import * as url from "../../url/index.ts";
import { Body, emptyBody, isEmptyBody } from "../body.ts";
import { ErrUseLastResponse } from "../errors.ts";
import { Header } from "../header.ts";
import { Request } from "../request.ts";
import type { Response } from "../response.ts";
import type { Client } from "./client.ts";
import { DefaultTransport } from "./transport.ts";

type Result = [Response | null, $.error];

const mostRequests = 10;
const credentialFields = [
  "Authorization",
  "Www-Authenticate",
  "Cookie",
  "Cookie2",
  "Proxy-Authorization",
  "Proxy-Authenticate",
];
const bodyFields = ["Content-Encoding", "Content-Language", "Content-Location", "Content-Type"];

export function timeoutError(text: string): $.error {
  return new Interruption({ text, isTimeout: true, cause: context.DeadlineExceeded });
}

/** Goes on limiting the time while the body is read. */
function limitBody(response: Response, deadline: time.Time, cancel: () => void): void {
  const body = response.Body!;
  function* read(p: $.Slice<number>): $.Task<[number, $.error]> {
    const [n, err] = yield* $.wait(body.Read(p));
    if (err !== null) cancel();
    if (!$.equal(err, context.DeadlineExceeded) || time.Now().Before(deadline)) return [n, err];
    return [
      n,
      timeoutError("context deadline exceeded (Client.Timeout or context cancellation while reading body)"),
    ];
  }
  response.Body = new Body({ source: { read }, onClose: () => void $.after(body.Close(), cancel) });
}

function* send(client: Client, req: Request, deadline: time.Time | undefined): $.Task<Result> {
  const transport = client.Transport ?? DefaultTransport;
  if (transport === null || req.RequestURI !== "") {
    yield* $.wait(req.Body?.Close());
    return [
      null,
      errors.New(
        transport
          ? "http: Request.RequestURI can't be set in client requests"
          : "http: no Client.Transport or DefaultTransport",
      ),
    ];
  }
  for (const cookie of (yield* $.wait(client.Jar?.Cookies(req.URL))) ?? []) req.AddCookie(cookie);
  const user = first(req.Header, "Authorization") === "" ? req.URL!.User : null;
  if (user || $.isNil(req.Header)) req = new Request({ ...req, Header: new Map(Header.Clone(req.Header)) });
  if (user) req.SetBasicAuth(user.username, user.password);

  const [ctx, cancel] = deadline ? yield* $.wait(context.WithDeadline(req.Context(), deadline)) : [];
  const [response, err] = yield* $.wait(transport.RoundTrip(ctx ? req.WithContext(ctx) : req));
  if (err !== null || response === null) {
    cancel?.();
    if (err === null)
      return [
        null,
        errors.New(
          `http: RoundTripper implementation (${$.typeOf(transport)!.toString()}) returned a nil *Response with a nil error`,
        ),
      ];
    if (!deadline || time.Now().Before(deadline)) return [null, err];
    return [
      null,
      timeoutError(`${yield* $.wait(err.Error())} (Client.Timeout exceeded while awaiting headers)`),
    ];
  }
  response.Body ??= emptyBody();
  if (deadline) limitBody(response, deadline, cancel!);
  if (client.Jar && response.Cookies().length > 0)
    yield* $.wait(client.Jar.SetCookies(req.URL, response.Cookies()));
  return [response, null];
}

function withoutPassword(target: url.URL): string {
  const { User } = target;
  return User?.passwordSet
    ? target.String().replace(`${User.String()}@`, () => `${User.username}:***@`)
    : target.String();
}

/** The request that follows a redirect, without its body. `header` loses what must not be passed on. */
function redirected(
  via: Request[],
  header: Header,
  response: Response,
  target: url.URL,
  keepsMethod: boolean,
): Request {
  const [origin, last] = [via[0], via.at(-1)!];
  if (!("." + target.Hostname()).endsWith("." + origin.URL!.Hostname()))
    for (const key of credentialFields) header.delete(key);
  if (!keepsMethod) for (const key of bodyFields) header.delete(key);
  const next = new Request({
    ctx: origin.ctx,
    Method: keepsMethod || last.Method === "HEAD" ? last.Method : "GET",
    URL: target,
    Header: Header.Clone(header),
    Host: last.Host !== last.URL!.Host && target.Host === last.URL!.Host ? last.Host : "",
    Response: response,
  });
  if (next.Referer() === "" && !(last.URL!.Scheme === "https" && target.Scheme === "http")) {
    Header.Set(next.Header, "Referer", new url.URL({ ...last.URL, User: null }).String());
  }
  return next;
}

export function* perform(client: Client, origin: Request): $.Task<Result> {
  const Op = origin.Method === "" ? "Get" : origin.Method[0] + origin.Method.slice(1).toLowerCase();
  if (origin.URL === null) {
    yield* $.wait(origin.Body?.Close());
    return [null, new url.Error({ Op, Err: errors.New("http: nil Request.URL") })];
  }
  const deadline = client.Timeout > 0n ? time.Now().Add(client.Timeout) : undefined;
  const header: Header = new Map(Header.Clone(origin.Header));
  const via: Request[] = [];
  for (let req = origin; ;) {
    const URL = withoutPassword(req.URL!);
    const failed = (Err: $.error): Result => [null, new url.Error({ Op, URL, Err })];
    const [response, err] = yield* send(client, req, deadline);
    if (response === null) return failed(err);

    const location = first(response.Header, "Location");
    const keepsMethod = response.StatusCode === 307 || response.StatusCode === 308;
    const canRepeat = origin.GetBody !== null || isEmptyBody(origin.Body);
    if (
      location === "" ||
      !(keepsMethod ? canRepeat : response.StatusCode >= 301 && response.StatusCode <= 303)
    )
      return [response, null];
    const [target, malformed] = req.URL!.Parse(location);
    if (target === null) {
      yield* $.wait(response.Body!.Close());
      return failed(errors.New(`failed to parse Location header ${Quote(location)}: ${malformed!.Error()}`));
    }
    via.push(req);
    const repeatsBody = keepsMethod && req.GetBody !== null;
    req = redirected(via, header, response, target, keepsMethod);
    let refusal: $.error = null;
    if (repeatsBody) {
      [req.Body, refusal] = yield* $.wait(origin.GetBody!());
      [req.GetBody, req.ContentLength] = [origin.GetBody, origin.ContentLength];
    }
    if (client.CheckRedirect)
      refusal ??= yield* $.wait(client.CheckRedirect(req, $.slice<Request | null>([...via])));
    else if (via.length >= mostRequests) refusal ??= errors.New(`stopped after ${mostRequests} redirects`);
    if (refusal === ErrUseLastResponse) return [response, null];
    yield* $.wait(response.Body!.Close());
    if (refusal !== null) return [response, new url.Error({ Op, URL: location, Err: refusal })];
  }
}
