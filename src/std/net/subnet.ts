import * as $ from "../../runtime/index.ts";
import { cut } from "../internal/cut.ts";
import { signatures } from "../internal/signatures.ts";
import { ParseError } from "./errors.ts";
import { IP, IP$type, ParseIP } from "./ip.ts";
import { CIDRMask, IPMask, IPMask$type } from "./mask.ts";

export class IPNet extends $.Struct {
  static $type: $.Type<IPNet> = /* @__PURE__ */ $.struct("net.IPNet", IPNet, () => ({
    fields: { IP: IP$type, Mask: IPMask$type },
    pointerMethods: {
      ...signatures("Network String", [], [$.string]),
      ...signatures("Contains", [IP$type], [$.bool]),
    },
  }));

  IP: IP;
  Mask: IPMask;

  constructor(init: Partial<IPNet> = {}) {
    super();
    this.IP = init.IP ?? $.nilSlice;
    this.Mask = init.Mask ?? $.nilSlice;
  }

  static String(n: IPNet | null): string {
    const [ip, mask] = (n && alike(n)) ?? [];
    if (!ip || !mask) return "<nil>";
    const [ones, bits] = IPMask.Size(mask);
    return `${IP.String(ip)}/${bits > 0 ? ones : IPMask.String(mask)}`;
  }

  Contains(ip: IP): boolean {
    const [network, mask] = alike(this) ?? [$.nilSlice, $.nilSlice];
    const other = shortest(ip);
    return (
      other.length === network.length &&
      $.view(mask).every((bits, i) => ((network.at(i) ^ other.at(i)) & bits) === 0)
    );
  }

  Network(): string {
    return "ip+net";
  }

  String(): string {
    return IPNet.String(this);
  }
}

function shortest(ip: IP): IP {
  const short = IP.To4(ip);
  return short.isNil ? ip : short;
}

/** The address and the mask at one length, if they have one. */
function alike(n: IPNet): [IP, IPMask] | undefined {
  const ip = shortest(n.IP);
  const mask = ip.length === 4 && n.Mask.length === 16 ? n.Mask.slice(12) : n.Mask;
  return ip.length === mask.length && (ip.length === 4 || ip.length === 16) ? [ip, mask] : undefined;
}

export function ParseCIDR(s: string): [IP, IPNet | null, $.error] {
  const [address, ones] = cut(s, "/");
  const ip = ParseIP(address);
  const Mask = /^\d+$/.test(ones) ? CIDRMask(Number(ones), address.includes(":") ? 128 : 32) : $.nilSlice;
  if (ip.isNil || Mask.isNil) return [$.nilSlice, null, new ParseError({ Type: "CIDR address", Text: s })];
  return [ip, new IPNet({ IP: IP.Mask(ip, Mask), Mask }), null];
}
