// Operands that lean towards the edges.
import fc from "fast-check";
import * as $ from "../../../src/runtime/index.ts";
import { joined, list, nil, operand, text } from "./oracle.ts";

export const floats = fc.oneof(
  fc.double(),
  fc.float(),
  fc.bigUint64Array({ minLength: 1, maxLength: 1 }).map((bits) => new Float64Array(bits.buffer)[0]),
  // Short decimals, and binary fractions, which fall halfway between roundings.
  fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -12, max: 24 }))
    .map(([m, e]) => Number(`${m}e${e}`)),
  fc.tuple(fc.integer({ min: -2000, max: 2 ** 25 }), fc.nat(8)).map(([m, e]) => m / 2 ** e),
  fc.integer({ min: -150, max: 130 }).map((e) => 2 ** e),
  fc.constantFrom(0, -0, 1, 0.5, 9.5, 1e21, 1e-4, 999999.5, NaN, Infinity, -Infinity),
);

export const strings = joined([
  ..."ab Z\"'`\\\n\t\0\x7f\xa0\xadé世😀\ufeff\ufffd\u2028\u{e0001}\u{1fae8}\u{1fae9}",
  "\udcff",
  "\udce4",
  "\udcb8",
  "\udc96",
]);

const integers = fc.oneof(
  fc.bigInt(-300n, 300n),
  fc.bigInt(0n, 0x110010n),
  fc.bigInt(-(2n ** 63n), 2n ** 64n),
);

const scalars = fc.oneof(
  integers.chain((n) =>
    fc.constantFrom(
      operand($.int, Number(BigInt.asIntN(50, n))),
      operand($.int8, Number(BigInt.asIntN(8, n))),
      operand($.int32, Number(BigInt.asIntN(32, n))),
      operand($.int64, BigInt.asIntN(64, n)),
      operand($.uint, $.toUint(n)),
      operand($.uint8, Number(BigInt.asUintN(8, n))),
      operand($.uint64, BigInt.asUintN(64, n)),
    ),
  ),
  floats.map((x) => operand($.float64, x)),
  floats.map((x) => operand($.float32, Math.fround(x))),
  fc.tuple(floats, floats).map(([re, im]) => operand($.complex128, $.complex(re, im))),
  strings.map(text),
  strings.map((s) => operand($.byte.slice, $.toBytes(s))),
  fc.constantFrom(operand($.bool, true), operand($.bool, false), nil),
);

export const operands = fc.oneof(
  { arbitrary: scalars, weight: 9 },
  { arbitrary: fc.array(scalars, { maxLength: 3 }).map(list), weight: 1 },
);
