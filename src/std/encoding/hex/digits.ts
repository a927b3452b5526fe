import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { appendBytes, newBytes, room } from "../../internal/byte-room.ts";

type Bytes = $.Slice<number>;

export const ErrLength: $.error = /* @__PURE__ */ errors.New("encoding/hex: odd length hex string");

export type InvalidByteError = number;
export const InvalidByteError = {
  Error(e: InvalidByteError): string {
    const printable = (e >= 0x20 && e < 0x7f) || (e > 0xa0 && e !== 0xad);
    const code = e.toString(16).toUpperCase().padStart(4, "0");
    return `encoding/hex: invalid byte: U+${code}${printable ? ` '${String.fromCharCode(e)}'` : ""}`;
  },
};
export const InvalidByteError$type: $.Type<InvalidByteError> = /* @__PURE__ */ $.named(
  "encoding/hex.InvalidByteError",
  () => ({
    underlying: $.byte,
    methods: { Error: $.funcOf([], [$.string]) },
    holder: InvalidByteError,
  }),
);

function digit(value: number): number {
  return value + (value < 10 ? 0x30 : 0x57);
}

function valueOf(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lower = byte | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

export function encode(data: Uint8Array): Uint8Array {
  const out = newBytes(data.length * 2);
  for (let i = 0; i < data.length; i++) {
    out[2 * i] = digit(data[i] >> 4);
    out[2 * i + 1] = digit(data[i] & 15);
  }
  return out;
}

/** Gives what was decoded before any error. */
export function decode(text: Uint8Array): [Uint8Array, $.error] {
  const out = newBytes(text.length >> 1);
  for (let i = 0, high = 0; i < text.length; i++) {
    const value = valueOf(text[i]);
    if (value < 0) return [out.subarray(0, i >> 1), InvalidByteError$type.box(text[i])];
    if (i & 1) out[i >> 1] = (high << 4) | value;
    else high = value;
  }
  return [out, text.length % 2 ? ErrLength : null];
}

export function EncodedLen(n: number): number {
  return $.toInt($.toBigInt(n) * 2n);
}

export function DecodedLen(x: number): number {
  return $.toInt($.toBigInt(x) / 2n);
}

export function Encode(dst: Bytes, src: Bytes): number {
  room(dst, src.length * 2).set(encode($.view(src)));
  return src.length * 2;
}

export function AppendEncode(dst: Bytes, src: Bytes): Bytes {
  return appendBytes(dst, encode($.view(src)));
}

export function EncodeToString(src: Bytes): string {
  return $.decode(encode($.view(src)));
}

export function Decode(dst: Bytes, src: Bytes): [number, $.error] {
  const [decoded, err] = decode($.view(src));
  room(dst, decoded.length).set(decoded);
  return [decoded.length, err];
}

export function AppendDecode(dst: Bytes, src: Bytes): [Bytes, $.error] {
  const [decoded, err] = decode($.view(src));
  return [appendBytes(dst, decoded), err];
}

export function DecodeString(s: string): [Bytes, $.error] {
  const [decoded, err] = decode($.view($.toBytes(s)));
  return [$.bytes(decoded), err];
}
