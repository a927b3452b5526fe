import { firing } from "./firing.ts";

const join = "func F(a, b string) string { return a + b };";

firing("whole-characters", {
  fires: {
    "a program of whole characters": `${join} func main() { println(F("é", "b")) }`,
    "a constant on one side": `func F(a string) string { return a[1:] + "é" }`,
  },
  holdsBack: {
    "a string that is sliced": `${join} func main() { s := "é"; println(F(s[:1], s[1:])) }`,
    "a stray byte inside a constant": `${join} func main() { println(F("a\\xc3b", "")) }`,
    "scanned text": `import "fmt"; ${join} func main() { var s string; fmt.Sscanf("c3", "%x", &s); F(s, s) }`,
    "the program's arguments": `import "os"; ${join} func main() { F(os.Args[1], os.Args[2]) }`,
    "a replacer, which may split characters": `import "strings"; ${join} func main() { F(strings.NewReplacer("", "|").Replace("é"), "") }`,
  },
});

firing("scanned-strings", {
  fires: {
    "a loop over a parameter": `func F(s string) (n byte) { for i := 0; i < len(s); i++ { n |= s[i] }; return }`,
  },
  holdsBack: {
    "a string that the loop assigns": `func F(s string) (n byte) { for len(s) > 1 { n |= s[0]; s = s[1:] }; return }`,
    "a string that has a pointer": `func g(*string) {}; func F(s string) (n byte) { for i := 0; i < len(s); i++ { n |= s[i]; g(&s) }; return }`,
  },
});
