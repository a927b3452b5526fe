import { expect, test } from "vitest";
import { go2ts } from "../support/command-line.ts";
import { scratchDir } from "../support/scratch.ts";

const cases: Record<string, [code: string, message: string]> = {
  beyond: [
    "s := make([]int, 1); println(*(*int)(unsafe.Add(unsafe.Pointer(&s[0]), 8)))",
    "leads beyond the value",
  ],
  invented: ["n := uintptr(1 << 45); println(*(*int)(unsafe.Pointer(n)))", "not the address of anything"],
  library: ["t := time.Unix(1, 0); println((*[2]uint32)(unsafe.Pointer(&t))[0])", "not laid out as in Go"],
  twice: ['s := "abab"; println(data(s[2:]) - data(s))', "occurs twice"],
  stored: [
    "b := make([]byte, 1); kept = unsafe.String(&b[0], 1); b[0] = 1; println(kept)",
    "changed after it was stored",
  ],
  header: ["var s string; (*[2]int)(unsafe.Pointer(&s))[1] = 3; println(len(s))", "header describes nothing"],
  filled: ["var n int; rand.Read((*[8]byte)(unsafe.Pointer(&n))[:]); println(n)", "cannot fill bytes"],
};
const names = Object.keys(cases);
const head = `package main
import ("crypto/rand"; "os"; "time"; "unsafe")
var kept string
func data(s string) uintptr { return uintptr(unsafe.Pointer(unsafe.StringData(s))) }
func main() { switch os.Args[1] {
`;
const source = head + names.map((name) => `case "${name}": ${cases[name][0]}\n`).join("") + "} }\n";

test("what has no meaning here stops with a Go position", async () => {
  const cwd = scratchDir({ "main.go": source });
  for (const [index, name] of names.entries()) {
    const { status, stderr } = await go2ts(["run", "main.go", name], { cwd });
    expect(status, stderr).toBe(2);
    expect(stderr).toMatch(
      new RegExp(`^fatal error: unsafe: .*${cases[name][1]}[^]*main\\.go:${6 + index}\\b`),
    );
  }
});
