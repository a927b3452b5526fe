import fc from "fast-check";
import { expect, test } from "vitest";
import * as $ from "../../src/runtime/index.ts";
import { check } from "./support.ts";

const utf8 = (text: string) => [...Buffer.from(text)];
const piece = fc.oneof(
  fc
    .constantFrom("a", "plain ASCII, at some length", "é", "€", "😀", "💀", "\ufeff", "\ufffd", "\uffff")
    .map(utf8),
  fc
    .constantFrom(0x80, 0x82, 0xa0, 0xac, 0xbf, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0x9f, 0xff)
    .map((b) => [b]),
);
const byteStrings = fc
  .oneof(
    fc.array(piece, { maxLength: 40, size: "max" }),
    fc.array(piece, { maxLength: 4 }),
    fc.string({ size: "medium" }).map((s) => [utf8(s)]),
  )
  .map((pieces) => Uint8Array.from(pieces.flat()));

test("any bytes survive a round trip", () => {
  check(
    fc.property(byteStrings, (bytes) => {
      const s = $.decode(bytes);
      expect(Buffer.compare($.encode(s), bytes)).toBe(0);
      expect($.len(s)).toBe(bytes.length);
      expect(
        Buffer.compare(
          bytes.map((_, i) => $.byteAt(s, i)),
          bytes,
        ),
      ).toBe(0);
    }),
  );
});

test("substrings of substrings are cut by byte", () => {
  check(
    fc.property(byteStrings, fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { size: "medium" }), (bytes, trims) => {
      let s = $.decode(bytes);
      for (const [front, back] of trims) {
        if (front + back > bytes.length) continue;
        s = $.substring(s, front, bytes.length - back);
        bytes = bytes.subarray(front, bytes.length - back);
        expect(s).toBe($.decode(bytes));
        expect($.len(s)).toBe(bytes.length);
        if (bytes.length > 0) expect($.byteAt(s, 0)).toBe(bytes[0]);
      }
    }),
    300,
  );
});

test("joining mends characters that were cut apart", () => {
  check(
    fc.property(byteStrings, fc.nat(), fc.nat(3), (bytes, at, width) => {
      const cut = at % (bytes.length + 1);
      const parts = [bytes.subarray(0, cut), bytes.subarray(cut, cut + width), bytes.subarray(cut + width)];
      expect($.concat(...parts.map($.decode))).toBe($.decode(bytes));
    }),
    2000,
  );
});

test("order is by byte", () => {
  check(
    fc.property(byteStrings, byteStrings, byteStrings, (prefix, a, b) => {
      const [x, y] = [Buffer.concat([prefix, a]), Buffer.concat([prefix, b])];
      expect($.compare($.decode(x), $.decode(y))).toBe(Buffer.compare(x, y));
    }),
    2000,
  );
});

test("valid text ranges by code point", () => {
  check(
    fc.property(fc.string({ unit: "binary" }), (s) => {
      const points = [...s];
      const expected = points.map((c, i) => [
        Buffer.byteLength(points.slice(0, i).join("")),
        c.codePointAt(0),
      ]);
      expect([...$.runeEntries(s)]).toEqual(expected);
      expect($.fromRunes($.toRunes(s))).toBe(s);
    }),
  );
});

test("each stray byte ranges as one U+FFFD", () => {
  const s = $.decode(Uint8Array.of(0xe2, 0x82, 0x61, 0xed, 0xa0, 0x80));
  expect([...$.runeEntries(s)]).toEqual([0xfffd, 0xfffd, 0x61, 0xfffd, 0xfffd, 0xfffd].map((r, i) => [i, r]));
});

test("strings append and copy to byte slices", () => {
  check(
    fc.property(byteStrings, byteStrings, (a, b) => {
      const joined = $.appendString($.appendString($.nilSlice, $.decode(a)), $.decode(b));
      expect(Buffer.compare($.view(joined), Buffer.concat([a, b]))).toBe(0);
      const target = $.makeSlice($.byte, a.length);
      const count = $.copyString(target, $.decode(b));
      expect(Buffer.compare($.view(target.slice(0, count)), b.subarray(0, a.length))).toBe(0);
    }),
  );
});
