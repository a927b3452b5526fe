// The Keccak-f[1600] permutation of FIPS 202. Each 64-bit lane is two words, low then high, to stay clear of bigint.
import * as $ from "../../../../../runtime/index.ts";

const ROUNDS = 24;
const lanes = /* @__PURE__ */ new Int32Array(50);
const row = /* @__PURE__ */ new Int32Array(10);

function theta(): void {
  for (let i = 0; i < 10; i++)
    row[i] = lanes[i] ^ lanes[i + 10] ^ lanes[i + 20] ^ lanes[i + 30] ^ lanes[i + 40];
  for (let i = 0; i < 10; i++) {
    const right = (i + 2) % 10;
    const effect = row[(i + 8) % 10] ^ ((row[right] << 1) | (row[right ^ 1] >>> 31));
    for (let j = i; j < 50; j += 10) lanes[j] ^= effect;
  }
}

/** Both steps follow one cycle through every lane but the first. */
function rhoAndPi(): void {
  let low = lanes[2];
  let high = lanes[3];
  for (let t = 1, x = 1, y = 0, turn = 1; t <= 24; turn = (turn + ++t) & 63) {
    const nextY = (2 * x + 3 * y) % 5;
    x = y;
    y = nextY;
    const at = 2 * (x + 5 * y);
    const first = turn < 32 ? low : high;
    const second = turn < 32 ? high : low;
    low = lanes[at];
    high = lanes[at + 1];
    // Shifts count modulo 32, and no lane turns by a multiple of that.
    lanes[at] = (first << turn) | (second >>> -turn);
    lanes[at + 1] = (second << turn) | (first >>> -turn);
  }
}

function chi(): void {
  for (let start = 0; start < 50; start += 10) {
    for (let i = 0; i < 10; i++) row[i] = lanes[start + i];
    for (let i = 0; i < 10; i++) lanes[start + i] ^= ~row[(i + 2) % 10] & row[(i + 4) % 10];
  }
}

/** Takes and gives the state of the shift register that makes the round constants. */
function iota(register: number): number {
  for (let j = 0; j < 7; j++) {
    const bit = (1 << j) - 1;
    lanes[bit >> 5] ^= (register & 1) << bit;
    register = (register << 1) ^ (register & 0x80 ? 0x171 : 0);
  }
  return register;
}

export function keccakF1600Generic(state: $.FixedArray<number> | null): void {
  const bytes = $.view(state!);
  const data = new DataView(bytes.buffer, bytes.byteOffset);
  for (let i = 0; i < 50; i++) lanes[i] = data.getInt32(4 * i, true);
  for (let round = 0, register = 1; round < ROUNDS; round++) {
    theta();
    rhoAndPi();
    chi();
    register = iota(register);
  }
  for (let i = 0; i < 50; i++) data.setInt32(4 * i, lanes[i], true);
}
