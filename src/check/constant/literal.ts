// The values of numeric literals.
import { fraction, ZERO } from "./rational.ts";
import type { Rational } from "./value.ts";

/** Far beyond any floating-point type, and still quick to compute with. */
export const MAX_BINARY_EXPONENT = 4_000_000;

export function integerLiteral(text: string): bigint {
  const digits = text.replaceAll("_", "");
  return BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
}

/** Also reads an imaginary literal without its `i`. Undefined when the exponent is beyond the limit. */
export function floatLiteral(text: string): Rational | undefined {
  const plain = text.replaceAll("_", "").toLowerCase();
  if (/^0[bo]/.test(plain)) return fraction(BigInt(plain), 1n);
  const isHex = plain.startsWith("0x");
  const [mantissa, written = "0"] = plain.split(isHex ? "p" : "e");
  const [before, after = ""] = mantissa.split(".");
  const digits = BigInt(before + after);
  if (digits === 0n) return ZERO;
  const exponent = Number(written) - after.length * (isHex ? 4 : 1);
  const base = isHex ? 2 : 10;
  if (Math.abs(exponent) * Math.log2(base) > MAX_BINARY_EXPONENT) return undefined;
  const scale = BigInt(base) ** BigInt(Math.abs(exponent));
  return exponent < 0 ? fraction(digits, scale) : fraction(digits * scale, 1n);
}
