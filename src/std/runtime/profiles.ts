// Nothing is sampled, so a profile has no records, or records without stacks.
import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { signatures } from "../internal/signatures.ts";
import { NumGoroutine } from "./goroutines.ts";

type Counters = $.FixedArray<number>;
type Filled = [n: number, ok: boolean];

const DEPTH = 32;

function untilZero(counters: Counters): $.Slice<number> {
  const end = [...counters].indexOf(0);
  return $.sliceArray(counters, 0, end < 0 ? DEPTH : end);
}

export class StackRecord extends $.Struct {
  static $type: $.Type<StackRecord> = /* @__PURE__ */ $.struct("runtime.StackRecord", StackRecord, () => ({
    fields: { Stack0: $.arrayOf($.uintptr, DEPTH) },
    pointerMethods: signatures("Stack", [], [$.uintptr.slice]),
  }));

  Stack0: Counters = $.makeArray($.uintptr, DEPTH);

  constructor(init: Partial<StackRecord> = {}) {
    super();
    Object.assign(this, init);
  }

  Stack(): $.Slice<number> {
    return untilZero(this.Stack0);
  }
}

export class BlockProfileRecord extends $.Struct {
  static $type: $.Type<BlockProfileRecord> = /* @__PURE__ */ $.struct(
    "runtime.BlockProfileRecord",
    BlockProfileRecord,
    () => ({
      fields: {
        Count: $.int64,
        Cycles: $.int64,
        StackRecord: $.member(StackRecord.$type, { embedded: true }),
      },
    }),
  );

  Count = 0n;
  Cycles = 0n;
  StackRecord = new StackRecord();

  constructor(init: Partial<BlockProfileRecord> = {}) {
    super();
    Object.assign(this, init);
  }

  Stack(): $.Slice<number> {
    return this.StackRecord.Stack();
  }
}

export class MemProfileRecord extends $.Struct {
  static $type: $.Type<MemProfileRecord> = /* @__PURE__ */ $.struct(
    "runtime.MemProfileRecord",
    MemProfileRecord,
    () => ({
      fields: {
        AllocBytes: $.int64,
        FreeBytes: $.int64,
        AllocObjects: $.int64,
        FreeObjects: $.int64,
        Stack0: $.arrayOf($.uintptr, DEPTH),
      },
      pointerMethods: {
        ...signatures("InUseBytes InUseObjects", [], [$.int64]),
        ...signatures("Stack", [], [$.uintptr.slice]),
      },
    }),
  );

  AllocBytes = 0n;
  FreeBytes = 0n;
  AllocObjects = 0n;
  FreeObjects = 0n;
  Stack0: Counters = $.makeArray($.uintptr, DEPTH);

  constructor(init: Partial<MemProfileRecord> = {}) {
    super();
    Object.assign(this, init);
  }

  InUseBytes(): bigint {
    return this.AllocBytes - this.FreeBytes;
  }

  InUseObjects(): bigint {
    return this.AllocObjects - this.FreeObjects;
  }

  Stack(): $.Slice<number> {
    return untilZero(this.Stack0);
  }
}

function withoutStacks(p: $.Slice<StackRecord>, count: number): Filled {
  if (p.length >= count) $.clearSlice(p.slice(0, count), StackRecord.$type);
  return [count, p.length >= count];
}

export function GoroutineProfile(p: $.Slice<StackRecord>): Filled {
  return withoutStacks(p, NumGoroutine());
}

export function ThreadCreateProfile(p: $.Slice<StackRecord>): Filled {
  return withoutStacks(p, 1);
}

export function BlockProfile(_p: $.Slice<BlockProfileRecord>): Filled {
  return [0, true];
}

export { BlockProfile as MutexProfile };

export function MemProfile(_p: $.Slice<MemProfileRecord>, _inuseZero: boolean): Filled {
  return [0, true];
}

export function CPUProfile(): $.Slice<number> {
  throw $.panic("CPUProfile no longer available");
}

export function SetCPUProfileRate(hz: number): void {
  if (hz > 0) host().write(2, "runtime: go2ts records no cpu profile\n");
}

export function StartTrace(): $.error {
  return New("runtime: go2ts records no execution trace");
}

export function StopTrace(): void {}

export function ReadTrace(): $.Slice<number> {
  return $.nilSlice;
}

let mutexProfileFraction = 0;

export function SetMutexProfileFraction(rate: number): number {
  const previous = mutexProfileFraction;
  if (rate >= 0) mutexProfileFraction = rate;
  return previous;
}

export function SetBlockProfileRate(_rate: number): void {}
