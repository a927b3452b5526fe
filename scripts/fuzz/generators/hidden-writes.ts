// An unexported field, variable, parameter or result that plainly holds only small integers, and gets one large value
// by a way that is easily overlooked.
import { withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { DETOUR_DECLARATIONS, interrupted } from "./detours.ts";
import { Edges } from "./edges.ts";

/** Statements that store `BIG` in `PLACE`. */
const WRITES = [
  "PLACE = BIG",
  "p := &PLACE; *p = BIG",
  "store(&PLACE, BIG)",
  "PLACE, _ = pair@(BIG)",
  "_, PLACE = 0, BIG",
  "PLACE, _ = map[int]T@{0: BIG}[0]",
  "PLACE, _ = any(T@(BIG)).(T@)",
  "for _, PLACE = range []T@{BIG} {}",
  "for PLACE = range map[T@]bool{BIG: true} {}",
  "for PLACE = range once[T@](BIG) {}",
  "c := make(chan T@, 1); c <- BIG; select { case PLACE = <-c: default: }",
  "func() { defer func() { PLACE = BIG }() }()",
  'fmt.Sscan("BIG", &PLACE)',
  'json.Unmarshal([]byte("BIG"), &PLACE)',
  "reflect.ValueOf(&PLACE).Elem().Set(reflect.ValueOf(T@(BIG)))",
  "type other T@; *(*other)(&PLACE) = BIG",
  "for range 53 { PLACE += PLACE + 1 }",
  "for range 3 { PLACE += BIG }",
  "for range 62 { PLACE <<= 1; PLACE++ }",
  "PLACE |= BIG",
  "PLACE = 0; PLACE--",
  "PLACE = BIG; for range 4 { PLACE++ }",
  "for range 80 { previous := PLACE; PLACE += spare@; spare@ = previous }",
];

/** Statements that store `BIG` in `h.n` without naming it so. */
const STRUCT_WRITES = [
  "*h = holder@{BIG}",
  "*h = struct{ n T@ }{BIG}",
  "*h = holder@(twin@{BIG})",
  "(*twin@)(h).n = BIG",
  "(*struct{ n T@ })(h).n = BIG",
  "type derived holder@; (*derived)(h).n = BIG",
  "*h = holder@(generic@[T@]{BIG})",
  "(*generic@[T@])(h).put(BIG)",
  "*h = build@[holder@](BIG)",
  "*h = *[]*holder@{{n: BIG}}[0]",
  "outer := struct{ *holder@ }{h}; outer.n = BIG",
  "reflect.ValueOf(h).Elem().Set(reflect.ValueOf(twin@{BIG}).Convert(reflect.TypeOf(*h)))",
];

/** Statements that pass `BIG` to the function `use@` or the method `use`. */
const CALLS = [
  "f := use@; f(BIG, 0)",
  "use@(pair@(BIG))",
  "defer use@(BIG, 0)",
  "id(use@)(BIG, 0)",
  "any(use@).(func(T@, int))(BIG, 0)",
  "table@[0](BIG, 0)",
  "reflect.ValueOf(use@).Call([]reflect.Value{reflect.ValueOf(T@(BIG)), reflect.ValueOf(0)})",
  "use@(1, 56)",
  "f := h.use; f(BIG)",
  "(*holder@).use(h, BIG)",
  "user@(h).use(BIG)",
  "user@.use(struct{ *holder@ }{h}, BIG)",
  "constrained@(h, BIG)",
  "slices.Values([]T@{BIG})(h.use)",
  "_ = slices.IndexFunc([]T@{BIG}, h.use)",
];

/** Bodies of a function with the result `r` that give `BIG` if `large`. */
const RESULTS = [
  "if large { return BIG }; return 1",
  "if large { r = BIG; return }; return 1",
  "defer func() { if large { r = BIG } }(); return 1",
  "if large { defer store(&r, BIG) }; return 1",
  "if large { defer func() { recover() }(); r = BIG; panic(1) }; return 1",
  "for v := range once[T@](BIG) { if large { return v } }; return 1",
  "if large { return result@(false) + BIG }; return 1",
];

/** Each learns that `PLACE` is small before the change. */
const STALE_KNOWLEDGE = [
  "if PLACE >= 0 && PLACE < 9 { CHANGE; USES }",
  "if PLACE < 0 || PLACE > 9 { return }; CHANGE; USES",
  "PLACE = 3; CHANGE; USES",
  "_ = cells[PLACE]; CHANGE; USES",
  "switch PLACE { case 1, 2: CHANGE; USES }",
  "for PLACE = 0; PLACE < 9; PLACE++ { CHANGE; USES; break }",
  "if PLACE == 1 { for round := range 2 { USES; if round == 0 { CHANGE } } }",
];

const DECLARATIONS: Record<string, string> = {
  ...DETOUR_DECLARATIONS,
  "pair@": "func pair@(v T@) (T@, int) { return v, 0 }",
  "spare@": "var spare@ T@ = 1",
  "twin@": "type twin@ struct{ n T@ }",
  "generic@": "type generic@[X any] struct{ n X }\nfunc (g *generic@[X]) put(v X) { g.n = v }",
  "build@": "func build@[S ~struct{ n T@ }](v T@) S { return S{v} }",
  "table@": "var table@ = []func(T@, int){use@}",
  "user@": "type user@ interface{ use(T@) bool }",
  "constrained@": "func constrained@[U user@](u U, v T@) { u.use(v) }",
};

function scenario(random: Random): string {
  const edges = new Edges(random);
  const uses = (value: string): string =>
    [
      `${value} + 1`,
      `${value} + 2`,
      `${value} - 3`,
      `${value} + ${value}`,
      `${value} * 3`,
      `-${value}`,
      `${value} / 3`,
      `${value} & 5`,
      `${value} >> 1`,
    ]
      .filter((_, index) => index === 0 || random.chance(0.4))
      .map((use) => `show@(${use})`)
      .join("; ");
  const written = (place: string, writes: string[]): [string, string] => [
    `var level@ T@ = 1\nfunc look@(h *holder@, cells []T@) { ${uses(place)} }`,
    `cells := []T@{1, 2}\n${place} = 2\nlook@(h, cells)\n{ ${random.pick(writes).replaceAll("PLACE", place)} }\nlook@(h, cells)\n${uses(place)}`,
  ];
  const stale = (place: string): [string, string] => {
    const story = random.pick(STALE_KNOWLEDGE).replace("USES", uses(place));
    const body = interrupted(random, story, random.pick(WRITES)).replaceAll("PLACE", place);
    return ["var level@ T@ = 1", `local, cells := T@(1), []T@{1, 2}\n_, _ = local, cells\n${body}`];
  };
  const [declarations, body] = random.oneOf<[string, string]>(
    () => written(random.pick(["h.n", "h.n", "level@", "cells[0]"]), WRITES),
    () => written("h.n", STRUCT_WRITES),
    () => stale("local"),
    () => stale(random.pick(["h.n", "level@", "cells[0]"])),
    () => ["", `var local T@ = 1\n{ ${random.pick(WRITES).replaceAll("PLACE", "local")} }\n${uses("local")}`],
    () => [
      `func use@(v T@, again int) { if again > 0 { use@(v+v+1, again-1) } else { ${uses("v")} } }
func (h *holder@) use(v T@) bool { ${uses("v")}; return true }`,
      `use@(1, 0)\nh.use(2)\n${random.pick(CALLS)}`,
    ],
    () => [
      `func result@(large bool) (r T@) { ${random.pick(RESULTS)} }`,
      `${uses("result@(false)")}\n${uses("result@(true)")}`,
    ],
  );
  const text = `${edges.declarations()}
type holder@ struct{ n T@ }
${declarations}
func run@() {\nh := &holder@{n: 1}\n_ = h\n${body}\n}`;
  return withDeclarations(text, DECLARATIONS).replaceAll("BIG", edges.near());
}

export function generateHiddenWrites(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 40, fitsNumber: false });
}
