// Numbers of every size, in the representation that their type has.
import * as $ from "../../runtime/index.ts";
import { isSigned } from "../internal/kinds.ts";

export function integerIn(type: $.Type, value: unknown): bigint {
  return type.size === 8 && typeof value === "number" ? $.toBigInt(value) : BigInt(value as number | bigint);
}

function wrap(type: $.Type, n: bigint): bigint {
  return isSigned(type) ? BigInt.asIntN(type.size * 8, n) : BigInt.asUintN(type.size * 8, n);
}

export function integerOf(type: $.Type, n: bigint): number | bigint {
  if (type.kind === "int") return $.toInt(n);
  if (type.kind === "uint" || type.kind === "uintptr") return $.toUint(n);
  return type.size === 8 ? wrap(type, n) : Number(wrap(type, n));
}

export function overflowsInteger(type: $.Type, n: bigint): boolean {
  return wrap(type, n) !== n;
}

const MAX_FLOAT32 = 3.4028234663852886e38;

export function overflowsFloat(type: $.Type, x: number): boolean {
  return (
    (type.kind === "float32" || type.kind === "complex64") && Number.isFinite(x) && Math.abs(x) > MAX_FLOAT32
  );
}

export function overflowsComplex(type: $.Type, x: $.Complex): boolean {
  return overflowsFloat(type, x.real) || overflowsFloat(type, x.imag);
}
