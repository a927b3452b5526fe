// Packages whose variables have initialisers with effects. Each must run, in Go's order, whether or not anything uses it.
import { goFile, withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { WAITS } from "./detours.ts";

const TRACE = `var Notes []int
func Note(n int) int { Notes = append(Notes, n); return len(Notes) }`;

/** Initialisers of an `int` whose effect is to note `N`, often from inside the library. */
const INITIALISERS = [
  "trace.Note(N)",
  "func() int { return trace.Note(N) }()",
  "slow(N)",
  "id(trace.Note)(N)",
  "noisy(N).size()",
  "[]int{trace.Note(N)}[0]",
  "len(map[int]int{trace.Note(N): 1})",
  "(&struct{ n int }{trace.Note(N)}).n",
  'len(fmt.Sprintf("%v", noisy(N)))',
  'len(fmt.Errorf("%v", noisy(N)).Error())',
  'strings.IndexFunc("a", func(rune) bool { return trace.Note(N) > 0 })',
  "sort.Search(1, func(int) bool { return trace.Note(N) > 0 })",
  "sync.OnceValue(noisy(N).size)()",
  "len(slices.Collect(func(yield func(int) bool) { yield(trace.Note(N)) }))",
  "<-started(N)",
];

/** Initialisers of other types, for variables that nothing reads. */
const UNREAD_INITIALISERS = [
  'fmt.Sprintf("%v", noisy(N))',
  "fmt.Sprint([]any{noisy(N)})",
  'fmt.Errorf("%s", noisy(N))',
  "errors.New(noisy(N).String())",
  "errors.Is(noisy(N), io.EOF)",
  'strings.Map(func(c rune) rune { trace.Note(N); return c }, "a")',
  "slices.IndexFunc([]int{N}, func(n int) bool { return trace.Note(n) > 0 })",
  "reflect.TypeOf(trace.Note(N))",
  "[]any{1, trace.Note(N)}",
  "new(trace.Note(N))",
  "started(N)",
];

const DECLARATIONS: Record<string, string> = {
  slow: "func slow(n int) int { WAIT; return trace.Note(n) }",
  pair: 'func pair(n int) (int, string) { return n, "" }',
  started: "func started(n int) chan int { c := make(chan int, 1); c <- trace.Note(n); return c }",
  noisy: `type noisy int
func (n noisy) size() int { return trace.Note(int(n)) }
func (n noisy) String() string { n.size(); return "noisy" }
func (n noisy) Error() string { return n.String() }
func (n noisy) Is(error) bool { return n.size() > 0 }`,
};

/** `readable` are the `int` variables of imported packages. The package exports `V0`. */
function declarations(random: Random, readable: string[]): string {
  const known = [...readable];
  const lines: string[] = [];
  const fill = (template: string): string =>
    template.replace(
      /\bN\b/,
      known.length > 0 && random.chance(0.6) ? `${random.pick(known)} + 100` : String(random.below(100)),
    );
  for (let index = 0, count = 2 + random.below(8); index < count; index++) {
    const [name, value] = [`V${index}`, fill(random.pick(INITIALISERS))];
    const declaration = random.pick([
      `var ${name} = ${value}`,
      `var ${name} = ${value}`,
      `var ${name}, _ = pair(${value})`,
      `var ${name} = get${name}()\nfunc get${name}() int { return ${value} }`,
      `var ${name} = holder${name}{}.get()\ntype holder${name} struct{}\nfunc (holder${name}) get() int { return ${value} }`,
    ]);
    const unread = random.pick([
      `var ${random.pick(["_", `unread${index}`, `Unread${index}`])} = ${fill(random.pick(UNREAD_INITIALISERS))}`,
      `var _, unread${index} = pair(${fill(random.pick(INITIALISERS))})`,
      `func init() { _ = ${fill(random.pick(INITIALISERS))} }`,
    ]);
    // A variable may stand before those that it depends on.
    for (const line of [declaration, unread]) lines.splice(random.below(lines.length + 1), 0, line);
    known.push(name);
  }
  return withDeclarations(lines.join("\n"), DECLARATIONS).replace("WAIT", random.pick(WAITS));
}

export function generatePackages(random: Random): Program {
  const files: Record<string, string> = { "trace/trace.go": goFile("trace", TRACE) };
  const source = (name: string, imported: string[], ending: string): string => {
    const text = declarations(
      random,
      imported.filter(() => random.chance(0.6)).map((other) => `${other}.V0`),
    );
    const imports = imported.map((other) => `${text.includes(`${other}.V0`) ? "" : "_ "}"m/${other}"`);
    return goFile(name, text + ending, imports);
  };
  const names: string[] = [];
  for (let count = 1 + random.below(5); count > 0; count--) {
    // Packages that do not depend on each other start in the order of their paths.
    const name = `${random.pick(["a", "k", "z"])}pkg${count}`;
    files[`${name}/${name}.go`] = source(
      name,
      names.filter(() => random.chance(0.4)),
      "",
    );
    names.push(name);
  }
  files["main.go"] = source("main", names, "\nfunc main() { fmt.Println(trace.Notes, V0) }");
  return { files, fitsNumber: true };
}
