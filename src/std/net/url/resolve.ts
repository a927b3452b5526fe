// Resolves references as in section 5.2 of RFC 3986.

import { setPath } from "./parse.ts";
import { URL } from "./url.ts";

function withoutDotSegments(path: string): string {
  if (path === "") return "";
  const kept: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
    else if (kept.length === 0) kept.push("");
  }
  const joined = kept.join("/") + (/(?:^|\/)\.\.?$/.test(path) ? "/" : "");
  return joined[0] === "/" ? joined : "/" + joined;
}

export function resolve(base: URL, ref: URL): URL {
  const url = new URL({ ...ref, Scheme: ref.Scheme || base.Scheme });
  let path = ref.EscapedPath();
  if (ref.Scheme === "" && ref.Host === "" && ref.User === null) {
    if (ref.Opaque !== "") return Object.assign(url, { Path: "" });
    if (ref.Path === "" && !ref.ForceQuery && ref.RawQuery === "") {
      url.RawQuery = base.RawQuery;
      if (ref.Fragment === "") [url.Fragment, url.RawFragment] = [base.Fragment, base.RawFragment];
    }
    if (ref.Path === "" && base.Opaque !== "") return Object.assign(url, { Opaque: base.Opaque });
    [url.Host, url.User] = [base.Host, base.User];
    const basePath = base.EscapedPath();
    if (path === "") path = basePath;
    else if (path[0] !== "/") path = basePath.slice(0, basePath.lastIndexOf("/") + 1) + path;
  }
  setPath(url, withoutDotSegments(path));
  return url;
}
