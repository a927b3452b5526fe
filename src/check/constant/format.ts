// Spells constants for diagnostics.
import { abs, bitLength } from "./rational.ts";
import type { Constant, Rational } from "./value.ts";

const MAX_STRING_LENGTH = 72;
const SIGNIFICANT_DIGITS = 6;
const ESCAPES: Record<string, string> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  '"': '\\"',
  "\\": "\\\\",
};

/** A Go literal for a string of bytes. */
export function quoteBytes(bytes: string): string {
  const decoded = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  const isText = new TextEncoder().encode(decoded).length === bytes.length;
  const special = isText ? /["\\\p{C}\p{Zl}\p{Zp}]/gu : /["\\]|[^ -~]/g;
  const escaped = (isText ? decoded : bytes).replace(special, (character) => {
    const code = character.codePointAt(0) ?? 0;
    const [marker, width] = code < 0x80 || !isText ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return ESCAPES[character] ?? `\\${marker}${code.toString(16).padStart(width, "0")}`;
  });
  return `"${escaped}"`;
}

/** As `%.6g`, for any magnitude. */
function formatRational({ numerator, denominator }: Rational, precision = SIGNIFICANT_DIGITS): string {
  if (numerator === 0n) return "0";
  const estimate = Math.floor((bitLength(numerator) - bitLength(denominator)) * Math.log10(2));
  const shift = precision + 3 - estimate;
  const scale = 10n ** BigInt(Math.abs(shift));
  const long = String(
    shift >= 0 ? (abs(numerator) * scale) / denominator : abs(numerator) / (denominator * scale),
  );
  const rounded = String((BigInt(long.slice(0, precision + 1)) + 5n) / 10n);
  const exponent = long.length - 1 - shift + rounded.length - precision;
  const digits = rounded.replace(/0+$/, "");
  const sign = numerator < 0n ? "-" : "";
  const pointed = (before: string, after: string): string => sign + before + (after ? `.${after}` : "");
  if (exponent < -4 || exponent >= precision) {
    const power = String(Math.abs(exponent)).padStart(2, "0");
    return `${pointed(digits[0], digits.slice(1))}e${exponent < 0 ? "-" : "+"}${power}`;
  }
  if (exponent < 0) return pointed("0", "0".repeat(-exponent - 1) + digits);
  const plain = pointed(digits.slice(0, exponent + 1).padEnd(exponent + 1, "0"), digits.slice(exponent + 1));
  // A number that is not whole should not look whole.
  const hidesFraction = denominator !== 1n && !plain.includes(".") && precision === SIGNIFICANT_DIGITS;
  return hidesFraction ? formatRational({ numerator, denominator }, 16) : plain;
}

/** Short, so not always exact. */
export function formatConstant(value: Constant): string {
  switch (value.kind) {
    case "unknown":
      return "unknown";
    case "bool":
    case "int":
      return String(value.value);
    case "string": {
      const quoted = quoteBytes(value.bytes);
      return quoted.length > MAX_STRING_LENGTH ? `${quoted.slice(0, MAX_STRING_LENGTH - 3)}...` : quoted;
    }
    case "float":
      return formatRational(value.value);
    case "complex":
      return `(${formatRational(value.real)} + ${formatRational(value.imaginary)}i)`;
  }
}
