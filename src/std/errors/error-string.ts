import * as $ from "../../runtime/index.ts";

class errorString {
  static $type: $.Type<errorString> = /* @__PURE__ */ $.struct("errors.errorString", errorString, () => ({
    fields: { s: $.string },
    pointerMethods: { Error: $.funcOf([], [$.string]) },
  }));

  s: string = "";

  constructor(s: string = "") {
    this.s = s;
  }

  Error(): string {
    return this.s;
  }
}

export function New(text: string): NonNullable<$.error> {
  return new errorString(text);
}
