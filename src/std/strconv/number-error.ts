import * as $ from "../../runtime/index.ts";
import { New } from "../errors/error-string.ts";
import { Quote } from "./quote.ts";

export const ErrRange: $.error = /* @__PURE__ */ New("value out of range");
export const ErrSyntax: $.error = /* @__PURE__ */ New("invalid syntax");

export class NumError extends $.Struct {
  static $type: $.Type<NumError> = /* @__PURE__ */ $.struct("strconv.NumError", NumError, () => ({
    fields: { Func: $.string, Num: $.string, Err: $.error },
    pointerMethods: { Error: $.funcOf([], [$.string]), Unwrap: $.funcOf([], [$.error]) },
  }));

  Func: string = "";
  Num: string = "";
  Err: $.error = null;

  constructor(init: Partial<NumError> = {}) {
    super();
    this.Func = init.Func ?? "";
    this.Num = init.Num ?? "";
    this.Err = init.Err ?? null;
  }

  Error(): string {
    return $.after(
      this.Err!.Error(),
      (cause) => `strconv.${this.Func}: parsing ${Quote(this.Num)}: ${cause}`,
    );
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export function numberError(Func: string, Num: string, Err: $.error): $.error {
  return Err === null ? null : new NumError({ Func, Num, Err });
}
