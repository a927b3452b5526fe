// A loop polls an atomic, a lock or a `select` until another goroutine has run. It must let that goroutine in.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";

/** The fields of a signal, and the bodies of its methods `set` and `isSet`. */
const SIGNALS: [string, string, string][] = [
  ["on atomic.Bool", "s.on.Store(true)", "return s.on.Load()"],
  ["n int32", "atomic.AddInt32(&s.n, 1)", "return atomic.LoadInt32(&s.n) > 0"],
  ["atomic.Int64", "s.Store(1)", "return s.CompareAndSwap(1, 1)"],
  ["p atomic.Pointer[int]", "s.p.Store(new(int))", "return s.p.Load() != nil"],
  ["v atomic.Value", "s.v.Store(1)", "return s.v.Load() != nil"],
  ["n atomic.Int32", "s.n.Store(1)", "load := s.n.Load; return load() > 0"],
  ["n atomic.Int32", "s.n.Store(1)", "return interface{ Load() int32 }(&s.n).Load() > 0"],
  [
    "mu sync.Mutex; on bool",
    "s.mu.Lock(); s.on = true; s.mu.Unlock()",
    "s.mu.Lock(); defer s.mu.Unlock(); return s.on",
  ],
  [
    "sync.RWMutex; on bool",
    "s.Lock(); s.on = true; s.Unlock()",
    "s.RLock(); on := s.on; s.RUnlock(); return on",
  ],
  [
    "sync.Mutex; on bool",
    "s.Lock(); s.on = true; s.Unlock()",
    "var l sync.Locker = s; l.Lock(); defer l.Unlock(); return s.on",
  ],
  ["", "close(s.done)", "select { case <-s.done: return true; default: return false }"],
];

/** Expressions that ask the signal `s`. */
const QUESTIONS = [
  "s.isSet()",
  "s.isSet()",
  "ask@(s)",
  "id(s.isSet)()",
  "interface{ isSet() bool }(s).isSet()",
  "func() bool { return s.isSet() }()",
  "func() (on bool) { defer func() { on = s.isSet() }(); return }()",
];

const LOOPS = [
  "for !ASK {}",
  "for { if ASK { break } }",
  "for on := false; !on; on = ASK {}",
  "for on := ASK; !on; on = ASK { continue }",
  "for { if !ASK { continue }; break }",
  "outer: for { switch { case ASK: break outer } }",
  "outer: for { for range 2 { if !ASK { continue outer } }; break }",
  "again: if !ASK { goto again }",
  "func() { for { if on := ASK; on { return } } }()",
  "for range once(0) { for !ASK {} }",
  "for range func(yield func() bool) { for yield() {} } { if ASK { break } }",
];

function scenario(random: Random): string {
  const [fields, set, isSet] = random.pick(SIGNALS);
  return `type signal@ struct{ done chan int; ${fields} }
func (s *signal@) set() { ${set} }
func (s *signal@) isSet() bool { ${isSet} }
func ask@[S interface{ isSet() bool }](s S) bool { return s.isSet() }
func run@() {
s := &signal@{done: make(chan int)}
${random.pick(["go s.set()", "go func() { time.Sleep(time.Millisecond); s.set() }()", "time.AfterFunc(1, s.set)"])}
${random.pick(LOOPS).replaceAll("ASK", random.pick(QUESTIONS))}
fmt.Println(s.isSet())
}`;
}

export function generatePolling(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 16, fitsNumber: true });
}
