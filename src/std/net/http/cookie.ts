import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { signatures } from "../../internal/signatures.ts";
import { QuoteRune } from "../../strconv/quote.ts";
import * as time from "../../time/index.ts";
import { ParseIP } from "../ip.ts";
import { TimeFormat } from "./constants.ts";
import { Header, isToken } from "./header.ts";
import type { ResponseWriter } from "./interfaces.ts";

export type SameSite = number;
export const SameSite$type: $.Type<SameSite> = /* @__PURE__ */ $.named("net/http.SameSite", () => ({
  underlying: $.int,
}));
export const SameSiteDefaultMode: SameSite = 1;
export const SameSiteLaxMode: SameSite = 2;
export const SameSiteStrictMode: SameSite = 3;
export const SameSiteNoneMode: SameSite = 4;

export const sameSiteNames: readonly string[] = ["", "", "Lax", "Strict", "None"];
export const notInValue = /[^ -~]|[";\\]/g;
const notInPath = /[^ -~]|;/g;
const firstYear = 1601;

export class Cookie extends $.Struct {
  static $type: $.Type<Cookie> = /* @__PURE__ */ $.struct("net/http.Cookie", Cookie, () => ({
    fields: {
      Name: $.string,
      Value: $.string,
      Quoted: $.bool,
      Path: $.string,
      Domain: $.string,
      Expires: time.Time.$type,
      RawExpires: $.string,
      MaxAge: $.int,
      Secure: $.bool,
      HttpOnly: $.bool,
      SameSite: SameSite$type,
      Partitioned: $.bool,
      Raw: $.string,
      Unparsed: $.string.slice,
    },
    pointerMethods: { ...signatures("String", [], [$.string]), ...signatures("Valid", [], [$.error]) },
  }));

  Name: string;
  Value: string;
  Quoted: boolean;
  Path: string;
  Domain: string;
  Expires: time.Time;
  RawExpires: string;
  MaxAge: number;
  Secure: boolean;
  HttpOnly: boolean;
  SameSite: SameSite;
  Partitioned: boolean;
  Raw: string;
  Unparsed: $.Slice<string>;

  constructor(init: Partial<Cookie> = {}) {
    super();
    this.Name = init.Name ?? "";
    this.Value = init.Value ?? "";
    this.Quoted = init.Quoted ?? false;
    this.Path = init.Path ?? "";
    this.Domain = init.Domain ?? "";
    this.Expires = init.Expires ?? new time.Time();
    this.RawExpires = init.RawExpires ?? "";
    this.MaxAge = init.MaxAge ?? 0;
    this.Secure = init.Secure ?? false;
    this.HttpOnly = init.HttpOnly ?? false;
    this.SameSite = init.SameSite ?? 0;
    this.Partitioned = init.Partitioned ?? false;
    this.Raw = init.Raw ?? "";
    this.Unparsed = init.Unparsed ?? $.nilSlice;
  }

  static String(c: Cookie | null): string {
    if (c === null || !isToken(c.Name)) return "";
    const attributes = [
      pairOf(c),
      c.Path && `Path=${c.Path.replace(notInPath, "")}`,
      isDomain(c.Domain) && `Domain=${c.Domain.replace(/^\./, "")}`,
      c.Expires.Year() >= firstYear && `Expires=${c.Expires.UTC().Format(TimeFormat)}`,
      c.MaxAge !== 0 && `Max-Age=${c.MaxAge > 0 ? c.MaxAge : 0}`,
      c.HttpOnly && "HttpOnly",
      c.Secure && "Secure",
      sameSiteNames[c.SameSite] && `SameSite=${sameSiteNames[c.SameSite]}`,
      c.Partitioned && "Partitioned",
    ];
    return attributes.filter(Boolean).join("; ");
  }

  static Valid(c: Cookie | null): $.error {
    const problem = c === null ? "nil Cookie" : problemOf(c);
    return problem ? errors.New(`http: ${problem}`) : null;
  }

  String(): string {
    return Cookie.String(this);
  }

  Valid(): $.error {
    return Cookie.Valid(this);
  }
}

/** The name and value, without what a header cannot carry. */
export function pairOf({ Name, Value, Quoted }: Cookie): string {
  const value = Value.replace(notInValue, "");
  return `${Name.replace(/[\r\n]/g, "-")}=${Quoted || /[ ,]/.test(value) ? `"${value}"` : value}`;
}

function isDomain(domain: string): boolean {
  if (!domain.includes(":") && !ParseIP(domain).isNil) return true;
  const labels = domain.replace(/^\.|\.$/g, "").split(".");
  return (
    domain.length <= 255 &&
    /[a-z]/i.test(domain) &&
    labels.every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))
  );
}

function problemOf(c: Cookie): string | undefined {
  if (!isToken(c.Name)) return "invalid Cookie.Name";
  if (!c.Expires.IsZero() && c.Expires.Year() < firstYear) return "invalid Cookie.Expires";
  for (const [field, forbidden] of [
    ["Value", notInValue],
    ["Path", notInPath],
  ] as const) {
    const at = c[field].search(forbidden);
    if (at >= 0) return `invalid byte ${QuoteRune($.byteAt(c[field], at))} in Cookie.${field}`;
  }
  if (c.Domain !== "" && !isDomain(c.Domain)) return "invalid Cookie.Domain";
  return c.Partitioned && !c.Secure ? "partitioned cookies must be set with Secure" : undefined;
}

export function SetCookie(w: ResponseWriter | null, cookie: Cookie | null): void {
  const line = Cookie.String(cookie);
  if (line !== "") return $.after(w!.Header(), (header) => Header.Add(header, "Set-Cookie", line));
}
