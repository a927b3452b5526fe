import fc from "fast-check";
import { test } from "vitest";
import * as $ from "../../../src/runtime/index.ts";
import { describeWithGo } from "../../support/go.ts";
import { agreesWithGo, int, joined, operand, pointer, text } from "./oracle.ts";
import { floats, operands, strings } from "./values.ts";

const one = fc.constantFrom;
const call = (names, ...args) => fc.tuple(one(...names.split(" ")), ...args).map((parts) => parts.flat());
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 3 });
const byte = (characters) => one(...characters).map((c) => operand($.byte, c.charCodeAt(0)));
const ints = (...values) => one(...values).map(int);

describeWithGo("fmt agrees with Go", () => {
  test("on every verb, flag, width and precision", () => {
    const directive = fc
      .tuple(
        joined([..."+-# 0"], 3),
        one("", "", "1", "7", "24"),
        one("", "", ".", ".0", ".1", ".3", ".17"),
        one(..."vvvTtbcdoOqxXUeEfFgGswz"),
      )
      .map((parts) => text(`%${parts.join("")}`));
    agreesWithGo(call("Sprintf", directive, operands), 6000);
  });

  test("on malformed formats, operand indexes and spacing", () => {
    const format = joined(
      [..."%%%%dvs*.[]-02é", "[1]", "[2]", "[0]", "[9]", "%[2]*", "99999999", "\udcff"],
      9,
    ).map(text);
    const small = few(one(int(3), int(-4), text("x"), operand($.uint8, 2), int(2e6)));
    agreesWithGo(fc.oneof(call("Sprintf", format, small), call("Sprint Sprintln", few(operands))), 3000);
  });

  test("on scanning", () => {
    const input = joined(
      [...'  \n0179-+._%exi()"`aT', "\r\n", "0x", "12", "300", "true", "fa", "inf", "NaN", "p3", "U+", "世"],
      7,
    ).map(text);
    const format = joined(
      [..." \na%", "%%", ..."vvdsxqcftUbo".split("").map((verb) => `%${verb}`), "%2d", "%3s", "%2v"],
      4,
    ).map(text);
    const targets = few(
      one(
        $.int32,
        $.int8,
        $.int64,
        $.uint16,
        $.string,
        $.byte.slice,
        $.float64,
        $.float32,
        $.complex128,
        $.bool,
      ).map(pointer),
    );
    agreesWithGo(
      fc.oneof(call("Sscan Sscanln", input, targets), call("Sscanf", input, format, targets)),
      4000,
    );
  });
});

describeWithGo("strconv agrees with Go", () => {
  test("on formatting floats", () => {
    const x = floats.map((x) => operand($.float64, x));
    agreesWithGo(
      call("FormatFloat", x, byte("eEfgGbxX"), ints(-1, -1, -1, 0, 1, 2, 5, 12, 16, 30, 120), ints(32, 64)),
      4000,
    );
  });

  test("on parsing numbers", () => {
    const noise = joined(
      [
        ..."0019+-._eEpxXi()bof",
        "0x",
        "inf",
        "inity",
        "nan",
        "e-45",
        "e38",
        "p-1074",
        "16777217",
        "92233720368547758",
      ],
      6,
    );
    const halfway = fc.tuple(
      fc.integer({ min: 2 ** 23, max: 2 ** 24 - 1 }),
      one(".5", ".50000000000000000001", ".49999999999999999999"),
    );
    const number = fc
      .oneof(
        noise,
        noise,
        floats.map(String),
        halfway.map((parts) => parts.join("")),
      )
      .map(text);
    agreesWithGo(
      fc.oneof(
        call("ParseFloat", number, ints(32, 64)),
        call("ParseComplex", number, ints(64, 128)),
        call("ParseInt ParseUint", number, ints(0, 0, 10, 10, 2, 16, 36, 1), ints(0, 8, 32, 64, 65)),
      ),
      6000,
    );
  });

  test("on quoting", () => {
    const body = joined(
      [
        ..."a\"'`\\\n\ré😀",
        "\\n",
        "\\x",
        "e4",
        "\\xb8\\x96",
        "\\u00e9",
        "\\ud800",
        "\\U0001F600",
        "\\377",
        "\\400",
        "\udcff",
      ],
      4,
    );
    const literal = fc.tuple(one(..."\"'`"), body).map(([quote, inside]) => text(quote + inside + quote));
    agreesWithGo(
      fc.oneof(
        call("Quote QuoteToASCII QuoteToGraphic CanBackquote", strings.map(text)),
        call(
          "QuoteRune",
          fc.integer({ min: -1, max: 0x33000 }).map((r) => operand($.rune, r)),
        ),
        call("Unquote QuotedPrefix", literal),
        call("UnquoteChar", body.map(text), byte("\"'\0")),
      ),
      4000,
    );
  });
});
