import * as $ from "../../../runtime/index.ts";
import { cut } from "../../internal/cut.ts";
import * as path from "../../path/index.ts";
import { Parse, URL } from "../url/index.ts";
import { MaxBytesReader } from "./body.ts";
import { Header } from "./header.ts";
import { type Handler, type ResponseWriter, serveSignature } from "./interfaces.ts";
import { Request } from "./request.ts";
import { StatusText } from "./status.ts";

export type HandlerFunc = (w: ResponseWriter | null, r: Request | null) => $.Awaitable<void>;
export const HandlerFunc = {
  ServeHTTP: (f: HandlerFunc | null, w: ResponseWriter | null, r: Request | null): void => f!(w, r) as void,
};
export const HandlerFunc$type: $.Type<HandlerFunc | null> = /* @__PURE__ */ $.named(
  "net/http.HandlerFunc",
  () => ({
    underlying: serveSignature(),
    methods: { ServeHTTP: serveSignature() },
    holder: HandlerFunc,
  }),
);

/** Unlike a `HandlerFunc`, it is not a function that the program could call without the compiler's knowledge. */
class HelperHandler extends $.Struct {
  static $type: $.Type<HelperHandler> = /* @__PURE__ */ $.struct(
    "net/http.helperHandler",
    HelperHandler,
    () => ({
      fields: {},
      pointerMethods: { ServeHTTP: serveSignature() },
    }),
  );

  serve: ((w: ResponseWriter, r: Request) => void) | undefined = undefined;

  ServeHTTP(w: ResponseWriter | null, r: Request | null): void {
    return this.serve!(w!, r!);
  }
}

export function handlerOf(serve: (w: ResponseWriter, r: Request) => void): Handler {
  return Object.assign(new HelperHandler(), { serve });
}

export function escapeHTML(text: string): string {
  const entities: Record<string, string> = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&#34;",
    "'": "&#39;",
  };
  return text.replace(/[&<>"']/g, (character) => entities[character]);
}

export function* reply(w: ResponseWriter, code: number, body: string): $.Task<void> {
  yield* $.wait(w.WriteHeader(code));
  if (body !== "") yield* $.wait(w.Write($.toBytes(body)));
}

export function Error(w: ResponseWriter | null, error: string, code: number): void {
  return $.after(w!.Header(), (header) => {
    header.delete("Content-Length");
    Header.Set(header, "Content-Type", "text/plain; charset=utf-8");
    Header.Set(header, "X-Content-Type-Options", "nosniff");
    return $.drive(reply(w!, code, error + "\n"));
  });
}

export function NotFound(w: ResponseWriter | null, _r: Request | null): void {
  return Error(w, "404 page not found", 404);
}

export function NotFoundHandler(): Handler {
  return handlerOf(NotFound);
}

function absoluteLocation(target: string, r: Request): string {
  const [parsed] = Parse(target);
  if (parsed === null || parsed.Scheme !== "" || parsed.Host !== "") return target;
  const [folder] = path.Split(r.URL!.EscapedPath() || "/");
  const [rooted, query, hasQuery] = cut(target[0] === "/" ? target : folder + target, "?");
  const clean = path.Clean(rooted);
  return clean + (rooted.endsWith("/") && !clean.endsWith("/") ? "/" : "") + (hasQuery ? "?" + query : "");
}

export function Redirect(w: ResponseWriter | null, r: Request | null, url: string, code: number): void {
  const location = absoluteLocation(url, r!);
  const percent = (run: string): string =>
    Array.from($.encode(run), (byte) => "%" + byte.toString(16)).join("");
  return $.after(w!.Header(), (header) => {
    const describes = !header.has("Content-Type") && (r!.Method === "GET" || r!.Method === "HEAD");
    Header.Set(header, "Location", location.replace(/[\x80-\uffff]+/g, percent));
    if (describes) Header.Set(header, "Content-Type", "text/html; charset=utf-8");
    const link = `<a href="${escapeHTML(location)}">${StatusText(code)}</a>.\n\n`;
    return $.drive(reply(w!, code, describes && r!.Method === "GET" ? link : ""));
  });
}

export function RedirectHandler(url: string, code: number): Handler {
  return handlerOf((w, r) => Redirect(w, r, url, code));
}

function withURL(r: Request, changes: Partial<URL>): Request {
  return new Request({ ...r, URL: new URL({ ...r.URL, ...changes }) });
}

export function StripPrefix(prefix: string, h: Handler | null): Handler {
  if (prefix === "") return h!;
  return handlerOf((w, r) => {
    const { Path, RawPath } = r.URL!;
    if (!Path.startsWith(prefix) || (RawPath !== "" && !RawPath.startsWith(prefix))) return NotFound(w, r);
    return h!.ServeHTTP(
      w,
      withURL(r, { Path: Path.slice(prefix.length), RawPath: RawPath.slice(prefix.length) }),
    );
  });
}

export function AllowQuerySemicolons(h: Handler | null): Handler {
  return handlerOf((w, r) => h!.ServeHTTP(w, withURL(r, { RawQuery: r.URL!.RawQuery.replaceAll(";", "&") })));
}

export function MaxBytesHandler(h: Handler | null, n: bigint): Handler {
  return handlerOf((w, r) => h!.ServeHTTP(w, new Request({ ...r, Body: MaxBytesReader(w, r.Body, n) })));
}
