import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";
import { check, panicOf, Point } from "./support.ts";

/** A slice as the specification describes it, holding the numbers that stand for its values. */
interface Model {
  cells: number[];
  offset: number;
  length: number;
  capacity: number;
}

const elements: [string, $.Type, (n: number) => unknown, boolean][] = [
  ["int", $.int, (n) => n, true],
  ["float64", $.float64, (n) => n / 2, true],
  ["bool", $.bool, (n) => n % 2 === 1, true],
  ["string", $.string, (n) => "x".repeat(n), true],
  ["byte", $.byte, (n) => n, false],
  ["int64", $.int64, BigInt, false],
  ["struct", Point.$type, (n) => new Point(n), false],
];

const step = fc.record({
  action: fc.constantFrom(
    "make",
    "literal",
    "append",
    "appendAll",
    "appendList",
    "slice",
    "set",
    "copy",
    "clear",
  ),
  a: fc.nat(2),
  b: fc.nat(2),
  m: fc.nat(40),
  n: fc.nat(40),
  omit: fc.boolean(),
});

test.each(elements)("slices of %s alias as Go's do", (_, E, make, mayOmit) => {
  const visible = ({ cells, offset, length }: Model) => cells.slice(offset, offset + length);
  const fresh = (values: number[], capacity: number): Model => ({
    cells: [...values, ...Array(capacity - values.length).fill(0)],
    offset: 0,
    length: values.length,
    capacity,
  });
  const appended = (model: Model, values: number[], capacity: number): Model => {
    if (model.length + values.length > model.capacity) return fresh([...visible(model), ...values], capacity);
    model.cells.splice(model.offset + model.length, values.length, ...values);
    return { ...model, length: model.length + values.length };
  };
  check(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const slices: $.Slice<unknown>[] = [$.nilSlice, $.nilSlice, $.nilSlice];
      const models = slices.map(() => fresh([], 0));
      for (const { action, a, b, m, n, omit } of steps) {
        const given = omit && mayOmit ? undefined : E;
        const [slice, model] = [slices[b], models[b]];
        if (action === "make") {
          slices[a] = $.makeSlice(E, m, m + n);
          models[a] = fresh(Array(m).fill(0), m + n);
        } else if (action === "literal") {
          slices[a] = $.slice([make(m), make(n)], omit && E.isAggregate ? undefined : given);
          models[a] = fresh([m, n], 2);
        } else if (action === "append") {
          slices[a] = slice.append(make(n), given);
          models[a] = appended(model, [n], slices[a].capacity);
        } else if (action === "appendList") {
          slices[a] = slice.appendAll([make(m), make(n)], given);
          models[a] = appended(model, [m, n], slices[a].capacity);
        } else if (action === "appendAll") {
          slices[a] = slice.appendAll(slices[a], given);
          models[a] = appended(model, visible(models[a]), slices[a].capacity);
        } else if (action === "slice") {
          const high = n % (model.capacity + 1);
          const low = m % (high + 1);
          slices[a] = slice.slice(low, high);
          models[a] = {
            cells: model.cells,
            offset: model.offset + low,
            length: high - low,
            capacity: model.capacity - low,
          };
        } else if (action === "set" && m < model.length) {
          slice.set(m, E.store(slice.at(m), make(n)));
          model.cells[model.offset + m] = n;
        } else if (action === "copy") {
          const values = visible(models[a]).slice(0, model.length);
          expect($.copy(slice, slices[a], given)).toBe(values.length);
          model.cells.splice(model.offset, values.length, ...values);
        } else if (action === "clear") {
          $.clearSlice(slice, E);
          model.cells.fill(0, model.offset, model.offset + model.length);
        }
      }
      expect(slices.map((slice) => [slice.capacity, ...slice])).toEqual(
        models.map((model) => [model.capacity, ...visible(model).map(make)]),
      );
    }),
    300,
  );
});

test("appending within capacity overwrites the struct that a pointer points to", () => {
  const points = $.makeSlice(Point.$type, 2);
  const second = points.at(1);
  points.slice(0, 1).append(new Point(7), Point.$type);
  expect(second.X).toBe(7);
});

test("bounds errors use Go's words", () => {
  const s = $.makeSlice($.int, 2, 3);
  const failures: [() => unknown, string][] = [
    [() => s.at(2), "index out of range [2] with length 2"],
    [() => s.set(-1, 0), "index out of range [-1]"],
    [() => s.at($.wide(2n ** 63n)), "index out of range [9223372036854775808] with length 2"],
    [() => s.slice(0, 4), "slice bounds out of range [:4] with capacity 3"],
    [() => s.slice(3), "slice bounds out of range [3:2]"],
    [() => s.slice(-1), "slice bounds out of range [-1:]"],
    [() => s.slice(0, -1), "slice bounds out of range [:-1]"],
    [() => s.slice(0, 1, 4), "slice bounds out of range [::4] with capacity 3"],
    [() => s.slice(0, 3, 2), "slice bounds out of range [:3:2]"],
    [() => s.slice(2, 1, 2), "slice bounds out of range [2:1:]"],
    [() => $.substring("é", 0, 3), "slice bounds out of range [:3] with length 2"],
    [() => $.makeSlice($.int, -1), "makeslice: len out of range"],
    [() => $.makeSlice($.int, 2, 1), "makeslice: cap out of range"],
    [
      () => $.arrayPointer(s, 3),
      "cannot convert slice with length 2 to array or pointer to array with length 3",
    ],
  ];
  for (const [fail, text] of failures) expect(panicOf(fail)).toBe(`runtime error: ${text}`);
});

test("values print and serialise as their contents", () => {
  const values = $.slice([$.float64.box(1.5), $.string.slice.box($.slice(["a"]))], $.any);
  expect(JSON.stringify(values)).toBe('[1.5,["a"]]');
  expect(inspect(values)).toBe("[ 1.5, [ 'a' ] ]");
});
