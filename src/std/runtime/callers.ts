// A program counter is made up: it numbers the distinct places that stack traces have shown so far.
import * as $ from "../../runtime/index.ts";
import {
  callersOf,
  formatTrace,
  type Frame as Place,
  frameOfFunction,
  libraryFrame,
} from "../../runtime/panics/trace.ts";
import { current, mainGoroutine } from "../../runtime/tasks/goroutine.ts";
import { functionsByAddress, madeFunctions } from "../internal/function-addresses.ts";

const firstPC = 0x400000;
/** Callers often subtract one from a counter, or add one, and must stay at the same place. */
const placeSize = 16;

const places: Place[] = [];
const counters = /* @__PURE__ */ new Map<string, number>();
const functions = /* @__PURE__ */ new Map<string, Func>();

function counterOf(place: Place): number {
  const key = `${place.functionName} ${place.file}:${place.line}`;
  let pc = counters.get(key);
  if (pc === undefined) counters.set(key, (pc = firstPC + placeSize * places.push(place) - placeSize / 2));
  return pc;
}

function placeAt(pc: number): Place | undefined {
  const fn = functionsByAddress.get(pc)?.deref();
  if (fn) return madeFunctions.get(fn)?.() ?? frameOfFunction(fn);
  return places[Math.floor((Number(pc) - firstPC) / placeSize)];
}

/** Ends as Go's stacks do, since loops over frames often drop the last. */
function fullStack(callee: (...args: never[]) => unknown, wanted: number): Place[] {
  // Frames that are not Go's count towards the engine's limit.
  const frames = callersOf(callee, 3 * wanted + 50);
  const starter =
    current === mainGoroutine
      ? libraryFrame("runtime.main", "runtime/proc.go")
      : current.starter && libraryFrame(current.starter);
  return [...frames, ...(starter ? [starter] : []), libraryFrame("runtime.goexit", "runtime/asm_wasm.s")];
}

export function Caller(skip: number): [pc: number, file: string, line: number, ok: boolean] {
  const place = fullStack(Caller, Number(skip))[skip];
  return place ? [counterOf(place), place.file, place.line, true] : [0, "", 0, false];
}

export function Callers(skip: number, pc: $.Slice<number>): number {
  const stack = [
    libraryFrame("runtime.Callers", "runtime/extern.go"),
    ...fullStack(Callers, Number(skip) + pc.length),
  ];
  return $.copy(pc, $.slice(stack.slice(Number(skip)).map(counterOf)));
}

export function Stack(buf: $.Slice<number>, _all: boolean): number {
  return $.copyString(buf, formatTrace(callersOf(Stack)));
}

export class Func extends $.Struct {
  static $type: $.Type<Func> = /* @__PURE__ */ $.struct("runtime.Func", Func, () => ({
    pointerMethods: {
      Entry: $.funcOf([], [$.uintptr]),
      FileLine: $.funcOf([$.uintptr], [$.string, $.int]),
      Name: $.funcOf([], [$.string]),
    },
  }));

  entry: number;

  constructor(init: Partial<Func> = {}) {
    super();
    this.entry = init.entry ?? 0;
  }

  static Name(f: Func | null): string {
    return f?.Name() ?? "";
  }

  Entry(): number {
    return this.entry;
  }

  FileLine(pc: number): [file: string, line: number] {
    const { file = "?", line = 0 } = placeAt(pc) ?? {};
    return [file, line];
  }

  Name(): string {
    return placeAt(this.entry)?.functionName ?? "";
  }
}

export function FuncForPC(pc: number): Func | null {
  const place = placeAt(pc);
  if (!place) return null;
  let func = functions.get(place.functionName);
  if (!func)
    functions.set(place.functionName, (func = new Func({ entry: counterOf(place) - placeSize / 2 })));
  return func;
}

export class Frame extends $.Struct {
  static $type: $.Type<Frame> = /* @__PURE__ */ $.struct("runtime.Frame", Frame, () => ({
    fields: {
      PC: $.uintptr,
      Func: Func.$type.ptr,
      Function: $.string,
      File: $.string,
      Line: $.int,
      Entry: $.uintptr,
    },
  }));

  PC = 0;
  Func: Func | null = null;
  Function = "";
  File = "";
  Line = 0;
  Entry = 0;

  constructor(init: Partial<Frame> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class Frames extends $.Struct {
  static $type: $.Type<Frames> = /* @__PURE__ */ $.struct("runtime.Frames", Frames, () => ({
    fields: { callers: $.uintptr.slice },
    pointerMethods: { Next: $.funcOf([], [Frame.$type, $.bool]) },
  }));

  callers: $.Slice<number>;

  constructor(init: Partial<Frames> = {}) {
    super();
    this.callers = init.callers ?? $.nilSlice;
  }

  Next(): [frame: Frame, more: boolean] {
    while (this.callers.length > 0) {
      const PC = this.callers.at(0);
      this.callers = this.callers.slice(1);
      const Func = FuncForPC(PC);
      if (!Func) continue;
      const [File, Line] = Func.FileLine(PC);
      return [
        new Frame({ PC, Func, Function: Func.Name(), File, Line, Entry: Func.entry }),
        this.callers.length > 0,
      ];
    }
    return [new Frame(), false];
  }
}

export function CallersFrames(callers: $.Slice<number>): Frames {
  return new Frames({ callers });
}
