import * as $ from "../../runtime/index.ts";
import { FormatBool, FormatFloat, FormatInt, FormatUint } from "./format.ts";
import {
  Quote,
  QuoteRune,
  QuoteRuneToASCII,
  QuoteRuneToGraphic,
  QuoteToASCII,
  QuoteToGraphic,
} from "./quote.ts";

type Bytes = $.Slice<number>;

export function AppendBool(dst: Bytes, b: boolean): Bytes {
  return $.appendString(dst, FormatBool(b));
}

export function AppendFloat(dst: Bytes, f: number, fmt: number, prec: number, bitSize: number): Bytes {
  return $.appendString(dst, FormatFloat(f, fmt, prec, bitSize));
}

export function AppendInt(dst: Bytes, i: bigint, base: number): Bytes {
  return $.appendString(dst, FormatInt(i, base));
}

export function AppendUint(dst: Bytes, i: bigint, base: number): Bytes {
  return $.appendString(dst, FormatUint(i, base));
}

export function AppendQuote(dst: Bytes, s: string): Bytes {
  return $.appendString(dst, Quote(s));
}

export function AppendQuoteToASCII(dst: Bytes, s: string): Bytes {
  return $.appendString(dst, QuoteToASCII(s));
}

export function AppendQuoteToGraphic(dst: Bytes, s: string): Bytes {
  return $.appendString(dst, QuoteToGraphic(s));
}

export function AppendQuoteRune(dst: Bytes, r: number): Bytes {
  return $.appendString(dst, QuoteRune(r));
}

export function AppendQuoteRuneToASCII(dst: Bytes, r: number): Bytes {
  return $.appendString(dst, QuoteRuneToASCII(r));
}

export function AppendQuoteRuneToGraphic(dst: Bytes, r: number): Bytes {
  return $.appendString(dst, QuoteRuneToGraphic(r));
}
