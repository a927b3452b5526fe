import { host } from "../../../runtime/host.ts";
import * as $ from "../../../runtime/index.ts";
import { callersOf, formatTrace } from "../../../runtime/panics/trace.ts";

export { GC as FreeOSMemory } from "../memory.ts";
export * from "./build-info.ts";
export * from "./collections.ts";
export * from "./crash-output.ts";
export * from "./read-build-info.ts";

export function Stack(): $.Slice<number> {
  return $.toBytes(formatTrace(callersOf(Stack)));
}

export function PrintStack(): void {
  host().write(2, formatTrace(callersOf(PrintStack)));
}

/** These tune Go's own runtime. Here each is only remembered, for the next call to return. */
const settings = {
  gcPercent: 100,
  maxStack: 1_000_000_000,
  maxThreads: 10_000,
  memoryLimit: 0x7fffffffffffffffn,
  panicOnFault: false,
};

function exchange<K extends keyof typeof settings>(
  key: K,
  value: (typeof settings)[K],
): (typeof settings)[K] {
  const previous = settings[key];
  settings[key] = value;
  return previous;
}

export function SetGCPercent(percent: number): number {
  return exchange("gcPercent", Math.max($.low32(percent), -1));
}

export function SetMaxStack(bytes: number): number {
  return exchange("maxStack", bytes);
}

export function SetMaxThreads(threads: number): number {
  return exchange("maxThreads", threads);
}

export function SetMemoryLimit(limit: bigint): bigint {
  return limit < 0n ? settings.memoryLimit : exchange("memoryLimit", limit);
}

export function SetPanicOnFault(enabled: boolean): boolean {
  return exchange("panicOnFault", enabled);
}

/** A trace only ever has the running goroutine. */
export function SetTraceback(_level: string): void {}
