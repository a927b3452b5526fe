// Ways to run statements at once and to their end, but not where they are written.
import type { Random } from "../random.ts";

const DETOURS = [
  "func() { BODY }()",
  "{ later := func() { BODY }; later() }",
  "func() { defer func() { BODY }() }()",
  "func() { defer func() { recover(); BODY }(); panic(0) }()",
  "id(func() { BODY })()",
  "[]func(){func() { BODY }}[0]()",
  "{ done := make(chan int); go func() { BODY; close(done) }(); <-done }",
  "{ var group sync.WaitGroup; group.Go(func() { BODY }); group.Wait() }",
  "{ done := make(chan int); time.AfterFunc(1, func() { BODY; close(done) }); <-done }",
  "for range once(0) { BODY }",
  "for range func(yield func() bool) { BODY; yield() } {}",
  "{ next, stop := iter.Pull(func(func(int) bool) { BODY }); next(); stop() }",
  "new(sync.Once).Do(func() { BODY })",
  "sort.Search(1, func(int) bool { BODY; return true })",
  '_ = strings.Map(func(mapped rune) rune { BODY; return mapped }, "a")',
  "_ = fmt.Sprint(action@(func() { BODY }))",
  "_ = fmt.Stringer(action@(func() { BODY })).String()",
  "reflect.ValueOf(func() { BODY }).Call(nil)",
];

/** Statements that let other goroutines run. */
export const WAITS = [
  "time.Sleep(time.Millisecond)",
  "runtime.Gosched()",
  "<-time.After(time.Millisecond)",
  "{ c := make(chan int); go func() { c <- 1 }(); <-c }",
  "{ c := make(chan int); go close(c); for range c {} }",
  "{ var group sync.WaitGroup; group.Go(func() {}); group.Wait() }",
];

export const DETOUR_DECLARATIONS: Record<string, string> = {
  "action@": 'type action@ func()\nfunc (a action@) String() string { a(); return "" }',
};

export function detour(random: Random, body: string): string {
  return random.chance(0.35) ? `{ ${body} }` : random.pick(DETOURS).replace("BODY", () => body);
}

/** Each runs `CHANGE` when `STORY` reaches the trigger, though nothing near the trigger mentions it. */
const INTERRUPTIONS: [form: string, trigger: string][] = [
  ["remote := func() { CHANGE }; STORY", "remote()"],
  ["var remote fmt.Stringer = action@(func() { CHANGE }); STORY", "_ = fmt.Sprint(remote)"],
  ["turn := make(chan int); go func() { <-turn; CHANGE; turn <- 1 }(); STORY", "turn <- 1; <-turn"],
  ["resume, _ := iter.Pull(func(func(int) bool) { CHANGE }); STORY", "resume()"],
  // In these the story is in the function literal, and the change is made by the owner of the variables.
  [
    "turn := make(chan int); go func() { defer close(turn); defer report(); STORY }(); for range turn { CHANGE; turn <- 1 }",
    "turn <- 1; <-turn",
  ],
  [
    "resume, _ := iter.Pull(func(pause func(int) bool) { STORY }); if _, paused := resume(); paused { CHANGE; resume() }",
    "pause(0)",
  ],
  ["for range func(pause func() bool) { STORY } { CHANGE }", "pause()"],
];

/** Runs the statements of `story`, with `change` happening at the word `CHANGE`, which it must reach at most once. */
export function interrupted(random: Random, story: string, change: string): string {
  if (random.chance(0.4)) return story.replace("CHANGE", detour(random, change));
  const [form, trigger] = random.pick(INTERRUPTIONS);
  return form.replace("CHANGE", change).replace("STORY", story.replace("CHANGE", detour(random, trigger)));
}
