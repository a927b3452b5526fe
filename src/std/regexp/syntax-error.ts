import * as $ from "../../runtime/index.ts";

const ErrorCode$type: $.Type<string> = /* @__PURE__ */ $.named("regexp/syntax.ErrorCode", () => ({
  underlying: $.string,
}));

/** Prints as Go's `*syntax.Error` does. That package is not bundled, so this is a type of its own. */
export class PatternError extends $.Struct {
  static $type: $.Type<PatternError> = /* @__PURE__ */ $.struct("regexp/syntax.Error", PatternError, () => ({
    fields: { Code: ErrorCode$type, Expr: $.string },
    pointerMethods: { Error: $.funcOf([], [$.string]) },
  }));

  Code = "";
  Expr = "";

  constructor(init: Partial<PatternError> = {}) {
    super();
    this.Code = init.Code ?? "";
    this.Expr = init.Expr ?? "";
  }

  Error(): string {
    return `error parsing regexp: ${this.Code}: \`${this.Expr}\``;
  }
}
