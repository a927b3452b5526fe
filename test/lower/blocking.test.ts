import { expect, test } from "vitest";
import { asyncNames } from "./support.ts";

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

test("a lock blocks only if one of its holders can", async () => {
  const source = `import "sync"
    var quick, slow sync.Mutex
    var m = map[int]int{}
    func Get(k int) int { quick.Lock(); defer quick.Unlock(); return m[k] }
    func Hold(c chan int) { slow.Lock(); <-c; slow.Unlock() }
    func Peek() { slow.Lock(); slow.Unlock() }`;
  expect(await asyncNames(source)).toEqual(["Hold", "Peek"]);
});

test("a lock whose release is deferred before it is taken does not block", async () => {
  const source = `import "sync"
    var quick, slow sync.Mutex
    func Get() { defer quick.Unlock(); quick.Lock() }
    func Hold(c chan int) { defer slow.Unlock(); slow.Lock(); <-c }
    func Peek() { slow.Lock(); slow.Unlock() }`;
  expect(await asyncNames(source)).toEqual(["Hold", "Peek"]);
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
