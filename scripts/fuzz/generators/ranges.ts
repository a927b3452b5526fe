// Arithmetic near 2^31, 2^32, 2^53 and 2^63, under the conditions, counters, lengths and indexes from which the compiler
// infers that a result needs no wrapping, and with the assignments that make such knowledge stale.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";
import { Edges } from "./edges.ts";

const COMPARISONS = ["<", "<", "<=", ">", ">", ">=", "==", "!="];
const OTHER_TYPES = ["int", "uint", "int32", "uint32", "int64", "uint64", "uint8", "int16"];

export function generateRanges(random: Random): Program {
  return packScenarios(random, () => new RangeScenario(random).generate(), { most: 24, fitsNumber: false });
}

class RangeScenario {
  readonly #random: Random;
  readonly #edges: Edges;
  /** A variable that was just tested is listed again, so that it is likely to be used. */
  #variables: string[];
  #names = 0;

  constructor(random: Random) {
    this.#random = random;
    this.#edges = new Edges(random);
    this.#variables = ["a", "a", "b", "c", ...["r", "h.n", "total@"].filter(() => random.chance(0.3))];
  }

  generate(): string {
    const [random, edges] = [this.#random, this.#edges];
    const inputs = [...Array.from({ length: 5 }, () => edges.near()), edges.small(), edges.small()];
    const call = (a: string, b: string): string =>
      `func() { defer report(); fuel@ = 12; show@(f@(${a}, ${b}, []T@{1, ${edges.near()}, ${edges.near()}}, "aé")) }()`;
    const calls = random.chance(0.7)
      ? `inputs := []T@{${inputs.join(", ")}}\nfor _, a := range inputs { for _, b := range inputs {\n${call("a", "b")}\n} }`
      : inputs
          .slice(random.below(6))
          .map((a) => call(a, edges.any()))
          .join("\n");
    return `${edges.declarations()}
type holder@ struct{ n T@ }
var total@ T@
var fuel@ int
func (h *holder@) put(v T@) bool { h.n, total@ = v, v; return true }
func f@(a, b T@, s []T@, text string) (r T@) {
c, h := T@(${edges.any()}), &holder@{${edges.small()}}
_, _ = c, h
${this.#block(3)}
${this.#block(2)}
return ${this.#value(1)}
}
func run@() {\n${calls}\n}`;
  }

  #variable(): string {
    return this.#random.pick(this.#variables);
  }

  /** Never a constant, which could overflow at compile time. */
  #value(depth: number): string {
    if (depth <= 0) return this.#variable();
    const [random, edges] = [this.#random, this.#edges];
    const inner = (): string => this.#value(depth - 1 - random.below(2));
    const operand = (): string =>
      random.oneOf(
        inner,
        inner,
        () => `(${edges.any()})`,
        () => "1",
      );
    const sum = (): string => `(${inner()} ${random.pick(["+", "-"])} ${operand()})`;
    const divisor = (): string => random.pick([`(${edges.any()})`.replace("(0)", "2"), `(${inner()} | 1)`]);
    const count = (): string => String(random.pick([1, 2, 10, 11, 21, 31, 32, 52, 53, edges.bits - 1]));
    return random.oneOf(
      sum,
      sum,
      sum,
      sum,
      () => `((${edges.any()}) - ${inner()})`,
      () => `(${inner()} * ${operand()})`,
      () => `(${inner()} ${random.pick(["/", "%"])} ${divisor()})`,
      () => `(${inner()} ${random.pick(["&", "&", "|", "^", "&^"])} ${operand()})`,
      () => `(${inner()} ${random.pick(["<<", ">>"])} ${random.pick([count(), `(${inner()} & 63)`])})`,
      () => `(${random.pick(["-", "^"])}${inner()})`,
      () => `${random.pick(["min", "max"])}(${inner()}, ${operand()})`,
      () => `T@(${random.pick(OTHER_TYPES)}(${inner()}))`,
      () => `T@(${random.pick(OTHER_TYPES)}(${inner()}) ${random.pick(["+ 1", "- 1", "* 3"])})`,
      () =>
        `(T@(${random.pick(["len(s)", "cap(s)", "len(text)", "text[1]", "len(s)-4"])}) ${random.pick(["+", "-", "*"])} ${operand()})`,
      () =>
        `T@(${random.pick([`bits.Len64(uint64(${inner()}))`, 'strings.Index(text, "z")', `cmp.Compare(${inner()}, 1)`])})`,
    );
  }

  #condition(subject: string, depth = 2): string {
    const [random, edges] = [this.#random, this.#edges];
    const operator = random.pick(COMPARISONS);
    const inner = (): string => this.#condition(random.chance(0.7) ? subject : this.#variable(), depth - 1);
    if (depth > 0 && random.chance(0.4))
      return random.oneOf(
        () => `(${inner()} && ${inner()})`,
        () => `(${inner()} || ${inner()})`,
        () => `!(${inner()})`,
        () => `(${inner()} && func() bool { ${subject} = ${edges.near()}; return true }())`,
        () => `(${inner()} && h.put(${edges.near()}))`,
      );
    return random.oneOf(
      () => `${subject} ${operator} ${edges.any()}`,
      () => `${edges.any()} ${operator} ${subject}`,
      () => `(${subject} >= 0 && ${subject} ${random.pick(["<", "<="])} ${edges.any()})`,
      () => `(${subject} > ${edges.any()} && ${subject} < ${edges.near()})`,
      () => `${subject} ${operator} ${this.#value(random.below(2))}`,
      () => `${subject}+1 ${operator} ${this.#variable()}`,
      () =>
        `${random.pick(["int", "uint", "int8", "uint32"])}(${subject}) ${operator} ${random.pick(["0", "100"])}`,
      () => `${random.pick([`int(${subject}) < len(s)`, `uint(${subject}) < uint(len(s))`])}`,
    );
  }

  #block(depth: number, ...favoured: string[]): string {
    const outer = this.#variables;
    this.#variables = [...outer, ...favoured, ...favoured, ...favoured];
    const statements = Array.from({ length: 1 + this.#random.below(2) }, () =>
      depth > 0 && this.#random.chance(0.6) ? this.#compound(depth - 1) : this.#simple(),
    );
    statements.push(`show@(${this.#value(1)})`);
    this.#variables = outer;
    return statements.join("\n");
  }

  #step(target: string): string {
    const [random, edges] = [this.#random, this.#edges];
    return random.oneOf(
      () => target + random.pick(["++", "++", "--"]),
      () =>
        `${target} ${random.pick(["+=", "+=", "-=", "*="])} ${random.pick([edges.any(), this.#variable()])}`,
      () => `${target} = ${this.#value(2)}`,
    );
  }

  #simple(): string {
    const [random, target, value] = [this.#random, this.#variable(), this.#value(1 + this.#random.below(3))];
    return random.oneOf(
      () => `show@(${value})`,
      () => `show@(${value})`,
      () => this.#step(target),
      () => this.#step(target),
      () =>
        `fmt.Println(${value} < ${this.#value(1)}, ${this.#value(1)} > (${this.#edges.any()}), uint32(${value}))`,
      () => `${target}, b = b, ${value}`,
      () => `for range ${random.pick([3, 60, 2100])} { ${this.#step(target)} }`,
      () =>
        random.pick([
          `store(&${target}, ${value})`,
          `func() { ${target} = ${value} }()`,
          `h.put(${value})`,
          `for _, ${target} = range s {}`,
          `for ${target} = range once(${value}) {}`,
          `${target}, _ = any(${value}).(T@)`,
          `defer func() { show@(${value}) }()`,
        ]),
    );
  }

  #loop(depth: number): string {
    const [random, edges] = [this.#random, this.#edges];
    const i = `i${this.#names++}`;
    const limit = (): string => random.pick([`T@(${edges.any()})`, this.#variable(), this.#variable()]);
    const header = random.oneOf(
      () => `${i} := ${limit()}; ${i} ${random.pick(["<", "<=", "!="])} ${limit()}; ${i}++`,
      () => `${i} := ${limit()}; ${i} ${random.pick([">", ">="])} ${limit()}; ${i}--`,
      () => `${i} := ${limit()}; ${this.#condition(i)}; ${this.#step(i)}`,
      () => `${i} := T@(0); int(${i}) < len(s); ${this.#step(i)}`,
      () => `${i} := ${limit()}; ; ${i}++`,
      () => `${i} := range ${limit()}`,
      () => `_, ${i} := range s`,
      () => `${i} := range slices.Values(s)`,
    );
    const jump = `if ${this.#condition(i, 0)} { ${this.#step(this.#variable())}; ${random.pick(["continue", "break"])} }`;
    return `for ${header} {\nif fuel@--; fuel@ < 0 { break }\nshow@(${i})\n${random.chance(0.3) ? jump : ""}\n${this.#block(depth, i)}\n}`;
  }

  #compound(depth: number): string {
    const [random, edges, subject] = [this.#random, this.#edges, this.#variable()];
    const name = `n${this.#names++}`;
    const condition = (): string => this.#condition(subject);
    const block = (): string => this.#block(depth, subject);
    const indexing = random.pick([`s[${subject}]`, `text[${subject}]`, `s[:${subject}]`, `s[${subject}-1]`]);
    return random.oneOf(
      () => `if ${condition()} {\n${block()}\n}`,
      () => `if ${condition()} {\n${block()}\n} else {\n${block()}\n}`,
      () => `if ${condition()} { ${subject} = ${edges.any()} }\n${block()}`,
      () => `for range 1 {\nif ${condition()} { break }\n${block()}\n}`,
      () => this.#loop(depth),
      () => this.#loop(depth),
      () =>
        `switch {\ncase ${condition()}:\n${block()}\n${random.pick(["", "fallthrough"])}\ncase ${condition()}:\n${block()}\ndefault:\n${block()}\n}`,
      () =>
        `switch ${subject} {\ncase ${edges.any()}, b:\n${block()}\n${random.pick(["", "fallthrough"])}\ndefault:\n${block()}\n}`,
      () => `{\n${name} := ${this.#value(2)}\nshow@(${name})\n${this.#block(depth, name)}\n}`,
      () => `{\n${name} := ${condition()}\n${this.#step(subject)}\nif ${name} {\n${block()}\n}\n}`,
      () => `if ${condition()} {\n${name} := func() {\n${block()}\n}\n${this.#step(subject)}\n${name}()\n}`,
      () => `{\n${name} := &${subject}\nif ${condition()} {\n*${name} = ${edges.near()}\n${block()}\n}\n}`,
      () =>
        `if ${condition()} {\n${name}:\n{\n${block()}\n}\n${this.#step(subject)}\nif fuel@--; fuel@ > 8 { goto ${name} }\n}`,
      () =>
        `func() {\ndefer func() { fmt.Println(recover() != nil); show@(${subject} + 1) }()\n_ = ${indexing}\n${block()}\n}()`,
      () =>
        `for ${name} := range ${random.pick(["s", "text"])} {\n${name} ${random.pick(["+= 0", "+= int(b)", "-= 4"])}\nshow@(T@(${name}+1) + ${subject})\n}`,
    );
  }
}
