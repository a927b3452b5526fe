import { expect, test } from "vitest";
import * as $ from "../../../src/runtime/index.ts";
import { Marshal, Unmarshal } from "../../../src/std/encoding/json/index.ts";

test("under --int number, an int beyond 2^53 is neither encoded nor decoded", () => {
  $.useNumberInts();
  expect(() => Marshal(2 ** 53 + 2)).toThrow(/--int exact/);
  expect(() => Unmarshal($.toBytes("9007199254740993"), $.int.ptr.box($.ref(0)))).toThrow(/--int exact/);
});

test("a cycle is an error", () => {
  const cycle = new Map();
  cycle.set("self", $.mapOf($.string, $.any).box(cycle));
  expect(Marshal(cycle.get("self"))[1].Error()).toBe(
    "json: unsupported value: encountered a cycle via map[string]interface {}",
  );
});

test("nesting is limited as in Go, and not by the stack", () => {
  const decode = (depth: number) =>
    Unmarshal($.toBytes("[".repeat(depth) + "]".repeat(depth)), $.any.ptr.box($.ref(null)));
  expect(decode(10_000)).toBeNull();
  expect(decode(10_001).Error()).toBe("invalid character '[' exceeded max depth");
});
