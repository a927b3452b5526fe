import { describe, expect, test } from "vitest";
import { hasGo } from "../support/go.ts";
import { asyncNames, written } from "./waiting.ts";

test("only callers of what blocks are asynchronous", async () => {
  const source = `func Wait(c chan int) int { return <-c }
    func Twice(c chan int) int { return 2 * Wait(c) }
    func Start(c chan int) { go Wait(c) }
    func Poll(c chan int) bool { select { case <-c: return true; default: return false } }`;
  expect(await asyncNames(source)).toEqual(["Wait", "Twice"]);
});

test("blocking follows interfaces, function values and defers", async () => {
  const source = `type Source interface{ Next() int }
    type Feed chan int
    func (f Feed) Next() int { return <-f }
    func First(s Source) int { return s.Next() }
    func Waiter(c chan bool) func() bool { return func() bool { return <-c } }
    func Ask(f func() bool) bool { return f() }
    func Count(f func() int) int { return f() }
    func Finally(f Feed) { defer f.Next() }`;
  expect(await asyncNames(source)).toEqual(["Next", "First", "Ask", "Finally"]);
});

test("an interface's method is told from a package member of the same name", async () => {
  const source = `type Token int
    type Reader interface{ Token() Token }
    type Feed chan Token
    func (f Feed) Token() Token { return <-f }
    func Read(r Reader) Token { return r.Token() }`;
  expect(await asyncNames(source)).toEqual(["Token", "Read"]);
});

test("printing is awaited only if a method that it can reach blocks", async () => {
  const source = `import "fmt"
    type Slow chan string
    func (s Slow) String() string { return <-s }
    func Plain(n int) string { return fmt.Sprint(n, []string{"a"}) }
    func Nested(s Slow) string { return fmt.Sprint([]Slow{s}) }`;
  expect(await asyncNames(source)).toEqual(["String", "Nested"]);
});

test("a generic function type that no Go code instantiates can still block", async () => {
  const source = `type Step[T any] func() T
    func From[T any](c chan T) Step[T] { return func() T { return <-c } }
    func Take[T any](step Step[T]) T { return step() }`;
  expect(await asyncNames(source)).toEqual(["Take"]);
});

describe("without the step", () => {
  test("all function values count as one", async () => {
    const source = `func Waiter(c chan bool) func() bool { return func() bool { return <-c } }
      func Count(f func() int) int { return f() }
      func Double(n int) int { return 2 * n }`;
    expect(await asyncNames(source, "waits")).toEqual(["Count"]);
  });

  test("code in which nothing can block stays synchronous", async () => {
    const source = `import ("fmt"; "io"; "sort"; "sync/atomic")
      var n atomic.Int32
      func Show(w io.Writer, s []int, less func(i, j int) bool) {
        for n.Load() > 0 { sort.Slice(s, less); fmt.Fprintln(w, s) }
      }`;
    expect(await asyncNames(source, "waits", "locks")).toEqual([]);
  });
});

describe("function values", () => {
  const each = `func Each(f func()) { f() }
    func nap() { time.Sleep(1) }`;

  test.each([
    ["a parameter", "func run(f func()) { f() }; func Use() { run(nap) }"],
    ["a result", "func get() func() { return nap }; func Use() { get()() }"],
    ["a field", "type job struct{ run func() }; func Use() { job{nap}.run() }"],
    ["a slice", "var jobs = []func(){nap}; func Use() { jobs[0]() }"],
    ["a map", "var jobs = map[int]func(){0: nap}; func Use() { jobs[0]() }"],
    ["a channel", "func Use() { c := make(chan func(), 1); c <- nap; (<-c)() }"],
    ["a pointer", "func Use() { var f func(); p := &f; *p = nap; f() }"],
    ["generic code", "func same[T any](t T) T { return t }; func Use() { same(nap)() }"],
    ["an interface", "func Use() { any(nap).(func())() }"],
  ])("one that goes through %s is awaited there and nowhere else", async (_, use) => {
    const source = `import "time"\n${each}\n${use}`;
    const names = await asyncNames(source);
    expect(names).toContain("Use");
    expect(names).not.toContain("Each");
    expect(await written(source)).toContain("function Each(f: () => void): void");
  });

  test.each([
    ["an argument", "func Use() { Each(nap) }"],
    ["a result that TypeScript can hand back", "func Get() func() { return nap }"],
    ["an exported variable", "var Hook = nap"],
    ["an exported field", "type T struct{ Hook func() }; func New() T { return T{nap} }"],
    ["an argument of a callback", "func With(f func(done func())) { f(nap) }"],
    [
      "a method's result",
      "type I interface{ Get() func() }; type t struct{}; func (t) Get() func() { return nap }; func New() I { return t{} }",
    ],
  ])("a callback is awaited if it can be %s", async (_, use) => {
    expect(await written(`import "time"\n${each}\n${use}`)).toContain(
      "async function Each(f: () => $.Awaitable<void>)",
    );
  });

  test("a call that is not awaited stops if it gets the promise that its type allows", async () => {
    const source = `import "time"
      type job struct{ quick, slow func() int }
      var j = job{func() int { return 1 }, func() int { time.Sleep(1); return 2 }}
      func Quick() int { return j.quick() }`;
    expect(await written(source)).toContain("return $.immediate(j.quick!())");
  });

  test("a value of an unexported type can be handed back as an interface", async () => {
    const source = `type feed chan int
      func (f feed) Next() int { return <-f }
      func New() feed { return make(feed) }
      func First(s interface{ Next() int }) int { return s.Next() }`;
    expect(await asyncNames(source)).toContain("First");
  });

  test.skipIf(!hasGo)("a template waits only if its data can", async () => {
    const source = (data: string) => `import ("os"; "text/template")
      func main() { template.Must(template.New("").Parse("{{range .}}{{end}}")).Execute(os.Stdout, ${data}) }`;
    expect(await asyncNames(source("[]int{1}"))).toEqual([]);
    expect(await asyncNames(source("make(chan int)"))).toEqual(["main"]);
  });
});

describe("loops", () => {
  const source = (loop: string) => `import ("sync"; "sync/atomic")
    var n atomic.Int64
    var mu, own, sum sync.Mutex
    var count int
    var seen = map[int]bool{}
    func has(k int) bool { mu.Lock(); defer mu.Unlock(); return seen[k] }
    func put(k int) { mu.Lock(); seen[k] = true; mu.Unlock() }
    func total(add int) int { sum.Lock(); defer sum.Unlock(); count += add; return count }
    func loop(limit int, keys []int) { ${loop} }
    func main() { go has(0); go total(1); go n.Add(1); loop(1, nil) }`;

  test.each([
    "for i := 0; i < limit; i++ { has(0) }",
    "for i := range limit { if has(i) { return } }",
    "for range keys { if has(0) { return } }",
    "for limit > 0 { own.Lock(); limit = len(keys); own.Unlock() }",
    "for limit > 0 { put(0); limit = len(keys) }",
    "for limit > 0 { has(0); limit-- }",
    "for limit > 0 { n.Add(1); limit = len(keys) }",
    "for { old := n.Load(); if n.CompareAndSwap(old, old+1) { break } }",
    "for { old := n.Load(); if old > 9 || n.CompareAndSwap(old, 9) { return } }",
    "for { old := n.Load(); if ok := n.CompareAndSwap(old, 9); !ok { continue }; return }",
  ])("%s needs no help", async (loop) => {
    expect(await asyncNames(source(loop))).toEqual([]);
  });

  test.each([
    "for !has(0) {}",
    "for { put(0) }",
    "for total(0) == 0 {}",
    "for limit > 0 { if has(0) { limit-- } }",
    "for range limit { if has(0) { return } }",
    "for range keys { if n.Load() > 0 { return } }",
    "for i := 0; i < 3; i++ { if !has(i) { i-- } }",
    "for n.Add(0) == 0 {}",
    "for { if n.CompareAndSwap(int64(limit), 0) { break } }",
    "for { old := n.Load(); if old == 1 && n.CompareAndSwap(old, 0) { break } }",
    "for { old := n.Load(); old++; if n.CompareAndSwap(old, 0) { break } }",
  ])("%s yields", async (loop) => {
    expect(await asyncNames(source(loop))).toEqual(["loop", "main"]);
  });
});
