import type * as $ from "../../runtime/index.ts";
import { AddrError } from "./errors.ts";

const missingPort = "missing port in address";
const tooManyColons = "too many colons in address";

export function JoinHostPort(host: string, port: string): string {
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}

export function SplitHostPort(hostport: string): [host: string, port: string, err: $.error] {
  const fail = (Err: string): [string, string, $.error] => ["", "", new AddrError({ Err, Addr: hostport })];
  const colon = hostport.lastIndexOf(":");
  if (colon < 0) return fail(missingPort);
  let host = hostport.slice(0, colon);
  const port = hostport.slice(colon + 1);
  if (hostport[0] === "[") {
    const end = hostport.indexOf("]");
    if (end < 0) return fail("missing ']' in address");
    if (end + 1 !== colon) return fail(hostport[end + 1] === ":" ? tooManyColons : missingPort);
    host = host.slice(1, -1);
  } else if (host.includes(":")) return fail(tooManyColons);
  const stray = ["[", "]"].find((bracket) => (host + port).includes(bracket));
  return stray ? fail(`unexpected '${stray}' in address`) : [host, port, null];
}
