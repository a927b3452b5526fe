// A library whose exports are called from its own callbacks, and while one of them waits. The same steps are written
// for Go and for JavaScript, so the compiler sees the library alone and must expect any caller.
import { goFile } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { goDriver, javaScriptDriver, type Step } from "./library-drivers.ts";

const STATE = `type config@ struct{ n int; row [2]int }
func (c *config@) get() int { if c == nil { return -1 }; return c.n }
var current@ = config@{n: 1}
var pointer@ = &config@{n: 2}
var items@ = []config@{{n: 3}, {n: 4}}
var queue@ = []int{5}
var level@ = 6
var wide@ uint64 = 7`;

/** Bodies of exports that change the state, given `n`. */
const CHANGES = [
  "current@.n = n; current@.row[1] = n",
  "current@ = config@{n: n}",
  "p := &current@.n; *p += n",
  "if pointer@ != nil { pointer@.n = n }",
  "pointer@ = nil",
  "pointer@ = &current@",
  "for i := range items@ { items@[i].n += n }",
  "items@ = append(items@, config@{n: n})",
  "queue@ = append(queue@, n)",
  "if len(queue@) > 0 { queue@ = queue@[1:] }",
  "queue@ = append(queue@[:0], n)",
  "level@ = 1<<53 - 1 + n; wide@ += uint64(n)",
];

/** Bodies of exports that give an `int`, and let the host run at `HOST`. */
const READINGS = [
  "kept := current@; HOST; return kept.n + kept.row[1]",
  "kept := current@; HOST; if kept == current@ { return 1 }; return 0",
  "kept := current@.row; HOST; return kept[1]",
  "return func(kept config@) int { HOST; return kept.n }(current@)",
  "kept := func() config@ { defer func() { HOST }(); return current@ }(); return kept.n",
  "kept := any(current@); HOST; return kept.(config@).n",
  "for i, n := range current@.row { if i == 0 { HOST }; r += n }; return",
  "if pointer@ == nil { pointer@ = &config@{} }; kept := *pointer@; HOST; return kept.n",
  "if pointer@ == nil { pointer@ = &config@{} }; HOST; return pointer@.get()",
  "kept := items@[0]; HOST; return kept.n",
  "for i, item := range items@ { if i == 0 { HOST }; r += item.n }; return",
  "kept := queue@; HOST; for _, n := range kept { r += n }; return r*100 + len(kept)",
  "queue@ = append(queue@, 1); for i, n := range queue@ { if i == 0 { HOST }; r += n }; return",
  "queue@ = append(queue@, 1); HOST; queue@ = append(queue@, 2); return len(queue@)",
  "level@ = 1; HOST; return (level@ + 2) % 1000",
  "wide@ += 1; wide@ *= 3; HOST; wide@ += 2; wide@ %= 1000; return int(wide@)",
];

/** The parameter through which the host's callback comes, and how the library reaches it. */
const CALLBACKS: { parameter: "function" | "object"; call: string }[] = [
  { parameter: "function", call: "host()" },
  { parameter: "function", call: "saved@ = host; saved@()" },
  { parameter: "function", call: "new(sync.Once).Do(host)" },
  { parameter: "function", call: "sort.Search(1, func(int) bool { host(); return true })" },
  { parameter: "object", call: "host.Visit()" },
  { parameter: "object", call: "visit := host.Visit; visit()" },
];

const PAUSES = [
  "for paused.Load() { time.Sleep(100 * time.Microsecond) }",
  "for paused.Load() { <-time.After(100 * time.Microsecond) }",
  "<-resumed",
];

function controls(wait: string): string {
  return `var paused atomic.Bool
var resumed = make(chan bool, 1)
func pause() { paused.Store(true); ${wait} }
func Paused() bool { return paused.Load() }
func Resume() { paused.Store(false); ${wait.includes("resumed") ? "resumed <- true" : ""} }`;
}

function scenario(random: Random, suffix: string, mayWait: boolean): { declarations: string; steps: Step[] } {
  const lines = [STATE, "var saved@ func()"];
  const changes = CHANGES.filter((_, index) => index === 0 || random.chance(0.5)).map((body, index) => {
    lines.push(`func Change${index}@(n int) { ${body} }`);
    return `Change${index}${suffix}`;
  });
  const readings = Array.from({ length: 4 }, (_, index) => {
    const { parameter, call } = random.pick(CALLBACKS);
    const kind = mayWait && index > 1 ? ("wait" as const) : parameter;
    const signature = { wait: "", function: "host func()", object: "host Visitor" }[kind];
    const body = random.pick(READINGS).replace("HOST", kind === "wait" ? "pause()" : call);
    lines.push(`func Read${index}@(${signature}) (r int) { ${body} }`);
    return { kind, name: `Read${index}${suffix}` };
  });
  const change = (): Step => ({ kind: "change", name: random.pick(changes), argument: random.below(50) });
  const reading = (depth: number): Step => ({
    // A callback cannot wait, and only one export is paused at a time.
    ...random.pick(readings.filter(({ kind }) => depth === 0 || kind !== "wait")),
    meanwhile: Array.from({ length: 2 + random.below(3) }, () =>
      depth < 2 && random.chance(0.2) ? reading(depth + 1) : change(),
    ),
  });
  return {
    declarations: lines.join("\n").replaceAll("@", suffix),
    steps: Array.from({ length: 8 }, () => reading(0)),
  };
}

export function generateLibrary(random: Random): Program {
  const mayWait = random.chance(0.6);
  const scenarios = Array.from({ length: random.pick([1, 4, 8]) }, (_, index) =>
    scenario(random, `_${index}`, mayWait),
  );
  const steps = scenarios.flatMap((part) => part.steps);
  const text = [
    "type Visitor interface{ Visit() }",
    ...(mayWait ? [controls(random.pick(PAUSES))] : []),
    ...scenarios.map((part) => part.declarations),
  ];
  return {
    files: { "lib/lib.go": goFile("lib", text.join("\n")), "main.go": goDriver(steps) },
    driver: javaScriptDriver(steps),
    fitsNumber: false,
  };
}
