import * as $ from "../../runtime/index.ts";

export interface Value {
  String(): string;
  Set(s: string): $.error;
}

export interface Getter extends Value {
  Get(): unknown;
}

export function valueMethods(): Record<string, $.Type> {
  return { String: $.funcOf([], [$.string]), Set: $.funcOf([$.string], [$.error]) };
}

export function getterMethods(): Record<string, $.Type> {
  return { ...valueMethods(), Get: $.funcOf([], [$.any]) };
}

export function switchMethods(): Record<string, $.Type> {
  return { IsBoolFlag: $.funcOf([], [$.bool]) };
}

/** Whether a flag is complete without an argument. */
export function isSwitch(value: Value | null): boolean {
  return (
    $.interfaceOf(switchMethods()).is(value) && (value as unknown as { IsBoolFlag(): boolean }).IsBoolFlag()
  );
}

export const Value$type: $.Type<Value | null> = /* @__PURE__ */ $.named("flag.Value", () => ({
  underlying: $.interfaceOf(valueMethods()),
}));

export const Getter$type: $.Type<Getter | null> = /* @__PURE__ */ $.named("flag.Getter", () => ({
  underlying: $.interfaceOf(getterMethods()),
}));

export class Flag extends $.Struct {
  static $type: $.Type<Flag> = /* @__PURE__ */ $.struct("flag.Flag", Flag, () => ({
    fields: { Name: $.string, Usage: $.string, Value: Value$type, DefValue: $.string },
  }));

  Name = "";
  Usage = "";
  Value: Value | null = null;
  DefValue = "";

  constructor(init: Partial<Flag> = {}) {
    super();
    Object.assign(this, init);
  }
}
