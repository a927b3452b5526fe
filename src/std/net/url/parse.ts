import { debugSetting } from "../../../runtime/godebug.ts";
import type * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { cut } from "../../internal/cut.ts";
import { parseAddress } from "../../internal/ip-address.ts";
import { Quote } from "../../strconv/quote.ts";
import { Error } from "./errors.ts";
import { escape, unescape } from "./escape.ts";
import { URL } from "./url.ts";
import { User, UserPassword } from "./userinfo.ts";

// Each setter fills in its part of the URL, or says what is wrong with it.

export function setPath(url: URL, raw: string): $.error {
  const [path, err] = unescape(raw, "path");
  if (err === null) [url.Path, url.RawPath] = [path, escape(path, "path") === raw ? "" : raw];
  return err;
}

function setFragment(url: URL, raw: string): $.error {
  const [fragment, err] = unescape(raw, "fragment");
  [url.Fragment, url.RawFragment] = [fragment, escape(fragment, "fragment") === raw ? "" : raw];
  return err;
}

function checkPort(suffix: string): $.error {
  return /^(?::\d*)?$/.test(suffix) ? null : errors.New(`invalid port ${Quote(suffix)} after host`);
}

function setBracketedHost(url: URL, raw: string): $.error {
  const end = raw.lastIndexOf("]");
  if (end < 0) return errors.New("missing ']' in host");
  const [rawAddress, rawZone, hasZone] = cut(raw.slice(1, end), "%25");
  const [address, addressError] = unescape(rawAddress, "host");
  const [zone, zoneError] = unescape(hasZone ? "%25" + rawZone : "", "zone");
  const err = checkPort(raw.slice(end + 1)) ?? addressError ?? zoneError;
  if (err !== null) return err;
  const parsed = parseAddress(address + zone);
  if (typeof parsed === "string")
    return errors.New(`invalid host: ParseAddr(${Quote(address + zone)}): ${parsed}`);
  url.Host = `[${address}${zone}${raw.slice(end)}`;
  return parsed.length === 4 ? errors.New("invalid IP-literal") : null;
}

function setHost(url: URL, raw: string): $.error {
  if (raw.includes("[", 1)) return errors.New("invalid IP-literal");
  if (raw[0] === "[") return setBracketedHost(url, raw);
  // Database URLs list several hosts, each with a port.
  const isStrict = /:.*:/.test(raw) && /^https?$/.test(url.Scheme) && debugSetting("urlstrictcolons") !== "0";
  const colon = isStrict ? raw.indexOf(":") : raw.lastIndexOf(":");
  const [host, err] = unescape(raw, "host");
  url.Host = host;
  return checkPort(colon < 0 ? "" : raw.slice(colon)) ?? err;
}

function setUser(url: URL, raw: string): $.error {
  if (/[^\w\-.:~!$&'()*+,;=%@]/.test(raw)) return errors.New("net/url: invalid userinfo");
  const [rawName, rawPassword, hasPassword] = cut(raw, ":");
  const [name, nameError] = unescape(rawName, "user");
  const [password, passwordError] = unescape(rawPassword, "user");
  url.User = hasPassword ? UserPassword(name, password) : User(name);
  return nameError ?? passwordError;
}

function setAuthority(url: URL, raw: string): $.error {
  const at = raw.lastIndexOf("@");
  return setHost(url, raw.slice(at + 1)) ?? (at < 0 ? null : setUser(url, raw.slice(0, at)));
}

function setAllButFragment(url: URL, raw: string, inRequest: boolean): $.error {
  if (/[^ -~\x80-\uffff]/.test(raw)) return errors.New("net/url: invalid control character in URL");
  if (raw === "" && inRequest) return errors.New("empty url");
  if (raw[0] === ":") return errors.New("missing protocol scheme");
  if (raw === "*") {
    url.Path = raw;
    return null;
  }
  const scheme = /^[a-z][a-z\d+\-.]*:/i.exec(raw)?.[0] ?? "";
  const [rest, query, hasQuery] = cut(raw.slice(scheme.length), "?");
  url.Scheme = scheme.slice(0, -1).toLowerCase();
  url.RawQuery = query;
  url.ForceQuery = hasQuery && query === "";

  if (rest[0] !== "/") {
    if (scheme) {
      url.Opaque = rest;
      return null;
    }
    if (inRequest) return errors.New("invalid URI for request");
    return /^[^/]*:/.test(rest)
      ? errors.New("first path segment in URL cannot contain colon")
      : setPath(url, rest);
  }
  if (rest[1] === "/" && (scheme || (!inRequest && rest[2] !== "/"))) {
    const [authority] = cut(rest.slice(2), "/");
    return setAuthority(url, authority) ?? setPath(url, rest.slice(2 + authority.length));
  }
  url.OmitHost = scheme !== "";
  return setPath(url, rest);
}

function result(url: URL, raw: string, err: $.error): [URL | null, $.error] {
  return err === null ? [url, null] : [null, new Error({ Op: "parse", URL: raw, Err: err })];
}

export function Parse(rawURL: string): [URL | null, $.error] {
  const url = new URL();
  const [rest, fragment] = cut(rawURL, "#");
  const err = setAllButFragment(url, rest, false);
  return err === null ? result(url, rawURL, setFragment(url, fragment)) : result(url, rest, err);
}

export function ParseRequestURI(rawURL: string): [URL | null, $.error] {
  const url = new URL();
  return result(url, rawURL, setAllButFragment(url, rawURL, true));
}
