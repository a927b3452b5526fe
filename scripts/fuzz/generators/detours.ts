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
  '_ = strings.Map(func(c rune) rune { BODY; return c }, "a")',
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

/**
 * Has `body` run by something that was set up earlier, so that nothing near the trigger mentions it. The trigger must
 * run exactly once.
 */
export function remoteControl(random: Random, body: string): { setUp: string; trigger: string } {
  const [setUp, trigger] = random.oneOf<[string, string]>(
    () => ["", detour(random, body)],
    () => ["", detour(random, body)],
    () => [`remote := func() { ${body} }`, detour(random, "remote()")],
    () => [`var remote fmt.Stringer = action@(func() { ${body} })`, "_ = fmt.Sprint(remote)"],
    () => [`turn := make(chan int); go func() { <-turn; ${body}; turn <- 1 }()`, "turn <- 1; <-turn"],
    () => [`resume, _ := iter.Pull(func(func(int) bool) { ${body} })`, "resume()"],
  );
  return { setUp, trigger };
}
