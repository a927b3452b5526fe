// Multiplication in the fields of the NIST curves. Elements are 64-bit words in Montgomery's form, least significant first.
import type * as $ from "../../../../../../runtime/index.ts";

type Words = $.Slice<bigint>;

/** From FIPS 186. */
function primeOf(bits: number): bigint {
  if (bits === 224) return 2n ** 224n - 2n ** 96n + 1n;
  if (bits === 256) return 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n;
  return bits === 384 ? 2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n : 2n ** 521n - 1n;
}

const fields = new Map<number, { prime: bigint; inverseOfR: bigint }>();

function fieldOf(bits: number, words: number): { prime: bigint; inverseOfR: bigint } {
  let field = fields.get(bits);
  if (!field) {
    const prime = primeOf(bits);
    // R is 2^(64·words), so this halves 1 that many times.
    let inverseOfR = 1n;
    for (let i = 0; i < 64 * words; i++)
      inverseOfR = (inverseOfR & 1n ? inverseOfR + prime : inverseOfR) >> 1n;
    fields.set(bits, (field = { prime, inverseOfR }));
  }
  return field;
}

function join(x: Words): bigint {
  let value = 0n;
  for (let i = x.length - 1; i >= 0; i--) value = (value << 64n) | x.at(i);
  return value;
}

export function multiply(bits: number, out: Words, x: Words, y: Words): void {
  const { prime, inverseOfR } = fieldOf(bits, out.length);
  let product = (join(x) * join(y) * inverseOfR) % prime;
  for (let i = 0; i < out.length; i++, product >>= 64n) out.set(i, BigInt.asUintN(64, product));
}
