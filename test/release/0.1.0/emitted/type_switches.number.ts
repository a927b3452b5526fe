// Type switches and assertions over basic, composite and interface types.

import * as $ from "go2ts/runtime/program";
import * as errors from "go2ts/std/errors";
import * as fmt from "go2ts/std/fmt";
import * as bytes from "go2ts/std/bytes";

interface shape {
  area(): number;
}
const shape$type: $.Type<shape | null> = $.named("main.shape", () => ({
  underlying: $.interfaceOf({ area: $.funcOf([], [$.float64]) }, "main"),
}));

class square {
  declare side: number;

  constructor(side = 0) {
    this.side = side;
  }

  area(): number {
    return this.side * this.side;
  }

  static $type = $.record("main.square", square, {
    fields: { side: $.float64 },
    methods: ["area"],
  });
}

class disc {
  declare r: number;

  constructor(r = 0) {
    this.r = r;
  }

  area(): number {
    return 3 * this.r * this.r;
  }

  static $type = $.record("main.disc", disc, {
    fields: { r: $.float64 },
    pointerMethods: ["area"],
  });
}

type miles = number;
const miles = {
  String(m: miles): string {
    return fmt.Sprintf("%dmi", m);
  },
};
const miles$type = $.defined("main.miles", $.int, miles);

function describe(...vs: $.Variadic<unknown>) {
  for (const any of $.variadic(vs)) {
    cases: if (any === null) {
      fmt.Println("nil", any);
    } else if (typeof any === "number") {
      const v = any;
      fmt.Println("int", $.div(v, 2));
    } else if ($.float64.is(any)) {
      const v = $.float64.unbox(any);
      fmt.Println("float64", $.float64.box(v / 2));
    } else if (
      $.int8.is(any) ||
      $.int64.is(any) ||
      $.uint8.is(any) ||
      $.rune.is(any) ||
      $.float32.is(any)
    ) {
      fmt.Printf("other number %T %v\n", any, any);
    } else if (typeof any === "string") {
      const v = any;
      fmt.Println("string", $.len(v));
    } else if ($.any.slice.is(any)) {
      const v = $.any.slice.unbox(any);
      fmt.Print("nested ");
      describe($.spread(v));
    } else if ($.int.slice.is(any) || $.mapOf($.string, $.int).is(any)) {
      fmt.Printf("container %T\n", any);
    } else if ($.funcOf([], [$.string]).is(any)) {
      const v = $.funcOf([], [$.string]).unbox<(() => string) | null>(any);
      fmt.Println("func", v!());
    } else if (bytes.Buffer.$type.is(any)) {
      const v = bytes.Buffer.$type.unbox(any).clone();
      fmt.Println("buffer value", v.String());
    } else if ($.error.is(any)) {
      const v = any as $.error;
      fmt.Println("error", v);
    } else if (fmt.Stringer$type.is(any)) {
      const v = any as fmt.Stringer;
      fmt.Printf("stringer %T %s\n", v, v);
    } else if (shape$type.is(any)) {
      const v = any as shape;
      const isSquare = square.$type.is(v);
      if (isSquare) {
        fmt.Println("square", $.float64.box(v.area()));
        break cases;
      }
      fmt.Println("shape", $.float64.box(v.area()));
    } else {
      fmt.Printf("unknown %T %v\n", any, any);
    }
  }
}

function main() {
  const buf = new bytes.Buffer();
  buf.WriteString("held");
  describe(
    null,
    7,
    $.float64.box(7.0),
    $.int64.box(7n),
    $.byte.box(7),
    $.rune.box(55 /* '7' */),
    $.float32.box(7.5),
    "é",
    true,
  );
  describe(
    $.any.slice.box($.slice<unknown>([1])),
    $.int.slice.box($.slice([1])),
    $.string.slice.box($.slice(["1"])),
    $.mapOf($.string, $.int).box(new Map<string, number>()),
    $.funcOf([], [$.string]).box(() => buf.String()),
  );
  describe(
    bytes.Buffer.$type.box(buf.clone()),
    buf,
    errors.New("oops"),
    miles$type.box(26),
    square.$type.box(new square(2)),
    new square(3),
    new disc(1),
    disc.$type.box(new disc(1)),
  );

  const s: shape = square.$type.box(new square(1.5));
  if (s instanceof disc) {
    fmt.Println("disc");
  } else if (square.$type.is(s)) {
    fmt.Println(
      $.float64.box(square.$type.assert(s, "main.shape").side),
      $.float64.box(
        hasArea$type.assert<{ area(): number }>(s, "main.shape").area(),
      ),
    );
  }
}

const hasArea$type = /* @__PURE__ */ $.interfaceOf(
  { area: $.funcOf([], [$.float64]) },
  "main",
);

$.run(main);
