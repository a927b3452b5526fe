import {
  binaryParts,
  type Decimal,
  exactDecimal,
  round,
  shiftRounded,
  shortestDigits,
  significantDigits,
} from "../../runtime/numbers/decimal.ts";

/** Format `g` with the fewest digits that identify x, as `%v` prints. */
export function shortestText(x: number, bitSize: number): string {
  const magnitude = Math.abs(x);
  if (bitSize === 64 && magnitude >= 1e-4 && magnitude < 1e6) return `${x}`;
  if (!Number.isFinite(x)) return x > 0 ? "+Inf" : x < 0 ? "-Inf" : "NaN";
  return (x < 0 || Object.is(x, -0) ? "-" : "") + general(shortestDigits(magnitude, bitSize), 6);
}

/** Formats as `FormatFloat` does. A negative precision asks for the fewest digits that identify x. */
export function floatText(x: number, format: string, precision: number, bitSize: number): string {
  if (!Number.isFinite(x) || (format === "g" && precision < 0)) return shortestText(x, bitSize);
  const sign = x < 0 || Object.is(x, -0) ? "-" : "";
  x = Math.abs(x);
  switch (format) {
    case "f":
      return sign + fixed(x, precision, bitSize);
    case "g":
      return sign + general(significantDigits(x, precision || 1), precision || 1);
    case "e":
      return (
        sign +
        scientific(
          precision < 0 ? shortestDigits(x, bitSize) : significantDigits(x, precision + 1),
          precision,
        )
      );
    case "x":
      return sign + hexadecimal(x, precision);
    case "b": {
      const [mantissa, exponent] = binaryParts(x, bitSize);
      return `${sign}${mantissa}p${exponent < 0 ? "" : "+"}${exponent}`;
    }
    case "E":
    case "G":
    case "X":
      return sign + floatText(x, format.toLowerCase(), precision, bitSize).toUpperCase();
    default:
      return `%${format}`;
  }
}

function fixed(x: number, precision: number, bitSize: number): string {
  if (precision < 0) {
    return bitSize === 64 && x >= 1e-6 && x < 1e21 ? `${x}` : positional(shortestDigits(x, bitSize), 0);
  }
  // toFixed is exact, but rounds halves up where Go rounds them to even.
  if (x < 1e21 && precision < 30) {
    const scaled = x * (2 << precision);
    if (!Number.isInteger(scaled) || Number.isInteger(scaled / 2)) return x.toFixed(precision);
  }
  const exact = exactDecimal(x);
  return positional(round(exact, exact.point + precision), precision);
}

/** Has an exponent when `count` digits would not reach the decimal point, or the number is tiny. */
function general(d: Decimal, count: number): string {
  return d.point < -3 || d.point > count ? scientific(d, 0) : positional(d, 0);
}

function withFraction(whole: string, fraction: string, places: number): string {
  return fraction === "" && places <= 0 ? whole : `${whole}.${fraction.padEnd(places, "0")}`;
}

function signedExponent(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + `${Math.abs(exponent)}`.padStart(2, "0");
}

function positional({ digits, point }: Decimal, places: number): string {
  return point > 0
    ? withFraction(digits.slice(0, point).padEnd(point, "0"), digits.slice(point), places)
    : withFraction("0", "0".repeat(-point) + digits, places);
}

function scientific({ digits, point }: Decimal, places: number): string {
  return `${withFraction(digits[0] ?? "0", digits.slice(1), places)}e${signedExponent(point - 1)}`;
}

function hexadecimal(x: number, precision: number): string {
  if (x === 0) return `0x${withFraction("0", "", precision)}p+00`;
  const [mantissa, exponent] = binaryParts(x, 64);
  const fractionBits = mantissa.toString(2).length - 1;
  const places = precision < 0 || precision > 13 ? 13 : precision;
  const digits = shiftRounded(mantissa, fractionBits - 4 * places).toString(16);
  const carry = digits[0] === "2" ? 1 : 0;
  const fraction = digits.slice(1).replace(/0+$/, "");
  return `0x${withFraction("1", fraction, precision)}p${signedExponent(exponent + fractionBits + carry)}`;
}
