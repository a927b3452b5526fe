// Hosts without zone files get their zones from Intl. The expected values are Go's.
import { expect, test } from "vitest";
import { intlRules } from "../../../src/std/time/zones/intl.ts";

const unix = (text: string) => Date.parse(text) / 1000;

test.each([
  ["America/New_York", "2024-07-01T00:00Z", "EDT", -14400, true],
  ["America/New_York", "1850-01-01T00:00Z", "LMT", -17762, false],
  ["Europe/Berlin", "2024-01-01T00:00Z", "CET", 3600, false],
  ["Europe/London", "2024-01-01T00:00Z", "GMT", 0, false],
  ["Europe/London", "2024-07-01T00:00Z", "BST", 3600, true],
  ["Australia/Sydney", "2024-01-01T00:00Z", "AEDT", 39600, true],
  ["Asia/Kolkata", "2024-01-01T00:00Z", "IST", 19800, false],
  ["Asia/Tokyo", "2024-01-01T00:00Z", "JST", 32400, false],
  ["Asia/Shanghai", "2024-01-01T00:00Z", "CST", 28800, false],
  ["Asia/Kathmandu", "2024-01-01T00:00Z", "+0545", 20700, false],
  ["America/Sao_Paulo", "2024-01-01T00:00Z", "-03", -10800, false],
])("%s at %s is %s", (zone, instant, name, offset, isDST) => {
  expect({ ...intlRules(zone)!.at(unix(instant)) }).toEqual({ name, offset, isDST });
});

test("a zone's bounds are its nearest changes", () => {
  const bounds = intlRules("America/New_York")!.bounds(unix("2024-07-01T00:00Z"));
  expect(bounds).toEqual([unix("2024-03-10T07:00Z"), unix("2024-11-03T06:00Z")]);
});

test("names that Go does not know are refused", () => {
  for (const name of ["Mars/Olympus", "europe/berlin", "+01:00"]) expect(intlRules(name)).toBeUndefined();
});
