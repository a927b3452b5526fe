import * as $ from "../../runtime/index.ts";
import { cut } from "../internal/cut.ts";
import { type Signatures, signatures } from "../internal/signatures.ts";
import { JoinHostPort } from "./host-port.ts";
import { IP, IP$type, ParseIP } from "./ip.ts";

function withZone(ip: IP, zone: string): string {
  return (ip.length > 0 ? IP.String(ip) : "") + (zone && "%" + zone);
}

function addrMethods(): Signatures {
  return signatures("Network String", [], [$.string]);
}

export class IPAddr extends $.Struct {
  static $type: $.Type<IPAddr> = /* @__PURE__ */ $.struct("net.IPAddr", IPAddr, () => ({
    fields: { IP: IP$type, Zone: $.string },
    pointerMethods: addrMethods(),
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

/** What the addresses of TCP and UDP share. */
class PortAddr extends $.Struct {
  IP: IP;
  Port: number;
  Zone: string;

  constructor(init: Partial<PortAddr> = {}) {
    super();
    this.IP = init.IP ?? $.nilSlice;
    this.Port = init.Port ?? 0;
    this.Zone = init.Zone ?? "";
  }

  static String(a: PortAddr | null): string {
    return a === null ? "<nil>" : JoinHostPort(hostOf(a), `${a.Port}`);
  }

  String(): string {
    return PortAddr.String(this);
  }
}

function portAddrMembers(): Record<"fields" | "pointerMethods", Signatures> {
  return { fields: { IP: IP$type, Port: $.int, Zone: $.string }, pointerMethods: addrMethods() };
}

export class TCPAddr extends PortAddr {
  static $type: $.Type<TCPAddr> = /* @__PURE__ */ $.struct("net.TCPAddr", TCPAddr, portAddrMembers);

  Network(): string {
    return "tcp";
  }
}

export class UDPAddr extends PortAddr {
  static $type: $.Type<UDPAddr> = /* @__PURE__ */ $.struct("net.UDPAddr", UDPAddr, portAddrMembers);

  Network(): string {
    return "udp";
  }
}

export class UnixAddr extends $.Struct {
  static $type: $.Type<UnixAddr> = /* @__PURE__ */ $.struct("net.UnixAddr", UnixAddr, () => ({
    fields: { Name: $.string, Net: $.string },
    pointerMethods: addrMethods(),
  }));

  Name: string;
  Net: string;

  constructor(init: Partial<UnixAddr> = {}) {
    super();
    this.Name = init.Name ?? "";
    this.Net = init.Net ?? "";
  }

  static String(a: UnixAddr | null): string {
    return a?.Name ?? "<nil>";
  }

  Network(): string {
    return this.Net;
  }

  String(): string {
    return this.Name;
  }
}

export function hostOf(address: PortAddr): string {
  return withZone(address.IP, address.Zone);
}

/** The IP is nil unless the host is a literal address. */
export function tcpAddr(host = "", port = 0): TCPAddr {
  const [ip, Zone] = cut(host, "%");
  return new TCPAddr({ IP: ParseIP(ip), Port: port, Zone });
}
