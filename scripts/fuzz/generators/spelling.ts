// Go that is easy to translate and hard to write down: operators that TypeScript could read as type arguments or bind
// differently, constants of a type parameter, and names that JavaScript or the emitted code has a use for.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";

const NAMES =
  `arguments eval await yield async let static class this super new_ delete typeof void null undefined NaN Infinity
  function enum export extends in instanceof of try catch finally throw while with do debugger implements private public
  as is satisfies keyof infer readonly declare namespace module abstract unique asserts number boolean bigint symbol object
  unknown never Object Array Math Number BigInt String Symbol Promise Error Map globalThis constructor prototype __proto__
  then toString valueOf length name value clone e args class_ x2 é 世界 ǅ ªº ⸯ xⸯ x٣ 𝒳 ſ __`.split(/\s+/);

const NUMBER_TYPES = [
  { constraint: "int | int32", argument: "int32" },
  { constraint: "rune | byte", argument: "byte" },
  { constraint: "~int64", argument: "int64" },
  { constraint: "~float64", argument: "float64" },
  { constraint: "int | uint64 | float32", argument: "uint64" },
];

/** Ways to declare something called `NAME` and get `a` back through it. */
const USES_OF_NAMES = [
  "NAME := a; out(NAME)",
  "out(func(NAME N) N { return NAME }(a))",
  "out(func() (NAME N) { defer func() { NAME++ }(); return a }())",
  "NAME := func(all ...N) N { return all[0] }; out(NAME(a))",
  "for _, NAME := range []N{a} { out(NAME) }",
  "for NAME := range once(a) { out(NAME) }",
  "switch NAME := any(a).(type) { case N: out(NAME) }",
  "NAME: for { for { break NAME } }; out(a)",
  "s := struct{ NAME N }{NAME: a}; t := s; p := &t.NAME; *p++; out(s.NAME, t, s == t)",
  "const NAME = 3; out(a + NAME)",
];

export function generateSpelling(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 16, fitsNumber: true });
}

function number(random: Random, depth: number): string {
  const inner = (): string => number(random, depth - 1);
  if (depth <= 0) return random.pick(["a", "b", "c"]);
  return random.oneOf(
    () => number(random, 0),
    () => `(${inner()} ${random.pick(["+", "-", "*"])} ${inner()})`,
    () => `(${inner()} + ${inner()}) / 2`,
    () => `${random.pick(["- ", "+ ", "- - "])}${number(random, 0)}`,
    () => `${random.pick(["'a' - ", "1 + "])}${inner()}`,
    () => `id[N](${inner()})`,
    () => `any(${inner()}).(N)`,
    () => `[]N{${inner()}}[0]`,
    () => `struct{ v N }{${inner()}}.v`,
    () => `func() N { return ${inner()} }()`,
  );
}

function comparison(random: Random, operator = random.pick(["<", "<=", ">", ">=", "==", "!="])): string {
  const [left, right] = [number(random, random.below(2)), number(random, random.below(3))];
  const constant = random.pick(["'a'", "1", "N(2)"]);
  return random.pick([
    `${left} ${operator} ${right}`,
    `${left} ${operator} (${right})`,
    `${constant} ${operator} ${right}`,
    `${left} ${operator} ${constant}`,
  ]);
}

function statement(random: Random): string {
  const [less, greater] = [comparison(random, "<"), comparison(random, ">")];
  return random.oneOf(
    () => `out(${less}, ${greater})`,
    () => `out(${less}, ${number(random, 1)}, ${greater})`,
    () => `out([]bool{${less}, ${greater}})`,
    () => `out(func() (bool, bool) { return ${less}, ${greater} }())`,
    () => `p, q := ${less}, ${greater}; p, q = q, p; out(p, q)`,
    () => `out(${less} ${random.pick(["||", "&&"])} ${greater}, ${less} == (${comparison(random)}))`,
    () => `out(!(${comparison(random)}), int32(a) < int32(b)|int32(c)>>(int32(a)&1))`,
    () => `_ = struct{ v N }{${number(random, 2)}}; out(func() struct{ v N } { return struct{ v N }{a} }())`,
    () => random.pick(USES_OF_NAMES).replaceAll("NAME", random.pick(NAMES)),
    () => random.pick(USES_OF_NAMES).replaceAll("NAME", random.pick(NAMES)),
  );
}

function scenario(random: Random): string {
  const { constraint, argument } = random.pick(NUMBER_TYPES);
  const isGeneric = random.chance(0.5);
  const [typeName, method] = [
    random.pick(NAMES),
    random.pick(NAMES.filter((name) => name !== "String" && name !== "Error")),
  ];
  const statements = Array.from({ length: 10 }, () => `{ ${statement(random)} }`);
  return `func f@${isGeneric ? `[N ${constraint}](a, b, c N) {` : `(a, b, c ${argument}) {\ntype N = ${argument}`}
out := fmt.Println
${statements.join("\n")}
}
type owner@ struct{ n int }
func (o owner@) ${method}() int { return o.n }
func run@() {
f@(${argument}(1), 3, 4)
f@(${argument}(98), 7, 2)
type ${typeName} struct{ owner@ }
var held interface{ ${method}() int } = ${typeName}{owner@{1}}
fmt.Printf("%v %T\\n", held.${method}(), held)
}`;
}
