import * as $ from "../../runtime/index.ts";
import { addressIn } from "../internal/reflected.ts";

function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(b !== b) - Number(a !== a);
}

function firstDifference(count: number, compare: (index: number) => number): number {
  let order = 0;
  for (let i = 0; i < count && order === 0; i++) order = compare(i);
  return order;
}

// Go orders dynamic types by where its linker puts them: pointers, named scalars, these, and then the rest.
const predeclared: string =
  "string int8 uint8 int16 uint16 int32 uint32 int64 uint64 int uint uintptr complex64 complex128 float32 float64 bool";

function rank(type: $.Type): number {
  const index = predeclared.split(" ").indexOf(type.kind);
  if (index < 0) return type.kind === "pointer" ? -2 : type.kind === "struct" ? 99 : 98;
  return type.pkgPath === "" ? index : -1;
}

function compareTypes(a: $.Type, b: $.Type): number {
  return rank(a) - rank(b) || $.compare(`${a}`, `${b}`) || $.addressOf(a) - $.addressOf(b);
}

/** The order in which the keys of a map print. */
export function compareKeys(type: $.Type, a: unknown, b: unknown): number {
  switch (type.kind) {
    case "string":
      return $.compare(a as string, b as string);
    case "complex64":
    case "complex128": {
      const [x, y] = [a, b] as $.Complex[];
      return compareNumbers(x.real, y.real) || compareNumbers(x.imag, y.imag);
    }
    case "struct": {
      const [x, y] = [a, b] as Record<string, unknown>[];
      return firstDifference(type.fields.length, (i) => {
        const field = type.fields[i];
        return compareKeys(field.type, x[field.property], y[field.property]);
      });
    }
    case "array": {
      const [x, y] = [a, b] as $.Slice<unknown>[];
      return firstDifference(type.length, (i) => compareKeys(type.elem, x.at(i), y.at(i)));
    }
    case "interface": {
      const [x, y] = [$.typeOf(a), $.typeOf(b)];
      if (x === null || y === null) return Number(x !== null) - Number(y !== null);
      return x === y ? compareKeys(x, $.valueOf(a), $.valueOf(b)) : compareTypes(x, y);
    }
    case "pointer":
    case "unsafePointer":
    case "chan":
      return addressIn(type, a)! - addressIn(type, b)!;
    default:
      return compareNumbers(a as number, b as number);
  }
}
