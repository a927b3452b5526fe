// Generic code copies, compares, converts and points as the code for each type argument would.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";

$.useExactInts();

class pair<K, V> {
  declare $K: $.Type<K>;
  declare $V: $.Type<V>;
  declare key: K;
  declare val: V;

  constructor(
    K: $.Type<K>,
    V: $.Type<V>,
    key: K = K.zero(),
    val: V = V.zero(),
  ) {
    this.$K = K;
    this.$V = V;
    this.key = key;
    this.val = val;
  }

  static $type = $.generic(
    <K, V>(K: $.Type<K>, V: $.Type<V>): $.Type<pair<K, V>> =>
      $.struct<pair<K, V>>("main.pair", pair, () => ({
        fields: { key: K, val: V },
      })),
  );
}

type celsius = number;
const celsius = {
  String(c: celsius): string {
    return fmt.Sprintf("%.1f°C", $.float32.box(c));
  },
};
const celsius$type = $.defined("main.celsius", $.float32, celsius);

class counter {
  declare n: number;

  constructor(n = 0) {
    this.n = n;
  }

  Set(n: number) {
    this.n = n;
  }

  clone() {
    return new counter(this.n);
  }

  assign(source: counter) {
    this.n = source.n;
  }

  static $type = $.record("main.counter", counter, { pointerMethods: ["Set"] });
}

function set<T>(T: $.Type<T>, p: $.Pointer<T>, v: T): T {
  let old = T.zero();
  old = T.copy($.load(T, p));
  $.storeAt(T, p, v);
  return old;
}

function mean<T extends number | bigint>(
  T: $.Type<T>,
  ...args: $.Variadic<T>
): T {
  const xs = $.variadic(args, T);
  let sum = T.zero();
  for (const x of xs) {
    sum = $.ops(T).add(sum, x);
  }
  return $.ops(T).div(sum, $.convert($.int, T, xs.length));
}

function build<T>(
  T: $.Type<T>,
  P: $.Type<$.Pointer<T> | null>,
  n: number,
): $.Slice<T> {
  const made = $.makeSlice(T, n);
  for (let i = 0; i < made.length; i++) {
    P.box<{ Set(arg: number): void }>($.elementPointer(T, made, i)).Set(i);
  }
  return made;
}

function index<K, V>(
  K: $.Type<K>,
  V: $.Type<V>,
  ...pairs: pair<K, V>[]
): Map<K, $.Slice<V>> {
  const found = $.makeMap<K, $.Slice<V>>(K);
  for (const p of pairs) {
    found.set(K.copy(p.key), (found.get(p.key) ?? $.nilSlice).append(p.val, V));
  }
  return found;
}

class local<T> {
  declare $T: $.Type<T>;
  declare v: T;

  constructor(T: $.Type<T>, v: T = T.zero()) {
    this.$T = T;
    this.v = v;
  }

  static $type = $.generic(<T>(T: $.Type<T>): $.Type<local<T>> =>
    $.struct<local<T>>("main.local", local, () => ({ fields: { v: T } })),
  );
}

function describe<T>(T: $.Type<T>, v: T): string {
  const v2: unknown = T.box(v);
  if (fmt.Stringer$type.is(v2)) {
    return fmt.Sprint("stringer ", T.box(v));
  } else if (T.slice.is(v2)) {
    return "slice";
  }
  return fmt.Sprintf("%+v", local.$type(T).box(new local(T, v)));
}

function prefix<S>(s: S, n: number): S {
  return $.sliceOf(s, 0, $.min<number>(n, $.lengthOf(s)));
}

function largest<T extends number | bigint | string>(
  first: T,
  ...rest: T[]
): T {
  for (const v of rest) {
    first = $.max<T>(first, v);
  }
  return first;
}

type list<T> = $.Slice<pair<number, T>>;

function main() {
  const c = new counter(1);
  const n = $.ref(2);
  const inner = $.fieldRef(c, "n");
  const setResult = set(counter.$type, c, new counter(5));
  const setResult2 = set($.int, n, 3);
  fmt.Println(counter.$type.box(setResult), inner.value, setResult2, n.value);
  fmt.Println(
    mean($.uint8, 200, 100),
    mean($.int64, 1n << 62n, 1n << 61n),
    celsius$type.box(mean(celsius$type, Math.fround(20.1), Math.fround(0.2))),
  );
  fmt.Println(
    counter.$type.slice.box(
      build<counter>(counter.$type, counter.$type.ptr, 3),
    ),
  );
  fmt.Println(
    $.mapOf(counter.$type, $.byte.slice).box(
      index(
        counter.$type,
        $.byte,
        new pair(counter.$type, $.byte, c.clone(), 97 /* 'a' */),
        new pair(counter.$type, $.byte, new counter(5), 98 /* 'b' */),
      ),
    ),
  );
  fmt.Println(
    describe(celsius$type, 1),
    describe($.bool, n === null),
    describe(
      pair.$type($.int, $.string).slice,
      $.slice([new pair($.int, $.string, 1, "x")]),
    ),
  );
  fmt.Println(
    prefix<string>("héllo", 3),
    prefix<$.Slice<number>>($.toBytes("hi"), 9),
    largest<string>("a", "😀", "\uFFFF"),
    $.float64.box(largest<number>(1.5, -2)),
  );
  const apply = (...xs: $.Variadic<celsius>): celsius =>
    mean(celsius$type, ...xs);
  fmt.Printf(
    "%v %T %T\n",
    celsius$type.box(apply(1, 2)),
    $.funcOf([celsius$type.slice], [celsius$type], true).box(apply),
    pair
      .$type($.string, celsius$type.slice)
      .box(new pair($.string, celsius$type.slice)),
  );
}

$.run(main);
