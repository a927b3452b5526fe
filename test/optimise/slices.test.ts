import { firing } from "./firing.ts";

firing("growing-slices", {
  fires: {
    "a local that nothing else holds": `func F() []int { var s []int; for i := range 3 { s = append(s, i) }; return s }`,
  },
  holdsBack: {
    "a parameter": `func F(s []int) []int { for i := range 3 { s = append(s, i) }; return s }`,
    "a slice that is kept between updates": `var kept []int; func F() { var s []int; for i := range 3 { s = append(s, i); kept = s } }`,
    "a loop header's slice that is kept": `var kept []int; func F() { for s := []int{1}; len(s) > 0; { for range 1 { s = s[1:] }; kept = s } }`,
    "structs that have a pointer": `type T struct{ n int }; var p *T; func F() { var s []T; for range 3 { s = append(s, T{}); p = &s[0] } }`,
  },
});

const queue = "type Q struct{ items []int }; func F(q *Q) { q.items = q.items[1:] };";

firing("held-slices", {
  fires: {
    "a field": `${queue} func main() { F(&Q{}) }`,
  },
  holdsBack: {
    "a struct that is copied": `${queue} func main() { q := Q{}; r := q; F(&q); F(&r) }`,
    "a copy under another name": `${queue} type R struct{ items []int }; func main() { q := &Q{}; r := *(*R)(q); F(q); println(len(r.items)) }`,
    "a field that has a pointer": `${queue} func main() { q := &Q{}; p := &q.items; F(q); println(len(*p)) }`,
    "a struct that TypeScript can reach": `${queue}`,
    "a struct that reflection meets": `import "reflect"; ${queue} func main() { q := &Q{}; reflect.ValueOf(q); F(q) }`,
    "the variable of a range over a function": `func F(rows func(func([]int) bool)) { for row := range rows { func() { row = row[1:] }() } }`,
  },
});
