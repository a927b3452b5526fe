import * as $ from "../../runtime/index.ts";

export interface Stringer {
  String(): string;
}

export const Stringer$type: $.Type<Stringer | null> = /* @__PURE__ */ $.named("fmt.Stringer", () => ({
  underlying: $.interfaceOf({ String: $.funcOf([], [$.string]) }),
}));

export interface GoStringer {
  GoString(): string;
}

export const GoStringer$type: $.Type<GoStringer | null> = /* @__PURE__ */ $.named("fmt.GoStringer", () => ({
  underlying: $.interfaceOf({ GoString: $.funcOf([], [$.string]) }),
}));

export interface State {
  Write(b: $.Slice<number>): [n: number, err: $.error];
  Width(): [wid: number, ok: boolean];
  Precision(): [prec: number, ok: boolean];
  Flag(c: number): boolean;
}

export function stateMethods(): Record<string, $.Type> {
  return {
    Write: $.funcOf([$.byte.slice], [$.int, $.error]),
    Width: $.funcOf([], [$.int, $.bool]),
    Precision: $.funcOf([], [$.int, $.bool]),
    Flag: $.funcOf([$.int], [$.bool]),
  };
}

export const State$type: $.Type<State | null> = /* @__PURE__ */ $.named("fmt.State", () => ({
  underlying: $.interfaceOf(stateMethods()),
}));

export interface Formatter {
  Format(f: State | null, verb: number): void;
}

export const Formatter$type: $.Type<Formatter | null> = /* @__PURE__ */ $.named("fmt.Formatter", () => ({
  underlying: $.interfaceOf({ Format: $.funcOf([State$type, $.rune], []) }),
}));
