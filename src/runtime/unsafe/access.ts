// Reading and writing any type at an address. Where a value of that form lies there, its ordinary pointer is used.
// Otherwise the type is a view, which is put together from the words and bytes of the values that it covers.
import { notNil } from "../panics/panic.ts";
import type { Pointer, Ref } from "../pointers.ts";
import { int, uintptr, unsafePointer } from "../types/basic.ts";
import { viewAs } from "../types/conversion.ts";
import { underlyingOf } from "../types/struct.ts";
import type { Type } from "../types/type.ts";
import { type Address, Bytes, nowhere, Opaque, stop, WORD } from "./address.ts";
import { getNumber, setNumber } from "./bits.ts";
import { type Cell, inner, leafAt, outermost, sameForm } from "./cells.ts";
import { bytesOfNumber, changeNumber, changeWords, paddingOf, wordAt } from "./drafts.ts";
import { fromUintptr, toUintptr } from "./integers.ts";
import { place } from "./locate.ts";
import { viewAt } from "./views.ts";
import { fromWords, isPointerWord, typeAt, type Word, wordOf } from "./words.ts";

/** `(*T)(p)`. As in Go it cannot fail: only using the result can. */
export function fromUnsafe<T>(T: Type<T>, pointer: unknown): Pointer<T> {
  if (pointer === null) return null;
  const address = (pointer as Address).outermost;
  const { offset } = address;
  for (
    let cell = outermost(address);
    cell;
    cell = cell.type.isAggregate ? inner(cell, offset, T) : undefined
  ) {
    if (cell.start !== offset) continue;
    const isExact = cell.type === T || (!cell.isHidden && sameForm(cell.type, T));
    if (!isExact && !isSameStruct(cell.type, T)) continue;
    place(cell.type, cell.pointer, address);
    return isExact ? cell.pointer : viewAs(cell.pointer, T);
  }
  const mirror = (T.class as { $mirror?(type: Type): object } | undefined)?.$mirror;
  return mirror && address.root instanceof Opaque ? mirror(typeAt(address)) : viewAt(T, address);
}

function isSameStruct(a: Type, b: Type): boolean {
  return a.kind === "struct" && b.kind === "struct" && a.size === b.size && underlying(a) === underlying(b);
}

const underlyingTypes = /* @__PURE__ */ new Map<Type, Type>();

function underlying(type: Type): Type {
  if (!underlyingTypes.has(type)) underlyingTypes.set(type, underlyingOf(type));
  return underlyingTypes.get(type)!;
}

function check({ root, offset }: Address, size: number): void {
  if (offset >= 0 && offset + size <= root.size) return;
  if (root === nowhere && offset >= 0 && offset < 4096) notNil(null);
  if (root instanceof Opaque) stop(`the inside of a ${root.type?.kind ?? "type"} is not in memory`);
  stop("a pointer leads beyond the value that it came from");
}

function visibleLeaf(address: Address): Cell | undefined {
  const leaf = leafAt(address);
  return leaf?.isHidden ? stop("a struct of the standard library is not laid out as in Go") : leaf;
}

const valueIn = ({ pointer }: Cell): unknown => (pointer as Ref<unknown>).value;

/** A struct or an array is borrowed. */
export function read(T: Type, address: Address): unknown {
  if (T.isAggregate) return fromUnsafe(T, address);
  const { root, offset } = address;
  const leaf = visibleLeaf(address);
  const isAligned = leaf?.start === offset;
  if (isAligned && sameForm(leaf.type, T)) return valueIn(leaf);
  // A string's header is followed by anything, so its length serves as the capacity.
  const isText = isAligned && leaf.type.kind === "string" && T.kind === "slice";
  check(address, isText ? 2 * WORD : T.size);
  if (T.hasPointers) {
    const words: Word[] = [];
    for (let i = 0; i * WORD < T.size; i++) {
      const at = address.plus(i * WORD);
      words.push(
        isPointerWord(T, i)
          ? readPointer(at, i === 0 ? leaf : visibleLeaf(at))
          : isText && i === 2
            ? words[1]
            : (read(int, at) as number),
      );
    }
    return fromWords(T, words);
  }
  if (root instanceof Bytes) return getNumber(T, root.data, offset);
  if (leaf?.type.hasPointers && T.kind === "int" && (offset - leaf.start) % WORD === 0)
    return asInteger(wordAt(address.root, leaf, (offset - leaf.start) / WORD));
  const data = new DataView(new ArrayBuffer(T.size));
  eachPiece(address, T.size, (piece, at, done, count) => {
    const source = bytesOfPiece(address, piece);
    for (let i = 0; i < count; i++) data.setUint8(done + i, source.getUint8(at + i));
  });
  return getNumber(T, data, 0);
}

const asInteger = (word: Word): number => (typeof word === "object" ? toUintptr(word) : word);
const asPointer = (word: Word): Address | null =>
  typeof word === "object" ? word : (fromUintptr(word) as Address | null);

function readPointer(address: Address, leaf: Cell | undefined): Address | null {
  const index = leaf?.type.hasPointers ? (address.offset - leaf.start) / WORD : NaN;
  return asPointer(
    Number.isInteger(index) ? wordAt(address.root, leaf!, index) : (read(uintptr, address) as number),
  );
}

export function write(T: Type, address: Address, value: unknown): void {
  if (T.isAggregate) return void T.store(fromUnsafe(T, address), value);
  const { root, offset } = address;
  const leaf = visibleLeaf(address);
  if (leaf?.start === offset && sameForm(leaf.type, T))
    return void ((leaf.pointer as Ref<unknown>).value = value);
  check(address, T.size);
  const isWords = T.hasPointers || T.kind === "int" || T.kind === "uintptr";
  const first = leaf?.type.hasPointers ? (offset - leaf.start) / WORD : NaN;
  if (isWords && Number.isInteger(first) && offset + T.size <= leaf!.start + leaf!.type.size) {
    const words = T.hasPointers ? wordsOf(T, value) : [value as number];
    return changeWords(
      root,
      leaf!,
      first,
      words.map((word, i) => (isPointerWord(leaf!.type, first + i) ? asPointer(word) : asInteger(word))),
    );
  }
  if (T.size > WORD && T.hasPointers) {
    return wordsOf(T, value).forEach((word, i) =>
      write(isPointerWord(T, i) ? unsafePointer : int, address.plus(i * WORD), word),
    );
  }
  const [Kind, number] = T.hasPointers ? [uintptr, asInteger(wordOf(T, value, 0))] : [T, value];
  if (root instanceof Bytes) return setNumber(Kind, root.data, offset, number);
  const data = new DataView(new ArrayBuffer(T.size));
  setNumber(Kind, data, 0, number);
  eachPiece(address, T.size, (piece, at, done, count) => {
    const target = bytesOfPiece(address, piece);
    for (let i = 0; i < count; i++) target.setUint8(at + i, data.getUint8(done + i));
    const { leaf, word } = piece;
    if (!leaf) return;
    if (word === undefined) return changeNumber(root, leaf, target);
    const integer = getNumber(int, target, 0) as number;
    changeWords(root, leaf, word, [isPointerWord(leaf.type, word) ? asPointer(integer) : integer]);
  });
}

function wordsOf(T: Type, value: unknown): Word[] {
  return Array.from({ length: T.size / WORD }, (_, index) => wordOf(T, value, index));
}

/** A number, one word of a value with pointers, or a byte of padding. */
interface Piece {
  leaf: Cell | undefined;
  word: number | undefined;
  start: number;
}

/** `at` is where the overlap starts in the piece, and `done` where it starts in the range. */
function eachPiece(
  address: Address,
  size: number,
  visit: (piece: Piece, at: number, done: number, count: number) => void,
): void {
  for (let done = 0; done < size;) {
    const offset = address.offset + done;
    const leaf = visibleLeaf(address.plus(done));
    const word = leaf?.type.hasPointers ? Math.floor((offset - leaf.start) / WORD) : undefined;
    const start = leaf ? leaf.start + (word ?? 0) * WORD : offset;
    const end = start + (word === undefined ? (leaf?.type.size ?? 1) : WORD);
    const count = Math.min(end - offset, size - done);
    visit({ leaf, word, start }, offset - start, done, count);
    done += count;
  }
}

function bytesOfPiece({ root }: Address, { leaf, word, start }: Piece): DataView {
  if (!leaf) return paddingOf(root, start);
  if (word === undefined) return bytesOfNumber(root, leaf);
  const data = new DataView(new ArrayBuffer(WORD));
  setNumber(int, data, 0, asInteger(wordAt(root, leaf, word)));
  return data;
}
