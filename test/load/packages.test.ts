import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { testWithGo } from "../support/go.ts";
import { load } from "../support/load.ts";
import { scratchDir, type Tree, writeTree } from "../support/scratch.ts";

const goMod = (rest = "", version = "1.26") => ({
  "go.mod": `module example.com/m\n\ngo ${version}\n${rest}`,
});
const importing = (name: string, ...paths: string[]) =>
  `package ${name}\n${paths.map((p) => `import _ "${p}"\n`).join("")}func main() {}\n`;
const order = ({ loaded, errors }) =>
  loaded ? loaded.program.packages.map((pkg) => pkg.types.path) : errors;
const loadTree = (files: Tree, inputs = ["."], options = {}) => load(scratchDir(files), inputs, options);

afterEach(() => vi.unstubAllEnvs());

describe("a module", () => {
  test("is initialised in Go's order", async () => {
    const result = await loadTree({
      ...goMod(),
      "main.go": importing("main", "example.com/m/b", "example.com/m/a"),
      "a/a.go": importing("a", "example.com/m/z"),
      "b/b.go": "package b",
      "z/z.go": "package z",
    });
    expect(order(result)).toEqual(["example.com/m/b", "example.com/m/z", "example.com/m/a", "main"]);
  });

  test("./... skips what the go command skips", async () => {
    const skipped = [
      "testdata/x.go",
      "_old/x.go",
      ".git/x.go",
      "nested/x.go",
      "gen/x.go",
      "other/x_linux.go",
      "only/x_test.go",
    ];
    const files = {
      ...goMod("ignore ./gen"),
      ...Object.fromEntries(skipped.map((name) => [name, "package x"])),
    };
    const result = await loadTree({ ...files, "nested/go.mod": "module n", "a/b/b.go": "package b" }, [
      "./...",
    ]);
    expect(order(result)).toEqual(["example.com/m/a/b"]);
  });

  test("--tags chooses files", async () => {
    const files = {
      "a.go": "//go:build on\n\npackage p\nconst On = 1",
      "b.go": "//go:build !on\n\npackage p\nconst Off = 1",
    };
    const { loaded } = await loadTree(files, ["."], { tags: ["on"] });
    expect([...loaded.roots[0].types.members.keys()]).toEqual(["On"]);
  });

  test("named files keep their order", async () => {
    const files = { "a.go": "package p\nconst A = 1", "z.go": "package p\nconst Z = 1" };
    const { loaded } = await loadTree(files, ["z.go", "a.go"]);
    expect([...loaded.roots[0].types.members.keys()]).toEqual(["Z", "A"]);
  });

  test("the go line and a constraint set each file's language", async () => {
    const { loaded } = await loadTree({
      ...goMod("", "1.21.3"),
      "a.go": "package p",
      "b.go": "//go:build go1.23\n\npackage p",
    });
    expect(loaded.roots[0].files.map((file) => file.goVersion)).toEqual([21, 23]);
  });

  test("a rebuild checks again only what an edit can affect", async () => {
    const dir = scratchDir({
      ...goMod(),
      "main.go": importing("main", "example.com/m/a"),
      "a/a.go": "package a",
    });
    const before = (await load(dir, ["."])).loaded.program.packages;
    writeTree(dir, { "main.go": `${importing("main", "example.com/m/a")}var x int` });
    const after = (await load(dir, ["."])).loaded.program.packages;
    expect(after.map((pkg, index) => pkg.types === before[index].types)).toEqual([true, false]);
  });
});

test.each<[string, Tree, string[], RegExp]>([
  [
    "a cycle",
    { ...goMod(), "a/a.go": importing("a", "example.com/m/b"), "b/b.go": importing("b", "example.com/m/a") },
    ["./a"],
    /^b.b.go:2:10: import cycle not allowed\n\tpackage example.com\/m\/a\n\timports example.com\/m\/b/,
  ],
  [
    "another's internal package",
    { ...goMod(), "a.go": importing("a", "example.com/m/b/internal/c"), "b/internal/c/c.go": "package c" },
    ["."],
    /^a.go:2:10: use of internal package/,
  ],
  [
    "an import of a program",
    { ...goMod(), "a.go": importing("a", "example.com/m/b"), "b/b.go": "package main" },
    ["."],
    /is a program, not an importable package/,
  ],
  ["a relative import", { "a.go": importing("a", "./b") }, ["."], /^a.go:2:10: "\.\/b" is relative/],
  [
    "an import that climbs out",
    { ...goMod(), "a.go": importing("a", "example.com/m/../x") },
    ["."],
    /invalid import path/,
  ],
  [
    "an unknown module",
    { ...goMod(), "a.go": importing("a", "example.org/x") },
    ["."],
    /no required module provides .*\n\tgo get example.org\/x/,
  ],
  [
    "a module that is not downloaded",
    { ...goMod("require example.org/x v1.0.0"), "a.go": importing("a", "example.org/x/y") },
    ["."],
    /\n\tgo mod download example.org\/x$/,
  ],
  [
    "two packages in a folder",
    { "a.go": "package a", "b.go": "package b" },
    ["."],
    /^b.go:1:9: found packages a \(a.go\) and b \(b.go\)/,
  ],
  ["a program without an entry", { "a.go": "package main" }, ["."], /^a.go:1:9: function main is undeclared/],
  ["cgo", { "a.go": 'package a\nimport "C"' }, ["."], /^a.go:2:8: cgo is not supported/],
  [
    "a broken go.mod",
    { ...goMod("requier x v1"), "a.go": "package a" },
    ["."],
    /^go.mod:4:1: unknown directive: requier/,
  ],
  [
    "a broken constraint",
    { "a.go": "//go:build (\n\npackage a" },
    ["."],
    /^a.go:1:1: parsing \/\/go:build line/,
  ],
  ["an excluded package", { "a_linux.go": "package a" }, ["."], /build constraints exclude all Go files/],
  ["an empty folder", {}, ["."], /no Go files in/],
  ["a missing file", {}, ["a.go"], /cannot read a.go: no such file/],
  ["a missing folder", {}, ["./a"], /directory a not found/],
  [
    "files of two folders",
    { "a.go": "package a", "b/b.go": "package a" },
    ["a.go", "b/b.go"],
    /must all be in one directory/,
  ],
])("%s is refused", async (_name, files, inputs, message) => {
  expect((await loadTree(files, inputs)).errors[0]).toMatch(message);
});

describe("dependencies", () => {
  const user = importing("main", "example.org/Dep");
  const useCacheIn = (dir: string) => {
    vi.stubEnv("GOMODCACHE", path.join(dir, "_cache"));
    // So that no go.sum is needed.
    if (!fs.existsSync(path.join(dir, "vendor")) && !fs.existsSync(path.join(dir, "go.work")))
      vi.stubEnv("GOFLAGS", "-mod=mod");
  };
  const dirOfDependency = async (files: Tree) => {
    const dir = scratchDir(files);
    useCacheIn(dir);
    const { loaded, errors } = await load(dir, ["."]);
    expect(errors).toEqual([]);
    return path.relative(dir, loaded.sourceOf(loaded.program.packages[0]).dir).replaceAll(path.sep, "/");
  };
  const cached = {
    "main.go": user,
    "_cache/example.org/!dep@v1.0.0/dep.go": "package dep",
    "_cache/example.org/!dep@v1.2.0/dep.go": "package dep",
  };
  const requirement = "require (\n\texample.org/Dep v1.0.0 // indirect\n)\n";

  test("come from the module cache", async () => {
    expect(await dirOfDependency({ ...cached, ...goMod(requirement) })).toBe(
      "_cache/example.org/!dep@v1.0.0",
    );
  });

  test("follow replace", async () => {
    const local = { "fork/go.mod": "module example.org/Dep", "fork/dep.go": "package dep" };
    expect(
      await dirOfDependency({
        ...cached,
        ...local,
        ...goMod(`${requirement}replace example.org/Dep => ./fork`),
      }),
    ).toBe("fork");
    const byVersion = goMod(`${requirement}replace example.org/Dep v1.0.0 => example.org/Dep v1.2.0`);
    expect(await dirOfDependency({ ...cached, ...byVersion })).toBe("_cache/example.org/!dep@v1.2.0");
  });

  test.each([
    ["has no unsafe", "", "safe.go"],
    ["needs App Engine", 'import _ "appengine/user"', "fast.go"],
  ])("are built with a safe tag or not, where the other file %s", async (_, imports, chosen) => {
    const { loaded } = await loadTree({
      ...goMod(requirement),
      "main.go": importing("main", "example.org/Dep"),
      "vendor/modules.txt": "# example.org/Dep v1.0.0\n## explicit; go 1.20\nexample.org/Dep\n",
      "vendor/example.org/Dep/fast.go": '//go:build !appengine\n\npackage dep\nimport _ "unsafe"',
      "vendor/example.org/Dep/safe.go": `//go:build appengine\n\npackage dep\n${imports}`,
    });
    const { packages, sources } = loaded!.program;
    const names = packages[0].files.map(({ syntax }) =>
      path.basename(sources.fileOf(syntax.packagePos)!.name),
    );
    expect(names).toEqual([chosen]);
  });

  test("get bodies for the functions that they borrow from the runtime", async () => {
    const { loaded, errors } = await loadTree({
      ...goMod(requirement),
      "main.go": importing("main", "example.org/Dep"),
      "vendor/modules.txt": "# example.org/Dep v1.0.0\n## explicit; go 1.20\nexample.org/Dep\n",
      "vendor/example.org/Dep/dep.go":
        'package dep\nimport _ "unsafe"\n//go:linkname Pick runtime.fastrandn\nfunc Pick(uint32) uint32',
    });
    expect(errors).toEqual([]);
    const { files } = loaded!.program.packages.find((pkg) => pkg.types.name === "dep")!;
    expect(files.flatMap(({ syntax }) => syntax.decls)).toMatchObject([
      { name: { name: "Pick" }, body: { kind: "Block" } },
    ]);
  });

  test("come from vendor", async () => {
    const vendor = {
      "vendor/modules.txt": "# example.org/Dep v1.0.0\n## explicit; go 1.20\nexample.org/Dep\n",
      "vendor/example.org/Dep/dep.go": "package dep",
    };
    expect(await dirOfDependency({ ...cached, ...vendor, ...goMod(requirement) })).toBe(
      "vendor/example.org/Dep",
    );
  });

  test("come from go.work", async () => {
    const work = {
      "go.work": "go 1.26\nuse (\n\t.\n\t./lib\n)",
      "lib/go.mod": "module example.org/Dep",
      "lib/dep.go": "package dep",
    };
    expect(await dirOfDependency({ ...cached, ...work, ...goMod() })).toBe("lib");
  });

  test("keep a function that needs a missing name, marked as unsupported", async () => {
    const dir = scratchDir({
      ...goMod(requirement),
      "main.go": user,
      "_cache/example.org/!dep@v1.0.0/dep.go":
        'package dep\nimport "errors"\nfunc Odd() { errors.Absent() }\nfunc Fine() {}',
    });
    useCacheIn(dir);
    const { members } = (await load(dir, ["."])).loaded.roots[0].imports[0].types;
    expect(members.get("Odd")!.directives).toEqual([
      expect.stringMatching(/^go2ts:unsupported dep.go:3: .*errors.Absent/),
    ]);
    expect(members.get("Fine")!.directives ?? []).toEqual([]);
  });
});

describe("the rest of the standard library", () => {
  const files = { "main.go": importing("main", "encoding/base32") };

  testWithGo("is read from Go", async () => {
    const { loaded } = await loadTree(files);
    expect(loaded.roots[0].imports.map(({ role, types }) => [role, types.path])).toEqual([
      ["dependency", "encoding/base32"],
    ]);
  });

  test("says what to install when there is no Go", async () => {
    vi.stubEnv("GOROOT", scratchDir());
    const [{ message, hint }] = (await loadTree(files)).diagnostics;
    expect(message).toContain("encoding/base32 is not bundled");
    expect(hint).toContain("install Go");
  });
});

describe("//go:embed", () => {
  const assets = {
    "a.txt": "A",
    "b c.txt": "B",
    "dir/x": "X",
    "dir/.hidden": "H",
    "dir/sub/y": "Y",
    ".git/HEAD": "",
  };
  const embed = (pattern: string, type = "embed.FS") =>
    loadTree({
      ...assets,
      "p.go": `package p\nimport "embed"\nvar _ embed.FS\n//go:embed ${pattern}\nvar v ${type}\n`,
    });

  test.each([
    ["*.txt", ["a.txt", "b c.txt"]],
    ['"b c.txt" dir', ["b c.txt", "dir/sub/y", "dir/x"]],
    ["*/x", ["dir/x"]],
    ["all:dir", ["dir/.hidden", "dir/sub/y", "dir/x"]],
  ])("%s", async (pattern, names) => {
    const [files] = (await embed(pattern)).loaded.roots[0].embeds.values();
    expect(files.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ["none.txt", "string", "pattern none.txt: no matching files found"],
    ["*/HEAD", "string", "cannot embed file .git/HEAD: in invalid directory .git"],
    ["../a.txt", "string", "pattern ../a.txt: invalid pattern syntax"],
    ["*.txt", "[]byte", "multiple files"],
    ["a.txt", "int", "cannot apply to var of this type"],
  ])("%s into %s is refused", async (pattern, type, message) => {
    const [error] = (await embed(pattern, type)).errors;
    expect(error).toMatch(/^p.go:4:1: /);
    expect(error).toContain(message);
  });
});
