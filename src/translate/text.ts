const MULTIBYTE_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xed[\x80-\x9f][\x80-\xbf]|\xf0[\x90-\xbf][\x80-\xbf]{2}|[\xf1-\xf3][\x80-\xbf]{3}|\xf4[\x80-\x8f][\x80-\xbf]{2}|[\x80-\xff]/g;
const STRAY_BYTE_BASE = 0xdc00;

/** The JavaScript string for a Go string that is given as one code unit for each byte. */
export function javaScriptString(bytes: string): string {
  return bytes.replace(MULTIBYTE_CHARACTER, (found) => {
    if (found.length === 1) return String.fromCharCode(STRAY_BYTE_BASE + found.charCodeAt(0));
    let codePoint = found.charCodeAt(0) & (0xff >> (found.length + 1));
    for (let at = 1; at < found.length; at++) codePoint = (codePoint << 6) | (found.charCodeAt(at) & 0x3f);
    return String.fromCodePoint(codePoint);
  });
}
