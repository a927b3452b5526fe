import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import type { NodeFailure } from "../internal/node-streams.ts";
import { isDomainName, lookupFailure } from "./resolve.ts";

interface DnsModule {
  resolveMx(
    name: string,
    done: (failure: NodeFailure | null, found?: { exchange: string; priority: number }[]) => void,
  ): void;
}

export class MX extends $.Struct {
  static $type: $.Type<MX> = /* @__PURE__ */ $.struct("net.MX", MX, () => ({
    fields: { Host: $.string, Pref: $.uint16 },
  }));

  Host: string;
  Pref: number;

  constructor(init: Partial<MX> = {}) {
    super();
    this.Host = init.Host ?? "";
    this.Pref = init.Pref ?? 0;
  }
}

type Found = [$.Slice<MX | null>, $.error];

export function LookupMX(name: string): $.Awaitable<Found> {
  const dns = host().module<DnsModule>("dns");
  if (!dns || !isDomainName(name)) return [$.nilSlice, lookupFailure(name, true)];
  return $.park<Found>((wake) =>
    dns.resolveMx(name, (failure, found = []) => {
      if (failure)
        return wake([
          $.nilSlice,
          lookupFailure(name, /^E(NOTFOUND|NODATA|BADNAME)$/.test(failure.code ?? "")),
        ]);
      const records = found.map(({ exchange, priority }) => new MX({ Host: `${exchange}.`, Pref: priority }));
      wake([$.slice<MX | null>(records.sort((a, b) => a.Pref - b.Pref)), null]);
    }),
  );
}
