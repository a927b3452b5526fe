// Statements full of calls and receives that log themselves, change shared state, and may wait. State is read only inside
// a call, or in a statement without one, so the specification fixes every order that shows.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { WAITS } from "./detours.ts";

const DECLARATIONS = `type P@ struct{ a, b int }
type Q@ struct{ p P@; row [2]P@ }
var shared@ Q@
var table@ = map[int]P@{}
var counts@ = map[int]int{}
var cells@ = make([]P@, 3)
func tick@(tag int) int { fmt.Print(tag, " "); shared@.p.a++; shared@.row[1].b += 2; cells@[0].a++; return tag }
func slow@(tag int) int { WAIT; return tick@(tag) }
func read@() P@ { return shared@.p }
func whole@() Q@ { return shared@ }
func both@(p P@, n int) (P@, int) { return p, n }
func late@() (p P@) { defer func() { p.b++; tick@(0) }(); return shared@.p }
func early@() P@ { defer tick@(0); return cells@[0] }
func at@(n int) *P@ { return &cells@[n%3] }
func sum@(all ...P@) (n int) { for _, p := range all { n = n*3%1000 + p.a + p.b }; return n % 1000 }
func ready@[X any](v X) chan X { c := make(chan X, 2); c <- v; return c }
func handed@(p P@) chan P@ { c := make(chan P@); go func() { c <- p }(); return c }
func (p P@) plus(n int) P@ { p.b = (p.b + n) % 1000; return p }
func (p *P@) add(n int) int { p.b = (p.b + n) % 1000; return p.b }`;

export function generateOrder(random: Random): Program {
  return packScenarios(random, () => new OrderScenario(random).generate(), { most: 10, fitsNumber: true });
}

class OrderScenario {
  readonly #random: Random;
  readonly #waits: boolean;
  #tags = 0;

  constructor(random: Random) {
    this.#random = random;
    this.#waits = random.chance(0.5);
  }

  generate(): string {
    const statements = Array.from(
      { length: 8 },
      () => `{\n${this.#statement()}\n}\nfmt.Println(local, shared@, cells@, table@, counts@)`,
    );
    return `${DECLARATIONS.replace("WAIT", this.#random.pick(WAITS))}
func run@() {\nvar local P@\n${statements.join("\n")}\n}`;
  }

  #int(depth = 2): string {
    const tick = (): string =>
      `${this.#waits && this.#random.chance(0.3) ? "slow" : "tick"}@(${++this.#tags})`;
    if (depth <= 0) return tick();
    const [int, pair] = [(): string => this.#int(depth - 1), (): string => this.#pair(depth - 1)];
    return this.#random.oneOf(
      tick,
      () => `(${int()} ${this.#random.pick(["+", "|", "^"])} ${int()})`,
      () => `${pair()}.${this.#random.pick(["a", "b"])}`,
      () => `sum@(${pair()}, ${pair()})`,
      () => `at@(${int()}).add(${int()})`,
      () => `max(${int()}, ${int()})`,
      () => `len([]int{${int()}, ${int()}})`,
      () => `[]int{1: ${int()}, 0: ${int()}}[${int()}%2]`,
      () => `map[bool]int{true: 1}[${this.#bool(depth - 1)}]`,
      () => `func(n int) func(int) int { return func(m int) int { return n + m } }(${int()})(${int()})`,
    );
  }

  #bool(depth = 1): string {
    return this.#random.oneOf(
      () => `(${this.#int(depth)}%2 == 0 ${this.#random.pick(["&&", "||"])} ${this.#int(depth)}%3 > 0)`,
      () => `(${this.#pair(depth)} ${this.#random.pick(["==", "!="])} ${this.#pair(depth)})`,
      () => `(${this.#int(depth)} > ${this.#int(depth)})`,
    );
  }

  #pair(depth = 2): string {
    const read = (): string =>
      this.#random.pick(["read@()", "read@()", "late@()", "early@()", "whole@().row[1]"]);
    if (depth <= 0) return read();
    const [int, pair] = [(): string => this.#int(depth - 1), (): string => this.#pair(depth - 1)];
    return this.#random.oneOf(
      read,
      () => `(P@{b: ${int()}, a: ${int()}})`,
      () => `${pair()}.plus(${int()})`,
      () => `first(${pair()}, ${int()})`,
      () => `first(both@(${pair()}, ${int()}))`,
      () => `(Q@{row: [2]P@{1: ${pair()}}, p: ${pair()}}).row[${int()}%2]`,
      () => `any(${pair()}).(P@)`,
      () => (this.#waits ? `(<-${this.#random.pick(["ready", "handed"])}@(${pair()}))` : read()),
    );
  }

  #statement(): string {
    const random = this.#random;
    const [int, pair] = [(): string => this.#int(), (): string => this.#pair()];
    const variable = (): string => random.pick(["local", "shared@.p", "shared@.row[1]", "cells@[0]"]);
    const target = (): string =>
      random.oneOf(
        variable,
        () => `*at@(${int()})`,
        () => `cells@[${int()}%3]`,
        () => `table@[${int()}%3]`,
        () => "_",
      );
    const counter = (): string =>
      random.oneOf(
        () => `at@(${int()}).b`,
        () => `counts@[${int()}%3]`,
        () => `shared@.row[${int()}%2].a`,
      );
    const changed = `_ = ${int()}; local.a++`;
    return random.oneOf(
      () => `fmt.Println(${pair()}, ${int()}, ${pair()}, ${this.#bool()})`,
      () => `${target()} = ${pair()}`,
      () => `${target()}, ${counter()}, ${target()} = ${pair()}, ${int()}, ${pair()}`,
      () => `${target()}, ${counter()} = both@(${pair()}, ${int()})`,
      () => `${target()}, _ = any(${pair()}).(P@)`,
      () => `${counter()} ${random.pick(["+=", "^=", "|="])} ${int()}`,
      () => `${counter()}++`,
      () => `${variable()}, ${variable()}, local.a = ${variable()}, ${variable()}, ${variable()}.b`,
      () => `i := 0; i, cells@[i], cells@[i+1].a = 1, ${variable()}, i`,
      () => `p := &local; p, p.a, *p = &shared@.p, 5, ${variable()}; p.b++`,
      () => `defer fmt.Println(${pair()}, ${int()})`,
      () => `defer func(p P@) { fmt.Println(p, local) }(${variable()})`,
      () => `defer at@(${int()}).add(${int()})`,
      () => `plus := ${variable()}.plus; ${changed}; fmt.Println(plus(1))`,
      () =>
        `c := make(chan P@); go func(p P@, out chan P@) { out <- p }(${variable()}, c); ${changed}; fmt.Println(<-c)`,
      () => `c := ready@(${pair()}); id(c) <- ${pair()}; ${changed}; fmt.Println(<-c, <-c)`,
      () =>
        `switch ${int()} % 3 { case ${int()} % 3, ${int()} % 3: fmt.Println(1); default: fmt.Println(2); case ${int()} % 3: }`,
      () => `switch ${pair()} { case ${pair()}, ${pair()}: fmt.Println(1) }`,
      () =>
        `if ${this.#bool()} { fmt.Println(1) } else if p := ${pair()}; ${this.#bool()} { fmt.Println(p) }`,
      () =>
        `for i, n := 0, ${int()}; i < 2 && ${int()} >= 0; i, n = i+1, ${int()} { if n%2 == 0 { continue }; fmt.Println(n) }`,
      () =>
        `for _, p := range ${random.pick(["shared@.row", "&shared@.row", "shared@.row[:]", "cells@"])} { ${changed}; fmt.Println(p) }`,
      () => `for _, ${target()} = range []P@{${pair()}, ${pair()}} { ${changed} }`,
      () =>
        `var all []func() P@; for p := ${variable()}; len(all) < 2; p.a++ { all = append(all, func() P@ { return p }); ${changed} }; fmt.Println(all[0](), all[1]())`,
      () =>
        `select { case first(chan P@(nil), ${int()}) <- ${pair()}: case ${target()} = <-ready@(${pair()}): case <-first(chan int(nil), ${int()}): }`,
      () => `fmt.Println(func() (p P@, n int) { defer func() { p.a += n }(); return ${pair()}, ${int()} }())`,
      () => `fmt.Println(append(id(cells@)[${int()}%2:][:0:0], ${pair()}, ${pair()}))`,
    );
  }
}
