// Whether a constant is a value of a basic type, and which.
import type { BasicKind, IntegerKind } from "../types.ts";
import { exactInteger, exactReal, imaginaryPart, isNumeric, realPart } from "./convert.ts";
import { bitLength, fromBinary, roundToBinary } from "./rational.ts";
import type { Constant, Rational } from "./value.ts";

const signed = (bits: bigint): [bigint, bigint] => [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n];
const unsigned = (bits: bigint): [bigint, bigint] => [0n, (1n << bits) - 1n];

const INTEGER_RANGES: Record<IntegerKind, [bigint, bigint]> = {
  int: signed(64n),
  int8: signed(8n),
  int16: signed(16n),
  int32: signed(32n),
  int64: signed(64n),
  uint: unsigned(64n),
  uint8: unsigned(8n),
  uint16: unsigned(16n),
  uint32: unsigned(32n),
  uint64: unsigned(64n),
  uintptr: unsigned(64n),
};

export function maxOf(kind: IntegerKind): bigint {
  return INTEGER_RANGES[kind][1];
}

interface FloatFormat {
  precision: number;
  minExponent: number;
  maxExponent: number;
}

const SINGLE: FloatFormat = { precision: 24, minExponent: -149, maxExponent: 128 };
const DOUBLE: FloatFormat = { precision: 53, minExponent: -1074, maxExponent: 1024 };
const FLOAT_FORMATS: Partial<Record<BasicKind, FloatFormat>> = {
  float32: SINGLE,
  float64: DOUBLE,
  complex64: SINGLE,
  complex128: DOUBLE,
};
const ALWAYS_EXACT = 1n << 24n;

function round(value: Rational, format: FloatFormat | undefined): Rational | undefined {
  const isSmallInteger =
    value.denominator === 1n && value.numerator < ALWAYS_EXACT && value.numerator > -ALWAYS_EXACT;
  if (!format || isSmallInteger) return value;
  const rounded = roundToBinary(value, format.precision, format.minExponent);
  return bitLength(rounded.mantissa) + rounded.exponent > format.maxExponent
    ? undefined
    : fromBinary(rounded);
}

/** The result has the kind of constant that goes with the type, and is rounded to it. */
export function represent(value: Constant, kind: BasicKind): Constant | undefined {
  switch (kind) {
    case "invalid":
    case "unsafe.Pointer":
    case "untyped nil":
      return undefined;
    case "bool":
    case "untyped bool":
      return value.kind === "bool" ? value : undefined;
    case "string":
    case "untyped string":
      return value.kind === "string" ? value : undefined;
    case "float32":
    case "float64":
    case "untyped float": {
      const real = exactReal(value);
      const rounded = real && round(real, FLOAT_FORMATS[kind]);
      return rounded && { kind: "float", value: rounded };
    }
    case "complex64":
    case "complex128":
    case "untyped complex": {
      if (!isNumeric(value)) return undefined;
      const real = round(realPart(value), FLOAT_FORMATS[kind]);
      const imaginary = round(imaginaryPart(value), FLOAT_FORMATS[kind]);
      return real && imaginary && { kind: "complex", real, imaginary };
    }
    default: {
      const integer = exactInteger(value);
      if (integer === undefined) return undefined;
      if (kind !== "untyped int" && kind !== "untyped rune") {
        const [min, max] = INTEGER_RANGES[kind];
        if (integer < min || integer > max) return undefined;
      }
      return value.kind === "int" ? value : { kind: "int", value: integer };
    }
  }
}
