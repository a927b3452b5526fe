// A stray byte in a needle can match part of a character. Searches for one therefore work on
// "raw" strings, which have one UTF-16 unit for each byte.

import * as $ from "../../runtime/index.ts";
import { hasStray, isASCII } from "./runes.ts";

export function toRaw(s: string): string {
  if (isASCII(s)) return s;
  let raw = "";
  for (const byte of $.encode(s)) raw += String.fromCharCode(byte);
  return raw;
}

export function fromRaw(raw: string): string {
  return isASCII(raw) ? raw : $.decode(Uint8Array.from(raw, (unit) => unit.charCodeAt(0)));
}

/** Turns stray bytes that were joined into valid UTF-8 back into characters. */
export function mend(s: string): string {
  return hasStray(s) ? $.decode($.encode(s)) : s;
}
