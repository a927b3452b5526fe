// One goroutine waits while it holds a lock, and another asks for the same lock under a different name: through an
// interface, embedding, an unnamed or converted struct, a method value or reflection. The second must wait its turn.
import { withDeclarations } from "../go-file.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { detour, DETOUR_DECLARATIONS, WAITS } from "./detours.ts";

/** Each declares a lock of the type `MUTEX`, with the places that name it and the pointers that have its methods. */
const HOMES: { declaration: string; places: string[]; lockers?: string[] }[] = [
  { declaration: "var mu@ MUTEX", places: ["mu@"] },
  { declaration: "var mu@ = new(MUTEX)\nvar same@ = mu@", places: ["(*mu@)", "(*same@)"] },
  { declaration: "var all@ [2]MUTEX\nvar tail@ = all@[1:]", places: ["all@[1]", "tail@[0]"] },
  { declaration: "var all@ = map[int]*MUTEX{0: {}}", places: ["(*all@[0])"] },
  {
    declaration: "type A@ struct{ mu MUTEX }\ntype B@ A@\ntype C@ struct{ mu MUTEX }\nvar s@ A@",
    places: ["s@.mu", "(*B@)(&s@).mu", "(*C@)(&s@).mu", "(*struct{ mu MUTEX })(&s@).mu"],
  },
  {
    declaration: "var s@ struct{ MUTEX; n int }\nvar same@ *struct{ MUTEX; n int } = &s@",
    places: ["s@.EMBEDDED", "same@.EMBEDDED"],
    lockers: ["(&s@)", "same@"],
  },
  {
    declaration: "type A@ struct{ MUTEX }\ntype B@ struct{ *A@ }\nvar s@ = B@{&A@{}}",
    places: ["s@.EMBEDDED", "(*reflect.ValueOf(s@.A@).Elem().Field(0).Addr().Interface().(*MUTEX))"],
    lockers: ["s@", "s@.A@", "(&s@)"],
  },
  {
    declaration: "type A@ struct{ *MUTEX }\nvar mu@ MUTEX\nvar s@ = A@{&mu@}",
    places: ["mu@", "(*s@.EMBEDDED)"],
    lockers: ["s@"],
  },
  {
    declaration:
      "type G@[X any] struct{ mu MUTEX; v X }\nfunc (g *G@[X]) guard() *MUTEX { return &g.mu }\nvar s@ G@[int]",
    places: ["s@.mu", "(*s@.guard())"],
  },
  {
    declaration: "type G@[X any] struct{ mu X }\nvar s@ G@[MUTEX]",
    places: ["s@.mu", "(*struct{ mu MUTEX })(&s@).mu"],
  },
  { declaration: "type own@ MUTEX\nvar mu@ own@", places: ["(*(*MUTEX)(&mu@))"] },
];

/** A statement that sets up, and the calls that take and release `LOCKER` by its methods `TAKE` and `FREE`. */
const ROUTES: [string, string, string][] = [
  ["l := LOCKER", "l.TAKE()", "l.FREE()"],
  ["var l interface{ TAKE(); FREE() } = LOCKER", "l.TAKE()", "l.FREE()"],
  ["type both interface{ TAKE(); FREE() }; l := struct{ both }{LOCKER}", "l.TAKE()", "l.FREE()"],
  ["l := any(LOCKER)", "l.(interface{ TAKE() }).TAKE()", "l.(interface{ FREE() }).FREE()"],
  ["take, free := LOCKER.TAKE, LOCKER.FREE", "take()", "free()"],
  ["", "(*MUTEX).TAKE(&PLACE)", "(*MUTEX).FREE(&PLACE)"],
  ["", "func() { PLACE.TAKE() }()", "func() { PLACE.FREE() }()"],
  ["", "callTAKE@(LOCKER)", "LOCKER.FREE()"],
  ["l := reflect.ValueOf(LOCKER)", 'l.MethodByName("TAKE").Call(nil)', 'l.MethodByName("FREE").Call(nil)'],
];

/** Ways to run `BODY` between `ENTER` and `LEAVE`. */
const SECTIONS = [
  "ENTER; BODY; LEAVE",
  "ENTER; defer LEAVE; BODY",
  "ENTER; defer func() { BODY; LEAVE }()",
  "ENTER; defer LEAVE; defer func() { BODY }()",
  "ENTER; if count@ < 0 { LEAVE; return }; BODY; LEAVE",
  "ENTER; LEAVE; ENTER; BODY; LEAVE",
  "for i := range 2 { if i == 0 { ENTER } else { BODY; LEAVE } }",
  "for i := range 2 { ENTER; if i == 1 { break }; LEAVE }; BODY; LEAVE",
  "ENTER; go func() { BODY; LEAVE }()",
  "var other MUTEX; other.Lock(); ENTER; other.Unlock(); BODY; LEAVE",
  "for range func(yield func() bool) { ENTER; yield(); LEAVE } { BODY }",
  "defer func() { recover(); BODY; LEAVE }(); ENTER; _ = 1 / count@; LEAVE",
];

const DECLARATIONS: Record<string, string> = {
  ...DETOUR_DECLARATIONS,
  "callLock@": "func callLock@[L interface{ Lock() }](l L) { l.Lock() }",
  "callRLock@": "func callRLock@[L interface{ RLock() }](l L) { l.RLock() }",
};

function scenario(random: Random): string {
  const mutex = random.pick(["Mutex", "RWMutex"]);
  const home = random.pick(HOMES);
  const reading = mutex === "RWMutex" ? random.pick(["holder", "asker", "neither"]) : "neither";
  const section = (form: string, body: string, reads: boolean, mayTry: boolean): string => {
    const place = random.pick(home.places);
    const locker = random.pick([`(&${place})`, ...(home.lockers ?? [])]);
    const routes = [...ROUTES];
    if (reads) routes.push(["l := PLACE.RLocker()", "l.Lock()", "l.Unlock()"]);
    else routes.push(["cond := sync.NewCond(LOCKER)", "cond.L.Lock()", "cond.L.Unlock()"]);
    if (mayTry) routes.push(["", "PLACE.TryTAKE()", "PLACE.FREE()"]);
    const named = random.pick([place, locker]);
    const [setUp, enter, leave] = random.chance(0.5)
      ? ["", `${named}.TAKE()`, `${named}.FREE()`]
      : random.pick(routes);
    return `${setUp}\n${form}`
      .replaceAll("ENTER", enter)
      .replaceAll("LEAVE", leave)
      .replaceAll("LOCKER", locker)
      .replaceAll("PLACE", place)
      .replaceAll("TAKE", reads ? "RLock" : "Lock")
      .replaceAll("FREE", reads ? "RUnlock" : "Unlock")
      .replace("BODY", body);
  };
  const holding = `held <- true; ${detour(random, random.pick(WAITS))}; count@++`;
  const text = `${home.declaration}
var count@ int
func hold@(held chan bool) {\n${section(random.pick(SECTIONS), holding, reading === "holder", true)}\n}
func ask@() {\n${section(random.pick(SECTIONS.slice(0, 3)), "fmt.Println(count@)", reading === "asker", false)}\n}
func run@() {
held := make(chan bool${random.pick(["", ", 1"])})
go hold@(held)
<-held
${detour(random, "ask@()")}
fmt.Println("asked")
}`;
  return withDeclarations(text, DECLARATIONS)
    .replaceAll("MUTEX", `sync.${mutex}`)
    .replaceAll("EMBEDDED", mutex);
}

export function generateLocks(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 24, fitsNumber: true });
}
