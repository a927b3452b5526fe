import * as $ from "../../runtime/index.ts";
import { SIGTRAP } from "./constants.ts";
import { signalNames } from "./names.ts";

export type Signal = number;

export const Signal = {
  Signal(_s: Signal): void {},
  String: (s: Signal): string => signalNames[s]?.[1] ?? `signal ${s}`,
};

export const Signal$type: $.Type<Signal> = /* @__PURE__ */ $.named("syscall.Signal", () => ({
  underlying: $.int,
  methods: { Signal: $.funcOf([], []), String: $.funcOf([], [$.string]) },
  holder: Signal,
}));

/** Node names signals, as their numbers differ between hosts. */
export function signalCode(s: Signal): string | undefined {
  return signalNames[s]?.[0];
}

export function signalOfCode(code: string): Signal {
  return Number(Object.entries(signalNames).find(([, names]) => names![0] === code)?.[0] ?? 0);
}

/** The exit status in the second byte, or the fatal signal in the first. */
export type WaitStatus = number;

export const WaitStatus = {
  Exited: (w: WaitStatus): boolean => (w & 0x7f) === 0,
  ExitStatus: (w: WaitStatus): number => (WaitStatus.Exited(w) ? (w >> 8) & 0xff : -1),
  Signaled: (w: WaitStatus): boolean => !WaitStatus.Exited(w) && (w & 0x7f) !== 0x7f,
  Signal: (w: WaitStatus): Signal => (WaitStatus.Signaled(w) ? w & 0x7f : -1),
  Continued: (w: WaitStatus): boolean => w === 0xffff,
  CoreDump: (w: WaitStatus): boolean => WaitStatus.Signaled(w) && (w & 0x80) !== 0,
  Stopped: (w: WaitStatus): boolean => (w & 0xff) === 0x7f,
  StopSignal: (w: WaitStatus): Signal => (WaitStatus.Stopped(w) ? (w >> 8) & 0xff : -1),
  TrapCause: (w: WaitStatus): number => (WaitStatus.StopSignal(w) === SIGTRAP ? w >>> 16 : -1),
};

export const WaitStatus$type: $.Type<WaitStatus> = /* @__PURE__ */ $.named("syscall.WaitStatus", () => ({
  underlying: $.uint32,
  methods: {
    Exited: $.funcOf([], [$.bool]),
    ExitStatus: $.funcOf([], [$.int]),
    Signaled: $.funcOf([], [$.bool]),
    Signal: $.funcOf([], [Signal$type]),
    Continued: $.funcOf([], [$.bool]),
    CoreDump: $.funcOf([], [$.bool]),
    Stopped: $.funcOf([], [$.bool]),
    StopSignal: $.funcOf([], [Signal$type]),
    TrapCause: $.funcOf([], [$.int]),
  },
  holder: WaitStatus,
}));
