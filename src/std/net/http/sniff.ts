// The MIME Sniffing standard's patterns, matched against one character per byte.
/* eslint-disable no-control-regex */

import * as $ from "../../../runtime/index.ts";

export const sniffedLength = 512;

const patterns: [RegExp, string][] = [
  [
    /^[\t\n\f\r ]*<(?:!DOCTYPE HTML|HTML|HEAD|SCRIPT|IFRAME|H1|DIV|FONT|TABLE|A|STYLE|TITLE|B|BODY|BR|P|!--)[ >]/i,
    "text/html; charset=utf-8",
  ],
  [/^[\t\n\f\r ]*<\?xml/, "text/xml; charset=utf-8"],
  [/^%PDF-/, "application/pdf"],
  [/^%!PS-Adobe-/, "application/postscript"],
  [/^\xfe\xff../s, "text/plain; charset=utf-16be"],
  [/^\xff\xfe../s, "text/plain; charset=utf-16le"],
  [/^\xef\xbb\xbf./s, "text/plain; charset=utf-8"],
  [/^\0\0[\x01\x02]\0/, "image/x-icon"],
  [/^BM/, "image/bmp"],
  [/^GIF8[79]a/, "image/gif"],
  [/^RIFF....WEBPVP/s, "image/webp"],
  [/^\x89PNG\r\n\x1a\n/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^FORM....AIFF/s, "audio/aiff"],
  [/^ID3/, "audio/mpeg"],
  [/^OggS\0/, "application/ogg"],
  [/^MThd\0\0\0\x06/, "audio/midi"],
  [/^RIFF....AVI /s, "video/avi"],
  [/^RIFF....WAVE/s, "audio/wave"],
  [/^\x1a\x45\xdf\xa3/, "video/webm"],
  [/^.{34}LP/s, "application/vnd.ms-fontobject"],
  [/^\0\x01\0\0/, "font/ttf"],
  [/^OTTO/, "font/otf"],
  [/^ttcf/, "font/collection"],
  [/^wOFF/, "font/woff"],
  [/^wOF2/, "font/woff2"],
  [/^\x1f\x8b\x08/, "application/x-gzip"],
  [/^PK\x03\x04/, "application/zip"],
  [/^Rar!\x1a\x07\x01?\0/, "application/x-rar-compressed"],
  [/^\0asm/, "application/wasm"],
  [/[\0-\x08\x0b\x0e-\x1a\x1c-\x1f]/, "application/octet-stream"],
];

/** The first box is whole, and one of its brands is "mp4". */
function isMP4(start: string): boolean {
  const size = start.charCodeAt(2) * 256 + start.charCodeAt(3);
  return (
    size % 4 === 0 && size <= start.length && /^\0\0..ftyp(?:.{8}(?:.{4})*)?mp4/s.test(start.slice(0, size))
  );
}

export function DetectContentType(data: $.Slice<number>): string {
  const start = String.fromCharCode(...$.view(data).subarray(0, sniffedLength));
  if (isMP4(start)) return "video/mp4";
  return patterns.find(([pattern]) => pattern.test(start))?.[1] ?? "text/plain; charset=utf-8";
}
