// Random well-typed Go expressions that neither panic nor depend on an unspecified order.
import type { Random } from "../random.ts";

export const INTEGERS = [
  "int",
  "int8",
  "int16",
  "int32",
  "int64",
  "uint",
  "uint8",
  "uint16",
  "uint32",
  "uint64",
];
const FLOATS = ["float32", "float64"];
export const SCALARS = [...INTEGERS, "int", "int", ...FLOATS, "string", "bool"];
export const TYPES = [
  ...SCALARS,
  "Pair",
  "Pair",
  "Box",
  "[3]int16",
  "[]int",
  "[]Pair",
  "*Pair",
  "*int",
  "map[Pair]Pair",
  "any",
  "Shape",
];

export const PRELUDE = `package main

import "fmt"

type Pair struct {
	A int32
	B string
}
type Box struct {
	Pair
	Grid [2]Pair
	N    int
}
type Shape interface{ Size() int32 }
type Level uint8

func (p Pair) Size() int32       { return p.A + int32(len(p.B)) }
func (p Pair) With(a int32) Pair { p.A = a; return p }
func (p *Pair) Grow(n int32)     { p.A += n }
func (l Level) Size() int32      { return int32(l) }

func id[T any](v T) T { return v }
func swap[T any](a, b *T) { *a, *b = *b, *a }
func split(p Pair) (a int32, b string) { a, b = p.A, p.B; return }
func sum[T ~int | ~int32 | ~uint8 | ~int64 | ~float32](xs ...T) (total T) {
	for _, x := range xs {
		total += x
	}
	return
}
func poke(p Pair, q *Pair) Pair { q.A++; return p }
func bump(n *int) int { *n = *n%1000 + 1; return *n }
func cut(s string, a, b uint8) string {
	i := int(a) % (len(s) + 1)
	return s[i : i+int(b)%(len(s)-i+1)]
}
func check(fails bool, p Pair) {
	if fails {
		panic(p)
	}
}
func rescue(p *Pair) {
	if recover() != nil {
		p.A--
	}
}
func list(ps ...Pair) {
	fmt.Println(ps)
	for i := range ps {
		ps[i].A++
	}
}
func attempt(f func(Pair) (Pair, int)) {
	defer func() { fmt.Println("escaped:", recover()) }()
	fmt.Println(f(Pair{1, "x"}))
}
func short(s string) string { return s[:min(len(s), 24)] }
func upTo(n int) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i); i++ {
		}
	}
}
`;

const TEXTS = ['""', '"go"', '"é"', '"世界"', '"a\\xffb"', '"\\xe4\\xb8"', '"\\x96"', '"😀!"', '"\\uffff"'];

export interface Variable {
  name: string;
  type: string;
  /** Loop counters are left alone, so that loops end. */
  fixed?: boolean;
}

export class Expressions {
  variables: Variable[] = [];
  readonly #random: Random;
  /** Whether `int` may need all 64 bits. */
  readonly #wide: boolean;

  constructor(random: Random, wide: boolean) {
    this.#random = random;
    this.#wide = wide;
  }

  /** An addressable place, if the variables in scope offer one. */
  place(type: string, forReading = false): string | undefined {
    const index = (length: string): string => `uint(${this.#leaf("uint8")})%uint(${length})`;
    const parts = (path: string, of: string): [string, string][] => {
      const inner: Record<string, () => [string, string][]> = {
        Pair: () => [
          [`${path}.A`, "int32"],
          [`${path}.B`, "string"],
        ],
        Box: () => [
          [`${path}.Pair`, "Pair"],
          [`${path}.A`, "int32"],
          [`${path}.Grid[${this.#random.below(2)}]`, "Pair"],
          [`${path}.N`, "int"],
        ],
        "[3]int16": () => (type === "int16" ? [[`${path}[${index("3")}]`, "int16"]] : []),
        "[]int": () => (type === "int" ? [[`${path}[${index(`len(${path})`)}]`, "int"]] : []),
        "[]Pair": () => [[`${path}[${this.#random.pick(["0", `len(${path})-1`])}]`, "Pair"]],
        "*Pair": () => [[`(*${path})`, "Pair"]],
        "*int": () => [[`(*${path})`, "int"]],
      };
      return [[path, of], ...(inner[of]?.() ?? []).flatMap(([part, partType]) => parts(part, partType))];
    };
    const usable = this.variables.filter((variable) => forReading || !variable.fixed);
    const found = usable.flatMap(({ name, type: of }) => parts(name, of)).filter(([, of]) => of === type);
    return found.length > 0 ? this.#random.pick(found)[0] : undefined;
  }

  /** Never a constant, which could overflow at compile time. */
  #leaf(type: string): string {
    const variables = this.variables.filter((variable) => variable.type === type);
    return variables.length > 0 && this.#random.chance(0.7)
      ? this.#random.pick(variables).name
      : `id[${type}](${this.#constant(type)})`;
  }

  #constant(type: string): string {
    const random = this.#random;
    if (type === "string") return random.pick(TEXTS);
    if (type === "bool") return random.pick(["true", "false"]);
    if (FLOATS.includes(type)) return random.pick(["0", "0.1", "-2.5", "3", "1e10", "16777217"]);
    const bits = BigInt(/\d+/.exec(type)?.[0] ?? (type === "int" && !this.#wide ? 20 : 64));
    const [low, high] = type.startsWith("u")
      ? [0n, 2n ** bits - 1n]
      : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
    return String(
      random.pick([0n, 1n, 2n, 7n, 100n, low, high, high / 3n, low / 5n, type.startsWith("u") ? 3n : -1n]),
    );
  }

  of(type: string, depth = 3): string {
    const random = this.#random;
    const place = random.chance(depth <= 0 ? 0.8 : 0.3) ? this.place(type, true) : undefined;
    if (place) return place;
    if (SCALARS.includes(type) && depth <= 0) return this.#leaf(type);
    const of = (inner: string): string => this.of(inner, depth - 1);
    if (INTEGERS.includes(type)) return this.#narrowed(type, this.#integer(type, of));
    switch (type) {
      case "float32":
      case "float64":
        return random.oneOf(
          () => `${type}(${of(type)} ${random.pick(["+", "-", "*", "/"])} ${of(type)})`,
          () => `${type}(${of(random.pick([...INTEGERS, ...FLOATS]))})`,
          () => `(-${of(type)})`,
          () => `max(${of(type)}, ${this.#constant(type)})`,
        );
      case "string":
        return random.oneOf(
          () => `short(${of(type)} + ${of(type)})`,
          () => `cut(${of(type)}, ${of("uint8")}, ${of("uint8")})`,
          () => `string(rune(${of("uint16")}))`,
          () => `string([]rune(${of(type)}))`,
          () => `min(${of(type)}, ${of(type)})`,
        );
      case "bool": {
        const compared = random.pick([
          ...SCALARS,
          "Pair",
          "Box",
          "[3]int16",
          "*Pair",
          "*int",
          "any",
          "Shape",
        ]);
        const operators =
          SCALARS.includes(compared) && compared !== "bool" ? ["==", "!=", "<", ">="] : ["==", "!="];
        return random.oneOf(
          () => `(${of(compared)} ${random.pick(operators)} ${of(compared)})`,
          () => `(${of(type)} ${random.pick(["&&", "||"])} !${of(type)})`,
        );
      }
      default:
        return this.#composite(type, of, depth);
    }
  }

  /** Keeps `int` exact under `--int number`. */
  #narrowed(type: string, value: string): string {
    return type === "int" && !this.#wide ? `(${value} % 1000003)` : value;
  }

  #integer(type: string, of: (type: string) => string): string {
    const random = this.#random;
    const isNarrow = type === "int" && !this.#wide;
    const operand = (): string => (random.chance(0.3) ? `(${this.#constant(type)})` : of(type));
    const count = (): string =>
      isNarrow
        ? `(${of("uint8")} % 20)`
        : random.pick([String(random.below(70)), of("uint8"), `(${of("uint64")} & 31)`]);
    return random.oneOf(
      () => `(${of(type)} ${random.pick(["+", "-", "*", "&", "|", "^", "&^"])} ${operand()})`,
      () =>
        `(${of(type)} ${random.pick(["+", "-", "*"])} ${of(type)} ${random.pick(["+", "*", "^"])} ${isNarrow ? "3" : operand()})`,
      () =>
        `(${of(type)} ${random.pick(["/", "%"])} ${random.chance(0.5) ? `(${of(type)} | 1)` : random.pick(["1", "3", "64"])})`,
      () => `(${of(type)} ${random.pick(["<<", ">>"])} ${count()})`,
      () => `(${random.pick(["-", "^"])}${of(type)})`,
      () => `${type}(${of(random.pick(isNarrow ? ["int8", "uint16", "int32", "uint32"] : INTEGERS))})`,
      () => `${type}(len(${of(random.pick(["string", "[]int"]))}))`,
      () => `${type}(${of(random.pick(["Shape", "Pair", "Box"]))}.Size())`,
      () => `min(${of(type)}, ${operand()})`,
      () => (["int", "int32", "uint8", "int64"].includes(type) ? `sum(${of(type)}, ${of(type)})` : of(type)),
    );
  }

  /** Slices are never empty, and never have spare capacity that depends on how they grew. */
  #composite(type: string, of: (type: string) => string, depth: number): string {
    const random = this.#random;
    const choose = (plain: () => string, ...others: (() => string)[]): string =>
      depth <= 0 ? plain() : random.oneOf(plain, ...others);
    const pointer = (elem: string): string =>
      random.chance(0.8) && this.place(elem) ? `(&${this.place(elem)})` : `new(${of(elem)})`;
    switch (type) {
      case "Pair":
        return choose(
          () => `(Pair{${of("int32")}, ${of("string")}})`,
          () => `${of("Pair")}.With(${of("int32")})`,
          () => `id(${of("Pair")})`,
          () => `${of("map[Pair]Pair")}[${of("Pair")}]`,
        );
      case "Box":
        return choose(
          () => `(Box{Pair: ${of("Pair")}, Grid: [2]Pair{1: ${of("Pair")}}, N: ${of("int")}})`,
          () => `id(${of("Box")})`,
        );
      case "[3]int16":
        return `([...]int16{${of("int16")}, 2: ${of("int16")}})`;
      case "[]int":
      case "[]Pair":
        return choose(
          () => `(${type}{${of(type.slice(2))}, ${of(type.slice(2))}, ${of(type.slice(2))}})`,
          () => `append(${of(type)}[:1:1], ${of(type.slice(2))})[:2:2]`,
          () => `${of(type)}[:1]`,
        );
      case "*Pair":
      case "*int":
        return pointer(type.slice(1));
      case "map[Pair]Pair":
        return `(map[Pair]Pair{id(${of("Pair")}): ${of("Pair")}})`;
      case "Shape":
        return `Shape(${random.oneOf(
          () => of("Pair"),
          () => of("Box"),
          () => `Level(${of("uint8")})`,
        )})`;
      default:
        return `any(${of(random.pick([...SCALARS, "Pair", "Box", "[3]int16"]))})`;
    }
  }
}
