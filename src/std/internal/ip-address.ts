// The text of IP addresses, for net and net/url. Problems are worded as net/netip words them.

import { Quote } from "../strconv/quote.ts";

/** Four or sixteen bytes, or what is wrong. */
type Parsed = number[] | string;

function at(problem: string, rest: string): string {
  return `${problem} (at ${Quote(rest)})`;
}

function parseV4(text: string): Parsed {
  const bytes: number[] = [];
  for (let rest = text; ; rest = rest.slice(1)) {
    const [digits] = /^\d*/.exec(rest)!;
    if (/^0./.test(digits)) return "IPv4 field has octet with leading zero";
    if (Number(digits) > 255) return "IPv4 field has value >255";
    bytes.push(Number(digits));
    rest = rest.slice(digits.length);
    if (rest === "") return bytes.length < 4 ? "IPv4 address too short" : bytes;
    if (rest[0] !== ".") return at("unexpected character", rest);
    if (digits === "" || rest === ".") return at("IPv4 field must have at least one digit", rest);
    if (bytes.length === 4) return "IPv4 address too long";
  }
}

function parseV6(text: string): Parsed {
  const bytes: number[] = [];
  let gap = text.startsWith("::") ? 0 : -1;
  let rest = gap === 0 ? text.slice(2) : text;
  while (bytes.length < 16 && (rest !== "" || gap !== bytes.length)) {
    const [digits] = /^[\da-f]*/i.exec(rest)!;
    if (digits.length > 4) return at("each group must have 4 or less digits", rest);
    if (digits === "") return at("each colon-separated field must have at least one digit", rest);
    if (rest[digits.length] === ".") {
      if (gap < 0 && bytes.length !== 12)
        return at("embedded IPv4 address must replace the final 2 fields of the address", rest);
      if (bytes.length > 12)
        return at("too many hex fields to fit an embedded IPv4 at the end of the address", rest);
      const tail = parseV4(rest);
      if (typeof tail === "string") return tail;
      bytes.push(...tail);
      rest = "";
      break;
    }
    const group = parseInt(digits, 16);
    bytes.push(group >> 8, group & 255);
    rest = rest.slice(digits.length);
    if (rest === "") break;
    if (rest[0] !== ":") return at("unexpected character, want colon", rest);
    if (rest === ":") return at("colon must be followed by more characters", rest);
    rest = rest.slice(1);
    if (rest[0] !== ":") continue;
    if (gap >= 0) return at("multiple :: in address", rest);
    gap = bytes.length;
    rest = rest.slice(1);
  }
  if (rest !== "") return at("trailing garbage after address", rest);
  if (gap < 0) return bytes.length < 16 ? "address string too short" : bytes;
  if (bytes.length === 16) return "the :: must expand to at least one field of zeros";
  bytes.splice(gap, 0, ...new Array<number>(16 - bytes.length).fill(0));
  return bytes;
}

/** An IPv6 address may end in a zone, which is ignored. */
export function parseAddress(text: string): Parsed {
  const separator = /[.:%]/.exec(text)?.[0];
  if (separator === ".") return parseV4(text);
  if (separator !== ":") return separator ? "missing IPv6 address" : "unable to parse IP";
  return text.indexOf("%") === text.length - 1
    ? "zone must be a non-empty string"
    : parseV6(text.split("%")[0]);
}

/** The form of RFC 5952: the first of the longest runs of zeros becomes "::". */
export function formatV6(bytes: Uint8Array): string {
  const groups = Array.from({ length: 8 }, (_, i) => ((bytes[2 * i] << 8) | bytes[2 * i + 1]).toString(16));
  const text = `:${groups.join(":")}:`;
  const longest = (text.match(/(?::0){2,}:/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), "");
  return (longest ? text.replace(longest, "::") : text).replace(/^:(?!:)|(?<!:):$/g, "");
}
