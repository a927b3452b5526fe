// Routing under GODEBUG=httpmuxgo121=1, where a pattern has no method or wildcard, and paths are compared unescaped.
import * as $ from "../../../../runtime/index.ts";
import { SplitHostPort } from "../../host-port.ts";
import { URL } from "../../url/index.ts";
import { NotFoundHandler, RedirectHandler } from "../handlers.ts";
import type { Handler } from "../interfaces.ts";
import type { Request } from "../request.ts";
import { cleanPath } from "./pattern.ts";

export class LiteralRoutes {
  private readonly handlers = new Map<string, Handler>();

  add(pattern: string, handler: Handler): void {
    if (this.handlers.has(pattern)) throw $.panic(`http: multiple registrations for ${pattern}`);
    this.handlers.set(pattern, handler);
  }

  choose(r: Request): [handler: Handler, pattern: string] {
    const url = r.URL!;
    const isConnect = r.Method === "CONNECT";
    const host = (!isConnect && SplitHostPort(r.Host)[0]) || r.Host;
    const path = isConnect ? url.Path : cleanPath(url.Path);
    const redirect = (Path: string): Handler =>
      RedirectHandler(new URL({ Path, RawQuery: url.RawQuery }).String(), 301);
    const has = (end: string): boolean =>
      this.handlers.has(end) || this.handlers.has((isConnect ? url.Host : host) + end);
    if (/[^/]$/.test(path) && !has(path) && has(`${path}/`)) return [redirect(`${path}/`), `${path}/`];
    const pattern = this.longestMatch(host + path, true) ?? this.longestMatch(path, false) ?? "";
    return [path === url.Path ? (this.handlers.get(pattern) ?? NotFoundHandler()) : redirect(path), pattern];
  }

  private longestMatch(target: string, withHost: boolean): string | undefined {
    return [...this.handlers.keys()]
      .filter((pattern) => !withHost || !pattern.startsWith("/"))
      .filter((pattern) => pattern === target || (pattern.endsWith("/") && target.startsWith(pattern)))
      .sort((a, b) => b.length - a.length)[0];
  }
}
