import fc from "fast-check";
import { expect, test } from "vitest";
import { toFloat64 } from "../../src/check/constant/convert.ts";
import { floatLiteral } from "../../src/check/constant/literal.ts";
import { represent } from "../../src/check/constant/represent.ts";

const options = { seed: 1, numRuns: 500 };
const float = (text) => ({ kind: "float", value: floatLiteral(text) });

test("a decimal literal rounds to the nearest float64, subnormals and overflow included", () => {
  const literals = fc
    .tuple(fc.bigInt(0n, 10n ** 19n), fc.integer({ min: -345, max: 310 }))
    .map(([m, e]) => `${m}e${e}`);
  fc.assert(
    fc.property(literals, (text) => toFloat64(float(text)) === Number(text)),
    options,
  );
});

test("a float64 rounds to the nearest float32, or overflows", () => {
  const roundsWell = (number) => {
    const single = represent(represent(float(String(number)), "float64"), "float32");
    return (single ? toFloat64(single) : Infinity) === Math.fround(number);
  };
  fc.assert(fc.property(fc.double({ min: 1e-50, max: 1e40, noNaN: true }), roundsWell), options);
});

test.each([
  ["0x1.8p1", 3],
  ["0x.1p-1070", 5e-324],
  ["1_0.2_5", 10.25],
  ["017", 17],
  ["0o17", 15],
  [".5E+1", 5],
])("%s is %d", (text, value) => {
  expect(toFloat64(float(text))).toBe(value);
});
