// Go's reflect has unexported functions that libraries reach with `//go:linkname`. They take types, maps and values by address.
import * as $ from "../../runtime/index.ts";
import { read, write } from "../../runtime/unsafe/access.ts";
import { type Address, WORD } from "../../runtime/unsafe/address.ts";
import { firstElement, locate, opaque } from "../../runtime/unsafe/locate.ts";
import { fromWords, typeAt } from "../../runtime/unsafe/words.ts";

type AnyMap = Map<unknown, unknown>;

const typeIn = (pointer: unknown): $.Type => typeAt(pointer as Address | null);
const load = (T: $.Type, pointer: unknown): unknown => read(T, $.notNil(pointer as Address | null));
const holding = (T: $.Type, value: unknown): Address => locate(T, $.newPointer(T, value));
const mapAt = (M: $.Type, pointer: unknown): AnyMap => fromWords(M, [pointer as Address | null]) as AnyMap;

export function unsafe_New(t: unknown): unknown {
  return holding(typeIn(t), typeIn(t).zero());
}

export function unsafe_NewArray(t: unknown, length: number): unknown {
  return firstElement(typeIn(t), $.makeSlice(typeIn(t), length));
}

export function typedmemmove(t: unknown, dst: unknown, src: unknown): void {
  write(typeIn(t), $.notNil(dst as Address | null), load(typeIn(t), src));
}

export function typedmemclr(t: unknown, dst: unknown): void {
  write(typeIn(t), $.notNil(dst as Address | null), typeIn(t).zero());
}

/** Each library declares a slice header of its own. */
export function typedslicecopy(t: unknown, dst: unknown, src: unknown): number {
  const E = typeIn(t);
  const [to, from] = [dst, src].map((header) => read(E.slice, holding($.typeOf(header)!, $.valueOf(header))));
  return $.copy(to as $.Slice<unknown>, from as $.Slice<unknown>, E);
}

export function ifaceE2I(t: unknown, src: unknown, dst: unknown): void {
  write(typeIn(t), $.notNil(dst as Address | null), typeIn(t).assert(src));
}

export function makemap(t: unknown, _capacity: number): unknown {
  return opaque($.makeMap(typeIn(t).key), typeIn(t));
}

export function maplen(m: unknown): number {
  return m === null ? 0 : ((m as Address).root.storage as AnyMap).size;
}

export function mapassign(t: unknown, m: unknown, key: unknown, elem: unknown): void {
  const M = typeIn(t);
  mapAt(M, m).set(M.key.copy(load(M.key, key)), M.elem.copy(load(M.elem, elem)));
}

export function mapaccess(t: unknown, m: unknown, key: unknown): unknown {
  const M = typeIn(t);
  const elem = mapAt(M, m).get(load(M.key, key));
  return elem === undefined ? null : holding(M.elem, elem);
}

const iterations = /* @__PURE__ */ new WeakMap<
  object,
  { M: $.Type; rest: Iterator<readonly [unknown, unknown]> }
>();

/** The iterator points to a struct of the library's own, which starts with pointers to the key and the element. */
export function mapiterinit(t: unknown, m: unknown, iterator: unknown): void {
  const M = typeIn(t);
  iterations.set(iterator as object, { M, rest: $.range(mapAt(M, m))[Symbol.iterator]() });
  mapiternext(iterator);
}

export function mapiternext(iterator: unknown): void {
  const { M, rest } = iterations.get(iterator as object)!;
  const { done, value } = rest.next();
  const start = locate($.typeOf(iterator)!.elem, iterator as object);
  write($.unsafePointer, start, done ? null : holding(M.key, value[0]));
  write($.unsafePointer, start.plus(WORD), done ? null : holding(M.elem, value[1]));
}
