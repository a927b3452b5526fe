// A pointer, function, interface or map that seems never to be nil becomes so, and is used. Whatever runs before the
// panic must run, and a use that Go allows must not panic.
import { withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { DETOUR_DECLARATIONS, interrupted, WAITS } from "./detours.ts";

/** What a method does before it touches its receiver. */
const OPENINGS = [
  "",
  'fmt.Println("entered")',
  "calls@++",
  "k = 10 / k",
  "k = []int{1}[k+1]",
  "k = any(k).(interface{ size() int }).size()",
  "k <<= k - 1",
  "if k == 0 { return 5 }",
  "for range k { return p.n }; return 6",
  "if k != 0 && p.n > 0 { return 1 }; return 2",
  'defer fmt.Println("left")',
  "defer func() { recover(); r = 9 }()",
  "if q := p; q == nil { return -2 }",
  "if any(p) == any((*node@)(nil)) { return -3 }",
  "p = &node@{n: 4}",
  "look := func() int { return p.n }; _ = look; return len(p.row)",
  "for i := range p.row { k += i }; return k",
  "return p.other()",
];

const KINDS: { type: string; value: string; uses: string[] }[] = [
  {
    type: "*node@",
    value: "&node@{n: 1}",
    uses: [
      "fmt.Println(IT.get(0))",
      "fmt.Println((*node@).get(IT, 0))",
      'get := IT.get; fmt.Println("bound"); fmt.Println(get(0))',
      'get := IT.byValue; fmt.Println("bound"); fmt.Println(get())',
      "fmt.Println(getter@(IT).get(0))",
      "fmt.Println(id[interface{ byValue() int }](IT).byValue())",
      "fmt.Println(struct{ *node@ }{IT}.get(0))",
      "fmt.Println(getter@(struct{ *node@ }{IT}).get(0))",
      "fmt.Println(constrained@(IT))",
      'defer IT.get(0); fmt.Println("deferred")',
      "fmt.Println(IT.byValue())",
      "fmt.Println(IT.promoted())",
      "fmt.Println(IT.n)",
      "IT.n++",
      "_ = IT.n",
      "_ = *IT",
      'field := &IT.n; fmt.Println("addressed", field != nil)',
      'kept := *IT; fmt.Println("copied"); fmt.Println(kept.n)',
      "*IT = node@{}",
      "fmt.Println(len(IT.row[:]))",
      "fmt.Println(IT == nil, any(IT) == nil, getter@(IT) == nil)",
    ],
  },
  {
    type: "func(int) (int, error)",
    value: "func(k int) (int, error) { return k, nil }",
    uses: [
      "IT(1)",
      "IT(note@(1))",
      "n, err := IT(1); fmt.Println(n, err)",
      "var n int; n, _ = IT(1); fmt.Println(n)",
      "fmt.Println(IT(1))",
      "fmt.Println(func() (any, error) { return IT(1) }())",
      "if _, err := IT(1); err == nil { fmt.Println(1) }",
      'defer IT(note@(1)); fmt.Println("deferred")',
      "fmt.Println(IT == nil, any(IT) == nil)",
    ],
  },
  {
    type: "func(func(int) bool)",
    value: "once(1)",
    uses: ["for n := range IT { fmt.Println(n) }", "fmt.Println(slices.Collect(IT))"],
  },
  {
    type: "getter@",
    value: "&node@{n: 1}",
    uses: [
      "fmt.Println(IT.get(0))",
      'get := IT.get; fmt.Println("bound"); get(0)',
      'defer IT.get(0); fmt.Println("deferred")',
      "fmt.Println(constrained@(IT))",
      "fmt.Println(getter@.get(IT, 0))",
      "fmt.Println(struct{ getter@ }{IT}.get(0))",
      "p, ok := IT.(*node@); fmt.Println(ok); fmt.Println(p.get(0))",
      "switch IT.(type) { case nil: fmt.Println(0); default: fmt.Println(1) }",
    ],
  },
  {
    type: "map[int]*node@",
    value: "map[int]*node@{0: {n: 1}}",
    uses: [
      "fmt.Println(IT[0].get(0))",
      "IT[1] = nil",
      "delete(IT, 0); clear(IT); for range IT {}; fmt.Println(len(IT))",
    ],
  },
  {
    type: "*[2]int",
    value: "&[2]int{1, 2}",
    uses: [
      "for i := range IT { fmt.Println(i, len(IT)) }",
      "for _, n := range IT { fmt.Println(n) }",
      "_ = IT[:]",
      "_ = IT[1]",
    ],
  },
];

/** Statements that make `IT` nil, mostly without the word. */
const CLEARINGS = [
  "IT = nil",
  "IT = nil",
  "store(&IT, nil)",
  "var zero V@; IT = zero",
  "IT = *new(V@)",
  "IT = map[int]V@{}[0]",
  "IT, _ = any(0).(V@)",
  "IT = make([]V@, 1)[0]",
  "all := []V@{IT}; clear(all); IT = all[0]",
  "for _, IT = range [2]V@{IT} {}",
  "c := make(chan V@); close(c); IT = <-c",
  "IT = struct{ v V@ }{}.v",
  "IT = func() (v V@) { return }()",
  "IT = func() V@ { defer func() { recover() }(); _ = 1 / id(0); return VALUE }()",
  "IT = func() (v V@) { defer func() { v = nil }(); return VALUE }()",
  "IT = zero@[V@]()",
  "reflect.ValueOf(&IT).Elem().SetZero()",
];

const GUARDS = [
  "CHANGE; USE",
  "if IT != nil { CHANGE; USE }",
  "if IT == nil { return }; CHANGE; USE",
  "if IT == nil { IT = VALUE }; CHANGE; USE",
  "{ USE }; CHANGE; USE",
  "switch { case IT != nil: CHANGE; USE }",
  "if IT != nil && func() bool { CHANGE; return true }() { USE }",
  "if IT != nil { for i := range 2 { { USE }; if i == 0 { CHANGE } } }",
  "if IT != nil { defer func() { USE }() }; CHANGE",
  "if IT != nil { use := func() { USE }; CHANGE; use() }",
  "CHANGE; if IT != nil || calls@ >= 0 { USE }",
  "CHANGE; switch { case IT == nil: fallthrough; case IT != nil: USE }",
];

const DECLARATIONS: Record<string, string> = {
  ...DETOUR_DECLARATIONS,
  "global@": "var global@ V@ = VALUE",
  "note@": 'func note@(k int) int { fmt.Println("argument"); return k }',
  "zero@": "func zero@[X any]() (v X) { return }",
  "constrained@": "func constrained@[G getter@](g G) int { return g.get(0) }",
  "getter@": "type getter@ interface{ get(int) int }",
};

function scenario(random: Random): string {
  // Most can go wrong in a plain call of a method, which is written differently if its receiver may be nil.
  const isPlainCall = random.chance(0.5);
  const kind = isPlainCall ? KINDS[0] : random.pick([KINDS[0], KINDS[0], ...KINDS]);
  const use = isPlainCall ? kind.uses[0] : random.pick(kind.uses);
  const [home, place] = random.pick([
    ["var local V@ = VALUE; _ = local", "local"],
    ["", "given"],
    ["", "global@"],
    ["outer := &struct{ held V@ }{VALUE}", "outer.held"],
  ]);
  const story = random.pick(GUARDS).replaceAll("USE", use);
  const body = interrupted(random, story, random.pick(CLEARINGS));
  const text = `type V@ = ${kind.type}
type base@ struct{ m int }
func (b *base@) promoted() int { return 3 }
type node@ struct{ n int; row [2]int; base@ }
var calls@ int
func (p *node@) get(k int) (r int) {
${random.chance(0.15) ? random.pick(WAITS) : ""}
${random.chance(0.4) ? "if p == nil { return -1 }" : random.pick(OPENINGS)}
return k + p.n
}
func (p *node@) other() int { if p == nil { return -4 }; return p.n }
func (node@) byValue() int { return 2 }
func try@(given V@) {\n${home}\n${body}\n}
func run@() {
defer func() { fmt.Println(calls@) }()
try@(VALUE)
}`;
  return withDeclarations(text.replace(/\bIT\b/g, place), DECLARATIONS).replaceAll(
    "VALUE",
    `V@(${kind.value})`,
  );
}

export function generateNils(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 32, fitsNumber: true });
}
