// Sixteen bytes are read, written and copied under several types at once, through unsafe.Pointer.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";

/** Types of sixteen bytes, each with the paths to its numbers and their types. */
const LAYOUTS: [type: string, places: [path: string, type: string][]][] = [
  [
    "struct{ a, b int }",
    [
      [".a", "int"],
      [".b", "int"],
    ],
  ],
  [
    "struct{ x uint64; y [2]int32 }",
    [
      [".x", "uint64"],
      [".y[1]", "int32"],
    ],
  ],
  [
    "struct{ in struct{ lo, hi uint32 }; n uint }",
    [
      [".in.hi", "uint32"],
      [".in.lo", "uint32"],
      [".n", "uint"],
    ],
  ],
  [
    "[16]byte",
    [
      ["[0]", "byte"],
      ["[7]", "byte"],
      ["[9]", "byte"],
    ],
  ],
  [
    "[2]int",
    [
      ["[0]", "int"],
      ["[1]", "int"],
    ],
  ],
  [
    "[8]int16",
    [
      ["[0]", "int16"],
      ["[5]", "int16"],
    ],
  ],
  [
    "[2]struct{ k int32; v [4]int8 }",
    [
      ["[0].k", "int32"],
      ["[1].v[3]", "int8"],
    ],
  ],
];

/** Declarations, statements, and then the value itself. */
const HOMES: [top: string, setUp: string, value: string][] = [
  ["", "var home T0@", "home"],
  ["var global@ T0@", "", "global@"],
  ["", "home := new(T0@)", "(*home)"],
  ["", "home := make([]T0@, 3)", "home[1]"],
  ["", "var home []T0@; for range 3 { home = append(home, T0@{}) }", "home[2]"],
  ["type outer@ struct{ name string; inner T0@ }", "home := &outer@{}", "home.inner"],
];

const ADDRESSES = [
  "unsafe.Pointer(&VALUE)",
  "unsafe.Pointer(id(&VALUE))",
  "unsafe.Add(unsafe.Add(unsafe.Pointer(&VALUE), 8), -8)",
  "reflect.ValueOf(&VALUE).UnsafePointer()",
  "unsafe.Pointer(reflect.ValueOf(&VALUE).Pointer())",
  "func(v any) unsafe.Pointer { return (*[2]unsafe.Pointer)(unsafe.Pointer(&v))[1] }(&VALUE)",
];

const VIEWS = ["(*(*TYPE)(ADDRESS))", "(*NAME)", "unsafe.Slice(NAME, 1)[0]"];
const NUMBERS = ["1", "3", "100", "-1", "1<<31", "1<<53 + 1", "-1 << 62"];

function scenario(random: Random): string {
  const layouts = Array.from({ length: 3 }, () => random.pick(LAYOUTS));
  const [top, setUp, home] = random.pick(HOMES);
  const address = random.pick(ADDRESSES).replace("VALUE", home);
  const value = (index: number): string =>
    index === 0
      ? home
      : random
          .pick(VIEWS)
          .replace("TYPE", `T${index}@`)
          .replace("ADDRESS", address)
          .replace("NAME", `v${index}`);
  const place = (index = random.below(3)): [text: string, type: string] => {
    const [path, type] = random.pick(layouts[index][1]);
    return [value(index) + path, type];
  };
  const write = (): string => {
    const [[text, type], index] = [place(), random.below(3)];
    const number = `${type}(id[int64](${random.pick(NUMBERS)}))`;
    return random.pick([
      `${text} = ${number}`,
      `${text} += ${number}`,
      `store(&${text}, ${number})`,
      `${value(index)} = T${index}@{}`,
    ]);
  };
  const step = (): string => {
    const [[text], index] = [place(), random.below(3)];
    return random.oneOf(
      write,
      () => `{ kept := ${value(index)}; ${write()}; fmt.Println(kept) }`,
      () => `func(kept T${index}@) { ${write()}; fmt.Println(kept) }(${value(index)})`,
      () => `if ${text} >= 0 && ${text} < 9 { ${write()}; fmt.Println(${text}*${text}+1) }`,
      () => `{ ${text} = 2; ${write()}; fmt.Println(${text} << 3) }`,
      () => `for range 2 { ${text}++; ${write()} }`,
    );
  };
  return `${layouts.map(([type], index) => `type T${index}@ ${type}`).join("\n")}
${top}
func run@() {
${setUp}
v1, v2 := (*T1@)(${address}), (*T2@)(${address})
${Array.from({ length: 8 }, step).join("\n")}
fmt.Println(${home}, *v1, *v2, unsafe.Pointer(v1) == unsafe.Pointer(&${home}))
}`;
}

export function generateViews(random: Random): Program {
  return packScenarios(random, () => scenario(random), { most: 12, fitsNumber: false });
}
