import * as $ from "../../runtime/index.ts";
import { EncodeToString } from "../encoding/hex/digits.ts";
import { formatV6, parseAddress } from "../internal/ip-address.ts";
import { signatures } from "../internal/signatures.ts";
import { AddrError, ParseError } from "./errors.ts";
import { CIDRMask, type IPMask, IPMask$type } from "./mask.ts";

type Bytes = $.Slice<number>;

export const IPv4len = 4;
export const IPv6len = 16;

export function IPv4(a: number, b: number, c: number, d: number): IP {
  return $.bytes([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, a, b, c, d]);
}

export function ParseIP(s: string): IP {
  const bytes = parseAddress(s);
  if (typeof bytes === "string" || s.includes("%")) return $.nilSlice;
  return IP.To16($.bytes(bytes));
}

/** Tests an address's hexadecimal digits, of which one for IPv4 has eight. */
function matches(ip: IP, v4: RegExp | null, v6: RegExp): boolean {
  const short = IP.To4(ip);
  if (!short.isNil) return v4 !== null && v4.test(EncodeToString(short));
  return ip.length === IPv6len && v6.test(EncodeToString(ip));
}

export type IP = Bytes;
export const IP = {
  IsUnspecified: (ip: IP): boolean => matches(ip, /^0+$/, /^0+$/),
  IsLoopback: (ip: IP): boolean => matches(ip, /^7f/, /^0+1$/),
  IsPrivate: (ip: IP): boolean => matches(ip, /^(?:0a|ac1|c0a8)/, /^f[cd]/),
  IsMulticast: (ip: IP): boolean => matches(ip, /^e/, /^ff/),
  IsInterfaceLocalMulticast: (ip: IP): boolean => matches(ip, null, /^ff.1/),
  IsLinkLocalMulticast: (ip: IP): boolean => matches(ip, /^e00000/, /^ff.2/),
  IsLinkLocalUnicast: (ip: IP): boolean => matches(ip, /^a9fe/, /^fe[89ab]/),
  IsGlobalUnicast: (ip: IP): boolean =>
    matches(ip, /^(?!f+$)/, /^/) &&
    !IP.IsUnspecified(ip) &&
    !IP.IsLoopback(ip) &&
    !IP.IsMulticast(ip) &&
    !IP.IsLinkLocalUnicast(ip),

  To4(ip: IP): IP {
    if (ip.length === IPv4len) return ip;
    const isMapped =
      ip.length === IPv6len && $.view(ip).every((byte, i) => i >= 12 || byte === (i < 10 ? 0 : 255));
    return isMapped ? ip.slice(12) : $.nilSlice;
  },

  To16(ip: IP): IP {
    if (ip.length === IPv4len) return IPv4(ip.at(0), ip.at(1), ip.at(2), ip.at(3));
    return ip.length === IPv6len ? ip : $.nilSlice;
  },

  Equal(ip: IP, x: IP): boolean {
    const [a, b] = ip.length === x.length ? [ip, x] : [IP.To4(ip), IP.To4(x)];
    return (
      (ip.length === x.length || (!a.isNil && !b.isNil)) && $.view(a).every((byte, i) => byte === b.at(i))
    );
  },

  DefaultMask(ip: IP): IPMask {
    const short = IP.To4(ip);
    return short.isNil ? short : CIDRMask(short.at(0) < 0x80 ? 8 : short.at(0) < 0xc0 ? 16 : 24, 32);
  },

  Mask(ip: IP, mask: IPMask): IP {
    if (ip.length === IPv4len && /^f{24}.{8}$/.test(EncodeToString(mask))) mask = mask.slice(12);
    if (mask.length === IPv4len) ip = IP.To4(ip);
    return ip.length === mask.length ? $.bytes($.view(ip).map((byte, i) => byte & mask.at(i))) : $.nilSlice;
  },

  String(ip: IP): string {
    if (ip.length === 0) return "<nil>";
    const short = IP.To4(ip);
    if (!short.isNil) return $.view(short).join(".");
    return ip.length === IPv6len ? formatV6($.view(ip)) : "?" + EncodeToString(ip);
  },

  AppendText(ip: IP, b: Bytes): [Bytes, $.error] {
    if (ip.length === 0) return [b, null];
    if (IP.To16(ip).isNil) return [b, new AddrError({ Err: "invalid IP address", Addr: EncodeToString(ip) })];
    return [$.appendString(b, IP.String(ip)), null];
  },

  MarshalText(ip: IP): [Bytes, $.error] {
    const [text, err] = IP.AppendText(ip, $.bytes([]));
    return [err ? $.nilSlice : text, err];
  },

  UnmarshalText(ip: $.Ref<IP> | null, text: Bytes): $.error {
    const parsed = ParseIP($.fromBytes(text));
    if (parsed.isNil && text.length > 0)
      return new ParseError({ Type: "IP address", Text: $.fromBytes(text) });
    ip!.value = parsed;
    return null;
  },
};
export const IP$type: $.Type<IP> = /* @__PURE__ */ $.named("net.IP", () => ({
  underlying: $.byte.slice,
  methods: {
    ...signatures("AppendText", [$.byte.slice], [$.byte.slice, $.error]),
    ...signatures("DefaultMask", [], [IPMask$type]),
    ...signatures("Equal", [IP$type], [$.bool]),
    ...signatures(
      "IsGlobalUnicast IsInterfaceLocalMulticast IsLinkLocalMulticast IsLinkLocalUnicast",
      [],
      [$.bool],
    ),
    ...signatures("IsLoopback IsMulticast IsPrivate IsUnspecified", [], [$.bool]),
    ...signatures("MarshalText", [], [$.byte.slice, $.error]),
    ...signatures("Mask", [IPMask$type], [IP$type]),
    ...signatures("String", [], [$.string]),
    ...signatures("To16 To4", [], [IP$type]),
  },
  pointerMethods: signatures("UnmarshalText", [$.byte.slice], [$.error]),
  holder: IP,
}));

export const IPv4bcast: IP = /* @__PURE__ */ IPv4(255, 255, 255, 255);
export const IPv4allsys: IP = /* @__PURE__ */ IPv4(224, 0, 0, 1);
export const IPv4allrouter: IP = /* @__PURE__ */ IPv4(224, 0, 0, 2);
export const IPv4zero: IP = /* @__PURE__ */ IPv4(0, 0, 0, 0);
export const IPv6zero: IP = /* @__PURE__ */ ParseIP("::");
export const IPv6unspecified: IP = /* @__PURE__ */ ParseIP("::");
export const IPv6loopback: IP = /* @__PURE__ */ ParseIP("::1");
export const IPv6interfacelocalallnodes: IP = /* @__PURE__ */ ParseIP("ff01::1");
export const IPv6linklocalallnodes: IP = /* @__PURE__ */ ParseIP("ff02::1");
export const IPv6linklocalallrouters: IP = /* @__PURE__ */ ParseIP("ff02::2");
