import * as $ from "../../runtime/index.ts";
import { floatText } from "./float-text.ts";

export function FormatBool(b: boolean): string {
  return b ? "true" : "false";
}

export function Itoa(i: number): string {
  return `${Number.isSafeInteger(i) ? i : $.checked(i)}`;
}

export function FormatInt(i: bigint, base: number): string {
  if (base < 2 || base > 36) throw $.panic("strconv: illegal AppendInt/FormatInt base");
  // Numbers turn into decimal text several times faster than bigints do.
  const small = Number(i);
  return base === 10 && Number.isSafeInteger(small) ? `${small}` : i.toString(base);
}

export function FormatUint(i: bigint, base: number): string {
  return FormatInt(i, base);
}

export function FormatFloat(f: number, fmt: number, prec: number, bitSize: number): string {
  if (bitSize !== 32 && bitSize !== 64) throw $.panic("strconv: illegal AppendFloat/FormatFloat bitSize");
  const format = fmt < 0x80 ? String.fromCharCode(fmt) : String.fromCharCode(0xdc00 + fmt);
  return floatText(bitSize === 32 ? Math.fround(f) : f, format, prec, bitSize);
}

export function FormatComplex(c: $.Complex, fmt: number, prec: number, bitSize: number): string {
  if (bitSize !== 64 && bitSize !== 128) throw $.panic("invalid bitSize");
  const real = FormatFloat(c.real, fmt, prec, bitSize / 2);
  const imag = FormatFloat(c.imag, fmt, prec, bitSize / 2);
  return `(${real}${/^[+-]/.test(imag) ? "" : "+"}${imag}i)`;
}
