import { host } from "../../../runtime/host.ts";

export function PEM(): string {
  return host().module<{ rootCertificates: string[] }>("tls")?.rootCertificates.join("\n") ?? "";
}
