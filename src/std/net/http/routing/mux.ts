import { debugSetting } from "../../../../runtime/godebug.ts";
import * as $ from "../../../../runtime/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { signatures } from "../../../internal/signatures.ts";
import { Quote } from "../../../strconv/quote.ts";
import { SplitHostPort } from "../../host-port.ts";
import { URL } from "../../url/index.ts";
import {
  Error,
  type HandlerFunc,
  HandlerFunc$type,
  handlerOf,
  NotFoundHandler,
  RedirectHandler,
} from "../handlers.ts";
import { Header } from "../header.ts";
import { type Handler, Handler$type, type ResponseWriter, serveSignature } from "../interfaces.ts";
import { Request } from "../request.ts";
import { LiteralRoutes } from "./literal-routes.ts";
import {
  cleanPath,
  matchesMethod,
  matchesPath,
  parsePattern,
  type Pattern,
  segmentsOf,
  wildcardsOf,
} from "./pattern.ts";
import { conflictBetween, takesPrecedence } from "./precedence.ts";

interface Route extends Pattern {
  handler: Handler;
}

type Choice = [handler: Handler, pattern: string, wildcards?: Map<string, string>];

export class ServeMux extends $.Struct {
  static $type: $.Type<ServeMux> = /* @__PURE__ */ $.struct("net/http.ServeMux", ServeMux, () => ({
    layout: { size: 24 },
    fields: {},
    pointerMethods: {
      ...signatures("Handle", [$.string, Handler$type], []),
      ...signatures("HandleFunc", [$.string, serveSignature()], []),
      ...signatures("Handler", [Request.$type.ptr], [Handler$type, $.string]),
      ServeHTTP: serveSignature(),
    },
  }));

  routes: Route[];
  literal: LiteralRoutes | undefined;

  constructor(init: Partial<ServeMux> = {}) {
    super();
    this.routes = init.routes ?? [];
    this.literal = init.literal;
  }

  Handle(pattern: string, handler: Handler | null): void {
    const refusal = (problem: string): unknown => $.panic(errors.New(problem));
    if (pattern === "") throw refusal("http: invalid pattern");
    if (handler === null || (HandlerFunc$type.is(handler) && $.valueOf(handler) === null))
      throw refusal("http: nil handler");
    if (debugSetting("httpmuxgo121") === "1")
      return (this.literal ??= new LiteralRoutes()).add(pattern, handler);
    const parsed = parsePattern(pattern);
    if (typeof parsed === "string") throw refusal(`parsing ${Quote(pattern)}: ${parsed}`);
    for (const other of this.routes) {
      const conflict = conflictBetween(parsed, other);
      if (conflict)
        throw refusal(
          `pattern ${Quote(pattern)} conflicts with pattern ${Quote(other.source)}:\n${conflict}`,
        );
    }
    this.routes.push({ ...parsed, handler });
  }

  HandleFunc(pattern: string, handler: HandlerFunc | null): void {
    this.Handle(pattern, HandlerFunc$type.box(handler));
  }

  Handler(r: Request | null): [h: Handler, pattern: string] {
    const [handler, pattern] = this.choose(r!);
    return [handler, pattern];
  }

  ServeHTTP(w: ResponseWriter | null, r: Request | null): void {
    if (r!.RequestURI === "*") return w!.WriteHeader(400);
    const [handler, pattern, wildcards] = this.choose(r!);
    if (!this.literal) r!.Pattern = pattern;
    r!.pathValues = wildcards;
    return handler.ServeHTTP(w, r);
  }

  private choose(r: Request): Choice {
    if (this.literal) return this.literal.choose(r);
    const url = r.URL!;
    const isConnect = r.Method === "CONNECT";
    const host = (!isConnect && SplitHostPort(r.Host)[0]) || r.Host;
    const path = isConnect ? url.EscapedPath() : cleanPath(url.EscapedPath());
    const onPath = (parts: string[]): Route[] =>
      this.routes.filter((route) => (route.host === "" || route.host === host) && matchesPath(route, parts));
    const best = (routes: Route[]): Route | undefined =>
      routes.reduce<Route | undefined>(
        (chosen, route) =>
          matchesMethod(route, r.Method) && (!chosen || takesPrecedence(route, chosen)) ? route : chosen,
        undefined,
      );
    const redirect = (Path: string, route?: Route): Choice => [
      RedirectHandler(new URL({ Path, RawQuery: url.RawQuery }).String(), 307),
      route?.source ?? "",
    ];

    const parts = segmentsOf(path);
    const candidates = onPath(parts);
    const route = best(candidates);
    const withSlash =
      path.endsWith("/") || path === "" || isExact(route, parts) ? [] : onPath([...parts, ""]);
    const folder = best(withSlash);
    if (isExact(folder, [...parts, ""])) return redirect(cleanPath(url.Path) + "/", folder);
    if (path !== url.EscapedPath()) return redirect(path, route);
    if (route) return [route.handler, route.source, wildcardsOf(route, parts)];
    const methods = [...candidates, ...withSlash].flatMap(({ method }) =>
      method === "GET" ? [method, "HEAD"] : method,
    );
    return [methods.length > 0 ? notAllowed([...new Set(methods)].sort()) : NotFoundHandler(), ""];
  }
}

/** Whether the route matches with nothing left over for a final wildcard. */
function isExact(route: Route | undefined, parts: string[]): boolean {
  return (
    route?.segments.length === parts.length && (route.segments.at(-1)!.kind !== "rest" || parts.at(-1) === "")
  );
}

function notAllowed(methods: string[]): Handler {
  return handlerOf((w) =>
    $.after(w.Header(), (header) => {
      Header.Set(header, "Allow", methods.join(", "));
      return Error(w, "Method Not Allowed", 405);
    }),
  );
}

export function NewServeMux(): ServeMux {
  return new ServeMux();
}

export let DefaultServeMux: ServeMux | null = /* @__PURE__ */ new ServeMux();

export function set$DefaultServeMux(value: ServeMux | null): void {
  DefaultServeMux = value;
}

export function Handle(pattern: string, handler: Handler | null): void {
  DefaultServeMux!.Handle(pattern, handler);
}

export function HandleFunc(pattern: string, handler: HandlerFunc | null): void {
  DefaultServeMux!.HandleFunc(pattern, handler);
}
