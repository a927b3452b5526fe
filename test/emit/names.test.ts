// Every awkward word in every position, judged by Go, by tsc and by running the written text.
import path from "node:path";
import { expect } from "vitest";
import { formatDiagnostic, transpile } from "../../src/index.ts";
import { runWritten } from "../support/bundled.ts";
import { execute, go2ts } from "../support/command-line.ts";
import { testWithGo } from "../support/go.ts";
import { scratchDir, writeTree } from "../support/scratch.ts";
import { typeFaults } from "../support/type-check.ts";

const WORDS =
  `abstract accessor any arguments as assert asserts async await bigint boolean call catch class constructor
  declare delete enum eval exports extends from function get global globalThis implements in infer instanceof
  intrinsic is keyof length let module name namespace never new null number object of out override private prototype
  public readonly require satisfies set static super symbol then this toString typeof undefined unique unknown using
  valueOf void with yield __proto__ __esModule Array BigInt Error Function Infinity Map Math NaN NonNullable Number
  Object Partial Promise String Symbol ⸯ Aⸯ A_u2E2F_ é 世界 𝐀 x٣`.split(/\s+/);

/** Statements whose translation mentions each global of JavaScript that emitted code uses. */
const USES_GLOBALS = `
  counts, wide, narrow := map[int]error{1: nil}, int64(seed), int32(seed)
  done := make(chan int, 1)
  wait := func() map[int]error { <-done; return counts }
  done <- 1
  if err := wait()[1]; err == nil { fmt.Println(int(wide*wide), narrow*narrow, min(seed, 2), float32(seed)/3) }`;

const each = (write: (word: string, index: number) => string) => WORDS.map(write).join("\n");
const goPackage = (name: string, declarations: string, body: string, imports = "") =>
  `package ${name}\nimport "fmt"\n${imports}\ntype pair struct{ a, b int }\n${declarations}\nfunc Run(seed int) {${USES_GLOBALS}\nfmt.Println(pair{b: 1})\n${body}\n}\n`;

const PACKAGES: Record<string, [declarations: string, body: string, imports?: string]> = {
  functions: [each((w, i) => `func ${w}() int { return ${i} }`), each((w) => `fmt.Println(${w}())`)],
  variables: [each((w, i) => `var ${w} = ${i}`), each((w) => `${w}++; fmt.Println(${w})`)],
  structs: [
    each((w) => `type ${w} struct{ n int }`),
    each((w) => `fmt.Printf("%T %+v\\n", ${w}{1}, &${w}{2})`),
  ],
  named: [
    each((w) => `type ${w} []int\nfunc (x ${w}) size() int { return len(x) }`),
    each((w, i) => `var v${i} ${w}; v${i} = append(v${i}, 1); fmt.Printf("%T %v\\n", v${i}, v${i}.size())`),
  ],
  interfaces: [
    `func (p pair) first() int { return p.a }\n${each((w) => `type ${w} interface{ first() int }`)}`,
    each((w) => `fmt.Println(${w}(pair{1, 2}).first())`),
  ],
  fields: [
    `type Record struct {\n${each((w) => `${w} int`)}\n}`,
    `r := Record{${WORDS.map((w, i) => `${w}: ${i}`).join(", ")}}
    ${each((w) => `r.${w}++; *(&r.${w}) += 2`)}
    loose := struct {\n${each((w) => `${w} int`)}\n}(r)
    text, _ := json.Marshal(r)
    fmt.Printf("%+v %+v %s %v\\n", r, loose, text, r == Record(loose))
    for i := range reflect.TypeOf(r).NumField() { fmt.Println(reflect.TypeOf(r).Field(i).Name) }`,
    'import "encoding/json"\nimport "reflect"',
  ],
  methods: [
    `type all interface {\n${each((w) => `${w}() int`)}\n}\ntype count int\ntype node struct{ n int }\ntype outer struct{ *node }
    ${each((w, i) => `func (c count) ${w}() int { return ${i} }\nfunc (p *node) ${w}() int { if p == nil { return -1 }; return ${i} }`)}`,
    `var none *node
    for _, x := range []all{count(1), &node{}, none, outer{}} {\n${each((w) => `fmt.Println(x.${w}(), none.${w}(), count(2).${w}())`)}\n}`,
  ],
  locals: [
    each(
      (w, i) => `func local${i}(${w} int, apply func(${w} int) int) int {
        ${w}: for { for { ${w} = apply(${w}); break ${w} } }
        return int(int32(${w}) * int32(${w})) + int(int64(${w})) + len(map[int]int{})
      }
      func Results${i}() (${w} int, other int) { ${w} = 1; return }
      func localType${i}() { type ${w} struct{ n int }; fmt.Printf("%T\\n", ${w}{}) }`,
    ),
    each(
      (_, i) =>
        `fmt.Println(local${i}(2, func(n int) int { return n + 1 })); fmt.Println(Results${i}()); localType${i}()`,
    ),
  ],
  generics: [
    each(
      (w, i) => `type box${i}[${w} interface{}] struct{ v ${w}; m map[int]${w} }
      func (b box${i}[${w}]) zero() (z ${w}) { return }
      func wait${i}[${w} interface{}](c chan ${w}) ${w} { return box${i}[${w}]{v: <-c}.zero() }`,
    ),
    `c := make(chan int, 1)\n${each((_, i) => `c <- 1; fmt.Println(wait${i}(c))`)}`,
  ],
  importer: [
    "",
    each((_, i) => `fmt.Println(p${i}.Get(), p${i}.Aⸯ{})`),
    each((_, i) => `import p${i} "m/words/p${i}"`),
  ],
};

testWithGo("any Go identifier gives a valid one", async () => {
  const names = Object.keys(PACKAGES);
  const cwd = scratchDir({
    "go.mod": "module m\n\ngo 1.26\n",
    "main.go": `package main\n${names.map((name) => `import "m/${name}"\n`).join("")}func main() { ${names.map((name) => `${name}.Run(3)`).join("; ")} }\n`,
    ...Object.fromEntries(names.map((name) => [`${name}/${name}.go`, goPackage(name, ...PACKAGES[name])])),
    ...Object.fromEntries(
      WORDS.map((w, i) => [
        `words/p${i}/p.go`,
        `package ${w}\ntype Aⸯ struct{}\nfunc Get() int { return ${i} }\n`,
      ]),
    ),
  });
  const expected = await execute("go", ["run", "."], { cwd });
  expect(expected.stderr).toBe("");
  const { files, diagnostics } = await transpile({ cwd, inputs: ["."], runtime: "package" });
  expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  writeTree(cwd, Object.fromEntries(files.map((file) => [path.relative(cwd, file.path), file.text])));
  expect.soft(typeFaults(files.map((file) => file.path))).toEqual([]);
  expect.soft(await runWritten(files[0].path)).toEqual(expected);
  expect(await go2ts(["run", "."], { cwd })).toEqual(expected);
});
