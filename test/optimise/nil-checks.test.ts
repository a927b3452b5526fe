import { firing } from "./firing.ts";

firing("nil-checks", {
  fires: {
    "a parameter that is always given an address": `type T struct{ n int }; func F(t *T) *T { return t }; func main() { F(&T{}) }`,
  },
  holdsBack: {
    "a parameter that is given nil": `type T struct{ n int }; func F(t *T) *T { return t }; func main() { F(&T{}); F(nil) }`,
    "a function that is used as a value": `type T struct{ n int }; func F(t *T) *T { return t }; var f = F; func main() { F(&T{}); f(nil) }`,
    "an export": `type T struct{ n int }; func F(t *T) *T { return t }`,
    "a method that can panic sooner": `type T struct{ n int }; func (t *T) get(d int) int { q := 1 / d; return q | t.n }; func F(t *T) int { return t.get(0) }`,
    "a method whose value is computed first": `type T struct{ n int }; func g() int { println(); return 0 }; func (t *T) set() { t.n = g() }; func F(t *T) { t.set() }`,
    "a test before a wait": `type T struct{}; func (t *T) m() { println() }; func F(t *T, c chan int) { go func() { if t != nil { <-c; t.m() } }(); t = nil }`,
  },
});
