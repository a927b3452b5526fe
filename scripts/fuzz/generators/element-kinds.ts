// The element types of the programs that `sharing.ts` generates.

export interface ElementKind {
  /** `E` and what it needs. */
  declarations: string;
  /** An element made from an `int`. */
  of: (number: string) => string;
  /** The places in an element that hold an `int`. */
  parts: string[];
  /** For a kind without such places, an `int` read from an element. */
  read?: (element: string) => string;
  /** A place in an element that holds an array of `int`. */
  array?: string;
}

const STRUCT: ElementKind = {
  declarations: "type E struct{ a, b int }",
  of: (number) => `(E{${number}, 1})`,
  parts: [".a", ".b"],
};

export const ELEMENT_KINDS: ElementKind[] = [
  STRUCT,
  STRUCT,
  STRUCT,
  {
    declarations: "type Inner struct{ a int }\ntype E struct {\nInner\nb int\n}",
    of: (number) => `(E{Inner{${number}}, 2})`,
    parts: [".a", ".Inner.a", ".b"],
  },
  {
    declarations: "type E struct {\na int\nrow [2]int\n}",
    of: (number) => `(E{${number}, [2]int{3, ${number}}})`,
    parts: [".a", ".row[1]"],
    array: ".row",
  },
  {
    declarations: "type E = struct{ a, b int }",
    of: (number) => `(E{${number}, 4})`,
    parts: [".a", ".b"],
  },
  { declarations: "type E [2]int", of: (number) => `(E{${number}, 5})`, parts: ["[0]", "[1]"], array: "" },
  { declarations: "type E = int", of: (number) => number, parts: [""] },
  ...["byte", "int32", "int64", "float64"].map((type): ElementKind => ({
    declarations: `type E = ${type}`,
    of: (number) => `E(id(${number}))`,
    parts: [],
    read: (element) => `int(${element})`,
  })),
  {
    declarations: "type E string",
    of: (number) => `E(strconv.Itoa(${number}))`,
    parts: [],
    read: (element) => `number(string(${element}))`,
  },
];
