import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import * as io from "../../io/index.ts";

type Bytes = $.Slice<number>;

export const MaxVarintLen16 = 3;
export const MaxVarintLen32 = 5;
export const MaxVarintLen64 = 10;

const overflow = /* @__PURE__ */ errors.New("binary: varint overflows a 64-bit integer");

function groupsOf(x: bigint): number[] {
  const groups: number[] = [];
  for (; x > 127n; x >>= 7n) groups.push(Number(x & 127n) | 128);
  groups.push(Number(x));
  return groups;
}

function zigzag(x: bigint): bigint {
  return (x << 1n) ^ (x >> 63n);
}

function unzigzag(x: bigint): bigint {
  return (x >> 1n) ^ -(x & 1n);
}

export function AppendUvarint(buf: Bytes, x: bigint): Bytes {
  return buf.appendAll(groupsOf(x), $.byte);
}

export function AppendVarint(buf: Bytes, x: bigint): Bytes {
  return AppendUvarint(buf, zigzag(x));
}

export function PutUvarint(buf: Bytes, x: bigint): number {
  const groups = groupsOf(x);
  groups.forEach((group, i) => buf.set(i, group));
  return groups.length;
}

export function PutVarint(buf: Bytes, x: bigint): number {
  return PutUvarint(buf, zigzag(x));
}

export function Uvarint(buf: Bytes): [bigint, number] {
  let x = 0n;
  for (let i = 0; i < buf.length; i++) {
    const group = buf.at(i);
    x |= BigInt(group & 127) << BigInt(7 * i);
    if (i === MaxVarintLen64 || (group < 128 && x >> 64n !== 0n)) return [0n, -(i + 1)];
    if (group < 128) return [x, i + 1];
  }
  return [0n, 0];
}

export function Varint(buf: Bytes): [bigint, number] {
  const [x, n] = Uvarint(buf);
  return [unzigzag(x), n];
}

export function ReadUvarint(r: io.ByteReader | null): [bigint, $.error] {
  return $.drive(function* (): $.Task<[bigint, $.error]> {
    let x = 0n;
    for (let i = 0; i < MaxVarintLen64; i++) {
      const [group, err] = yield* $.wait(r!.ReadByte());
      if (err !== null) return [x, i > 0 && $.equal(err, io.EOF) ? io.ErrUnexpectedEOF : err];
      const sum = x | (BigInt(group & 127) << BigInt(7 * i));
      if (group < 128) return sum >> 64n === 0n ? [sum, null] : [x, overflow];
      x = BigInt.asUintN(64, sum);
    }
    return [x, overflow];
  });
}

export function ReadVarint(r: io.ByteReader | null): [bigint, $.error] {
  return $.after(ReadUvarint(r), ([x, err]) => [unzigzag(x), err]);
}
