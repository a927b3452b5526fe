import * as $ from "../../runtime/index.ts";

/** Quotes as this package's messages do: all but printable ASCII is escaped byte by byte. */
export function quote(text: string): string {
  let quoted = '"';
  for (const byte of $.encode(text)) {
    if (byte < 0x20 || byte > 0x7f) quoted += "\\x" + byte.toString(16).padStart(2, "0");
    else quoted += (byte === 0x22 || byte === 0x5c ? "\\" : "") + String.fromCharCode(byte);
  }
  return quoted + '"';
}
