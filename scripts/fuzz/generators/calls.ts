// Random programs that reach one function by a roundabout way. It blocks, writes or panics, which the compiler must
// foresee at every step. Each scenario has types of its own, because a second route could hide an overlooked step.
import { UNQUALIFIED, withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import { packScenarios } from "../scenarios.ts";
import {
  CALLERS,
  CARRIED_DOERS,
  CARRIED_FUNCTIONS,
  DECLARATIONS,
  PLAIN_DOERS,
  PLAIN_FUNCTIONS,
} from "./call-routes.ts";
import { STORES } from "./function-stores.ts";
import type { Random } from "../random.ts";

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
    if (depth > 0 && random.chance(0.4))
      return `func() (out Fn) {\nin := Fn(${expand("FUNC", depth - 1, random)})\n${random.pick(STORES)}\nreturn\n}()`;
    if (depth <= 0 || random.chance(0.5)) return pick(PLAIN_FUNCTIONS, CARRIED_FUNCTIONS);
    return `func(n T) (r T) {\n${pick([], CALLERS)}\nreturn\n}`;
  });
}

const OWN_NAMES = new RegExp(
  `${UNQUALIFIED}(T|State|state|leaf|run|${Object.keys(DECLARATIONS).join("|")})\\b`,
  "g",
);

function scenario(random: Random): string {
  const text = `type T int
type State struct{ calls int }
var state State

func leaf(n T) T {
${random.pick(EFFECTS)}
state.calls++
return n + 1
}

func run() {
defer func() { fmt.Println(recover(), state) }()
f := ${expand("FUNC", 1 + random.below(3), random)}
${random.pick(OBSERVERS)}
}
`;
  return withDeclarations(text, DECLARATIONS).replace(OWN_NAMES, "$1@");
}

export function generateCalls(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 16, fitsNumber: true });
}
