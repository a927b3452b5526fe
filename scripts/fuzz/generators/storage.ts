// A struct is copied, and then the original or the copy is changed under another name: through a type spelled twice, a
// converted pointer, a pointer to a field, the library or reflection. The other must not change.
import { withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { DETOUR_DECLARATIONS, interrupted } from "./detours.ts";

/** Where the `int32` lies in a struct, for Go, for reflection and for JSON. */
const SHAPES = [
  { fields: "N@ int32", path: ".N@", reflected: ".Field(0)", json: '{"N@":7}' },
  { fields: "S string; N@ int32", path: ".N@", reflected: '.FieldByName("N@")', json: '{"N@":7}' },
  {
    fields: "In struct{ N@ int32 }",
    path: ".In.N@",
    reflected: ".Field(0).Field(0)",
    json: '{"In":{"N@":7}}',
  },
  { fields: "Inner@", path: ".N@", reflected: ".Field(0).Field(0)", json: '{"N@":7}' },
  { fields: "Row@ [2]int32", path: ".Row@[1]", reflected: ".Field(0).Index(1)", json: '{"Row@":[0,7]}' },
  {
    fields: "Row@ [1]Inner@",
    path: ".Row@[0].N@",
    reflected: ".Field(0).Index(0).Field(0)",
    json: '{"Row@":[{"N@":7}]}',
  },
];

/** How the original's type `A@` and its twin `B@` are declared. `FIELDS` is the same in both. */
const ORIGINAL_TYPES = ["type A@ struct{ FIELDS }", "type A@ struct{ FIELDS }", "type A@ = struct{ FIELDS }"];
const TWIN_TYPES = [
  "type B@ A@",
  "type B@ struct{ FIELDS }",
  "type B@ = struct{ FIELDS }",
  'type B@ struct{ FIELDS `note:"x"` }',
  "type G@[X any] struct{ FIELDS }\ntype B@ = G@[int]",
];

const HOMES = [
  { setUp: "", place: "global@" },
  { setUp: "var local A@", place: "local" },
  { setUp: "var local struct{ FIELDS }", place: "(*(*A@)(&local))" },
  { setUp: "pointer := &A@{}", place: "(*pointer)" },
  { setUp: "pointer := (*A@)(&B@{})", place: "(*pointer)" },
  { setUp: "cells := make([]A@, 2)", place: "cells[1]" },
  { setUp: "var cells [2]A@", place: "cells[1]" },
  { setUp: "outer := &struct{ held A@ }{}", place: "outer.held" },
  { setUp: "pointer := reflect.New(reflect.TypeFor[A@]()).Interface().(*A@)", place: "(*pointer)" },
];

/** How to take hold of `PLACE`, and how to change it later. */
const ALIASES: [string, string][] = [
  ["", "PLACE_PATH += 7"],
  ["alias := &PLACE", "alias_PATH = 7"],
  ["alias := &PLACE_PATH", "*alias += 7"],
  ["alias := &PLACE_PATH", "store(alias, 7)"],
  ["alias := (*B@)(&PLACE)", "alias_PATH = 7"],
  ["alias := (*B@)(&PLACE)", "var other B@; other_PATH = 7; *alias = other"],
  ["alias := (*struct{ FIELDS })(&PLACE)", "alias_PATH++"],
  ["alias := &(*B@)(&PLACE)_PATH", "*alias = 7"],
  ["alias := &(*struct{ FIELDS })(&PLACE)_PATH", "*alias = 7"],
  ["alias := (*counter@)(&PLACE_PATH)", "alias.bump()"],
  ["alias := (*counter@)(&PLACE_PATH).bump", "alias()"],
  ["alias := any(&PLACE_PATH)", "*alias.(*int32) = 7"],
  ["alias := &PLACE", "var other A@; other_PATH = 7; store(alias, other)"],
  ["alias := &PLACE_PATH", "atomic.AddInt32(alias, 7)"],
  ["alias := &PLACE_PATH", 'fmt.Sscan("7", alias)'],
  ["alias := &PLACE_PATH", 'binary.Read(strings.NewReader("abcd"), binary.BigEndian, alias)'],
  ["alias := any(&PLACE)", "json.Unmarshal([]byte(`JSON`), alias)"],
  ["alias := reflect.ValueOf(&PLACE).Elem()_REFLECTED", "alias.SetInt(7)"],
  ["alias := reflect.ValueOf(&PLACE).Elem()_REFLECTED.Addr().Interface().(*int32)", "*alias = 7"],
  ["alias := reflect.ValueOf(&PLACE).Convert(reflect.TypeFor[*B@]()).Interface().(*B@)", "alias_PATH = 7"],
  ["alias := reflect.ValueOf(func() *A@ { return &PLACE }).Call(nil)[0].Interface().(*A@)", "alias_PATH = 7"],
  ["alias := reflect.ValueOf(&PLACE).Elem()", "alias.SetZero()"],
];

/** Each copies `PLACE`, runs `CHANGE`, and prints from the copy. */
const COPIES = [
  "kept := PLACE; CHANGE; fmt.Println(kept_PATH)",
  "kept := PLACE; CHANGE; fmt.Println(kept == PLACE)",
  "kept := B@(PLACE); CHANGE; fmt.Println(kept_PATH)",
  "var kept struct{ FIELDS } = PLACE; CHANGE; fmt.Println(kept_PATH)",
  "var kept A@; kept = PLACE; CHANGE; fmt.Println(kept_PATH)",
  "kept := id(PLACE); CHANGE; fmt.Println(kept_PATH)",
  "kept := func() A@ { return PLACE }(); CHANGE; fmt.Println(kept_PATH)",
  "kept := func() A@ { defer func() { CHANGE }(); return PLACE }(); fmt.Println(kept_PATH)",
  "func(kept A@) { CHANGE; fmt.Println(kept_PATH) }(PLACE)",
  "func(kept ...A@) { CHANGE; fmt.Println(kept[0]_PATH) }(PLACE)",
  "inspect@(PLACE, func() { CHANGE })",
  "respelled@(PLACE, func() { CHANGE })",
  "viewer@(PLACE).view(func() { CHANGE })",
  "(*viewer@)(&PLACE).view(func() { CHANGE })",
  "view := (*viewer@)(&PLACE).view; CHANGE; view(func() {})",
  "interface{ view(func()) }((*viewer@)(&PLACE)).view(func() { CHANGE })",
  "defer func(kept A@) { fmt.Println(kept_PATH) }(PLACE); CHANGE",
  "kept := any(PLACE); CHANGE; fmt.Println(kept.(A@)_PATH)",
  "switch kept := any(PLACE).(type) { case A@: CHANGE; fmt.Println(kept_PATH) }",
  "kept := reflect.ValueOf(&PLACE).Elem().Interface(); CHANGE; fmt.Println(kept.(A@)_PATH)",
  "kept := reflect.ValueOf(PLACE); CHANGE; fmt.Println(kept_REFLECTED.Int())",
  "kept := make(chan A@, 1); kept <- PLACE; CHANGE; fmt.Println((<-kept)_PATH)",
  "kept := map[int]A@{0: PLACE}; CHANGE; fmt.Println(kept[0]_PATH)",
  "kept := map[A@]int{PLACE: 1}; CHANGE; for key := range kept { fmt.Println(key_PATH, kept[key]) }",
  "kept := append([]A@(nil), PLACE); CHANGE; fmt.Println(kept[0]_PATH)",
  "kept := struct{ held A@ }{PLACE}; CHANGE; fmt.Println(kept.held_PATH)",
  "kept := new(PLACE); CHANGE; fmt.Println(kept_PATH)",
  "for kept := range once(PLACE) { CHANGE; fmt.Println(kept_PATH) }",
  "for kept, i := PLACE, 0; i < 2; i++ { fmt.Println(kept_PATH); if i == 0 { CHANGE } }",
  "kept := PLACE; look := func() { fmt.Println(kept_PATH) }; CHANGE; look()",
  "defer func() { kept := recover().(A@); CHANGE; fmt.Println(kept_PATH) }(); panic(PLACE)",
];

/** Each declares `kept`, a copy of `PLACE` that is changed in its turn. */
const CHANGED_COPIES = [
  "kept := PLACE; CHANGE",
  "kept := A@(B@(PLACE)); CHANGE",
  "kept := id(PLACE); CHANGE",
  "func(kept A@) { CHANGE }(PLACE)",
  "for kept := range once(PLACE) { CHANGE }",
  "boxed := any(PLACE); kept := boxed.(A@); CHANGE; fmt.Println(boxed.(A@)_PATH)",
  "table := map[int]A@{0: PLACE}; kept := table[0]; CHANGE; fmt.Println(table[0]_PATH)",
  "all := []A@{PLACE}; for _, kept := range all { CHANGE }; fmt.Println(all[0]_PATH)",
];

const DECLARATIONS: Record<string, string> = {
  ...DETOUR_DECLARATIONS,
  "global@": "var global@ A@",
  "counter@": "type counter@ int32\nfunc (c *counter@) bump() { *c += 7 }",
  "inspect@": "func inspect@(kept A@, change func()) { change(); fmt.Println(kept_PATH) }",
  "respelled@": "func respelled@(kept struct{ FIELDS }, change func()) { change(); fmt.Println(kept_PATH) }",
  "viewer@": "type viewer@ A@\nfunc (kept viewer@) view(change func()) { change(); fmt.Println(kept_PATH) }",
};

function scenario(random: Random): string {
  const [shape, { setUp: home, place }] = [random.pick(SHAPES), random.pick(HOMES)];
  const [takeHold, change] = random.pick(ALIASES);
  const changed = (story: string): string =>
    // A detour can itself make the compiler copy.
    `${takeHold}\n${random.chance(0.3) ? story.replace("CHANGE", change) : interrupted(random, story, change)}`;
  const body = random.chance(0.75)
    ? changed(random.chance(0.2) ? COPIES[0] : random.pick(COPIES))
    : random
        .pick(CHANGED_COPIES)
        .replace("CHANGE", changed("CHANGE; fmt.Println(PLACE_PATH)").replaceAll("PLACE", "kept"));
  const text = `type Inner@ struct{ N@ int32 }
${random.pick(ORIGINAL_TYPES)}
${random.pick(TWIN_TYPES)}
func run@() {
${home}
${random.pick(["", "PLACE_PATH = 1"])}
${body}
fmt.Println(PLACE_PATH)
}`;
  return withDeclarations(text.replaceAll("PLACE", place).replaceAll("_PATH", shape.path), DECLARATIONS)
    .replaceAll("_PATH", shape.path)
    .replaceAll("_REFLECTED", shape.reflected)
    .replaceAll("FIELDS", shape.fields)
    .replaceAll("JSON", shape.json);
}

export function generateStorage(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 32, fitsNumber: true });
}
