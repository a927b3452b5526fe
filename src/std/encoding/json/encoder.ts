import * as $ from "../../../runtime/index.ts";
import { signatures } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import { encodeValue } from "./encode.ts";
import { indented } from "./spacing.ts";

export class Encoder extends $.Struct {
  static $type: $.Type<Encoder> = /* @__PURE__ */ $.struct("encoding/json.Encoder", Encoder, () => ({
    fields: { w: io.Writer$type, err: $.error, escapeHTML: $.bool, prefix: $.string, indent: $.string },
    pointerMethods: {
      ...signatures("Encode", [$.any], [$.error]),
      ...signatures("SetEscapeHTML", [$.bool], []),
      ...signatures("SetIndent", [$.string, $.string], []),
    },
  }));

  w: io.Writer | null;
  err: $.error = null;
  escapeHTML = true;
  prefix = "";
  indent = "";

  constructor(init: Partial<Encoder> = {}) {
    super();
    this.w = init.w ?? null;
  }

  Encode(v: unknown): $.error {
    return this.err ?? $.drive(this.encode(v));
  }

  SetEscapeHTML(on: boolean): void {
    this.escapeHTML = on;
  }

  SetIndent(prefix: string, indent: string): void {
    this.prefix = prefix;
    this.indent = indent;
  }

  private *encode(value: unknown): $.Task<$.error> {
    const [text, err] = yield* encodeValue(value, this.escapeHTML);
    if (err !== null) return err;
    const laidOut = this.prefix || this.indent ? indented(text, this.prefix, this.indent) : text;
    [, this.err] = yield* $.wait(this.w!.Write($.toBytes(laidOut + "\n")));
    return this.err;
  }
}

export function NewEncoder(w: io.Writer | null): Encoder {
  return new Encoder({ w });
}
