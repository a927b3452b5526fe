import * as $ from "../../../runtime/index.ts";
import { ReadWriter } from "../../bufio/index.ts";
import { type Signatures, signatures, transfers } from "../../internal/signatures.ts";
import { type Conn, Conn$type } from "../interfaces.ts";
import { URL } from "../url/index.ts";
import { Cookie } from "./cookie.ts";
import { type Header, Header$type } from "./header.ts";
import { Request } from "./request.ts";
import { Response } from "./response.ts";

export interface Handler {
  ServeHTTP(w: ResponseWriter | null, r: Request | null): void;
}
export const Handler$type: $.Type<Handler | null> = /* @__PURE__ */ $.named("net/http.Handler", () => ({
  underlying: $.interfaceOf({ ServeHTTP: serveSignature() }),
}));

export function serveSignature(): $.Type {
  return $.funcOf([ResponseWriter$type, Request.$type.ptr], []);
}

export interface ResponseWriter {
  Header(): Header;
  Write(data: $.Slice<number>): [number, $.error];
  WriteHeader(statusCode: number): void;
}
export const ResponseWriter$type: $.Type<ResponseWriter | null> = /* @__PURE__ */ $.named(
  "net/http.ResponseWriter",
  () => ({ underlying: $.interfaceOf(writerMethods()) }),
);

export function writerMethods(): Signatures {
  return {
    ...signatures("Header", [], [Header$type]),
    ...transfers("Write"),
    ...signatures("WriteHeader", [$.int], []),
  };
}

export interface Flusher {
  Flush(): void;
}
export const Flusher$type: $.Type<Flusher | null> = /* @__PURE__ */ $.named("net/http.Flusher", () => ({
  underlying: $.interfaceOf(signatures("Flush", [], [])),
}));

export interface Hijacker {
  Hijack(): [Conn | null, ReadWriter | null, $.error];
}
export const Hijacker$type: $.Type<Hijacker | null> = /* @__PURE__ */ $.named("net/http.Hijacker", () => ({
  underlying: $.interfaceOf(signatures("Hijack", [], [Conn$type, ReadWriter.$type.ptr, $.error])),
}));

export interface CloseNotifier {
  CloseNotify(): $.Chan<boolean>;
}
export const CloseNotifier$type: $.Type<CloseNotifier | null> = /* @__PURE__ */ $.named(
  "net/http.CloseNotifier",
  () => ({ underlying: $.interfaceOf(signatures("CloseNotify", [], [$.chanOf($.bool, "receive")])) }),
);

export interface Pusher {
  Push(target: string, opts: PushOptions | null): $.error;
}
export const Pusher$type: $.Type<Pusher | null> = /* @__PURE__ */ $.named("net/http.Pusher", () => ({
  underlying: $.interfaceOf(signatures("Push", [$.string, PushOptions.$type.ptr], [$.error])),
}));

export class PushOptions extends $.Struct {
  static $type: $.Type<PushOptions> = /* @__PURE__ */ $.struct("net/http.PushOptions", PushOptions, () => ({
    fields: { Method: $.string, Header: Header$type },
  }));

  Method: string;
  Header: Header;

  constructor(init: Partial<PushOptions> = {}) {
    super();
    this.Method = init.Method ?? "";
    this.Header = init.Header ?? $.nilMap;
  }
}

export interface RoundTripper {
  RoundTrip(req: Request | null): [Response | null, $.error];
}
export const RoundTripper$type: $.Type<RoundTripper | null> = /* @__PURE__ */ $.named(
  "net/http.RoundTripper",
  () => ({
    underlying: $.interfaceOf(signatures("RoundTrip", [Request.$type.ptr], [Response.$type.ptr, $.error])),
  }),
);

export interface CookieJar {
  SetCookies(u: URL | null, cookies: $.Slice<Cookie | null>): void;
  Cookies(u: URL | null): $.Slice<Cookie | null>;
}
export const CookieJar$type: $.Type<CookieJar | null> = /* @__PURE__ */ $.named("net/http.CookieJar", () => ({
  underlying: $.interfaceOf({
    ...signatures("Cookies", [URL.$type.ptr], [Cookie.$type.ptr.slice]),
    ...signatures("SetCookies", [URL.$type.ptr, Cookie.$type.ptr.slice], []),
  }),
}));
