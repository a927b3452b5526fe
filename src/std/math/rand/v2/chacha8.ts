// ChaCha8Rand, as specified at https://c2sp.org/chacha8rand.

import * as $ from "../../../../runtime/index.ts";
import { New } from "../../../errors/error-string.ts";
import { Generator } from "../../../internal/random/generator.ts";
import { appendRecord, generatorMethods, hasTag, readRecord } from "./encoding.ts";

type Bytes = $.Slice<number>;

/** One key gives 128 words of 64 bits. The last four are the next key. */
const wordsPerKey = 124;

function quarterRound(x: Int32Array, a: number, b: number, c: number, d: number): void {
  mix(x, a, b, d, 16);
  mix(x, c, d, b, 12);
  mix(x, a, b, d, 8);
  mix(x, c, d, b, 7);
}

function mix(x: Int32Array, sum: number, addend: number, target: number, turn: number): void {
  const bits = x[target] ^ (x[sum] += x[addend]);
  x[target] = (bits << turn) | (bits >>> -turn);
}

/** Sixteen blocks, interleaved four at a time, as 32-bit words. */
function expand(key: number[]): number[] {
  const stream = new Array<number>(256).fill(0);
  const x = new Int32Array(16);
  for (let block = 0; block < 16; block++) {
    x.set([0x61707865, 0x3320646e, 0x79622d32, 0x6b206574, ...key, block, 0, 0, 0]);
    for (let round = 0; round < 8; round++) {
      const slant = round & 1;
      for (let i = 0; i < 4; i++) {
        quarterRound(x, i, 4 + ((i + slant) & 3), 8 + ((i + 2 * slant) & 3), 12 + ((i + 3 * slant) & 3));
      }
    }
    for (let i = 0; i < 8; i++) x[4 + i] += key[i];
    for (let i = 0; i < 16; i++) stream[64 * (block >> 2) + 4 * i + (block & 3)] = x[i];
  }
  return stream;
}

function readKey(data: DataView, offset: number): number[] {
  return Array.from({ length: 8 }, (_, i) => data.getInt32(offset + 4 * i, true));
}

export class ChaCha8 extends Generator {
  static $type: $.Type<ChaCha8> = /* @__PURE__ */ $.struct("math/rand/v2.ChaCha8", ChaCha8, () => ({
    layout: { size: 320 },
    packageName: "rand",
    fields: { state: $.string },
    pointerMethods: {
      ...generatorMethods(),
      Read: $.funcOf([$.byte.slice], [$.int, $.error]),
      Seed: $.funcOf([$.arrayOf($.byte, 32)], []),
    },
  }));

  // Copies of the generator share these arrays, so they are replaced and never changed.
  private key: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  private stream: number[] | null = null;
  /** What `Read` left of its last word. */
  private spare: number[] = [];
  /** Go's unseeded generator skips its first four blocks. */
  private used = 32;

  constructor(_init: Partial<ChaCha8> = {}) {
    super();
  }

  /** Everything that comparison and reflection should see. */
  protected get state(): string {
    return $.fromBytes(this.MarshalBinary()[0]);
  }

  override equals(other: this): boolean {
    return this.state === other.state;
  }

  private rekey(key: number[], used: number): void {
    this.key = key;
    this.stream = null;
    this.used = used;
  }

  Seed(seed: $.FixedArray<number>): void {
    this.rekey(readKey(new DataView($.view(seed).slice().buffer), 0), 0);
    this.spare = [];
  }

  advance(): void {
    if (this.used === wordsPerKey) this.rekey((this.stream ?? expand(this.key)).slice(2 * wordsPerKey), 0);
    this.stream ??= expand(this.key);
    this.low = this.stream[2 * this.used] >>> 0;
    this.high = this.stream[2 * this.used++ + 1] >>> 0;
  }

  Read(p: Bytes): [n: number, err: $.error] {
    const spare = [...this.spare];
    for (let i = 0; i < p.length; i++) {
      if (spare.length === 0) {
        this.advance();
        for (let n = 0; n < 8; n++) spare.push(((n < 4 ? this.low : this.high) >>> (8 * n)) & 0xff);
      }
      p.set(i, spare.shift()!);
    }
    this.spare = spare;
    return [p.length, null];
  }

  AppendBinary(b: Bytes): [data: Bytes, err: $.error] {
    if (this.spare.length > 0)
      b = $.appendString(b, "readbuf:").appendAll([this.spare.length, ...this.spare], $.byte);
    const body = new DataView(new ArrayBuffer(40));
    body.setUint32(4, this.used);
    this.key.forEach((word, i) => body.setInt32(8 + 4 * i, word, true));
    return [appendRecord(b, "chacha8:", body), null];
  }

  MarshalBinary(): [data: Bytes, err: $.error] {
    return this.AppendBinary($.nilSlice);
  }

  UnmarshalBinary(data: Bytes): $.error {
    if (hasTag(data, "readbuf:")) {
      const end = data.length > 8 ? 9 + data.at(8) : Infinity;
      if (end > data.length) return New("invalid ChaCha8 Read buffer encoding");
      this.spare = data.slice(9, end).toArray();
      data = data.slice(end);
    }
    const body = readRecord(data, "chacha8:", 40);
    if (body === null || body.getBigUint64(0) > wordsPerKey) return New("invalid ChaCha8 encoding");
    this.rekey(readKey(body, 8), body.getUint32(4));
    return null;
  }
}

export function NewChaCha8(seed: $.FixedArray<number>): ChaCha8 {
  const generator = new ChaCha8();
  generator.Seed(seed);
  return generator;
}
