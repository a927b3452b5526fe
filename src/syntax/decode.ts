import { MAX_FILE_BYTES } from "./limits.ts";

export interface Decoded {
  /** Without a byte-order mark. With a problem, it is only good for showing where that is. */
  text: string;
  /** `offset` is into `text`. */
  problem?: { offset: number; message: string };
}

const REPLACEMENT = "\ufffd";

/** Recognises UTF-16 and UTF-32 by their mark, or by the zero bytes in the first two ASCII characters. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? "0" : byte < 0xfe ? "x" : "M")).join(
    "",
  );
  if (["MM00", "00MM", "x000", "000x"].includes(head)) return "UTF-32";
  if (head.startsWith("MM") || head === "x0x0" || head === "0x0x") return "UTF-16";
  return undefined;
}

/** Finds the first replacement character that the decoder made, as opposed to one that the file spells out. */
function firstInvalid(text: string, bytes: Uint8Array): { offset: number; byte: number } | undefined {
  const encoder = new TextEncoder();
  let at = 0;
  let counted = 0;
  for (let offset = text.indexOf(REPLACEMENT); offset >= 0; offset = text.indexOf(REPLACEMENT, offset + 1)) {
    at += encoder.encode(text.slice(counted, offset)).length;
    counted = offset;
    if (bytes[at] !== 0xef || bytes[at + 1] !== 0xbf || bytes[at + 2] !== 0xbd)
      return { offset, byte: bytes[at] };
  }
  return undefined;
}

function refused(text: string, offset: number, message: string): Decoded {
  return { text, problem: { offset, message } };
}

export function decodeSource(bytes: Uint8Array): Decoded {
  if (bytes.length > MAX_FILE_BYTES) {
    return refused("", 0, `file is too large: go2ts's limit is ${MAX_FILE_BYTES / 1024 / 1024} MiB`);
  }
  const encoding = wideEncoding(bytes);
  if (encoding) return refused("", 0, `file is encoded as ${encoding}; save it as UTF-8`);

  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(body);
  const nul = text.indexOf("\0");
  if (nul >= 0) return refused(text, nul, "invalid NUL character: this is not a UTF-8 text file");
  const invalid = firstInvalid(text, body);
  if (!invalid) return { text };
  const cause = `byte 0x${invalid.byte.toString(16).toUpperCase()} suggests Latin-1 or another legacy encoding`;
  return refused(text, invalid.offset, `invalid UTF-8 encoding: ${cause}; save the file as UTF-8`);
}
