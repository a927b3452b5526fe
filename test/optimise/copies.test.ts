import { firing } from "./firing.ts";

const point = "type P struct{ X int };";

firing("copies", {
  fires: {
    "a parameter that is only read": `${point} func F(p P) int { return p.X }`,
    "the last use of a local": `${point} func F() *[1]P { p := P{}; p.X = 1; return &[1]P{p} }`,
  },
  holdsBack: {
    "a parameter that is changed": `${point} func F(p P) int { p.X = 1; return p.X }`,
    "a store through a pointer to a field": `${point} func F(p P, n *int) int { *n = 1; return p.X }`,
    "a store into an element": `${point} func F(s []P) int { p := s[0]; s[0].X = 1; return p.X }`,
    "an unnamed struct": `func F(p struct{ x int }, q *struct{ x int }) int { q.x = 1; return p.x }`,
    "a variable that a closure keeps": `${point} func F(p P) func() int { return func() int { return p.X } }`,
    "a wait, during which others run": `${point} var v P; func F(c chan int) int { p := v; <-c; return p.X }; func main() { go func() { v.X = 1 }(); F(nil) }`,
    "a local that is used again": `${point} func F(s []P) []P { p := P{}; for range 2 { p.X++; s = append(s, p) }; return s }`,
    "a local that has a pointer": `${point} var kept *int; func F() P { p := P{}; kept = &p.X; return p }`,
    "an array whose slice a writer may keep": `import "io"; func F(w io.Writer) [2]byte { var a [2]byte; io.ReadFull(w.(io.Reader), a[:]); return a }`,
  },
});

const keeps = "var kept []P; func F(p P) { kept = append(kept, p, p) };";

firing("shared-structs", {
  fires: {
    "a struct that is never changed": `${point} ${keeps} func main() { F(P{1}) }`,
  },
  holdsBack: {
    "a struct whose field is assigned": `${point} ${keeps} func main() { F(P{1}); kept[0].X = 2 }`,
    "a struct that has a pointer": `${point} ${keeps} func main() { F(P{1}); q := &kept[0]; *q = P{} }`,
    "a struct that reflection meets": `import "reflect"; ${point} ${keeps} func main() { F(P{1}); reflect.ValueOf(kept).Index(0).SetZero() }`,
    "a library": `${point} ${keeps}`,
  },
});
