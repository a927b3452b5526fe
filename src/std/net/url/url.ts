import * as $ from "../../../runtime/index.ts";
import { signatures } from "../../internal/signatures.ts";
import * as path from "../../path/index.ts";
import { escape, escapedForm } from "./escape.ts";
import { Parse, setPath } from "./parse.ts";
import { resolve } from "./resolve.ts";
import { Userinfo, UserPassword } from "./userinfo.ts";
import { ParseQuery, type Values, Values$type } from "./values.ts";

type Bytes = $.Slice<number>;

export class URL extends $.Struct {
  static $type: $.Type<URL> = /* @__PURE__ */ $.struct("net/url.URL", URL, () => ({
    fields: {
      Scheme: $.string,
      Opaque: $.string,
      User: Userinfo.$type.ptr,
      Host: $.string,
      Path: $.string,
      Fragment: $.string,
      RawQuery: $.string,
      RawPath: $.string,
      RawFragment: $.string,
      ForceQuery: $.bool,
      OmitHost: $.bool,
    },
    pointerMethods: {
      ...signatures("AppendBinary", [$.byte.slice], [$.byte.slice, $.error]),
      ...signatures("EscapedFragment EscapedPath Hostname Port Redacted RequestURI String", [], [$.string]),
      ...signatures("Clone", [], [URL.$type.ptr]),
      ...signatures("IsAbs", [], [$.bool]),
      JoinPath: $.funcOf([$.string.slice], [URL.$type.ptr], true),
      ...signatures("MarshalBinary", [], [$.byte.slice, $.error]),
      ...signatures("Parse", [$.string], [URL.$type.ptr, $.error]),
      ...signatures("Query", [], [Values$type]),
      ...signatures("ResolveReference", [URL.$type.ptr], [URL.$type.ptr]),
      ...signatures("UnmarshalBinary", [$.byte.slice], [$.error]),
    },
  }));

  Scheme: string;
  Opaque: string;
  User: Userinfo | null;
  Host: string;
  Path: string;
  Fragment: string;
  RawQuery: string;
  RawPath: string;
  RawFragment: string;
  ForceQuery: boolean;
  OmitHost: boolean;

  constructor(init: Partial<URL> = {}) {
    super();
    this.Scheme = init.Scheme ?? "";
    this.Opaque = init.Opaque ?? "";
    this.User = init.User ?? null;
    this.Host = init.Host ?? "";
    this.Path = init.Path ?? "";
    this.Fragment = init.Fragment ?? "";
    this.RawQuery = init.RawQuery ?? "";
    this.RawPath = init.RawPath ?? "";
    this.RawFragment = init.RawFragment ?? "";
    this.ForceQuery = init.ForceQuery ?? false;
    this.OmitHost = init.OmitHost ?? false;
  }

  static Redacted(u: URL | null): string {
    if (!u?.User?.passwordSet) return u?.String() ?? "";
    return new URL({ ...u, User: UserPassword(u.User.username, "xxxxx") }).String();
  }

  Redacted(): string {
    return URL.Redacted(this);
  }

  static Clone(u: URL | null): URL | null {
    return u && new URL({ ...u, User: u.User && new Userinfo(u.User) });
  }

  Clone(): URL | null {
    return URL.Clone(this);
  }

  EscapedPath(): string {
    return this.Path === "*" && this.RawPath === "" ? "*" : escapedForm(this.Path, this.RawPath, "path");
  }

  EscapedFragment(): string {
    return escapedForm(this.Fragment, this.RawFragment, "fragment");
  }

  String(): string {
    const fragment = this.Fragment && "#" + this.EscapedFragment();
    return $.concat(this.Scheme && this.Scheme + ":", this.Opaque || hierarchy(this), query(this), fragment);
  }

  RequestURI(): string {
    const target = this.Opaque.startsWith("//") ? `${this.Scheme}:${this.Opaque}` : this.Opaque;
    return (target || this.EscapedPath() || "/") + query(this);
  }

  Hostname(): string {
    return this.Host.replace(/:\d*$/, "").replace(/^\[(.*)\]$/s, "$1");
  }

  Port(): string {
    return /:(\d*)$/.exec(this.Host)?.[1] ?? "";
  }

  IsAbs(): boolean {
    return this.Scheme !== "";
  }

  Query(): Values {
    return ParseQuery(this.RawQuery)[0];
  }

  Parse(ref: string): [URL | null, $.error] {
    const [parsed, err] = Parse(ref);
    return [parsed && resolve(this, parsed), err];
  }

  ResolveReference(ref: URL | null): URL {
    return resolve(this, ref!);
  }

  JoinPath(...elem: $.Variadic<string>): URL {
    return join(this, [...$.variadic(elem)])[0];
  }

  AppendBinary(b: Bytes): [Bytes, $.error] {
    return [$.appendString(b, this.String()), null];
  }

  MarshalBinary(): [text: Bytes, err: $.error] {
    return this.AppendBinary($.nilSlice);
  }

  UnmarshalBinary(text: Bytes): $.error {
    const [parsed, err] = Parse($.fromBytes(text));
    if (parsed) this.assign(parsed as this);
    return err;
  }
}

function query(u: URL): string {
  return u.ForceQuery || u.RawQuery ? "?" + u.RawQuery : "";
}

/** The authority and the path. */
function hierarchy(u: URL): string {
  const escaped = u.EscapedPath();
  if (u.Host !== "" || u.User !== null) {
    const separator = u.Host !== "" && /^[^/]/.test(escaped) ? "/" : "";
    return `//${u.User ? u.User.String() + "@" : ""}${escape(u.Host, "host")}${separator}${escaped}`;
  }
  // What would read as a host or a scheme must not.
  if (u.Scheme === "") return /^[^/]*:/.test(escaped) ? "./" + escaped : escaped;
  return u.OmitHost || u.Path === "" ? escaped.replace(/^\/\//, "%2F/") : "//" + escaped;
}

function join(base: URL, elements: string[]): [URL, $.error] {
  const start = base.EscapedPath();
  // Joined as if rooted, so that ".." cannot climb out of a relative path.
  let joined = path.Join("/" + start, ...elements).slice(start.startsWith("/") ? 0 : 1);
  if ((elements.at(-1) ?? (start || "/")).endsWith("/") && !joined.endsWith("/")) joined += "/";
  const url = new URL(base);
  return [url, setPath(url, joined)];
}

export function JoinPath(base: string, ...elem: $.Variadic<string>): [result: string, err: $.error] {
  let [url, err] = Parse(base);
  if (url) [url, err] = join(url, [...$.variadic(elem)]);
  return [err ? "" : url!.String(), err];
}
