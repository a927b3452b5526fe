import dns from "node:dns";
import { afterEach, expect, test, vi } from "vitest";
import { LookupMX } from "../../../src/std/net/index.ts";

afterEach(() => vi.restoreAllMocks());

function answer(failure, records) {
  vi.spyOn(dns, "resolveMx").mockImplementation((_name, done) => void setImmediate(done, failure, records));
}

test("mail exchangers come in order of preference, with absolute names", async () => {
  answer(null, [
    { exchange: "spare.example.test", priority: 20 },
    { exchange: "main.example.test", priority: 10 },
  ]);
  const [records, err] = await LookupMX("example.test");
  expect(err).toBeNull();
  expect(records.toArray().map(({ Host, Pref }) => `${Pref} ${Host}`)).toEqual([
    "10 main.example.test.",
    "20 spare.example.test.",
  ]);
});

test("a domain without any is not found", async () => {
  answer({ code: "ENODATA" });
  const [records, err] = await LookupMX("example.test");
  expect(records.isNil).toBe(true);
  expect(err.Error()).toBe("lookup example.test: no such host");
});
