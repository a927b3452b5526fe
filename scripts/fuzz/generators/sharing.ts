// Random programs that show who shares a slice, its array or a struct. One use anywhere can turn off the compiler's
// sharing of a whole type, so each part of a program has types of its own and only a few kinds of statement.
import { ELEMENT_KINDS, type ElementKind } from "./element-kinds.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";

const PRELUDE = `var tick, fuel = 0, 60
func next() int { tick++; return tick }
func number(s string) int { n, _ := strconv.Atoi(s); return n }
`;

/** The names that each part has its own of. */
const PART_NAMES =
  /\b(E|Inner|H|Stack|items|spare|one|held|last|kept|later|stack|f\d|run|tick|fuel|next|number)\b/g;

export function generateSharing(random: Random): Program {
  const part = (): string => (PRELUDE + new PartGenerator(random).generate()).replace(PART_NAMES, "$1@");
  return packScenarios(random, part, { most: 10, fitsNumber: true });
}

type Maker = () => string;

class PartGenerator {
  readonly #random: Random;
  readonly #kind: ElementKind;
  readonly #allowed: Maker[];
  #slices: string[];
  #elements = ["last"];
  #calls: Maker[] = [];
  #names = 0;
  #depth = 0;

  constructor(random: Random) {
    this.#random = random;
    this.#kind = random.pick(ELEMENT_KINDS);
    this.#slices = ["kept", "held.items", "held.spare"].filter(() => random.chance(0.4));
    const share = random.pick([0.05, 0.12, 0.3]);
    const unusual = [
      ...this.#sliceStatements(),
      ...this.#elementStatements(),
      ...this.#controlStatements(),
      ...this.#headerStatements(),
    ];
    this.#allowed = [...this.#commonStatements(), ...unusual.filter(() => random.chance(share))];
  }

  generate(): string {
    const functions = [0, 1, 2].map((index) => this.#function(`f${index}`));
    return `${this.#kind.declarations}
type H struct { items, spare []E; one E }
type Stack[T any] struct{ items []T }
func (s *Stack[T]) push(v T) { s.items = append(s.items, v) }
func (s *Stack[T]) pop() (v T) {
	if n := len(s.items); n > 0 { v = s.items[n-1]; s.items = s.items[:n-1] }
	return
}
var held = ${this.#random.pick(["H{}", "&H{}"])}
var stack Stack[E]
var kept []E
var last E
var later = func() {}
${functions.join("\n")}
func run() ${this.#body(7, [], [], () => "")}`;
  }

  #function(name: string): string {
    const [header, slices, elements, call] = this.#random.pick<[string, string[], string[], Maker]>([
      [`${name}()`, [], [], () => `${name}()`],
      [`${name}(e E)`, [], ["e"], () => `${name}(${this.#element()})`],
      [`(h *H) ${name}(e E)`, ["h.items"], ["e", "h.one"], () => `held.${name}(${this.#element()})`],
      [`${name}(s []E, e E)`, ["s"], ["e"], () => `${name}(${this.#slice()}, ${this.#element()})`],
      [`${name}(s ...E)`, ["s"], [], () => `${name}(${this.#element()}, ${this.#element()})`],
      [`${name}(s ...E)`, ["s"], [], () => `${name}(${this.#slice()}...)`],
    ]);
    const result = this.#random.chance(0.3) ? ["result"] : [];
    const body = this.#body(3, slices, [...elements, ...result], () => `return ${this.#element()}`);
    this.#calls.push(call);
    return `func ${header} (${result.join("")} E) ${body}`;
  }

  #body(length: number, slices: string[], elements: string[], ending: Maker): string {
    const start = this.#random.pick([
      "var own []E",
      "own := make([]E, 1, 4)",
      `own := []E{${this.#fresh()}, ${this.#fresh()}}`,
    ]);
    return this.#scoped([...slices, "own"], elements, () => {
      const statements = Array.from({ length }, () => this.#statement());
      const shown = this.#random.chance(0.8) ? this.#showAll() : "";
      return `{\n${start}\n_ = len(own)\n${statements.join("\n")}\n${shown}\n${ending()}\n}`;
    });
  }

  #scoped(slices: string[], elements: string[], make: Maker): string {
    const outer = [this.#slices, this.#elements];
    [this.#slices, this.#elements] = [
      [...this.#slices, ...slices],
      [...this.#elements, ...elements],
    ];
    const text = make();
    [this.#slices, this.#elements] = outer;
    return text;
  }

  /** Statements that may use the new slices and elements, which are shown afterwards. */
  #block(slices: string[] = [], elements: string[] = []): string {
    this.#depth++;
    const length = this.#depth > 3 ? 0 : 1 + this.#random.below(3);
    const statements = this.#scoped(slices, elements, () =>
      Array.from({ length }, () => this.#statement()).join("\n"),
    );
    this.#depth--;
    return `\n${[statements, ...slices.map((s) => this.#showSlice(s)), ...elements.map((e) => this.#show(e))].join("\n")}\n`;
  }

  #statement(): string {
    return this.#random.oneOf(...this.#allowed);
  }

  #slice(): string {
    return this.#random.pick(this.#slices);
  }

  #fresh(): string {
    return this.#kind.of(String(this.#random.below(100)));
  }

  #element(): string {
    return this.#random.oneOf(
      () => this.#fresh(),
      () => this.#kind.of("next()"),
      () => this.#random.pick(this.#elements),
      () => this.#random.pick(this.#elements),
    );
  }

  #key(element: string): string {
    return this.#kind.read?.(element) ?? element + this.#kind.parts[0];
  }

  #show(element: string): string {
    const { parts } = this.#kind;
    return `fmt.Println(${parts.length > 0 ? parts.map((part) => element + part).join(", ") : this.#key(element)})`;
  }

  #showSlice(slice: string): string {
    return `fmt.Println("len", len(${slice}), cap(${slice}))\nfor k := 0; k < len(${slice}); k++ { ${this.#show(`${slice}[k]`)} }`;
  }

  #showAll(): string {
    return [...this.#slices.map((s) => this.#showSlice(s)), ...this.#elements.map((e) => this.#show(e))].join(
      "\n",
    );
  }

  /** A statement about a slice that is not empty, and one of its elements. */
  #withElement(make: (element: string, slice: string) => string): string {
    const slice = this.#slice();
    const index = this.#random.pick(["0", `len(${slice})-1`, `len(${slice})/2`]);
    return `if len(${slice}) > 0 {\n${make(`${slice}[${index}]`, slice)}\n}`;
  }

  #place(make: (place: string) => string): string {
    return this.#random.chance(0.6) ? this.#withElement(make) : make(this.#random.pick(this.#elements));
  }

  #change(place: string): string {
    const { parts } = this.#kind;
    return parts.length > 0 ? `${place}${this.#random.pick(parts)} += 100` : `${place} = ${this.#fresh()}`;
  }

  #named(make: (name: string) => string): string {
    return make(`v${this.#names++}`);
  }

  #call(): string {
    return this.#calls.length > 0 ? this.#random.oneOf(...this.#calls) : `id(${this.#element()})`;
  }

  #loop(header: string, elements: string[] = [], slices: string[] = []): string {
    return `for ${header} {\nif fuel--; fuel < 0 { break }${this.#block(slices, elements)}}`;
  }

  #commonStatements(): Maker[] {
    const push = (s = this.#slice()): string => `${s} = append(${s}, ${this.#element()})`;
    return [
      push,
      push,
      push,
      () => this.#withElement((_, s) => `${s} = ${s}[${this.#random.pick(["1:", `:len(${s})-1`])}]`),
      () =>
        this.#withElement((e, s) =>
          this.#named((v) => `${v} := ${e}\n${s} = ${s}[:len(${s})-1]${this.#block([], [v])}`),
        ),
      () => this.#loop("range 3"),
      () => this.#loop("i := 0; i < 2; i++"),
      () => `_ = ${this.#call()}`,
    ];
  }

  #sliceStatements(): Maker[] {
    const onSlices = (make: (s: string, t: string) => string): Maker => {
      return () => make(this.#slice(), this.#slice());
    };
    const aliasing = (value: (s: string) => string): Maker =>
      onSlices((s) => this.#named((v) => `{\n${v} := ${value(s)}${this.#block([v])}}`));
    return [
      onSlices((s) => `${s} = ${s}[:0]`),
      onSlices((s) => `${s} = ${s}[:cap(${s})]`),
      onSlices((s) => `${s} = ${s}[:len(${s}):len(${s})]`),
      onSlices((s) => `${s} = ${this.#random.pick(["nil", "make([]E, 2, 5)", "[]E{}"])}`),
      onSlices((s, t) => `${s} = id(${t})`),
      onSlices((s, t) => `${s} = ${t}`),
      onSlices((s, t) => `${s} = ${t}[len(${t})/2:]`),
      onSlices((s, t) => `${s}, ${t} = ${t}, ${s}[:0]`),
      onSlices((s, t) => `${s} = append(${t}, ${this.#element()})`),
      onSlices((s) => `${s} = append(${s}, ${this.#element()}, ${this.#element()})`),
      onSlices((s) => `${s} = append(${s}, ${this.#call()})`),
      onSlices((s, t) => `if len(${s}) < 9 { ${s} = append(${s}, ${t}...) }`),
      onSlices((s, t) => `copy(${s}[len(${s})/2:], ${t})`),
      onSlices((s) => `clear(${s})`),
      onSlices((s) => `fmt.Println(${s})`),
      onSlices((s) => `fmt.Println(${s} == nil)`),
      onSlices((s) => `slices.Reverse(${s})`),
      onSlices((s, t) => `${s} = slices.Clone(${t})`),
      onSlices((s) => `${s} = slices.Insert(${s}, 0, ${this.#element()})`),
      onSlices((s) => `${s} = slices.Compact(${s})`),
      onSlices(
        (s) => `slices.SortFunc(${s}, func(x, y E) int { return ${this.#key("y")} - ${this.#key("x")} })`,
      ),
      onSlices(
        (s) =>
          `sort.Slice(${s}, func(x, y int) bool { return ${this.#key(`${s}[x]`)} > ${this.#key(`${s}[y]`)} })`,
      ),
      () => this.#withElement((_, s) => `${s} = append(${s}[:0], ${s}[1:]...)`),
      () => this.#withElement((_, s) => `${s} = slices.Delete(${s}, 0, 1)`),
      () => this.#withElement((e, s) => `${s} = append(${s}, ${e})`),
      aliasing((s) => s),
      aliasing((s) => `${s}[len(${s})/2:]`),
      aliasing((s) => `${s}[:cap(${s})]`),
      aliasing((s) => `append(${s}, ${this.#element()})`),
      aliasing((s) => `any(${s}).([]E)`),
      aliasing((s) => `func() []E { return ${s} }()`),
      onSlices((s) => this.#named((v) => `{\n${v} := &${s}${this.#block([`(*${v})`])}}`)),
      aliasing((s) => `map[int][]E{0: ${s}}[0]`),
      onSlices((s) => this.#named((v) => `{\n${v} := [][]E{${s}}${this.#block([`${v}[0]`])}}`)),
      onSlices((s) => this.#named((v) => `{\n${v} := H{items: ${s}}${this.#block([`${v}.items`])}}`)),
      () => this.#named((v) => `{\n${v} := H{}${this.#block([`${v}.items`], [`${v}.one`])}}`),
      () =>
        this.#named(
          (v) =>
            `{\nvar w H\nw.items = append(w.items, ${this.#element()})\n${v} := w\nw.items = w.items[1:]${this.#block([`${v}.items`, "w.items"])}}`,
        ),
    ];
  }

  #elementStatements(): Maker[] {
    const { array } = this.#kind;
    const holding = (value: (e: string) => string, place = (v: string): string => v): Maker => {
      return () =>
        this.#place((e) => this.#named((v) => `{\n${v} := ${value(e)}${this.#block([], [place(v)])}}`));
    };
    const reading = (value: (e: string) => string, read: (v: string) => string): Maker => {
      return () =>
        this.#place((e) =>
          this.#named((v) => `{\n${v} := ${value(e)}${this.#block()}${this.#show(read(v))}\n}`),
        );
    };
    const store = (): string => this.#place((e) => `${e} = ${this.#element()}`);
    const change = (): string => this.#place((e) => this.#change(e));
    return [
      store,
      store,
      change,
      change,
      () => this.#place((e) => `${e} = ${this.#call()}`),
      () => this.#place((e) => this.#place((other) => `${e} = ${other}`)),
      () => this.#place((e) => this.#place((other) => `${e}, ${other} = ${other}, ${e}`)),
      () => this.#place((e) => this.#place((other) => `fmt.Println(${e} == ${other})`)),
      () => this.#place((e) => `stack.push(${e})`),
      () => this.#place((e) => `stack.push(${e})\n${this.#change(e)}\nlast = stack.pop()`),
      holding((e) => e),
      holding((e) => `id(${e})`),
      holding(() => "stack.pop()"),
      holding(() => this.#call()),
      holding(
        (e) => `&${e}`,
        (v) => `(*${v})`,
      ),
      holding(
        (e) => `[1]E{${e}}`,
        (v) => `${v}[0]`,
      ),
      holding(
        (e) => `H{one: ${e}}`,
        (v) => `${v}.one`,
      ),
      reading(
        (e) => `any(${e})`,
        (v) => `${v}.(E)`,
      ),
      reading(
        (e) => `map[int]E{0: ${e}}`,
        (v) => `${v}[0]`,
      ),
      reading(
        (e) => `func() E { return ${e} }`,
        (v) => `${v}()`,
      ),
      () =>
        this.#place((e) =>
          this.#named((v) => `{\n${v} := make(chan E, 1)\n${v} <- ${e}${this.#block()}last = <-${v}\n}`),
        ),
      ...(array === undefined
        ? []
        : [
            () =>
              this.#place((e) =>
                this.#named(
                  (v) => `{\n${v} := ${e}${array}[:]${this.#block()}${v}[1]++\nfmt.Println(${v})\n}`,
                ),
              ),
          ]),
    ];
  }

  /** Slices that the header of a statement declares. */
  #headerStatements(): Maker[] {
    const start = (): string =>
      this.#random.pick([this.#slice(), `[]E{${this.#fresh()}}`, "make([]E, 1, 6)"]);
    const loop = (header: (v: string) => string): Maker => {
      return () => this.#named((v) => this.#loop(header(v), [], [v]));
    };
    const overRows = (header: (v: string, rows: string) => string): Maker => {
      return () =>
        this.#named((v) => {
          const [rows, body] = [`${v}rows`, this.#loop(header(v, `${v}rows`), [], [v])];
          return `{\n${rows} := [][]E{${start()}, ${start()}}\n${body}\n${this.#showSlice(`${rows}[0]`)}\n}`;
        });
    };
    const recording = (): string =>
      this.#named((v) => {
        const record = this.#random.pick([v, `func() []E { return ${v} }`]);
        const [type, read] = record === v ? ["[]E", "seen"] : ["func() []E", "seen()"];
        const post = this.#random.pick(["", `${v} = ${v}[1:]`, `${v} = append(${v}, ${this.#fresh()})`]);
        return `{\nvar history []${type}\nfor ${v} := (${start()}); len(${v}) > 0 && len(history) < 3; ${post} {
${this.#block([v])}history = append(history, ${record})\n}
for _, seen := range history {\n${this.#showSlice(read)}\n}\n}`;
      });
    return [
      recording,
      recording,
      loop((v) => `${v} := (${start()}); len(${v}) > 0; `),
      loop((v) => `${v} := (${start()}); len(${v}) < 4; ${v} = append(${v}, ${this.#element()})`),
      loop((v) => `${v} := range slices.Chunk(${this.#slice()}, 2)`),
      overRows((v, rows) => `_, ${v} := range ${rows}`),
      overRows((v, rows) => `${v} := range slices.Values(${rows})`),
      overRows((v, rows) => `_, ${v} := range slices.All(${rows})`),
      overRows((v, rows) => `${v} := range once(${rows}[0])`),
      () => this.#named((v) => `if ${v} := (${start()}); len(${v}) > 0 {${this.#block([v])}}`),
      () => this.#named((v) => `switch ${v} := any(${start()}).(type) {\ncase []E:${this.#block([v])}}`),
    ];
  }

  #controlStatements(): Maker[] {
    const overValues = (): string => this.#named((v) => this.#loop(`_, ${v} := range ${this.#slice()}`, [v]));
    return [
      overValues,
      overValues,
      () => this.#named((v) => this.#loop(`${v} := range slices.Values(${this.#slice()})`, [v])),
      () => this.#loop(`range ${this.#slice()}`),
      () => this.#loop(`len(${this.#slice()}) > 0`),
      () => `if tick%2 == 0 {${this.#block()}} else {${this.#block()}}`,
      () => `func() {${this.#block()}}()`,
      () => `defer func() {${this.#block()}}()`,
      () => `later = func() {\nif fuel--; fuel < 0 { return }${this.#block()}}`,
      () => `if fuel--; fuel > 0 { later() }`,
      () => this.#named((v) => `defer func(${v} []E) {${this.#block([v])}}(${this.#slice()})`),
      () => this.#place((e) => this.#named((v) => `func(${v} E) {${this.#block([], [v])}}(${e})`)),
      () => this.#named((v) => `func() func() {\nreturn func() {\nvar ${v} []E${this.#block([v])}}\n}()()`),
      () =>
        this.#named(
          (v) =>
            `{\n${v} := make(chan bool)\ngo func() {\ndefer close(${v})\ndefer func() { recover() }()${this.#block()}}()\n<-${v}\n}`,
        ),
    ];
  }
}
