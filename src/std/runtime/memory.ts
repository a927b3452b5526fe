// JavaScript's collector cannot be run or watched, so finalizers and cleanups never run, which Go permits.
import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { counts } from "../internal/runtime-counts.ts";

export let MemProfileRate: number = 512 * 1024;

export function set$MemProfileRate(rate: number): void {
  MemProfileRate = rate;
}

export function GC(): void {
  counts.collections++;
}

export function KeepAlive(_x: unknown): void {}

export function SetFinalizer(obj: unknown, _finalizer: unknown): void {
  const type = $.typeOf(obj);
  if (type === null) $.fatal("runtime.SetFinalizer: first argument is nil");
  if (type.kind !== "pointer") $.fatal(`runtime.SetFinalizer: first argument is ${type}, not pointer`);
}

export class Cleanup extends $.Struct {
  static $type: $.Type<Cleanup> = /* @__PURE__ */ $.struct("runtime.Cleanup", Cleanup, () => ({
    layout: { size: 8 },
    methods: { Stop: $.funcOf([], []) },
  }));

  constructor(_init: Partial<Cleanup> = {}) {
    super();
  }

  Stop(): void {}
}

export function AddCleanup<T, S>(
  ptr: $.Pointer<T>,
  _cleanup: ((arg: S) => unknown) | null,
  _arg: S,
): Cleanup {
  if (ptr === null) throw $.panic("runtime.AddCleanup: ptr is nil");
  return new Cleanup();
}

/** Nothing that Go code can see ever moves. */
export class Pinner extends $.Struct {
  static $type: $.Type<Pinner> = /* @__PURE__ */ $.struct("runtime.Pinner", Pinner, () => ({
    layout: { size: 8 },
    pointerMethods: { Pin: $.funcOf([$.any], []), Unpin: $.funcOf([], []) },
  }));

  constructor(_init: Partial<Pinner> = {}) {
    super();
  }

  Pin(_pointer: unknown): void {}

  Unpin(): void {}
}

interface SizeClass {
  Size: number;
  Mallocs: bigint;
  Frees: bigint;
}

const sizeClassType = (): $.Type<SizeClass> =>
  $.structOf({ Size: $.uint32, Mallocs: $.uint64, Frees: $.uint64 });

export class MemStats extends $.Struct {
  static $type: $.Type<MemStats> = /* @__PURE__ */ $.struct("runtime.MemStats", MemStats, () => ({
    fields: {
      Alloc: $.uint64,
      TotalAlloc: $.uint64,
      Sys: $.uint64,
      Lookups: $.uint64,
      Mallocs: $.uint64,
      Frees: $.uint64,
      HeapAlloc: $.uint64,
      HeapSys: $.uint64,
      HeapIdle: $.uint64,
      HeapInuse: $.uint64,
      HeapReleased: $.uint64,
      HeapObjects: $.uint64,
      StackInuse: $.uint64,
      StackSys: $.uint64,
      MSpanInuse: $.uint64,
      MSpanSys: $.uint64,
      MCacheInuse: $.uint64,
      MCacheSys: $.uint64,
      BuckHashSys: $.uint64,
      GCSys: $.uint64,
      OtherSys: $.uint64,
      NextGC: $.uint64,
      LastGC: $.uint64,
      PauseTotalNs: $.uint64,
      PauseNs: $.arrayOf($.uint64, 256),
      PauseEnd: $.arrayOf($.uint64, 256),
      NumGC: $.uint32,
      NumForcedGC: $.uint32,
      GCCPUFraction: $.float64,
      EnableGC: $.bool,
      DebugGC: $.bool,
      BySize: $.arrayOf(sizeClassType(), 61),
    },
  }));

  Alloc = 0n;
  TotalAlloc = 0n;
  Sys = 0n;
  Lookups = 0n;
  Mallocs = 0n;
  Frees = 0n;
  HeapAlloc = 0n;
  HeapSys = 0n;
  HeapIdle = 0n;
  HeapInuse = 0n;
  HeapReleased = 0n;
  HeapObjects = 0n;
  StackInuse = 0n;
  StackSys = 0n;
  MSpanInuse = 0n;
  MSpanSys = 0n;
  MCacheInuse = 0n;
  MCacheSys = 0n;
  BuckHashSys = 0n;
  GCSys = 0n;
  OtherSys = 0n;
  NextGC = 0n;
  LastGC = 0n;
  PauseTotalNs = 0n;
  PauseNs = $.makeArray($.uint64, 256);
  PauseEnd = $.makeArray($.uint64, 256);
  NumGC = 0;
  NumForcedGC = 0;
  GCCPUFraction = 0;
  EnableGC = false;
  DebugGC = false;
  BySize = $.makeArray(sizeClassType(), 61);

  constructor(init: Partial<MemStats> = {}) {
    super();
    Object.assign(this, init);
  }
}

interface MemoryUsage {
  memoryUsage(): Record<"rss" | "heapTotal" | "heapUsed" | "arrayBuffers", number>;
}

let lastInUse = 0;
let totalGrowth = 0;

/** Gives the sizes that the host knows. Counts of objects stay zero. */
export function ReadMemStats(m: MemStats | null): void {
  const usage = (host().process as MemoryUsage | undefined)?.memoryUsage();
  const { rss = 0, heapTotal = 0, heapUsed = 0, arrayBuffers = 0 } = usage ?? {};
  const inUse = heapUsed + arrayBuffers;
  totalGrowth += Math.max(inUse - lastInUse, 0);
  lastInUse = inUse;
  const stats = new MemStats({ EnableGC: true, NumGC: counts.collections, NumForcedGC: counts.collections });
  stats.Alloc = stats.HeapAlloc = stats.HeapInuse = BigInt(inUse);
  stats.TotalAlloc = BigInt(totalGrowth);
  stats.HeapSys = BigInt(heapTotal + arrayBuffers);
  stats.HeapIdle = BigInt(heapTotal - heapUsed);
  stats.Sys = BigInt(rss);
  m!.assign(stats);
}
