import fc from "fast-check";
import { expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";
import { check, panicOf, Point } from "./support.ts";

const cells = $.makeSlice($.int, 12);
const keys: [string, $.Type, (n: number) => unknown][] = [
  ["struct", Point.$type, (n) => new Point(n % 3, Math.floor(n / 3))],
  ["array", $.arrayOf($.string, 2), (n) => $.makeArray($.string, 2, ["a".repeat(n % 4), "a".repeat(n >> 2)])],
  ["pointer", $.int.ptr, (n) => $.elementRef(cells.slice(n), 0)],
  ["complex", $.complex128, (n) => $.complex(n % 2, n >> 1)],
  [
    "interface",
    $.any,
    (n) => [n >> 2, $.int8.box(n >> 2), $.float64.box(n >> 2), Point.$type.box(new Point(n))][n % 4],
  ],
];

test.each(keys)(
  "a map with %s keys acts as a Map of numbers does, even while it is ranged over",
  (_, K, key) => {
    const step = fc.tuple(
      fc.constantFrom("set", "set", "delete", "get", "next", "next", "clear"),
      fc.nat(11),
    );
    check(
      fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
        const [map, model] = [$.makeMap<unknown, number>(K), new Map<number, number>()];
        let cursors = [map.values(), model.values()];
        for (const [i, [action, n]] of steps.entries()) {
          if (action === "set")
            [map.set(key(n), i), model.set(n, i)].forEach(({ size }) => expect(size).toBe(model.size));
          else if (action === "delete") expect(map.delete(key(n))).toBe(model.delete(n));
          else if (action === "get") expect($.lookup(map, key(n), -1)).toEqual($.lookup(model, n, -1));
          else if (action === "clear" && n === 0) for (const each of [map, model]) each.clear();
          else if (action === "next") {
            const expected = cursors[1].next();
            expect(cursors[0].next().value).toBe(expected.value);
            if (expected.done) cursors = [map.values(), model.values()];
          }
        }
        expect([...map.values()]).toEqual([...model.values()]);
      }),
      150,
    );
  },
);

test("NaN is a new key every time, and zeros are one key", () => {
  const map = new $.HashMap($.float64, [
    [NaN, 1],
    [NaN, 2],
    [0, 3],
    [-0, 4],
  ]);
  expect([...map]).toEqual([
    [NaN, 1],
    [NaN, 2],
    [-0, 4],
  ]);
  expect(map.has(NaN)).toBe(false);
});

test("a range ends even if each step adds a key", () => {
  const map = new Map([
    [0, 0],
    [1, 0],
  ]);
  for (const [key] of $.range(map)) map.set(key + 2, 0);
  expect(map.size).toBe(4);
});

test("bad keys and nil maps panic", () => {
  const key = $.int.slice.box($.nilSlice);
  const nil: Map<unknown, number> = $.nilMap;
  expect(panicOf(() => new $.HashMap($.any).set(key, 1))).toBe(
    "runtime error: hash of unhashable type []int",
  );
  expect(panicOf(() => nil.get(key))).toBe("hash of unhashable type: []int");
  expect(panicOf(() => nil.set(1, 1))).toBe("assignment to entry in nil map");
});

test("a range goes on in order while the map empties and fills again", () => {
  const [map, model] = [new $.HashMap<Point, number>(Point.$type), new Map<number, number>()];
  const cursors = [map.values(), model.values()];
  for (let round = 0; round < 5; round++) {
    const numbers = Array.from({ length: 500 }, (_, i) => 300 * round + i);
    for (const n of numbers)
      [map.set(new Point(n), n), model.set(n, n)].forEach(({ size }) => expect(size).toBe(model.size));
    for (const n of numbers) {
      if (n % 100 === 0) expect(cursors[0].next()).toEqual(cursors[1].next());
      if (n % 20 !== 0) expect(map.delete(new Point(n))).toBe(model.delete(n));
    }
    for (const n of numbers) expect(map.get(new Point(n))).toBe(model.get(n));
  }
  expect([...cursors[0]]).toEqual([...cursors[1]]);
});
