// Counting and rearranging bits. The 64-bit forms work on two 32-bit halves.

import * as $ from "../../../runtime/index.ts";
import { fromHalves as join, lastHigh32 } from "../../../runtime/numbers/convert.ts";

function high(x: bigint): number {
  $.low32(x);
  return lastHigh32() >>> 0;
}

function low(x: bigint): number {
  return $.low32(x) >>> 0;
}

/** The same halves for a `uint`, which is seldom a bigint. */
function upperHalf(x: number): number {
  return typeof x === "number" ? (x / 2 ** 32) >>> 0 : high(x);
}

function lowerHalf(x: number): number {
  return typeof x === "number" ? x >>> 0 : low(x);
}

function lengthOfHalves(upper: number, lower: number): number {
  return upper === 0 ? Len32(lower) : 32 + Len32(upper);
}

function trailingZerosOfHalves(upper: number, lower: number): number {
  return lower === 0 ? 32 + TrailingZeros32(upper) : TrailingZeros32(lower);
}

export function Len32(x: number): number {
  return 32 - Math.clz32(x);
}

export function Len64(x: bigint): number {
  return lengthOfHalves(high(x), low(x));
}

export function Len(x: number): number {
  return lengthOfHalves(upperHalf(x), lowerHalf(x));
}

export { Len32 as Len8, Len32 as Len16 };

export function LeadingZeros8(x: number): number {
  return 8 - Len32(x);
}

export function LeadingZeros16(x: number): number {
  return 16 - Len32(x);
}

export function LeadingZeros32(x: number): number {
  return 32 - Len32(x);
}

export function LeadingZeros64(x: bigint): number {
  return 64 - Len64(x);
}

export function LeadingZeros(x: number): number {
  return 64 - Len(x);
}

export function TrailingZeros8(x: number): number {
  return TrailingZeros32(x | 0x100);
}

export function TrailingZeros16(x: number): number {
  return TrailingZeros32(x | 0x10000);
}

export function TrailingZeros32(x: number): number {
  return Len32(~x & (x - 1));
}

export function TrailingZeros64(x: bigint): number {
  return trailingZerosOfHalves(high(x), low(x));
}

export function TrailingZeros(x: number): number {
  return trailingZerosOfHalves(upperHalf(x), lowerHalf(x));
}

export function OnesCount32(x: number): number {
  const pairs = x - ((x >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function OnesCount64(x: bigint): number {
  return OnesCount32(high(x)) + OnesCount32(low(x));
}

export function OnesCount(x: number): number {
  return OnesCount32(upperHalf(x)) + OnesCount32(lowerHalf(x));
}

export { OnesCount32 as OnesCount8, OnesCount32 as OnesCount16 };

export function ReverseBytes16(x: number): number {
  return ((x & 0xff) << 8) | (x >> 8);
}

export function ReverseBytes32(x: number): number {
  return ((x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24)) >>> 0;
}

export function ReverseBytes64(x: bigint): bigint {
  return join(ReverseBytes32(low(x)), ReverseBytes32(high(x)));
}

export function ReverseBytes(x: number): number {
  return $.toUint(ReverseBytes64(BigInt(x)));
}

export function Reverse8(x: number): number {
  return Reverse32(x) >>> 24;
}

export function Reverse16(x: number): number {
  return Reverse32(x) >>> 16;
}

export function Reverse32(x: number): number {
  x = ((x >>> 1) & 0x55555555) | ((x & 0x55555555) << 1);
  x = ((x >>> 2) & 0x33333333) | ((x & 0x33333333) << 2);
  return ReverseBytes32(((x >>> 4) & 0x0f0f0f0f) | ((x & 0x0f0f0f0f) << 4));
}

export function Reverse64(x: bigint): bigint {
  return join(Reverse32(low(x)), Reverse32(high(x)));
}

export function Reverse(x: number): number {
  return $.toUint(Reverse64(BigInt(x)));
}

export function RotateLeft8(x: number, k: number): number {
  return RotateLeft32(x * 0x01010101, k) & 0xff;
}

export function RotateLeft16(x: number, k: number): number {
  return RotateLeft32(x * 0x00010001, k) & 0xffff;
}

export function RotateLeft32(x: number, k: number): number {
  const n = $.low32(k);
  return ((x << n) | (x >>> -n)) >>> 0;
}

export function RotateLeft64(x: bigint, k: number): bigint {
  const n = $.low32(k);
  const upper = n & 32 ? low(x) : high(x);
  const lower = n & 32 ? high(x) : low(x);
  // Two shifts, since one by 32 would shift by nothing.
  return join((upper << n) | ((lower >>> 1) >>> ~n), (lower << n) | ((upper >>> 1) >>> ~n));
}

export function RotateLeft(x: number, k: number): number {
  return $.toUint(RotateLeft64(BigInt(x), k));
}
