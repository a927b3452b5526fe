import { expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";
import { methodsOf } from "../../src/runtime/types/method-sets.ts";
import { panicOf, Point } from "./support.ts";

const Stringer = $.named<{ String(): string }>("fmt.Stringer", () => ({
  underlying: $.interfaceOf({ String: $.funcOf([], [$.string]) }),
}));
const Counter = $.named<number>("main.Counter", () => ({
  underlying: $.int,
  methods: { String: $.funcOf([], [$.string]) },
  pointerMethods: { Add: $.funcOf([], []) },
  holder: { String: (c: number) => `#${c}`, Add: (c: $.Ref<number>) => c.value++ },
}));
const embedded = (type: $.Type) => $.member(type, { embedded: true });
const methodNames = (type: $.Type) => methodsOf(type).map(({ name }) => name);

class Pair<T> {
  static $type = $.generic((T: $.Type) => $.struct("main.Pair", Pair, () => ({ fields: { First: T } })));
  $T: $.Type<T>;
  First: T;

  constructor(T: $.Type<T>) {
    this.$T = T;
    this.First = T.zero();
  }
}

test("types are spelled as reflect spells them", () => {
  const types = [
    $.mapOf($.string, Point.$type.ptr.slice),
    $.funcOf([$.int, $.any.slice], [$.byte, $.error], true),
    $.chanOf($.chanOf($.arrayOf($.rune, 2), "receive")),
    $.structOf({ Point: embedded(Point.$type), n: $.member($.int, { tag: 'json:"n"' }) }, "main"),
    Pair.$type(Point.$type),
  ];
  expect(types.map(String)).toEqual([
    "map[string][]*geo.Point",
    "func(int, ...interface {}) (uint8, error)",
    "chan (<-chan [2]int32)",
    'struct { geo.Point; n int "json:\\"n\\"" }',
    "main.Pair[example.com/geo.Point]",
  ]);
});

test("an instance of a generic class knows its type", () => {
  expect($.typeOf(new Pair($.int))).toBe(Pair.$type($.int).ptr);
  expect($.typeOf(new Pair($.string))).toBe(Pair.$type($.string).ptr);
  expect(Pair.$type($.string).zero().First).toBe("");
});

test("methods are promoted unless ambiguous, and pointer methods need an address", () => {
  const both = $.structOf({ Point: embedded(Point.$type), Counter: embedded(Counter) });
  expect(methodNames(both)).toEqual([]);
  expect(methodNames(both.ptr)).toEqual(["Add", "Move"]);
  const value = both.zero();
  both.ptr.box<{ Add(): void }>(value).Add();
  expect(value.Counter).toBe(1);
  expect(Stringer.assert(Counter.ptr.box($.ref(3))).String()).toBe("#3");
});

test("failed assertions and comparisons use Go's words", () => {
  const slice = $.int.slice.box($.nilSlice);
  expect(panicOf(() => $.int.assert("a"))).toBe("interface conversion: interface {} is string, not int");
  expect(panicOf(() => Stringer.assert(null))).toBe(
    "interface conversion: interface is nil, not fmt.Stringer",
  );
  expect(panicOf(() => Stringer.assert(1))).toBe(
    "interface conversion: int is not fmt.Stringer: missing method String",
  );
  expect(panicOf(() => $.equal(slice, slice))).toBe("runtime error: comparing uncomparable type []int");
  expect(panicOf(() => Stringer.assert(Point.$type.ptr.box(null)).String())).toBe(
    "value method example.com/geo.Point.String called using nil *Point pointer",
  );
});

test("a TypeScript object satisfies an interface by its methods", () => {
  expect(Stringer.is({ String: () => "" })).toBe(true);
  expect(Stringer.is({ Error: () => "" })).toBe(false);
});

test("a converted pointer shares its struct, and converts back to the same pointer", () => {
  class Place {
    static $type = $.struct("main.Place", Place, () => ({ fields: { X: $.int, Y: $.int } }));
    X = 0;
    Y = 0;
  }
  const point = new Point(1, 2);
  const place = $.viewAs(point, Place.$type);
  place.X = 5;
  expect(point.X).toBe(5);
  expect($.viewAs(place, Point.$type)).toBe(point);
  expect($.viewAs(point, Place.$type)).toBe(place);
});
