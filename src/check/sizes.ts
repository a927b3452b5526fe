// Sizes and offsets as Go lays values out on a 64-bit machine.
import type { BasicKind, Struct, Type } from "./types.ts";
import { underlying } from "./underlying.ts";

export interface Layout {
  size: bigint;
  align: bigint;
  /** For a struct: where each field starts. */
  offsets?: bigint[];
}

const WORD = 8n;
const EMPTY: Layout = { size: 0n, align: 1n };
const scalar = (size: bigint): Layout => ({ size, align: size });
const words = (count: bigint): Layout => ({ size: count * WORD, align: WORD });

/** Those not listed take one word. */
const BASIC_LAYOUTS: Partial<Record<BasicKind, Layout>> = {
  bool: scalar(1n),
  int8: scalar(1n),
  uint8: scalar(1n),
  int16: scalar(2n),
  uint16: scalar(2n),
  int32: scalar(4n),
  uint32: scalar(4n),
  float32: scalar(4n),
  complex64: { size: 8n, align: 4n },
  complex128: words(2n),
  string: words(2n),
};

/** Types that contain themselves are reported elsewhere; this only keeps the walk finite. */
const MAX_CONTAINMENT = 500;
const structLayouts = new WeakMap<Struct, Layout | undefined>();

/** Undefined when the size depends on a type parameter. */
export function layoutOf(type: Type, depth = 0): Layout | undefined {
  const under = underlying(type);
  switch (under.kind) {
    case "typeParam":
      return undefined;
    case "basic":
      return BASIC_LAYOUTS[under.basic] ?? words(1n);
    case "slice":
      return words(3n);
    case "interface":
      return words(2n);
    case "array": {
      const elem = depth > MAX_CONTAINMENT ? EMPTY : layoutOf(under.elem, depth + 1);
      return elem && { size: elem.size * BigInt(under.length), align: elem.align };
    }
    case "struct":
      if (depth > MAX_CONTAINMENT) return undefined;
      if (!structLayouts.has(under)) {
        structLayouts.set(under, EMPTY);
        structLayouts.set(under, layOutStruct(under, depth));
      }
      return structLayouts.get(under);
    default:
      return words(1n);
  }
}

function roundUp(size: bigint, align: bigint): bigint {
  return ((size + align - 1n) / align) * align;
}

function layOutStruct(struct: Struct, depth: number): Layout | undefined {
  const offsets: bigint[] = [];
  let size = 0n;
  let align = 1n;
  for (const field of struct.fields) {
    const layout = layoutOf(field.type, depth + 1);
    if (!layout) return undefined;
    const offset = roundUp(size, layout.align);
    offsets.push(offset);
    size = offset + layout.size;
    if (layout.align > align) align = layout.align;
  }
  // A last field of no size is padded, so that its address stays inside the struct.
  if (size > 0n && offsets.at(-1) === size) size++;
  return { size: roundUp(size, align), align, offsets };
}
