import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";
import { check, panicOf } from "./support.ts";

/** Values crowd round the powers of two, where representations change. */
const anyBits = fc.oneof(
  fc.bigInt(-(2n ** 63n), 2n ** 63n),
  fc.bigInt(-(2n ** 53n), 2n ** 53n),
  fc.bigInt(-(2n ** 32n), 2n ** 32n),
  fc
    .tuple(
      fc.constantFrom(0n, 7n, 15n, 31n, 32n, 52n, 53n, 63n),
      fc.bigInt(-2n, 2n),
      fc.constantFrom(1n, -1n),
    )
    .map(([power, offset, sign]) => sign * (2n ** power + offset)),
);
const isSafe = (x: bigint) => Number.isSafeInteger(Number(x));
const held = (x: bigint) => (isSafe(x) ? Number(x) : $.wide(x));

const exact: Record<string, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  andNot: (a, b) => a & ~b,
  shl: (a, b) => a << b,
  shr: (a, b) => a >> b,
  neg: (a) => -a,
  not: (a) => ~a,
};

function agreesWithBigInt(type: $.Type) {
  const wrap = (x: bigint) => (type.kind.startsWith("u") ? BigInt.asUintN : BigInt.asIntN)(type.size * 8, x);
  const hold = type.kind.endsWith("64") ? (x: bigint) => x : held;
  const operators = $.ops(type) as unknown as Record<string, (a: unknown, b: unknown) => unknown>;
  check(
    fc.property(anyBits.map(wrap), anyBits.map(wrap), fc.bigInt(0n, 70n), (a, b, count) => {
      for (const [name, model] of Object.entries(exact)) {
        if (b === 0n && (name === "div" || name === "mod")) continue;
        const shifts = name.startsWith("sh");
        const actual = operators[name](hold(a), shifts ? Number(count) : hold(b));
        if (!Object.is(actual, hold(wrap(model(a, shifts ? count : b)))))
          throw new Error(`${name} gave ${actual}`);
      }
    }),
    1500,
  );
}

describe("every integer type", () => {
  const types = [
    $.int,
    $.int8,
    $.int16,
    $.int32,
    $.int64,
    $.uint,
    $.uint8,
    $.uint16,
    $.uint32,
    $.uint64,
  ] as $.Type[];

  test.each(types.map((type) => [type.name, type] as const))("%s wraps as Go does", (_, type) => {
    agreesWithBigInt(type);
  });

  test("conversions keep the low bits", () => {
    const wrap = (type: $.Type, x: bigint) =>
      (type.kind.startsWith("u") ? BigInt.asUintN : BigInt.asIntN)(type.size * 8, x);
    const hold = (type: $.Type, x: bigint) =>
      type.kind.endsWith("64") ? wrap(type, x) : held(wrap(type, x));
    check(
      fc.property(fc.constantFrom(...types), fc.constantFrom(...types), anyBits, (from, to, x) => {
        expect($.convert(from, to, hold(from, x))).toBe(hold(to, wrap(from, x)));
      }),
      2000,
    );
  });

  test("float32 of a wide integer rounds once", () => {
    expect($.toFloat32(2n ** 60n + 2n ** 36n + 1n)).toBe(2 ** 60 + 2 ** 37);
    expect($.toFloat32(-(2n ** 60n + 2n ** 36n + 1n))).toBe(-(2 ** 60 + 2 ** 37));
  });

  test("bad operands panic", () => {
    expect(panicOf(() => $.div(1, 0))).toBe("runtime error: integer divide by zero");
    expect(panicOf(() => $.umod($.wide(2n ** 63n), 0))).toBe("runtime error: integer divide by zero");
    expect(panicOf(() => $.shl(1, -1))).toBe("runtime error: negative shift amount");
  });
});

test("a uint64 is shifted and reduced exactly", () => {
  const counts = fc.integer({ min: 11, max: 63 });
  check(
    fc.property(anyBits, counts, fc.integer({ min: 1, max: 2 ** 32 }), (bits, count, n) => {
      const x = BigInt.asUintN(64, bits);
      expect($.highBits(x, count)).toBe(Number(x >> BigInt(count)));
      expect($.ushl64(x, n % 65)).toBe(BigInt.asUintN(64, x << BigInt(n % 65)));
      expect($.ushr64(x, n % 65)).toBe(x >> BigInt(n % 65));
      expect($.mod64(x, n)).toBe(Number(x % BigInt(n)));
      expect($.mod64($.highBits(x, count), n)).toBe(Number((x >> BigInt(count)) % BigInt(n)));
    }),
  );
});

// Last, since the switch cannot be undone.
describe("--int number", () => {
  const safe = anyBits.filter(isSafe);
  beforeAll($.useNumberInts);

  test.each(["mul", "div", "mod", "and", "or", "xor", "andNot", "shl", "shr"] as const)(
    "%s is right or stops",
    (name) => {
      const second = name.startsWith("sh") ? fc.bigInt(0n, 70n) : safe.filter((b) => b !== 0n);
      check(
        fc.property(safe, second, (a, b) => {
          const expected = BigInt.asIntN(64, exact[name](a, b));
          const run = () => $[name](Number(a), Number(b));
          if (isSafe(expected)) expect(run()).toBe(Number(expected));
          else expect(run).toThrow("--int exact");
        }),
      );
    },
  );

  test("mulMod wraps its product at 64 bits", () => {
    check(
      fc.property(
        safe,
        safe,
        safe.filter((m) => m !== 0n),
        (a, b, m) => {
          expect($.mulMod(Number(a), Number(b), Number(m))).toBe(Number(BigInt.asIntN(64, a * b) % m));
        },
      ),
      3000,
    );
  });

  test("mulMod corrects its estimate for a modulus of up to 30 bits", () => {
    const factor = fc.integer({ min: 2 ** 26, max: 2 ** 31 - 1 });
    const modulus = fc.integer({ min: 2 ** 12, max: 2 ** 30 + 1 });
    check(
      fc.property(factor, factor, modulus, fc.integer({ min: -1, max: 1 }), (a, b, m, offset) => {
        // Next to a multiple of the modulus, the quotient rounds either way.
        for (const x of [a, a - (a % m) + offset])
          for (const y of [b, b - (b % m) + 1])
            expect($.mulMod(x, y, m)).toBe(Number((BigInt(x) * BigInt(y)) % BigInt(m)));
      }),
      2000,
    );
  });

  test("mulAddMod wraps its sum at 64 bits", () => {
    check(
      fc.property(
        safe,
        safe,
        safe,
        safe.filter((m) => m !== 0n),
        (a, b, c, m) => {
          const actual = $.mulAddMod(Number(a), Number(b), Number(c), Number(m));
          expect(actual).toBe(Number(BigInt.asIntN(64, a * b + c) % m));
        },
      ),
      3000,
    );
  });

  test("an inexact value is never divided, masked or converted, and recover does not hide that", () => {
    const inexact = 2 ** 60;
    for (const use of [$.div, $.mod, $.and, $.shr, $.toBigInt, $.toFloat, $.low32, $.toUint, $.checked]) {
      expect(() => panicOf(() => use(inexact, 3))).toThrow("--int exact");
    }
  });
});
