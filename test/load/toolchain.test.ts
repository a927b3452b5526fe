// Choosing among Go installations, here folders that only look like them.
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { compareGoVersions } from "../../src/load/releases.ts";
import { load } from "../support/load.ts";
import { scratchDir, type Tree } from "../support/scratch.ts";

afterEach(() => vi.unstubAllEnvs());

function installation(dir: string, version: string): Tree {
  const json = (name: string) => `//go:build goexperiment.jsonv2\n\npackage ${name}\n`;
  return {
    [`${dir}/VERSION`]: `${version}\ntime 2026-01-01T00:00:00Z\n`,
    [`${dir}/src/unsafe/unsafe.go`]: "package unsafe",
    [`${dir}/src/html/html.go`]: `package html\nconst From = "${version}"`,
    [`${dir}/src/encoding/json/json.go`]: `${json("json")}type RawMessage []byte\nfunc (RawMessage) Kind() {}`,
    [`${dir}/src/encoding/json/v2/json.go`]: json("json"),
  };
}

/** Loads a package with `local` at GOROOT and two toolchains in the module cache. */
async function build({ local = "go1.26.8", setting = "local", goMod = "go 1.26", code = 'import _ "html"' }) {
  const dir = scratchDir({
    ...installation("go", local),
    ...installation("cache/golang.org/toolchain@v0.0.1-go1.27.1.linux-amd64", "go1.27.1"),
    ...installation("cache/golang.org/toolchain@v0.0.1-go1.27.3.linux-amd64", "go1.27.3"),
    "m/go.mod": `module m\n\n${goMod}\n`,
    "m/m.go": `package m\n${code}\n`,
  });
  vi.stubEnv("GOROOT", path.join(dir, "go"));
  vi.stubEnv("GOMODCACHE", path.join(dir, "cache"));
  vi.stubEnv("GOTOOLCHAIN", setting);
  const { loaded, diagnostics } = await load(path.join(dir, "m"), ["."]);
  const find = (wanted: string) => loaded?.program.packages.find((pkg) => pkg.types.path === wanted);
  return {
    from: find("html")?.types.members.get("From").value.bytes,
    json: find("encoding/json")?.role,
    release: loaded?.program.release,
    messages: diagnostics.map(({ severity, message }) => `${severity}: ${message.replaceAll(dir, "")}`),
  };
}

test.each([
  ["local", "go 1.26", "go1.26.8", 26],
  ["local", "go 1.27", "go1.26.8", 27],
  ["go1.27.1", "go 1.21", "go1.27.1", 27],
  ["auto", "go 1.26", "go1.26.8", 26],
  ["auto", "go 1.27", "go1.27.3", 27],
  ["auto", "go 1.27.1", "go1.27.1", 27],
  ["path", "go 1.26\r\ntoolchain go1.27.1 // pinned\r", "go1.27.1", 27],
  ["go1.27.1+auto", "go 1.27.2", "go1.27.3", 27],
])("GOTOOLCHAIN=%s with %j reads %s", async (setting, goMod, from, release) => {
  expect(await build({ setting, goMod })).toMatchObject({ from, release, messages: [] });
});

test("versions are in Go's order", () => {
  const versions = ["1.9", "1.27", "go1.27rc1", "1.27rc2", "1.27.0", "go1.27.10", "1.28"];
  expect(versions.toReversed().sort(compareGoVersions)).toEqual(versions);
});

test.each(["go1.25.4", "go1.28.0"])("%s gets one note, if a package is read from it", async (local) => {
  expect((await build({ local })).messages).toEqual([
    `note: go2ts is made for Go 1.26 or 1.27, but standard packages are read from ${local} in ${path.sep}go`,
  ]);
  expect((await build({ local, code: 'import _ "fmt"' })).messages).toEqual([]);
});

test("a toolchain that has not been downloaded gets a note", async () => {
  expect(await build({ setting: "go1.27.9" })).toMatchObject({
    from: "go1.26.8",
    messages: [expect.stringMatching(/^note: GOTOOLCHAIN names go1.27.9, but/)],
  });
});

test("a package that only the module's release has is explained", async () => {
  expect((await build({ goMod: "go 1.27", code: 'import _ "uuid"' })).messages).toEqual([
    expect.stringMatching(/^error: package uuid is not in std/),
    expect.stringMatching(/^note: this module needs Go 1.27, but .* go1.26.8/),
  ]);
});

test("a newer go line is a note", async () => {
  const note = "note: this module is for Go 1.99; go2ts knows Go up to 1.27, ";
  expect(await build({ goMod: "go 1.99" })).toMatchObject({
    release: 27,
    messages: [`${note}and compiles it as Go 1.27`],
  });
  expect((await build({ goMod: "go 1.99", code: "var _ = future" })).messages).toEqual([
    "error: undefined: future",
    `${note}which may be why it fails`,
  ]);
});

test.each([
  ["", "bundled"],
  ['import _ "encoding/json/v2"', "dependency"],
  ['type T struct{ A int `json:"a,case:strict"` }', "dependency"],
  ["var _ = json.RawMessage.Kind", "dependency"],
])("encoding/json beside %j is %s", async (rest, json) => {
  const code = `import "encoding/json"\n${rest}\nvar _ json.RawMessage`;
  expect(await build({ local: "go1.27.0", code })).toMatchObject({ json, messages: [] });
});
