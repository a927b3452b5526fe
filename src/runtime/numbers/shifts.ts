// Shifts of a `uint64` by a count from `shiftCount`. The engine does only constant shifts of a bigint in a register.
import { fromHalves, lastHigh32, low32 } from "./convert.ts";

const powers = /* @__PURE__ */ BigUint64Array.from({ length: 65 }, (_, n) => 1n << BigInt(n));

export function ushl64(x: bigint, n: number): bigint {
  return BigInt.asUintN(64, x * powers[n]);
}

export function ushr64(x: bigint, n: number): bigint {
  let low = low32(x);
  let high = lastHigh32();
  if (n >= 32) {
    low = n < 64 ? high : 0;
    high = 0;
  }
  // Two shifts, since one by 32 would shift by nothing.
  return fromHalves(high >>> n, (low >>> n) | ((high << 1) << ~n));
}

/** `x >> n` for a constant count, which stays in a register only if the engine sees both ends wrapped. */
export function udown64(x: bigint, n: bigint): bigint {
  return BigInt.asUintN(64, BigInt.asUintN(64, x) >> n);
}

export function down64(x: bigint, n: bigint): bigint {
  return BigInt.asIntN(64, BigInt.asIntN(64, x) >> n);
}

/** `x >> n` as a number. The count is from 11 to 63. */
export function highBits(x: bigint, n: number): number {
  const low = low32(x);
  const high = lastHigh32();
  return n >= 32 ? high >>> (n - 32) : (high >>> 0) * (1 << (32 - n)) + (low >>> n);
}
