import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { andThen } from "./pending.ts";
import { Template } from "./template.ts";

class wrapError extends $.Struct {
  static $type: $.Type<wrapError> = /* @__PURE__ */ $.struct("fmt.wrapError", wrapError, () => ({
    fields: { msg: $.string, err: $.error },
    pointerMethods: { Error: $.funcOf([], [$.string]), Unwrap: $.funcOf([], [$.error]) },
  }));

  msg: string = "";
  err: $.error = null;

  constructor(msg: string = "", err: $.error = null) {
    super();
    this.msg = msg;
    this.err = err;
  }

  Error(): string {
    return this.msg;
  }

  Unwrap(): $.error {
    return this.err;
  }
}

class wrapErrors extends $.Struct {
  static $type: $.Type<wrapErrors> = /* @__PURE__ */ $.struct("fmt.wrapErrors", wrapErrors, () => ({
    fields: { msg: $.string, errs: $.error.slice },
    pointerMethods: { Error: $.funcOf([], [$.string]), Unwrap: $.funcOf([], [$.error.slice]) },
  }));

  msg: string = "";
  errs: $.Slice<$.error> = $.nilSlice;

  constructor(msg: string = "", errs: $.Slice<$.error> = $.nilSlice) {
    super();
    this.msg = msg;
    this.errs = errs;
  }

  Error(): string {
    return this.msg;
  }

  Unwrap(): $.Slice<$.error> {
    return this.errs;
  }
}

export function Errorf(format: string, ...a: $.Variadic<unknown>): NonNullable<$.error> {
  const operands = $.variadic(a);
  const template = new Template(format, operands);
  template.out.wrapsErrors = true;
  return andThen(template.run(), () => {
    const { wrapped, out } = template;
    if (wrapped === null) return New(out.text);
    const errorAt = (index: number): $.error => $.error.check(operands.at(index))[0];
    if (wrapped.length === 1) return new wrapError(out.text, errorAt(wrapped[0]));
    const errs = [...new Set(wrapped)]
      .sort((x, y) => x - y)
      .map(errorAt)
      .filter((err) => err !== null);
    return new wrapErrors(out.text, errs.length === 0 ? $.nilSlice : $.slice<$.error>(errs, $.error));
  });
}
