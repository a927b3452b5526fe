import { decode, encode, isStray, replacement, widthOf } from "./utf8.ts";

export function concat(...parts: string[]): string {
  let result = parts.length > 0 ? parts[0] : "";
  for (let i = 1; i < parts.length; i++) result = join(result, parts[i]);
  return result;
}

/** Reading a character flattens a rope, so the shorter side is asked first whether the seam can need mending. */
function join(left: string, right: string): string {
  if (left === "" || right === "") return left + right;
  const mendable =
    right.length <= left.length
      ? startsInside(right) && endsInside(left)
      : endsInside(left) && startsInside(right);
  return mendable ? mend(left, right) : left + right;
}

const startsInside = (s: string): boolean => s.charCodeAt(0) >> 6 === 0xdc80 >> 6;
const endsInside = (s: string): boolean => isStray(s.charCodeAt(s.length - 1));

function mend(left: string, right: string): string {
  const tail = /[\udc80-\udcff]{0,3}$/u.exec(left.slice(-4))![0];
  const head = /^[\udc80-\udcff]{0,3}/.exec(right)![0];
  return left.slice(0, left.length - tail.length) + decode(encode(tail + head)) + right.slice(head.length);
}

/** Orders by UTF-8 bytes, which differs from `<` only at surrogates. */
export function compare(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if (x < 0xd800 && y < 0xd800) return x < y ? -1 : 1;
    const start = i > 0 && a.charCodeAt(i - 1) >> 10 === 0xd800 >> 10 ? i - 1 : i;
    return compareBytes(encode(a.slice(start, start + 8)), encode(b.slice(start, start + 8)));
  }
  return a.length < b.length ? -1 : a.length > b.length ? 1 : 0;
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return Math.sign((a[i] ?? -1) - (b[i] ?? -1));
}

export function fromRune(rune: number | bigint): string {
  const point = Number(rune);
  if (point >= 0 && point < 0xd800) return String.fromCharCode(point);
  return String.fromCodePoint(point >= 0 && point <= 0x10ffff && point >> 11 !== 0x1b ? point : replacement);
}

class RuneCursor {
  declare private readonly text: string;
  declare private readonly indexed: boolean;
  declare private index: number;
  declare private offset: number;

  constructor(text: string, indexed: boolean) {
    this.text = text;
    this.indexed = indexed;
    this.index = this.offset = 0;
  }

  next(): IteratorResult<unknown> {
    const done = this.index >= this.text.length;
    let value: unknown;
    if (!done) {
      const { offset } = this;
      let rune = this.text.charCodeAt(this.index++);
      if (rune < 0x80) this.offset++;
      else rune = this.finishRune();
      value = this.indexed ? [offset, rune] : rune;
    }
    return { done, value } as IteratorResult<unknown>;
  }

  private finishRune(): number {
    const point = this.text.codePointAt(this.index - 1)!;
    if (point > 0xffff) this.index++;
    this.offset += widthOf(point);
    return point >> 11 === 0x1b ? replacement : point;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function runes(s: string): IterableIterator<number> {
  return new RuneCursor(s, false) as IterableIterator<number>;
}

export function runeEntries(s: string): IterableIterator<[offset: number, rune: number]> {
  return new RuneCursor(s, true) as IterableIterator<[number, number]>;
}
