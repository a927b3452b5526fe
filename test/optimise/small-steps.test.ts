import { firing } from "./firing.ts";

firing("print-arguments", {
  fires: {
    "an integer under %d": `import "fmt"; func F(n int32) { fmt.Printf("%d", n) }`,
  },
  holdsBack: {
    "%T": `import "fmt"; func F(n int32) { fmt.Printf("%T", n) }`,
    "an unknown format": `import "fmt"; func F(f string, n int32) { fmt.Printf(f, n) }`,
    "a type that prints itself": `import "fmt"; type N int; func (N) String() string { return "" }; func F(n N) { fmt.Println(n) }`,
    "a struct that printing changes": `import "fmt"; type T struct{ n int }; var v T; func (T) String() string { v.n++; return "" }; func F() { fmt.Println(v, v) }`,
    "an error that is wrapped": `import "fmt"; type E struct{ n int }; func (E) Error() string { return "" }; func F(e *E) error { return fmt.Errorf("%w", *e) }`,
  },
});

firing("map-loops", {
  fires: {
    "a loop that only reads": `func F(m map[int]int) (n int) { for k := range m { n |= k }; return }`,
  },
  holdsBack: {
    "a loop that adds": `func F(m map[int]int) { for k := range m { m[k^1] = 0 } }`,
    "a loop whose callee adds": `var all map[int]int; func g(k int) { all[k] = 0 }; func F(m map[int]int) { for k := range m { g(k) } }`,
  },
});

firing("sentinels", {
  fires: {
    "io.EOF": `import "io"; func F(err error) bool { return err == io.EOF }`,
  },
  holdsBack: {
    "a variable that is assigned": `import "errors"; var bad = errors.New(""); func Set(err error) { bad = err }; func F(err error) bool { return err == bad }`,
    "a value of the program": `type E struct{ n int }; func (E) Error() string { return "" }; var bad error = E{}; func F(err error) bool { return err == bad }`,
  },
});

firing("store-runs", {
  fires: {
    xorshift: `func F(s *struct{ x uint64 }) { s.x ^= s.x << 13; s.x ^= s.x >> 7; s.x ^= s.x << 17 }`,
  },
  holdsBack: {
    "a read that may be of the same field": `func F(s *struct{ x uint64 }, p *uint64) { s.x ^= s.x << 13; s.x ^= *p; s.x ^= s.x << 17 }`,
    "an update that may panic": `func F(s *struct{ x uint64 }, d uint64) { s.x ^= s.x << 13; s.x /= d; s.x ^= s.x << 17 }`,
  },
});

firing("short-descriptors", {
  fires: {
    "a program": `type T struct{ n int }; var kept any; func main() { kept = T{} }`,
  },
  holdsBack: {
    "a library": `type T struct{ n int }; var Kept any = T{}`,
    "a program that lists methods": `import "reflect"; type T struct{ n int }; func main() { reflect.TypeOf(T{}).NumMethod() }`,
  },
});

firing("scheduled-calls", {
  fires: {
    "a function and its arguments": `func g(int) {}; func F(n int) { go g(n) }`,
  },
  holdsBack: {
    "a method": `type T struct{}; func (*T) m() {}; func F() { t := &T{}; go t.m() }`,
    "a variadic function, which would be given recover": `func g(...any) {}; func F(c bool) { if c { defer g() } }`,
  },
});

firing("idioms", {
  fires: {
    "an update of a variable": `func F(x float64) float64 { x = x * 2; return x }`,
  },
  holdsBack: {
    "a place that two calls find": `type T struct{ x float64 }; func g() *T { return &T{} }; func F() { g().x = g().x * 2 }`,
  },
});

firing("tested-types", {
  fires: {
    "a test of typeof": `func F(v any) string { switch v := v.(type) { case string: return v }; return "" }`,
  },
  holdsBack: {
    "a test by descriptor": `func F(v any) float64 { switch v := v.(type) { case float64: return v }; return 0 }`,
  },
});
