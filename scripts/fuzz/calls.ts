// Random programs that reach one function by a roundabout way. It blocks, writes or panics, which the compiler must
// foresee at every step. The programs are small, because a second route could hide a step that it overlooked.
import path from "node:path";
import {
  CALLERS,
  CARRIED_DOERS,
  CARRIED_FUNCTIONS,
  DECLARATIONS,
  PACKAGES,
  PLAIN_DOERS,
  PLAIN_FUNCTIONS,
} from "./call-routes.ts";
import type { Random } from "./random.ts";

const EFFECTS = [
  "",
  "time.Sleep(time.Microsecond)",
  "runtime.Gosched()",
  "c := make(chan T); go func() { c <- n }(); n = <-c",
  "c := make(chan T, 1); c <- n; n = <-c",
  'if n == 1 { panic("leaf") }',
  'time.Sleep(1); panic("leaf")',
];

/** Each shows whether a call of `f` finished, and what it changed, at the right moment. */
const OBSERVERS = [
  "before := state; r := f(1); fmt.Println(before, r, state)",
  "fmt.Println(state.calls + int(f(1)))",
  "for _, s := range []State{state} { f(1); fmt.Println(s) }",
  "func(s State) { f(1); fmt.Println(s) }(state)",
  `var lock sync.Mutex; done := make(chan int); defer func() { <-done }()
func() {
lock.Lock(); defer lock.Unlock()
go func() { lock.Lock(); fmt.Println("second", state); lock.Unlock(); close(done) }()
fmt.Println(f(1))
}()`,
];

function expand(template: string, depth: number, random: Random): string {
  const pick = (plain: string[], carried: string[]): string =>
    expand(random.pick(depth > 0 ? carried : plain), depth - 1, random);
  return template.replace(/FUNC|DOER|CALL/g, (hole) => {
    if (hole === "DOER") return pick(PLAIN_DOERS, CARRIED_DOERS);
    if (hole === "CALL") return `r += ${expand("(FUNC)", depth, random)}(n)`;
    if (depth <= 0 || random.chance(0.5)) return pick(PLAIN_FUNCTIONS, CARRIED_FUNCTIONS);
    return `func(n T) (r T) {\n${pick([], CALLERS)}\nreturn\n}`;
  });
}

export function generateCallsProgram(random: Random): string {
  let text = `type T int
type State struct{ calls int }
var state State

func leaf(n T) T {
${random.pick(EFFECTS)}
state.calls++
return n + 1
}

func main() {
defer func() { fmt.Println(recover(), state) }()
f := ${expand("FUNC", 1 + random.below(3), random)}
${random.pick(OBSERVERS)}
}
`;
  const missing = new Map(Object.entries(DECLARATIONS));
  for (let size = 0; size !== missing.size;) {
    size = missing.size;
    for (const [name, declaration] of missing)
      if (new RegExp(`(?<![\\w.])${name}\\b`).test(text) && missing.delete(name))
        text += `\n${declaration}\n`;
  }
  const used = PACKAGES.filter((name) => new RegExp(`\\b${path.posix.basename(name)}\\.`).test(text));
  return `package main\n\n${used.map((name) => `import "${name}"\n`).join("")}\n${text}`;
}
