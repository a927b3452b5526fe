// Random well-typed Go programs that end, and print the same on every run.
import { Expressions, INTEGERS, PRELUDE, TYPES } from "./expressions.ts";
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";

const FUNCTIONS = 12;

export function generateProgram(random: Random): Program {
  const wide = random.chance(0.6);
  const names = Array.from({ length: FUNCTIONS }, (_, index) => `f${index}`);
  const functions = names.map((name) => new FunctionGenerator(random, wide).generate(name));
  const calls = names.map((name) => `attempt(${name})`);
  const main = `${PRELUDE}\n${functions.join("\n\n")}\n\nfunc main() {\n${calls.join("\n")}\n}\n`;
  return { files: { "main.go": main }, fitsNumber: !wide };
}

class FunctionGenerator {
  readonly #random: Random;
  readonly #wide: boolean;
  readonly #values: Expressions;
  #names = 0;
  /** The labels of the enclosing loops, and those that a jump has used. */
  #loops: string[] = [];
  readonly #usedLabels = new Set<string>();
  #inClosure = false;

  constructor(random: Random, wide: boolean) {
    this.#random = random;
    this.#wide = wide;
    this.#values = new Expressions(random, wide);
  }

  generate(name: string): string {
    this.#values.variables = [
      { name: "arg", type: "Pair" },
      { name: "res", type: "Pair" },
      { name: "n", type: "int" },
    ];
    const start = Array.from({ length: 5 }, () => this.#declare());
    // Statements at the top level have short forms of their own.
    const top = Array.from({ length: 6 }, () =>
      this.#random.chance(0.3) ? this.#deferral() : this.#statement(0),
    );
    return `func ${name}(arg Pair) (res Pair, n int) {\n${[...start, ...top, this.#block(8, this.#random.pick([1, 3])), this.#show()].join("\n")}\nreturn\n}`;
  }

  #deferral(): string {
    const values = this.#values;
    const body = (): string => this.#closureBody(0);
    return this.#random.oneOf(
      () => `defer func() { if r := recover(); r != nil { fmt.Println(r)\n${body()} } }()`,
      () => `defer func() { r := recover(); if r == nil { return }\n${body()} }()`,
      () => `defer func() { fmt.Println(recover())\n${body()} }()`,
      () => `defer func() ${body()}()`,
      () => `defer rescue(&${values.place("Pair")})`,
      () => `defer list(${values.of("Pair", 1)}, ${values.of("Pair", 1)})`,
      () => `defer ${values.place("Pair")}.Grow(${values.of("int32", 1)})`,
    );
  }

  #show(): string {
    const shown = this.#values.variables.map(({ name, type }) => (type.startsWith("*") ? `*${name}` : name));
    return `fmt.Printf("${shown.map(() => "%#v").join(" ")}\\n", ${shown.join(", ")})`;
  }

  #declare(): string {
    const type = this.#random.pick(TYPES);
    const value = this.#values.of(type);
    const name = `v${this.#names++}`;
    this.#values.variables.push({ name, type });
    return `${name} := ${value}\n_ = ${name}`;
  }

  #block(length: number, depth: number, ...declared: Expressions["variables"]): string {
    const outer = this.#values.variables;
    this.#values.variables = [
      ...outer.filter(({ name }) => !declared.some((other) => other.name === name)),
      ...declared,
    ];
    const statements = Array.from({ length: 1 + this.#random.below(length) }, () => this.#statement(depth));
    const shown = this.#random.chance(0.5) ? [this.#show()] : [];
    this.#values.variables = outer;
    return `{\n${[...declared.map(({ name }) => `_ = ${name}`), ...statements, ...shown].join("\n")}\n}`;
  }

  #statement(depth: number): string {
    const random = this.#random;
    if (depth > 0 && random.chance(0.35)) return this.#compound(depth - 1);
    const values = this.#values;
    const type = random.pick(TYPES);
    const [first, second] = [values.place(type), values.place(type)];
    const [pair, count] = [values.place("Pair")!, values.place("int")!];
    if (!first) return this.#declare();
    return random.oneOf(
      () => this.#declare(),
      () => `${first} = ${values.of(type)}`,
      () => `${first}, ${second} = ${second}, ${values.of(type, 1)}`,
      () => `swap(&${first}, &${second})`,
      () => this.#update(first, type),
      () => `${pair}.Grow(${values.of("int32", 1)})`,
      () => `${pair}.A, ${values.place("string")} = split(${values.of("Pair", 1)})`,
      () => `res = poke(${pair}, &${values.place("Pair")})`,
      () => `n = n%1000 + bump(&${count})`,
      () => `check(${values.of("bool", 1)} && ${values.of("bool", 1)}, ${values.of("Pair", 1)})`,
      () => `list(${values.of("[]Pair", 1)}...)`,
      () => `copy(${values.place("[3]int16") ?? "new([3]int16)"}[1:], []int16{${values.of("int16", 1)}})`,
      () => `res, n = ${values.of("Pair", 1)}, ${values.of("int", 1)}`,
      () => `if ok := ${values.of("bool", 1)}; ok { fmt.Println(ok) }`,
      () =>
        `${values.place("map[Pair]Pair") ?? "(map[Pair]Pair{})"}[${values.of("Pair", 1)}] = ${values.of("Pair", 1)}`,
      () => `if ${values.of("bool", 1)} && ${values.of("bool", 1)} { ${this.#jump()} }`,
    );
  }

  #update(place: string, type: string): string {
    if (!INTEGERS.includes(type) || (type === "int" && !this.#wide))
      return `${place} = ${this.#values.of(type, 1)}`;
    const operator = this.#random.pick(["+=", "-=", "*=", "^=", "&^=", "++", "--"]);
    return operator.endsWith("=") ? `${place} ${operator} ${this.#values.of(type, 2)}` : place + operator;
  }

  #jump(): string {
    const random = this.#random;
    if (this.#loops.length > 0 && random.chance(0.85)) {
      const label = random.pick(this.#loops);
      this.#usedLabels.add(label);
      return `${random.pick(["break", "continue"])} ${label}`;
    }
    if (random.chance(0.3)) return `panic(${this.#values.of("Pair", 1)})`;
    return this.#inClosure ? "return" : `return ${this.#values.of("Pair", 1)}, ${this.#values.of("int", 1)}`;
  }

  #closureBody(depth: number, ...declared: Expressions["variables"]): string {
    const [loops, inClosure] = [this.#loops, this.#inClosure];
    [this.#loops, this.#inClosure] = [[], true];
    const body = this.#block(4, depth, ...declared);
    [this.#loops, this.#inClosure] = [loops, inClosure];
    return body;
  }

  #loop(depth: number): string {
    const values = this.#values;
    const [label, key, item] = [`L${this.#names++}`, `i${this.#names++}`, `v${this.#names++}`];
    const counter = { name: key, type: "int", fixed: true };
    const over = (type: string, elem: string): [string, Expressions["variables"]] => {
      return [
        `${this.#random.pick([key, "_"])}, ${item} := range ${values.of(type, 1)}`,
        [{ name: item, type: elem }],
      ];
    };
    const [header, declared] = this.#random.oneOf<[string, Expressions["variables"]]>(
      () => [`${key} := 0; ${key} < 3; ${key}++`, [counter]],
      () => [`${key} := 4; ${key} > -3; ${key} -= 3`, [counter]],
      () => [`${key} := range upTo(3)`, [counter]],
      () => over("[]Pair", "Pair"),
      () => over("[3]int16", "int16"),
      () => [
        `${key}, ${item} := range cut(${values.of("string", 1)}, 0, 5)`,
        [{ name: item, type: "int32" }],
      ],
    );
    if (header.startsWith(`${key},`)) declared.push(counter);
    this.#loops.push(label);
    const body = this.#block(4, depth, ...declared);
    this.#loops.pop();
    return `${this.#usedLabels.has(label) ? `${label}:\n` : ""}for ${header} ${body}`;
  }

  #compound(depth: number): string {
    const values = this.#values;
    const block = (...declared: Expressions["variables"]): string => this.#block(3, depth, ...declared);
    const name = `v${this.#names++}`;
    const pair = { name, type: "Pair" };
    return this.#random.oneOf(
      () => this.#loop(depth),
      () => this.#loop(depth),
      () =>
        `if ${values.of("bool")} ${block()} else if ${name} := ${values.of("Pair")}; ${name}.A > 0 ${block(pair)}`,
      () =>
        `switch ${values.of("uint8")} % 3 {\ncase 0:\n${block()}\nfallthrough\ndefault:\n${block()}\ncase 1:\n${block()}\n}`,
      () =>
        `switch ${name} := ${values.of("any")}.(type) {\ncase Pair:\n${block(pair)}\ncase int, string:\n${block()}\n}`,
      () => `func(${name} Pair) ${this.#closureBody(depth, pair)}(${values.of("Pair", 1)})`,
      () => `defer func(${name} Pair) ${this.#closureBody(depth, pair)}(${values.of("Pair", 1)})`,
      () => `{\n${name} := ${values.of("Pair", 1)}.Size\n${block()}\nfmt.Println(${name}())\n}`,
      () =>
        `{\n${name} := make(chan Pair)\ngo func(p Pair) { ${name} <- p }(${values.of("Pair", 1)})\nres = <-${name}\n}`,
      () => `{\nif ${values.of("bool", 1)} { goto S${name} }\n${block()}\nS${name}:\n}`,
    );
  }
}
