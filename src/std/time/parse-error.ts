import * as $ from "../../runtime/index.ts";
import { quote } from "./quote.ts";

export class ParseError extends $.Struct {
  static $type: $.Type<ParseError> = /* @__PURE__ */ $.struct("time.ParseError", ParseError, () => ({
    fields: {
      Layout: $.string,
      Value: $.string,
      LayoutElem: $.string,
      ValueElem: $.string,
      Message: $.string,
    },
    pointerMethods: { Error: $.funcOf([], [$.string]) },
  }));

  Layout: string;
  Value: string;
  LayoutElem: string;
  ValueElem: string;
  Message: string;

  constructor(init: Partial<ParseError> = {}) {
    super();
    this.Layout = init.Layout ?? "";
    this.Value = init.Value ?? "";
    this.LayoutElem = init.LayoutElem ?? "";
    this.ValueElem = init.ValueElem ?? "";
    this.Message = init.Message ?? "";
  }

  Error(): string {
    const mismatch = ` as ${quote(this.Layout)}: cannot parse ${quote(this.ValueElem)} as ${quote(this.LayoutElem)}`;
    return `parsing time ${quote(this.Value)}${this.Message || mismatch}`;
  }
}
