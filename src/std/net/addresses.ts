import * as $ from "../../runtime/index.ts";
import { cut } from "../internal/cut.ts";
import { signatures } from "../internal/signatures.ts";
import { JoinHostPort } from "./host-port.ts";
import { IP, IP$type, ParseIP } from "./ip.ts";

function withZone(ip: IP, zone: string): string {
  return (ip.length > 0 ? IP.String(ip) : "") + (zone && "%" + zone);
}

export class IPAddr extends $.Struct {
  static $type: $.Type<IPAddr> = /* @__PURE__ */ $.struct("net.IPAddr", IPAddr, () => ({
    fields: { IP: IP$type, Zone: $.string },
    pointerMethods: signatures("Network String", [], [$.string]),
  }));

  IP: IP;
  Zone: string;

  constructor(init: Partial<IPAddr> = {}) {
    super();
    this.IP = init.IP ?? $.nilSlice;
    this.Zone = init.Zone ?? "";
  }

  static String(a: IPAddr | null): string {
    return a === null ? "<nil>" : withZone(a.IP, a.Zone);
  }

  Network(): string {
    return "ip";
  }

  String(): string {
    return IPAddr.String(this);
  }
}

export class TCPAddr extends $.Struct {
  static $type: $.Type<TCPAddr> = /* @__PURE__ */ $.struct("net.TCPAddr", TCPAddr, () => ({
    fields: { IP: IP$type, Port: $.int, Zone: $.string },
    pointerMethods: signatures("Network String", [], [$.string]),
  }));

  IP: IP;
  Port: number;
  Zone: string;

  constructor(init: Partial<TCPAddr> = {}) {
    super();
    this.IP = init.IP ?? $.nilSlice;
    this.Port = init.Port ?? 0;
    this.Zone = init.Zone ?? "";
  }

  static String(a: TCPAddr | null): string {
    return a === null ? "<nil>" : JoinHostPort(hostOf(a), `${a.Port}`);
  }

  Network(): string {
    return "tcp";
  }

  String(): string {
    return TCPAddr.String(this);
  }
}

export function hostOf(address: TCPAddr): string {
  return withZone(address.IP, address.Zone);
}

/** The IP is nil unless the host is a literal address. */
export function tcpAddr(host = "", port = 0): TCPAddr {
  const [ip, Zone] = cut(host, "%");
  return new TCPAddr({ IP: ParseIP(ip), Port: port, Zone });
}
