import * as $ from "../../runtime/index.ts";
import {
  checkParent,
  type Context,
  Context$type,
  contextMethods,
  type Deadline,
  describe,
  type Signal,
} from "./context.ts";

class valueCtx extends $.Struct {
  static $type: $.Type<valueCtx> = /* @__PURE__ */ $.struct("context.valueCtx", valueCtx, () => ({
    fields: { Context: $.member(Context$type, { embedded: true }), key: $.any, val: $.any },
    pointerMethods: contextMethods(),
  }));

  Context: Context;
  key: unknown;
  val: unknown;

  constructor(parent: Context | null = null, key: unknown = null, val: unknown = null) {
    super();
    this.Context = parent!;
    this.key = key;
    this.val = val;
  }

  Deadline(): Deadline {
    return this.Context.Deadline();
  }

  Done(): Signal {
    return this.Context.Done();
  }

  Err(): $.error {
    return this.Context.Err();
  }

  Value(key: unknown): unknown {
    return $.equal(this.key, key) ? this.val : this.Context.Value(key);
  }

  String(): string {
    const parts = [this.Context, this.key, this.val];
    return $.drive(function* () {
      const texts: string[] = [];
      for (const part of parts) texts.push(yield* $.wait(describe(part)));
      return `${texts[0]}.WithValue(${texts[1]}, ${texts[2]})`;
    });
  }
}

export function WithValue(parent: Context | null, key: unknown, val: unknown): Context {
  checkParent(parent);
  if (key === null) throw $.panic("nil key");
  if (!$.typeOf(key)!.comparable) throw $.panic("key is not comparable");
  return new valueCtx(parent, key, val);
}
