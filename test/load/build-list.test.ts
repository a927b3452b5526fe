// Each outcome is that of `go list`; `npm run fuzz:modules` compares many more layouts with it.
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { load } from "../support/load.ts";
import { scratchDir, type Tree } from "../support/scratch.ts";

afterEach(() => vi.unstubAllEnvs());

const goMod = (name: string, rest = "", version = "1.25") =>
  `module x.test/${name}\ngo ${version}\n${rest}\n`;
const importing = (...names: string[]) =>
  `package p\n${names.map((n) => `import _ "x.test/${n}"\n`).join("")}`;
/** The folder `d1` holds module d at v1.1.0. */
const fork = (dir: string, rest = "", version = "1.20", ...imports: string[]) => ({
  [`${dir}/go.mod`]: goMod(dir[0], rest, version),
  [`${dir}/p.go`]: importing(...imports),
});
const requiring = (...dirs: string[]) =>
  dirs.map((dir) => `require x.test/${dir[0]} v1.${dir[1]}.0\n`).join("");
const replacing = (...dirs: string[]) =>
  dirs.map((dir) => `replace x.test/${dir[0]} v1.${dir[1]}.0 => ./${dir}\n`).join("");
const main = (rest: string, version = "1.25") => ({
  "go.mod": goMod("m", rest, version),
  "p.go": importing("d"),
});

/** The folders of the packages, or the first error. */
async function outcome(files: Tree, env: Record<string, string> = {}, inputs = ["."]) {
  const dir = scratchDir(files);
  const settings = { GOFLAGS: "", GOWORK: "", GOENV: "off", GOMODCACHE: path.join(dir, "_cache"), ...env };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const { loaded, errors } = await load(dir, inputs);
  const folderOf = (pkg) => path.relative(dir, loaded.sourceOf(pkg).dir).replaceAll(path.sep, "/") || ".";
  return errors[0] ?? loaded.program.packages.map(folderOf).sort().join(" ");
}

const versions = { ...fork("d0"), ...fork("d1"), ...fork("d2") };
const everyD = replacing("d0", "d1", "d2");
const work = { "go.work": "go 1.25\nuse .\n" };

describe("versions", () => {
  const chain = (version: string) => ({
    ...versions,
    ...main(requiring("a0", "d0") + everyD + replacing("a0", "b0")),
    ...fork("a0", requiring("b0"), version),
    ...fork("b0", requiring("d1")),
  });
  const outgrown = (rest: string) => ({
    ...versions,
    ...main(requiring("a0", "d0") + everyD + replacing("a0") + rest),
    ...fork("a0", requiring("d1")),
    "p.go": importing("a", "d"),
  });

  test.each<[string, Tree, string | RegExp]>([
    ["a workspace prunes the graph", { ...chain("1.20"), ...work }, /^\. d0$/],
    ["but not below an old module", { ...chain("1.16"), ...work }, /^\. d1$/],
    ["go.mod must have the version that is needed", outgrown(""), /^go.mod:4:1: updates to go.mod needed/],
    ["an excluded version is not needed", outgrown("exclude x.test/d v1.1.0"), /^\. a0 d0$/],
    [
      "nor may it be required",
      { ...versions, ...main(`${requiring("d0")}exclude x.test/d v1.0.0\n${everyD}`) },
      /^go.mod:3:1: updates to go.mod needed/,
    ],
    [
      "what is imported must be listed",
      { ...outgrown(""), ...main(requiring("a0") + everyD + replacing("a0")) },
      /does not require x.test\/d/,
    ],
    [
      "an old module need not list what it imports indirectly",
      {
        ...outgrown(""),
        ...main(requiring("a0") + everyD + replacing("a0"), "1.16"),
        "p.go": importing("a"),
        "a0/p.go": importing("d"),
      },
      /^\. a0 d1$/,
    ],
    [
      "two modules cannot provide one package",
      {
        ...versions,
        ...main(requiring("d0") + everyD),
        "go.mod": `module x.test\n${requiring("d0")}${everyD}`,
        "d/p.go": "package p",
      },
      /ambiguous import/,
    ],
    [
      "replacements must agree",
      { ...versions, ...main(`${requiring("d0")}${everyD}replace x.test/d v1.0.0 => ./d1`) },
      /^go.mod:7:1: conflicting replacements for x.test\/d@v1.0.0/,
    ],
    [
      "go.work overrides a replacement",
      {
        ...versions,
        ...main(requiring("d0") + everyD),
        "go.work": "go 1.25\nuse .\nreplace x.test/d => ./d2",
      },
      /^\. d2$/,
    ],
    [
      "a workspace must list the module",
      { ...versions, ...main(""), "go.work": "go 1.25\nuse ./d0" },
      /not one of the workspace modules/,
    ],
  ])("%s", async (_, files, expected) => {
    expect(await outcome(files)).toMatch(expected);
  });

  test.each([
    ["auto", /^\. d1$/],
    ["off", /^\. d0$/],
    ["go.work", /not an absolute path/],
  ])("GOWORK=%s", async (GOWORK, expected) => {
    const files = { ...versions, ...main(requiring("d0") + everyD), "go.work": "go 1.25\nuse .\nuse ./d1" };
    expect(await outcome(files, { GOWORK })).toMatch(expected);
  });
});

describe("vendor", () => {
  const vendored = {
    ...versions,
    ...main(requiring("d0") + replacing("d0")),
    "vendor/modules.txt": "# x.test/d v1.0.0 => ./d0\r\n## explicit; go 1.20\r\nx.test/d\r\n",
    "vendor/x.test/d/p.go": "package p",
  };

  test.each<[string, Tree, string, RegExp]>([
    ["is used", {}, "", /^\. vendor\/x.test\/d$/],
    [
      "is refused when stale",
      main(requiring("d1") + everyD),
      "",
      /^inconsistent vendoring.*\n\tx.test\/d@v1.1.0: is explicitly/,
    ],
    ["is not a workspace's", work, "", /^\. d0$/],
    ["is ignored before Go 1.14", main(requiring("d0") + everyD, "1.13"), "", /^\. d0$/],
    ["is ignored on request", {}, "-mod=readonly", /^\. d0$/],
    [
      "must list a package",
      { "p.go": importing("d/sub"), "vendor/x.test/d/sub/p.go": "package p" },
      "",
      /go mod vendor/,
    ],
  ])("%s", async (_, changes, GOFLAGS, expected) => {
    expect(await outcome({ ...vendored, ...changes }, { GOFLAGS })).toMatch(expected);
  });
});

describe("go.sum", () => {
  // As `go mod download -json` gives them for these files.
  const [code, modFile] = [
    "h1:MU0+KN4nM57kgzMXSUfhsQYnbbdequxSgiGLJAGTa9c=",
    "h1:2fy5SllVmMUU8p1F8XRKfU3/m37LaB/OohrhCEV5U6M=",
  ];
  const sums = (...hashes: string[]) => ({
    "go.sum": `x.test/d v1.0.0 ${hashes[0]}\nx.test/d v1.0.0/go.mod ${hashes[1]}\n`,
  });
  const downloaded = {
    ...main(requiring("d0")),
    ...sums(code, modFile),
    "_cache/x.test/d@v1.0.0/go.mod": "module x.test/d\n",
    "_cache/x.test/d@v1.0.0/p.go": "package p\n",
  };
  const record = "_cache/cache/download/x.test/d/@v/v1.0.0";
  const built = /^\. _cache\/x.test\/d@v1.0.0$/;

  test.each<[string, Tree, RegExp]>([
    ["admits the code that it names", {}, built],
    [
      "trusts the hash that the download recorded",
      { [`${record}.ziphash`]: code, "_cache/x.test/d@v1.0.0/new.txt": "" },
      built,
    ],
    [
      "refuses another",
      { [`${record}.ziphash`]: modFile },
      /^go.sum:1:1: verifying x.test\/d@v1.0.0: checksum mismatch/,
    ],
    [
      "refuses changed code without a record",
      { "_cache/x.test/d@v1.0.0/p.go": "package q" },
      /checksum mismatch/,
    ],
    [
      "refuses another go.mod",
      { [`${record}.mod`]: "module x.test/d\ngo 1.22" },
      /^go.sum:2:1: .*go.mod: checksum mismatch/,
    ],
    ["must have an entry", { "go.sum": "" }, /^missing go.sum entry for x.test\/d@v1.0.0/],
    ["except in a workspace", { "go.sum": "", ...work }, built],
    ["does not cover half a download", { [`${record}.partial`]: "" }, /has not been downloaded/],
  ])("%s", async (_, changes, expected) => {
    expect(await outcome({ ...downloaded, ...changes })).toMatch(expected);
  });
});

describe("patterns", () => {
  const files = {
    ...fork("d0"),
    ...fork("t0"),
    ...fork("u0"),
    ...main(
      `${requiring("d0", "t0", "u0")}${replacing("d0", "t0", "u0")}tool x.test/t\nignore ./gen/\nignore old`,
    ),
    "a/p_test.go": importing("u"),
    "a/p.go": "package p",
    "a/gen/p.go": "package p",
    "a/old/p.go": "package p",
    "gen/deep/p.go": "package p",
  };

  test.each([
    ["all", ". a a/gen d0 t0 u0"],
    ["work", ". a a/gen d0"],
    ["tool", "t0"],
    ["./gen/...", '"./gen/..." matched no packages'],
  ])("%s", async (pattern, expected) => {
    expect(await outcome(files, {}, [pattern])).toBe(expected);
  });

  test("do not pass over a module that has not been downloaded", async () => {
    const files = { ...main(requiring("a0") + replacing("a0")), ...fork("a0", requiring("d0")) };
    expect(await outcome(files, {}, ["x.test/d/..."])).toMatch(/x.test\/d@v1.0.0 has not been downloaded/);
  });
});

test.each([
  ["-buildvcs=false -tags=a,live", /^\.$/],
  ["-tags=a", /build constraints exclude/],
  ["-tags=live -modfile=other.mod", /^other.mod:2:1: unknown directive/],
  ["'-ldflags=-s -X main.v=1'", /-ldflags=-X in GOFLAGS is not supported/],
])("GOFLAGS=%s", async (GOFLAGS, expected) => {
  const files = {
    "go.mod": goMod("m"),
    "other.mod": "module m\nodd",
    "p.go": "//go:build live\n\npackage p",
  };
  expect(await outcome(files, { GOFLAGS })).toMatch(expected);
});
