import { expect, test } from "vitest";
import { asyncNames, written } from "./waiting.ts";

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

const library = (holder: string) => `import "sync"
  var mu sync.RWMutex
  var c chan int
  var ok bool
  func Peek() { mu.Lock(); mu.Unlock() }
  ${holder}`;

test.each([
  "func F() { mu.Lock(); if ok { mu.Unlock(); <-c; return }; mu.Unlock() }",
  "func F() { for { mu.RLock(); if ok { mu.RUnlock(); break }; mu.RUnlock(); <-c } }",
  "func F() { mu.Lock(); switch { case ok: mu.Unlock(); default: mu.Unlock() }; <-c }",
  "func F() { <-c; if ok { mu.Lock(); defer mu.Unlock() } }",
  "func F(visit func()) { mu.Lock(); defer mu.Unlock(); visit() }",
])("a lock is taken at once beside %s", async (holder) => {
  expect(await asyncNames(library(holder))).not.toContain("Peek");
});

test.each([
  "func F() { mu.Lock() }",
  "func F() { mu.Unlock() }",
  "func F() { mu.TryRLock() }",
  "func F() { mu.Lock(); if ok { return }; mu.Unlock() }",
  "func F() { for { mu.RLock(); if ok { continue }; mu.RUnlock(); return } }",
  "func F() { mu.Lock(); switch { case ok: mu.Unlock() } }",
  "func F() { mu.Lock(); defer func() { if ok { return }; mu.Unlock() }() }",
  "func F() { mu.Lock(); defer mu.Unlock(); defer func() { <-c }() }",
  "func F() { for range 3 { mu.RLock(); defer mu.RUnlock(); if ok { break } }; <-c }",
  "func F() { mu.Lock(); if ok { defer mu.Unlock(); defer func() { <-c }(); panic(1) }; mu.Unlock() }",
  "func F() { mu.Lock(); for range c {}; mu.Unlock() }",
  "func F() { mu.Lock(); go mu.Unlock() }",
  "func F() { var l sync.Locker = &mu; l.Lock(); l.Unlock() }",
  "func F() { p := &mu; p.Lock(); <-c; p.Unlock() }",
  "func F() { cond := sync.NewCond(&mu); mu.Lock(); cond.Wait(); mu.Unlock() }",
  "var other sync.Mutex; func G() { other.Lock() }; func F() { mu.Lock(); G(); mu.Unlock() }",
])("a lock is waited for beside %s", async (holder) => {
  expect(await asyncNames(library(holder))).toContain("Peek");
});

test("a promoted Lock counts only if something can call it", async () => {
  const source = (name: string) => `import "sync"
    type ${name} struct{ sync.Mutex }
    var value ${name}
    func Peek() { value.Lock(); value.Unlock() }`;
  expect(await asyncNames(source("hidden"))).not.toContain("Peek");
  expect(await asyncNames(source("Shown"))).toContain("Peek");
});

test("without the step, every lock waits", async () => {
  expect(await asyncNames(library(""), "locks")).toEqual(["Peek"]);
});

test("a mark that was left on the tree counts as a wait", async () => {
  const holder = `func Waiter() func() int { return func() int { return <-c } }
    func F(visit func()) { mu.Lock(); visit(); mu.Unlock() }`;
  expect(await written(library(holder))).toContain("mu.LockNow()");
  expect(await written(library(holder), "waits")).not.toContain("LockNow");
});
