import * as $ from "../../runtime/index.ts";

class joinError extends $.Struct {
  static $type: $.Type<joinError> = /* @__PURE__ */ $.struct("errors.joinError", joinError, () => ({
    fields: { errs: $.error.slice },
    pointerMethods: { Error: $.funcOf([], [$.string]), Unwrap: $.funcOf([], [$.error.slice]) },
  }));

  errs: $.Slice<$.error> = $.nilSlice;

  Error(): string {
    const errs = this.errs;
    return $.drive(function* () {
      const lines: string[] = [];
      for (const err of errs) lines.push(yield* $.wait(err!.Error()));
      return lines.join("\n");
    });
  }

  Unwrap(): $.Slice<$.error> {
    return this.errs;
  }
}

export function Join(...args: $.Variadic<$.error>): $.error {
  const errs = $.variadic(args)
    .toArray()
    .filter((err) => err !== null);
  if (errs.length === 0) return null;
  const joined = new joinError();
  joined.errs = $.slice<$.error>(errs, $.error);
  return joined;
}
