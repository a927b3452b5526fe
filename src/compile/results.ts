// Whole results of earlier compilations: the latest in memory, and the rest on the disk.
import { cacheDir, readCachedJson, writeCache } from "../load/cache.ts";
import type { Observation } from "../load/disk.ts";
import type { Diagnostic } from "./diagnostic.ts";

export interface Result<T> {
  observations: Observation[];
  diagnostics: Diagnostic[];
  value: T;
}

const MOST_IN_MEMORY = 4;
const latest = new Map<string, Result<unknown>>();

export function earlierResult<T>(key: string): Result<T> | undefined {
  return (latest.get(`${cacheDir()} ${key}`) as Result<T> | undefined) ?? readCachedJson(key);
}

/** A rebuild's result is not written: the next edit would outdate it. */
export function keepResult(key: string, result: Result<unknown>): void {
  const dir = cacheDir();
  if (!dir) return;
  const isRebuild = latest.delete(`${dir} ${key}`);
  if (!isRebuild) writeCache(key, JSON.stringify(result));
  latest.set(`${dir} ${key}`, result);
  if (latest.size > MOST_IN_MEMORY) latest.delete(latest.keys().next().value!);
}
