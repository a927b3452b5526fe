// Finds a zone where Go does, in the system's zone files, and failing that in `Intl`.

import { host } from "../../../runtime/host.ts";
import { intlRules } from "./intl.ts";
import type { ZoneRules } from "./rules.ts";
import { tzifRules } from "./tzif.ts";

const folders = ["/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/locale/TZ", "/etc/zoneinfo"];

function fileRules(path: string): ZoneRules | undefined {
  try {
    const data = host().module<{ readFileSync(path: string): Uint8Array }>("fs")?.readFileSync(path);
    return data && tzifRules(data);
  } catch {
    return undefined;
  }
}

export function namedRules(name: string, firstFolder?: string): ZoneRules | undefined {
  for (const folder of firstFolder ? [firstFolder, ...folders] : folders) {
    const rules = fileRules(`${folder}/${name}`);
    if (rules) return rules;
  }
  return intlRules(name);
}

/** The host's own zone, with the name that Go gives it. */
export function localRules(): [name: string, rules: ZoneRules | undefined] {
  const setting = host().env.TZ?.replace(/^:/, "");
  if (setting === undefined) return ["Local", fileRules("/etc/localtime") ?? intlRules()];
  if (setting === "" || setting === "UTC") return ["UTC", undefined];
  const rules = setting.startsWith("/") ? fileRules(setting) : namedRules(setting);
  return rules ? [setting === "/etc/localtime" ? "Local" : setting, rules] : ["UTC", undefined];
}
