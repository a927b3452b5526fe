import * as $ from "../../../runtime/index.ts";
import { appendBytes, newBytes, room } from "../../internal/byte-room.ts";
import { signatures } from "../../internal/signatures.ts";

type Bytes = $.Slice<number>;

export const StdPadding = 0x3d;
export const NoPadding = -1;

export type CorruptInputError = bigint;
export const CorruptInputError = {
  Error: (e: CorruptInputError): string => `illegal base64 data at input byte ${e}`,
};
export const CorruptInputError$type: $.Type<CorruptInputError> = /* @__PURE__ */ $.named(
  "encoding/base64.CorruptInputError",
  () => ({
    underlying: $.int64,
    methods: signatures("Error", [], [$.string]),
    holder: CorruptInputError,
  }),
);

export function isNewline(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

export class Encoding extends $.Struct {
  static $type: $.Type<Encoding> = /* @__PURE__ */ $.struct("encoding/base64.Encoding", Encoding, () => {
    const bytes = $.byte.slice;
    return {
      layout: { size: 328, align: 4 },
      fields: { alphabet: $.string, padChar: $.rune, strict: $.bool },
      methods: {
        ...signatures("Strict", [], [Encoding.$type.ptr]),
        ...signatures("WithPadding", [$.rune], [Encoding.$type.ptr]),
      },
      pointerMethods: {
        ...signatures("AppendDecode", [bytes, bytes], [bytes, $.error]),
        ...signatures("AppendEncode", [bytes, bytes], [bytes]),
        ...signatures("Decode", [bytes, bytes], [$.int, $.error]),
        ...signatures("DecodeString", [$.string], [bytes, $.error]),
        ...signatures("DecodedLen EncodedLen", [$.int], [$.int]),
        ...signatures("Encode", [bytes, bytes], []),
        ...signatures("EncodeToString", [bytes], [$.string]),
      },
    };
  });

  alphabet: string;
  padChar: number;
  strict: boolean;

  constructor(init: Partial<Encoding> = {}) {
    super();
    this.alphabet = init.alphabet ?? "";
    this.padChar = init.padChar ?? 0;
    this.strict = init.strict ?? false;
  }

  Strict(): Encoding {
    return new Encoding({ ...this, strict: true });
  }

  WithPadding(padding: number): Encoding {
    if (padding < NoPadding || padding > 0xff || isNewline(padding)) throw $.panic("invalid padding");
    if (tablesOf(this).values[padding] >= 0) throw $.panic("padding contained in alphabet");
    return new Encoding({ ...this, padChar: padding });
  }

  EncodedLen(n: number): number {
    return scale(n, (size) => (this.padChar === NoPadding ? (size * 8n + 5n) / 6n : ((size + 2n) / 3n) * 4n));
  }

  DecodedLen(n: number): number {
    return scale(n, (size) => (this.padChar === NoPadding ? (size * 6n) / 8n : (size / 4n) * 3n));
  }

  Encode(dst: Bytes, src: Bytes): void {
    const encoded = encode(this, $.view(src));
    room(dst, encoded.length).set(encoded);
  }

  AppendEncode(dst: Bytes, src: Bytes): Bytes {
    return appendBytes(dst, encode(this, $.view(src)));
  }

  EncodeToString(src: Bytes): string {
    return $.decode(encode(this, $.view(src)));
  }

  Decode(dst: Bytes, src: Bytes): [n: number, err: $.error] {
    const [decoded, err] = decode(this, $.view(src));
    room(dst, decoded.length).set(decoded);
    return [decoded.length, err];
  }

  AppendDecode(dst: Bytes, src: Bytes): [Bytes, $.error] {
    const [decoded, err] = decode(this, $.view(src));
    return [appendBytes(dst, decoded), err];
  }

  DecodeString(s: string): [Bytes, $.error] {
    const [decoded, err] = decode(this, $.view($.toBytes(s)));
    return [$.bytes(decoded), err];
  }
}

function scale(n: number, formula: (size: bigint) => bigint): number {
  return $.toInt(formula($.toBigInt(n)));
}

export function NewEncoding(encoder: string): Encoding {
  const symbols = $.encode(encoder);
  if (symbols.length !== 64) throw $.panic("encoding alphabet is not 64-bytes long");
  symbols.forEach((symbol, i) => {
    if (isNewline(symbol)) throw $.panic("encoding alphabet contains newline character");
    if (symbols.indexOf(symbol) < i) throw $.panic("encoding alphabet includes duplicate symbols");
  });
  return new Encoding({ alphabet: encoder, padChar: StdPadding });
}

function standard(lastSymbols: string, padChar: number): Encoding {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789" + lastSymbols;
  return new Encoding({ alphabet, padChar });
}

export const StdEncoding: Encoding = /* @__PURE__ */ standard("+/", StdPadding);
export const URLEncoding: Encoding = /* @__PURE__ */ standard("-_", StdPadding);
export const RawStdEncoding: Encoding = /* @__PURE__ */ standard("+/", NoPadding);
export const RawURLEncoding: Encoding = /* @__PURE__ */ standard("-_", NoPadding);

interface Tables {
  symbols: Uint8Array;
  /** By symbol; -1 for other bytes. */
  values: Int8Array;
}

const tables = /* @__PURE__ */ new Map<string, Tables>();

function tablesOf({ alphabet }: Encoding): Tables {
  let found = tables.get(alphabet);
  if (!found) {
    const symbols = $.encode(alphabet).slice();
    found = { symbols, values: Int8Array.from({ length: 256 }, (_, byte) => symbols.indexOf(byte)) };
    tables.set(alphabet, found);
  }
  return found;
}

export function encode(encoding: Encoding, data: Uint8Array): Uint8Array {
  const { symbols } = tablesOf(encoding);
  const out = newBytes(Math.ceil(data.length / 3) * 4);
  const whole = data.length - (data.length % 3);
  for (let i = 0, at = 0; i < data.length; i += 3, at += 4) {
    const bits = (data[i] << 16) | (i < whole ? (data[i + 1] << 8) | data[i + 2] : (data[i + 1] ?? 0) << 8);
    out[at] = symbols[bits >> 18];
    out[at + 1] = symbols[(bits >> 12) & 63];
    out[at + 2] = symbols[(bits >> 6) & 63];
    out[at + 3] = symbols[bits & 63];
  }
  const used = Math.ceil((data.length * 4) / 3);
  return encoding.padChar === NoPadding ? out.subarray(0, used) : out.fill(encoding.padChar, used);
}

/** Gives what was decoded before any error. */
export function decode(encoding: Encoding, text: Uint8Array): [Uint8Array, $.error] {
  const { values } = tablesOf(encoding);
  const out = newBytes(Math.ceil((text.length * 3) / 4));
  let size = 0;
  let bits = 0;
  let count = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const value = values[text[at]];
    if (value < 0) {
      if (isNewline(text[at])) continue;
      break;
    }
    bits = (bits << 6) | value;
    if (++count < 4) continue;
    out[size++] = bits >> 16;
    out[size++] = bits >> 8;
    out[size++] = bits;
    bits = count = 0;
  }

  // What is left is a short group, its padding, or a fault.
  const finish = (fault?: number): [Uint8Array, $.error] => [
    out.subarray(0, size),
    fault === undefined ? null : CorruptInputError$type.box(BigInt(fault)),
  ];
  if (at === text.length) {
    if (count === 0) return finish();
    if (count === 1 || encoding.padChar !== NoPadding) return finish(at - count);
  } else {
    if (text[at] !== encoding.padChar || count < 2) return finish(at);
    for (let pads = 4 - count; pads > 0; pads--) {
      if (at === text.length) return finish(at);
      if (text[at] !== encoding.padChar) return finish(at - 1);
      do at++;
      while (isNewline(text[at]));
    }
  }
  const spareBits = count === 2 ? 4 : 2;
  if (encoding.strict && bits % (1 << spareBits) !== 0) return finish(at - (4 - count));
  if (count === 3) out[size++] = bits >> 10;
  out[size++] = bits >> spareBits;
  return finish(at < text.length ? at : undefined);
}
