import * as $ from "../../../runtime/index.ts";
import { hasTrait } from "../../internal/error-traits.ts";
import { signatures } from "../../internal/signatures.ts";
import { Quote } from "../../strconv/quote.ts";

export class Error extends $.Struct {
  static $type: $.Type<Error> = /* @__PURE__ */ $.struct("net/url.Error", Error, () => ({
    fields: { Op: $.string, URL: $.string, Err: $.error },
    pointerMethods: {
      ...signatures("Error", [], [$.string]),
      ...signatures("Temporary Timeout", [], [$.bool]),
      ...signatures("Unwrap", [], [$.error]),
    },
  }));

  Op: string;
  URL: string;
  Err: $.error;

  constructor(init: Partial<Error> = {}) {
    super();
    this.Op = init.Op ?? "";
    this.URL = init.URL ?? "";
    this.Err = init.Err ?? null;
  }

  Error(): string {
    return $.after(this.Err?.Error() ?? "%!s(<nil>)", (cause) => `${this.Op} ${Quote(this.URL)}: ${cause}`);
  }

  Temporary(): boolean {
    return hasTrait(this.Err, "Temporary");
  }

  Timeout(): boolean {
    return hasTrait(this.Err, "Timeout");
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export type EscapeError = string;
export const EscapeError = {
  Error: (e: EscapeError): string => `invalid URL escape ${Quote(e)}`,
};
export const EscapeError$type: $.Type<EscapeError> = /* @__PURE__ */ $.named("net/url.EscapeError", () => ({
  underlying: $.string,
  methods: signatures("Error", [], [$.string]),
  holder: EscapeError,
}));

export type InvalidHostError = string;
export const InvalidHostError = {
  Error: (e: InvalidHostError): string => `invalid character ${Quote(e)} in host name`,
};
export const InvalidHostError$type: $.Type<InvalidHostError> = /* @__PURE__ */ $.named(
  "net/url.InvalidHostError",
  () => ({
    underlying: $.string,
    methods: signatures("Error", [], [$.string]),
    holder: InvalidHostError,
  }),
);
