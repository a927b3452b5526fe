import { host } from "./host.ts";
import { allowNilPanics } from "./panics/panic.ts";

let defaults = "";

/** Sets defaults for GODEBUG, as go.mod and `//go:debug` do. */
export function godebug(settings: string): void {
  defaults += `,${settings}`;
  if (settings.includes("panicnil=1")) allowNilPanics();
}

/** Empty for a setting that is at Go's default. */
export function debugSetting(name: string): string {
  const list = `${defaults},${host().env.GODEBUG ?? ""},`;
  const at = list.lastIndexOf(`,${name}=`);
  return at < 0 ? "" : list.slice(at + name.length + 2, list.indexOf(",", at + 1));
}

/** For a setting that holds a limit, where 0 means none. */
export function debugLimit(name: string, usual: number): number {
  const value = debugSetting(name);
  return /^[-+]?\d+$/.test(value) ? Number(value) || Infinity : usual;
}
