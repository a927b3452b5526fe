// `makeSlice` for the commonest elements. These name no descriptor, which keeps a bundle small.
import { filled } from "./filled.ts";
import { Float64Slice } from "./floats.ts";
import { checkSizes } from "./make.ts";
import { IntSlice, nilSlice, PlainSlice, type Slice } from "./slice.ts";
import { BoolSlice, ByteSlice } from "./typed.ts";

export function makeInts(length: number, capacity = length): Slice<number> {
  return new IntSlice(filled(checkSizes(8, length, capacity), 0), 0, length, capacity);
}

export function makeFloats(length: number, capacity = length): Slice<number> {
  return Float64Slice.make(length, checkSizes(8, length, capacity)) as Slice<number>;
}

export function makeBytes(length: number, capacity = length): Slice<number> {
  return ByteSlice.make(length, checkSizes(1, length, capacity)) as Slice<number>;
}

export function makeBools(length: number, capacity = length): Slice<boolean> {
  return BoolSlice.make(length, checkSizes(1, length, capacity)) as Slice<boolean>;
}

export function makeStrings(length: number, capacity = length): Slice<string> {
  return new PlainSlice(filled(checkSizes(16, length, capacity), ""), 0, length, capacity);
}

export function makeSlices<T>(length: number, capacity = length): Slice<Slice<T>> {
  return new PlainSlice<Slice<T>>(filled(checkSizes(24, length, capacity), nilSlice), 0, length, capacity);
}

/** For functions too. */
export function makePointers<P>(length: number, capacity = length): Slice<P> {
  return new PlainSlice(filled(checkSizes(8, length, capacity), null as P), 0, length, capacity);
}
