import fc from "fast-check";
import { expect, test } from "vitest";
import { Value, anyOf, fixed, solve } from "../../src/analyse/ranges/value-graph.ts";
import { operate } from "../../src/analyse/ranges/limits.ts";
import { ANY_INTEGER, SAFE, combine, within } from "../../src/ir/ranges.ts";

const integer = fc.oneof(
  fc.bigInt(-70n, 70n),
  fc.bigInt(...ANY_INTEGER),
  fc
    .tuple(fc.constantFrom(31n, 32n, 53n, 63n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([power, offset, sign]) => sign * (2n ** power + offset)),
);
/** A range, and a value in it. */
const sample = fc.tuple(integer, integer, integer, fc.nat(2)).map(([a, b, c, pick]) => {
  const sorted = [a, b, c].sort((x, y) => (x < y ? -1 : 1));
  return { range: [sorted[0], sorted[2]] as const, value: sorted[pick] };
});
const count = (n: bigint) => (n > 64n ? 64n : n);

test.each<[string, (a: bigint, b: bigint) => bigint | undefined]>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => (b === 0n ? undefined : a / b)],
  ["%", (a, b) => (b === 0n ? undefined : a % b)],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["&^", (a, b) => a & ~b],
  ["<<", (a, b) => (b < 0n ? undefined : a << count(b))],
  [">>", (a, b) => (b < 0n ? undefined : a >> count(b))],
])("the range of %s holds every result", (operator, model) => {
  const holds = fc.property(sample, sample, (a, b) => {
    const result = model(a.value, b.value);
    return result === undefined || within([result, result], combine(operator, a.range, b.range));
  });
  fc.assert(holds, { seed: 53, numRuns: 2000 });
});

function accumulated(start: bigint, step: (total: Value) => Value) {
  const total = anyOf(fixed([start, start]));
  const wrapping = (a: typeof SAFE, b: typeof SAFE) => {
    const sum = operate("+", a, b);
    return within(sum, ANY_INTEGER) ? sum : ANY_INTEGER;
  };
  total.inputs.push(new Value([total, step(total)], wrapping));
  return solve(total)!;
}

test("only a total that starts low and moves by small steps stays safe", () => {
  expect(
    within(
      accumulated(0n, () => fixed([-16n, 16n])),
      SAFE,
    ),
  ).toBe(true);
  expect(
    within(
      accumulated(0n, () => fixed([0n, 17n])),
      SAFE,
    ),
  ).toBe(false);
  expect(
    within(
      accumulated(2n ** 50n, () => fixed([1n, 1n])),
      SAFE,
    ),
  ).toBe(false);
  expect(
    within(
      accumulated(1n, (total) => total),
      SAFE,
    ),
  ).toBe(false);
});

test("a long chain is solved without recursion", () => {
  let value = fixed([1n, 2n]);
  for (let link = 0; link < 100_000; link++) value = anyOf(value);
  expect(solve(value)).toEqual([1n, 2n]);
});
