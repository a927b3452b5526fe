import { expect, test } from "vitest";
import {
  buildTags,
  findConstraint,
  nameMatches,
  oldestRelease,
  satisfies,
} from "../../src/load/constraints.ts";
import { compareVersions } from "../../src/load/modules/versions.ts";

const tags = buildTags(26, ["extra"]);
const builds = (header: string) => {
  const constraint = findConstraint(`${header}\npackage p\n`);
  return !constraint || satisfies(constraint, tags);
};

test.each([
  ["//go:build js && wasm\n", true],
  ["//go:build linux || (go2ts && !cgo)\n", true],
  ["//go:build !purego\n", false],
  ["//go:build ignore\r\n", false],
  ["//go:build go1.27\n", false],
  ["// Licence.\n\n//go:build extra\n", true],
  ["/*\n//go:build linux\n*/", true],
  ["// +build linux darwin\n", false],
  ["// +build linux js,!arm\n", true],
  ["// +build linux", true],
  ["//go:build js\n// +build linux\n", true],
])("%j builds: %s", (header, expected) => {
  expect(builds(header)).toBe(expected);
});

test("a constraint after the package clause is a comment", () => {
  expect(findConstraint("package p\n//go:build linux\n")).toBeUndefined();
});

test.each(["//go:build (js", "//go:build js &&", "//go:build js wasm", "//go:build js\n//go:build wasm"])(
  "%j is malformed",
  (header) => {
    expect(() => findConstraint(header)).toThrow();
  },
);

test("file names", () => {
  const names = [
    "a.go",
    "linux.go",
    "a_js.go",
    "a_js_wasm_test.go",
    "a_unix.go",
    "a_linux.go",
    "a_linux_test.go",
    "a_js_amd64.go",
    "a_wasip1_wasm.go",
  ];
  expect(names.filter((name) => nameMatches(name, tags))).toEqual(names.slice(0, 5));
});

test("the language version that a constraint implies", () => {
  const of = (expression: string) => oldestRelease(findConstraint(`//go:build ${expression}`)!);
  expect(
    ["go1.21 && js", "go1.21 || js", "go1.22 || go1.20", "!go1.22", "!(!go1.22 || linux)"].map(of),
  ).toEqual([21, 0, 20, 0, 22]);
});

test("module versions", () => {
  const ordered = [
    "v0.0.0-20200101-abc",
    "v0.9.0",
    "v0.10.0",
    "v1.0.0-2",
    "v1.0.0-10",
    "v1.0.0-rc",
    "v1.0.0-rc.1",
    "v1.0.0",
    "v2.0.0+incompatible",
  ];
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
});
