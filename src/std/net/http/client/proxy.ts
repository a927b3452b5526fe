import { host } from "../../../../runtime/host.ts";
import type * as $ from "../../../../runtime/index.ts";
import { SplitHostPort } from "../../host-port.ts";
import { IP, ParseIP } from "../../ip.ts";
import { ParseCIDR } from "../../subnet.ts";
import { Parse, type URL } from "../../url/index.ts";
import type { Request } from "../request.ts";

export function portOf(url: URL): string {
  return url.Port() || (url.Scheme === "https" ? "443" : "80");
}

function setting(name: string): string {
  return host().env[name] || host().env[name.toLowerCase()] || "";
}

/** Whether an entry of NO_PROXY covers the URL. */
function exempts(entry: string, url: URL): boolean {
  const name = url.Hostname().toLowerCase();
  const ip = ParseIP(name);
  const [, subnet] = ParseCIDR(entry);
  if (entry === "*" || subnet) return subnet?.Contains(ip) ?? true;
  const [split, port, err] = SplitHostPort(entry);
  const domain = (err ? entry : split).replace(/^\*\./, ".");
  if (domain === "" || (port !== "" && port !== portOf(url))) return false;
  if (!ip.isNil) return IP.Equal(ip, ParseIP(domain));
  return domain[0] === "." ? name.endsWith(domain) : name === domain || name.endsWith("." + domain);
}

export function ProxyFromEnvironment(req: Request | null): [URL | null, $.error] {
  const url = req!.URL!;
  const proxy = /^https?$/.test(url.Scheme) ? setting(`${url.Scheme.toUpperCase()}_PROXY`) : "";
  if (proxy === "" || url.Hostname() === "localhost" || IP.IsLoopback(ParseIP(url.Hostname())))
    return [null, null];
  if (
    setting("NO_PROXY")
      .toLowerCase()
      .split(",")
      .some((entry) => exempts(entry.trim(), url))
  )
    return [null, null];
  return Parse(proxy.includes("://") ? proxy : "http://" + proxy);
}

export function ProxyURL(fixedURL: URL | null): (req: Request | null) => [URL | null, $.error] {
  return () => [fixedURL, null];
}
