// Makes the same calls in Go and here. An operand is a type's name with its text or its items.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect } from "vitest";
import * as $ from "../../../src/runtime/index.ts";
import * as fmt from "../../../src/std/fmt/index.ts";
import * as strconv from "../../../src/std/strconv/index.ts";

/** Raise FORMATTING_SCALE for a longer search. */
const scale = Number(process.env.FORMATTING_SCALE ?? 1);

export function bitsOf(x) {
  return new BigUint64Array(Float64Array.of(x).buffer)[0].toString(16);
}

export function operand(type, value) {
  const described = { type: `${type}`, value, boxed: type.box(value) };
  if (type.kind.startsWith("float")) return { ...described, text: bitsOf(value) };
  if (type.kind.startsWith("complex"))
    return { ...described, items: [value.real, value.imag].map((x) => ({ text: bitsOf(x) })) };
  if (type === $.string) return { ...described, text: Buffer.from($.encode(value)).toString("hex") };
  if (type === $.byte.slice) return { ...described, text: Buffer.from($.view(value)).toString("hex") };
  return { ...described, text: `${value}` };
}

export const nil = { type: "nil", boxed: null };
export const text = (s) => operand($.string, s);
export const int = (n) => operand($.int, n);

export function list(items) {
  const elements =
    items.length === 0
      ? $.nilSlice
      : $.slice(
          items.map((item) => item.boxed),
          $.any,
        );
  return { type: "[]interface {}", items, boxed: $.any.slice.box(elements) };
}

export function pointer(type) {
  const ref = $.ref(type.zero());
  return { type: `*${type}`, boxed: type.ptr.box(ref), target: () => type.box(ref.value) };
}

/** Strings of the given pieces, mended as Go would join them. */
export function joined(pieces, maxLength = 8) {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => $.concat("", ...parts));
}

function show(boxed) {
  const kind = $.typeOf(boxed)?.kind ?? "";
  return fmt.Sprintf(
    kind === "string" || $.error.is(boxed) ? "%+q;" : /float|complex/.test(kind) ? "%b;" : "%v;",
    boxed,
  );
}

function callHere(name, items) {
  const returned =
    name in fmt
      ? fmt[name](...items.map((item) => item.boxed))
      : strconv[name](...items.map((item) => item.value));
  const results = Array.isArray(returned) ? returned : [returned];
  if (name === "ParseFloat") results[0] = $.float64.box(results[0]);
  if (name === "ParseComplex") results[0] = $.complex128.box(results[0]);
  if (typeof results[0] === "bigint") results[0] = $.int64.box(results[0]);
  return [...results, ...items.flatMap((item) => (item.target ? [item.target()] : []))].map(show).join("");
}

/** `calls` generates arrays of a function's name and its operands. */
export function agreesWithGo(calls, count) {
  const samples = fc.sample(calls, { numRuns: count * scale, seed: 20260 });
  const requests = samples.map(([name, ...items]) =>
    JSON.stringify({ text: name, items }, ["type", "text", "items"]),
  );
  const program = fileURLToPath(new URL("oracle.go", import.meta.url));
  const answers = execFileSync("go", ["run", program], {
    input: requests.join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  }).split("\n");
  const differences = samples.flatMap(([name, ...items], i) => {
    const here = callHere(name, items);
    return here === answers[i]
      ? []
      : [
          `${name}(${items.map((item) => (item.target ? item.type : fmt.Sprintf("%#v", item.boxed))).join(", ")}): Go ${answers[i]} here ${here}`,
        ];
  });
  expect(differences.slice(0, 10)).toEqual([]);
}
