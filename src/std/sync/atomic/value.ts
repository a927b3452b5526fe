import * as $ from "../../../runtime/index.ts";
import { Cell, cellMethods } from "./cells.ts";

export class Value extends Cell<unknown> {
  static $type: $.Type<Value> = /* @__PURE__ */ $.struct("sync/atomic.Value", Value, () => ({
    fields: { v: $.any },
    pointerMethods: cellMethods($.any),
  }));

  constructor(_init: Partial<Value> = {}) {
    super(null);
  }

  override CompareAndSwap(old: unknown, value: unknown): boolean {
    if (value !== null && old !== null && $.typeOf(old) !== $.typeOf(value)) {
      throw $.panic("sync/atomic: compare and swap of inconsistently typed values");
    }
    this.admit(value, "compare and swap");
    return $.equal(this.v, old) && super.CompareAndSwap(this.v, value);
  }

  override Store(value: unknown): void {
    this.v = this.admit(value, "store");
  }

  override Swap(value: unknown): unknown {
    return super.Swap(this.admit(value, "swap"));
  }

  private admit(value: unknown, action: string): unknown {
    if (value === null) throw $.panic(`sync/atomic: ${action} of nil value into Value`);
    if (this.v !== null && $.typeOf(this.v) !== $.typeOf(value)) {
      throw $.panic(`sync/atomic: ${action} of inconsistently typed value into Value`);
    }
    return value;
  }
}
