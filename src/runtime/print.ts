import { host } from "./host.ts";
import { nilMap } from "./maps/map.ts";
import type { Complex } from "./numbers/complex.ts";
import { checked } from "./numbers/convert.ts";
import { addressOf } from "./pointers.ts";
import type { Slice } from "./slices/slice.ts";
import type { Chan } from "./tasks/channel.ts";
import type { Type } from "./types/type.ts";

export function print(...values: unknown[]): void {
  host().write(2, values.map(show).join(""));
}

export function println(...values: unknown[]): void {
  host().write(2, `${values.map(show).join(" ")}\n`);
}

export function showAddress(pointer: unknown): string {
  return `0x${addressOf(pointer).toString(16)}`;
}

function show(x: unknown): string {
  if (x === null) return "(0x0,0x0)";
  const { $type: type, $value: value } = x as { $type?: Type; $value?: unknown };
  if (value === undefined) return typeof x === "object" ? showAddress(x) : showBasic(x, undefined);
  if (type?.kind === "slice") {
    const { length, capacity } = value as Slice<unknown>;
    return `[${length}/${capacity}]${showAddress(value)}`;
  }
  if (type?.kind === "map" && value === nilMap) return "0x0";
  if (type?.kind === "chan" && (value as Chan<unknown>).isNil) return "0x0";
  return type && !isBasic(type) ? showAddress(value) : showBasic(value, type);
}

export function isBasic(type: Type): boolean {
  return /^(bool|string|u?int(\d*|ptr)|(float|complex)\d+)$/.test(type.kind);
}

/** A boolean, string or number as `print` and `%v` show it. */
export function showBasic(value: unknown, type: Type | undefined): string {
  const show = (x: number): string => showFloat(type!.shape.printed?.(x) ?? x);
  if (type?.kind.startsWith("float")) return show(value as number);
  if (typeof value !== "object") return String(typeof value === "number" ? checked(value) : value);
  const { real, imag } = value as Complex;
  return `(${show(real)}${show(imag).replace(/^(?![-+])/, "+")}i)`;
}

function showFloat(x: number): string {
  if (!isFinite(x)) return x > 0 ? "+Inf" : x < 0 ? "-Inf" : "NaN";
  if (x === 0) return 1 / x < 0 ? "-0" : "0";
  const plain = Math.abs(x) >= 1e-4 && Math.abs(x) < 1e6;
  return plain ? String(x) : x.toExponential().replace(/(?<=e.)\d$/, "0$&");
}
