import { debugLimit } from "../../../runtime/godebug.ts";
import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import { cut } from "../../internal/cut.ts";
import { Atoi } from "../../strconv/parse-integer.ts";
import * as time from "../../time/index.ts";
import { Cookie, notInValue, SameSiteDefaultMode, sameSiteNames } from "./cookie.ts";
import { type Header, isToken, trim } from "./header.ts";

const mostCookies = (): number => debugLimit("httpcookiemaxnum", 3000);

export function cookieSlice(cookies: Cookie[]): $.Slice<Cookie | null> {
  return $.slice<Cookie | null>(cookies);
}

/** Gives the cookie, or what is wrong with it. */
function parsePair(pair: string, isStrict: boolean, trimName: boolean): Cookie | string {
  const [name, raw, found] = cut(trim(pair), "=");
  const Name = trimName ? trim(name) : name;
  if (isStrict && !found) return "http: '=' not found in cookie";
  if (!isToken(Name)) return "http: invalid cookie name";
  const Quoted = /^".*"$/s.test(raw);
  const Value = Quoted ? raw.slice(1, -1) : raw;
  return Value.search(notInValue) < 0 ? new Cookie({ Name, Value, Quoted }) : "http: invalid cookie value";
}

export function ParseCookie(line: string): [$.Slice<Cookie | null>, $.error] {
  const pairs = trim(line).split(";");
  if (pairs.length > mostCookies()) return [$.nilSlice, New("http: number of cookies exceeded limit")];
  const parsed =
    trim(line) === "" ? ["http: blank cookie"] : pairs.map((pair) => parsePair(pair, true, false));
  const problem = parsed.find((cookie) => typeof cookie === "string");
  return problem ? [$.nilSlice, New(problem)] : [cookieSlice(parsed as Cookie[]), null];
}

export function requestCookies(header: Header): Cookie[] {
  const pairs = [...(header.get("Cookie") ?? [])].join(";").split(";");
  return pairs.length > mostCookies()
    ? []
    : pairs.map((pair) => parsePair(pair, false, true)).filter((cookie) => typeof cookie !== "string");
}

export function responseCookies(header: Header): Cookie[] {
  const lines = [...(header.get("Set-Cookie") ?? [])];
  return lines.length > mostCookies() ? [] : lines.flatMap((line) => ParseSetCookie(line)[0] ?? []);
}

/** False when the attribute is not understood. */
function setAttribute(cookie: Cookie, name: string, value: string): boolean {
  switch (name) {
    case "secure":
      return (cookie.Secure = true);
    case "httponly":
      return (cookie.HttpOnly = true);
    case "partitioned":
      return (cookie.Partitioned = true);
    case "domain":
      cookie.Domain = value;
      return true;
    case "path":
      cookie.Path = value;
      return true;
    case "samesite":
      cookie.SameSite = Math.max(
        sameSiteNames.findIndex((mode) => mode.toLowerCase() === value.toLowerCase()),
        SameSiteDefaultMode,
      );
      return true;
    case "max-age": {
      const [seconds, err] = Atoi(value);
      if (err !== null || (seconds !== 0 && value[0] === "0")) return false;
      cookie.MaxAge = seconds > 0 ? seconds : -1;
      return true;
    }
    case "expires": {
      const parsed = [time.RFC1123, "Mon, 02-Jan-2006 15:04:05 MST"]
        .map((layout) => time.Parse(layout, value))
        .find(([, err]) => err === null);
      cookie.RawExpires = value;
      cookie.Expires = parsed?.[0].UTC() ?? new time.Time();
      return parsed !== undefined;
    }
    default:
      return false;
  }
}

export function ParseSetCookie(line: string): [Cookie | null, $.error] {
  const [pair, ...attributes] = line.split(";").map(trim);
  const cookie = trim(line) === "" ? "http: blank cookie" : parsePair(pair, true, true);
  if (typeof cookie === "string") return [null, New(cookie)];
  cookie.Raw = line;
  for (const attribute of attributes) {
    const [name, value] = cut(attribute, "=");
    if (attribute === "" || /[\x80-\uffff]/.test(name)) continue;
    if (value.search(notInValue) >= 0 || !setAttribute(cookie, name.toLowerCase(), value))
      cookie.Unparsed = cookie.Unparsed.append(attribute, $.string);
  }
  return [cookie, null];
}
