// A header is written a word at a time, and a float a byte at a time, through states that no JavaScript value can hold.
// What was written is kept beside the value, and counts until something else is stored there.
import type { Ref } from "../pointers.ts";
import { attempt, type Root, stop, WORD } from "./address.ts";
import { getNumber, setNumber } from "./bits.ts";
import type { Cell } from "./cells.ts";
import { fromWords, type Word, wordOf } from "./words.ts";

export interface Draft {
  stored: unknown;
  written: Word[] | DataView;
}

function draftOf(root: Root, { pointer, start }: Cell): Draft["written"] | undefined {
  const draft = root.drafts?.get(start);
  return draft && Object.is(draft.stored, (pointer as Ref<unknown>).value) ? draft.written : undefined;
}

function store(
  root: Root,
  { pointer, start }: Cell,
  value: unknown,
  written: Draft["written"] | undefined,
): void {
  (pointer as Ref<unknown>).value = value;
  if (written) (root.drafts ??= new Map()).set(start, { stored: value, written });
  else root.drafts?.delete(start);
}

export function wordAt(root: Root, leaf: Cell, index: number): Word {
  const words = draftOf(root, leaf) as Word[] | undefined;
  return words ? words[index] : wordOf(leaf.type, (leaf.pointer as Ref<unknown>).value, index);
}

function useUnfinished(): never {
  return stop("a value is used whose header describes nothing");
}

/** Stands in a variable whose header is not valid yet. */
function unfinished(): object {
  return new Proxy({}, { get: useUnfinished, has: useUnfinished, getPrototypeOf: useUnfinished });
}

export function changeWords(root: Root, leaf: Cell, first: number, changed: Word[]): void {
  const count = leaf.type.size / WORD;
  if (count === 1) return store(root, leaf, fromWords(leaf.type, changed), undefined);
  const words = Array.from({ length: count }, (_, index) =>
    index >= first && index < first + changed.length ? changed[index - first] : wordAt(root, leaf, index),
  );
  const value = attempt(() => fromWords(leaf.type, words));
  store(
    root,
    leaf,
    value === undefined ? unfinished() : value,
    changed.length < count || value === undefined ? words : undefined,
  );
}

export function bytesOfNumber(root: Root, leaf: Cell): DataView {
  const draft = draftOf(root, leaf) as DataView | undefined;
  if (draft) return draft;
  const data = new DataView(new ArrayBuffer(leaf.type.size));
  setNumber(leaf.type, data, 0, (leaf.pointer as Ref<unknown>).value);
  return data;
}

/** A NaN does not keep its bits. */
export function changeNumber(root: Root, leaf: Cell, data: DataView): void {
  const value = getNumber(leaf.type, data, 0);
  store(root, leaf, value, value !== value || typeof value === "object" ? data : undefined);
}

export function paddingOf(root: Root, offset: number): DataView {
  const drafts = (root.drafts ??= new Map());
  if (!drafts.has(offset))
    drafts.set(offset, { stored: undefined, written: new DataView(new ArrayBuffer(1)) });
  return drafts.get(offset)!.written as DataView;
}
