// How far apart the bytes of two strings are. JavaScript does not say what a string was cut from, so a string is taken
// to lie in another where it occurs there. If it occurs twice, only a record of the cut can tell.
import { usub } from "../numbers/unsigned.ts";
import { len, substring } from "../strings/indexing.ts";
import { stop, type Text, TEXT_ADDRESSES } from "./address.ts";
import { rootAround } from "./integers.ts";

const REMEMBERED_CUTS = 64;
const parts: string[] = [];
const wholes: (string | undefined)[] = [];
const starts: number[] = [];
let cuts = 0;

/** `whole[low:high]`, in a package that only asks where the latest of equal strings lies. */
export function notedCut(whole: string, low = 0, high?: number): string {
  const part = substring(whole, low, high);
  return part.length === whole.length ? part : record(part, whole, low);
}

/** A string that such a package has made itself, and that hides any equal cut before it. */
export function notedText(text: string): string {
  return record(text, undefined, 0);
}

function record(part: string, whole: string | undefined, low: number): string {
  const index = cuts++ % REMEMBERED_CUTS;
  parts[index] = part;
  wholes[index] = whole;
  starts[index] = low;
  return part;
}

function notedStart(part: string, whole: string): number | undefined {
  if (part === whole) return 0;
  let start = 0;
  for (let cut = cuts - 1; cut >= 0 && cut >= cuts - REMEMBERED_CUTS; cut--) {
    const index = cut % REMEMBERED_CUTS;
    if (parts[index] !== part) continue;
    start += starts[index];
    const parent = wholes[index];
    if (parent === undefined) break;
    if (parent === whole) return start;
    part = parent;
  }
  return undefined;
}

function onlyStart(part: string, whole: string): number | undefined {
  const index = whole.indexOf(part);
  if (index < 0) return undefined;
  if (whole.includes(part, index + 1))
    stop("a string occurs twice in another, so where it starts is unknown");
  return len(whole.slice(0, index));
}

/** Moves `a` to where it lies as seen from `b`, if they point into a string and a part of it. */
function relative(a: number, b: number, areNoted: boolean): number {
  if (a < TEXT_ADDRESSES || b < TEXT_ADDRESSES || typeof a !== "number" || typeof b !== "number") return a;
  const [first, second] = [rootAround(a), rootAround(b)];
  if (!first || !second || first.number === second.number) return a;
  const [x, y] = [(first.root as Text).text, (second.root as Text).text];
  const find = areNoted ? notedStart : onlyStart;
  const start = x.length < y.length ? find(x, y) : find(y, x);
  if (start === undefined) return a;
  return a - first.number + second.number + (x.length < y.length ? start : -start);
}

/** `a - b` of two `uintptr`s. */
export function addressDifference(a: number, b: number, areNoted = false): number {
  return usub(relative(a, b, areNoted), b);
}

/** Negative, zero or positive, as `a` is before, at or after `b`. */
export function addressOrder(a: number, b: number, areNoted = false): number {
  const moved = relative(a, b, areNoted);
  return moved < b ? -1 : Number(moved > b);
}
