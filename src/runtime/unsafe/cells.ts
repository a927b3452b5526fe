// Finds the values that lie at an address.
import { ElementRef, fieldPointer } from "../pointers.ts";
import type { Slice } from "../slices/slice.ts";
import { Struct } from "../types/library-struct.ts";
import type { Fields } from "../types/struct.ts";
import type { Type } from "../types/type.ts";
import { type Address, Elements, stop, Variable } from "./address.ts";

/** A value by its ordinary pointer, and where it starts in its root. */
export interface Cell {
  type: Type;
  pointer: object;
  start: number;
  /** It is private to a bundled package, whose structs are not laid out as Go's are. */
  isHidden: boolean;
}

/** Whether JavaScript holds values of the two types in the same way. */
export function sameForm(a: Type, b: Type): boolean {
  if (a === b || (a.shape === b.shape && a.class === b.class)) return true;
  if (a.kind !== b.kind) return false;
  // A type can only lead back to itself through a name, and such a type has no namesake of the same form.
  const isRecursive = a.name !== "" && b.name !== "";
  if (isRecursive || !a.shape.elem || a.kind === "chan") return false;
  if (a.kind === "map" && !sameForm(a.key, b.key)) return false;
  return a.length === b.length && sameForm(a.elem, b.elem);
}

function elementAt(E: Type, slice: Slice<unknown>, start: number, offset: number, isHidden: boolean): Cell {
  const index = E.size === 0 ? 0 : Math.floor((offset - start) / E.size);
  const one = slice.window(index, 1, 1);
  const pointer = E.isAggregate ? (one.at(0) as object) : new ElementRef(one, 0);
  return { type: E, pointer, start: start + index * E.size, isHidden };
}

/** The largest value that holds the address. */
export function outermost({ root, offset }: Address): Cell | undefined {
  if (offset < 0 || (offset >= root.size && offset > 0)) return undefined;
  if (root instanceof Variable) return { type: root.type, pointer: root.storage, start: 0, isHidden: false };
  return root instanceof Elements && root.size > 0
    ? elementAt(root.elem, root.origin, 0, offset, false)
    : undefined;
}

/** The field or element that holds the offset. A field of no size holds it only if it has the wanted type. */
export function inner(cell: Cell, offset: number, wanted?: Type): Cell | undefined {
  const { type, pointer, start } = cell;
  if (type.kind === "array")
    return type.length > 0
      ? elementAt(type.elem, pointer as Slice<unknown>, start, offset, cell.isHidden)
      : undefined;
  const { fields } = type;
  if (fields.length === 0) return undefined;
  const offsets = type.layout.offsets!;
  let index = lastAtMost(offsets, offset - start);
  if (wanted?.size === 0) {
    const empty = fields.findIndex((field, i) => offsets[i] === offset - start && field.type === wanted);
    if (empty >= 0) index = empty;
  }
  const field = fields[index];
  if (offset - start >= offsets[index] + field.type.size && field.type !== wanted) return undefined;
  const isHidden = cell.isHidden || (field.pkgPath !== "" && pointer instanceof Struct);
  if (!(field.property in pointer)) stop(`the field ${field.name} of ${type} is not kept`);
  return {
    type: field.type,
    pointer: fieldPointer(field.type, pointer as Fields, field.property),
    start: start + offsets[index],
    isHidden,
  };
}

function lastAtMost(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The number, pointer or header that holds the address. Absent in padding. */
export function leafAt(address: Address): Cell | undefined {
  let cell = outermost(address);
  while (cell?.type.isAggregate) {
    const part = inner(cell, address.offset);
    // It may have fields that it does not list.
    if (!part && cell.pointer instanceof Struct) return { ...cell, isHidden: true };
    cell = part;
  }
  return cell;
}
