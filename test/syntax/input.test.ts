import { expect, test } from "vitest";
import { decodeSource } from "../../src/syntax/decode.ts";
import { MAX_FILE_BYTES } from "../../src/syntax/limits.ts";
import { runeValue, stringValue } from "../../src/syntax/literals.ts";
import { parseFile } from "../../src/syntax/parse.ts";
import { sourceOf } from "./support.ts";

test("a byte-order mark is dropped, and a written U+FFFD is kept", () => {
  expect(decodeSource(Buffer.from("\ufeffé\ufffd"))).toEqual({ text: "é\ufffd" });
});

test.each([
  ["UTF-16", Buffer.from("\ufeffpackage p", "utf16le"), 0],
  ["UTF-16", Buffer.from("package p", "utf16le").swap16(), 0],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x70, 0, 0, 0]), 0],
  ["Latin-1", Buffer.concat([Buffer.from("// \ufffd caf"), Buffer.from("é.", "latin1")]), 8],
  ["NUL", Buffer.from("package\0"), 7],
  ["too large", new Uint8Array(MAX_FILE_BYTES + 1), 0],
])("decoding names %s", (cause, bytes, offset) => {
  expect(decodeSource(bytes).problem).toEqual({ offset, message: expect.stringContaining(cause) });
});

test.each([
  ["package p; var s = “a b”", "curly quote"],
  ['package p; var s = "a”\n', "curly quote"],
  ["package p; func f(a …int)", "three dots"],
  ["package p; var\u00a0a int", "no-break space"],
  ["package p; var a\u200b int", "invisible"],
  ["package p; var a = 2 – 1", "dash"],
  ["func main() {}", "package clause is missing"],
  ["// Comment.\rpackage p\r", "carriage return"],
])("%j gets one error that names its cause", (text, cause) => {
  expect(parseFile(sourceOf(text)).problems.map(({ hint }) => hint)).toEqual([
    expect.stringContaining(cause),
  ]);
});

test("a string's value is its bytes", () => {
  expect(stringValue(String.raw`"é\u00e9\xe9\351\n\\n\"\U0001F600"`)).toBe(
    '\xc3\xa9\xc3\xa9\xe9\xe9\n\\n"\xf0\x9f\x98\x80',
  );
  expect(stringValue("`\\n\r\n世`")).toBe("\\n\n\xe4\xb8\x96");
});

test("a rune's value is its code point", () => {
  const runes = String.raw`'a' '😀' '\'' '\a' '\377' '\xff' '\u4e16'`.split(" ");
  expect(runes.map(runeValue)).toEqual([97, 0x1f600, 39, 7, 255, 255, 0x4e16]);
});
