import { firing } from "./firing.ts";

firing("stable-values", {
  fires: {
    "a slice that the loop leaves alone": `func F(s []int) (n int) { for i, x := range s { n += i * x }; return }`,
    "an argument that never changes": `func g(int) {}; func F(n int) { defer g(n); g(0) }`,
  },
  holdsBack: {
    "a slice that the loop assigns": `func F(s []int) (n int) { for i, x := range s { s = nil; n += i * x }; return }`,
    "an argument that is assigned later": `func g(int) {}; func F(n int) { defer g(n); n++ }`,
    "a variable that has a pointer": `func g(*int) {}; func h(int) {}; func F(n int) { defer h(n); g(&n) }`,
    "a variable that its owner assigns while the closure waits": `func g(int) {}; func F(n int, c chan int) { go func() { defer g(n); <-c }(); n++ }`,
    "an exported struct, which TypeScript can change": `type T struct{ N int }; var V T; func g(T) {}; func F(f func()) { defer g(V); f() }`,
  },
});

firing("temporaries", {
  fires: {
    "a call that leaves the operand alone": `type T struct{ a, b int }; func g(t *T) int { t.b = 1; return 0 }; func F(t *T) int { return t.a | g(t) }`,
  },
  holdsBack: {
    "a call that writes the operand": `type T struct{ a int }; func g(t *T) int { t.a = 1; return 0 }; func F(t *T) int { return t.a | g(t) }`,
    "a write through a pointer": `type T struct{ a int }; func g(p *int) int { *p = 1; return 0 }; func F(t *T, p *int) int { return t.a | g(p) }`,
    "a write through another spelling of the struct": `type T struct{ a int }; func g(p *struct{ a int }) int { p.a = 1; return 0 }; func F(t *T, p *struct{ a int }) int { return t.a | g(p) }`,
    "an argument of a method whose receiver may be nil": `type T struct{ a int }; func (t *T) set(n int) { t.a = n }; func g() int { println(); return 0 }; func F(t *T) { t.set(g()) }`,
  },
});

firing("swaps", {
  fires: {
    "two variables": `func F(a, b int) (int, int) { a, b = b, a; return a, b }`,
  },
  holdsBack: {
    elements: `func F(s []int) { s[0], s[1] = s[1], s[0] }`,
    structs: `type T struct{ n int }; func F(a, b T) (T, T) { a, b = b, a; return a, b }`,
  },
});

firing("variadics", {
  fires: {
    "a list that is only looped over": `func F(xs ...int) (n int) { for _, x := range xs { n |= x }; return }; func main() { F(1, 2) }`,
  },
  holdsBack: {
    "a list that is stored into and returned": `func F(xs ...int) []int { xs[0] = 1; return xs }; func main() { F(1, 2) }`,
    "a function that is given a slice": `func F(xs ...int) int { return len(xs) | len(xs) }; func main() { var s []int; F(s...) }`,
    "an export": `func F(xs ...int) int { return len(xs) | len(xs) }`,
  },
});
