// Pattern-defeating quicksort (Orson Peters, 2021). Programs show the order of equal elements, so the
// thresholds and the order of comparisons are those that give Go's.

import * as $ from "../../../runtime/index.ts";
import { insertionSort, reverseRange, sink, type Sortable } from "./sortable.ts";

const shortRange = 12;
const longRange = 50;
/** Three comparisons in each of four trios. */
const mostInversions = 12;

/** A range still to be sorted, and what the partition that made it showed. */
interface Range {
  start: number;
  end: number;
  /** How many more lopsided partitions are allowed before heapsort takes over. */
  patience: number;
  lopsided: boolean;
  /** Whether the partition had to move anything. */
  disturbed: boolean;
}

function bitLength(n: number): number {
  return 32 - Math.clz32(n);
}

export function* sortUnstably(data: Sortable, length: number): $.Task<void> {
  const pending: Range[] = [
    { start: 0, end: length, patience: bitLength(length), lopsided: false, disturbed: false },
  ];
  for (let range = pending.pop(); range; range = pending.pop()) {
    if (range.end - range.start <= shortRange) yield* insertionSort(data, range.start, range.end);
    else if (range.patience === 0) yield* heapSort(data, range.start, range.end);
    else yield* divide(data, range, pending);
  }
}

/** Partitions a range, and adds what remains of it to `pending`. */
function* divide(data: Sortable, range: Range, pending: Range[]): $.Task<void> {
  const { start, end, lopsided, disturbed } = range;
  const patience = lopsided ? range.patience - 1 : range.patience;
  if (lopsided) yield* scramble(data, start, end);

  const { median, inversions } = yield* sample(data, start, end);
  const descending = inversions === mostInversions;
  if (descending) yield* reverseRange(data, start, end);
  const pivot = descending ? start + end - 1 - median : median;
  const looksSorted = !lopsided && !disturbed && (descending || inversions === 0);
  if (looksSorted && (yield* repair(data, start, end))) return;

  // Everything here is at least the element before the range. A pivot equal to that is the minimum.
  const pivotIsLeast = start > 0 && !(yield* $.wait(data.Less(start - 1, pivot)));
  yield* $.wait(data.Swap(start, pivot));
  const { boundary, moved } = yield* partition(data, start, end, pivotIsLeast);
  if (pivotIsLeast) {
    pending.push({ start: boundary, end, patience, lopsided, disturbed });
    return;
  }
  const middle = boundary - 1;
  yield* $.wait(data.Swap(middle, start));
  const left = { start, end: middle, patience, lopsided: false, disturbed: false };
  const right = { start: boundary, end, patience, lopsided: false, disturbed: false };
  const leftIsShorter = middle - start < end - middle;
  const longer = leftIsShorter ? right : left;
  longer.lopsided = Math.min(middle - start, end - middle) < (end - start) >> 3;
  longer.disturbed = moved;
  pending.push(longer, leftIsShorter ? left : right);
}

/** Finds the median of the quartiles, or in a long range of the medians around them. */
function* sample(data: Sortable, start: number, end: number): $.Task<{ median: number; inversions: number }> {
  const quarter = (end - start) >> 2;
  const candidates = [start + quarter, start + 2 * quarter, start + 3 * quarter];
  let inversions = 0;
  for (let round = end - start < longRange ? 3 : 0; round <= 3; round++) {
    const trio = round < 3 ? [candidates[round] - 1, candidates[round], candidates[round] + 1] : candidates;
    for (let step = 0; step < 3; step++) {
      const first = trio[step & 1];
      const second = trio[(step & 1) + 1];
      const less = data.Less(second, first);
      if ($.isPending(less) ? yield* $.wait(less) : less) {
        trio[step & 1] = second;
        trio[(step & 1) + 1] = first;
        inversions++;
      }
    }
    if (round < 3) candidates[round] = trio[1];
  }
  return { median: candidates[1], inversions };
}

/** Moves what is less than the pivot at `start`, or with `orEqual` not greater, to before the boundary. */
function* partition(
  data: Sortable,
  start: number,
  end: number,
  orEqual: boolean,
): $.Task<{ boundary: number; moved: boolean }> {
  let low = start + 1;
  let high = end - 1;
  for (let moved = false; ; moved = true) {
    for (; low <= high; low++) {
      const less = orEqual ? data.Less(start, low) : data.Less(low, start);
      if (($.isPending(less) ? yield* $.wait(less) : less) === orEqual) break;
    }
    for (; low <= high; high--) {
      const less = orEqual ? data.Less(start, high) : data.Less(high, start);
      if (($.isPending(less) ? yield* $.wait(less) : less) !== orEqual) break;
    }
    if (low > high) return { boundary: orEqual ? low : high + 1, moved };
    const swapped = data.Swap(low++, high--);
    if ($.isPending(swapped)) yield* $.wait(swapped);
  }
}

/** Tries to finish a nearly sorted range by moving a few misplaced pairs. */
function* repair(data: Sortable, start: number, end: number): $.Task<boolean> {
  for (let attempts = 5, i = start + 1; attempts > 0; attempts--) {
    for (; i < end; i++) {
      const less = data.Less(i, i - 1);
      if ($.isPending(less) ? yield* $.wait(less) : less) break;
    }
    if (i === end) return true;
    if (end - start < longRange) break;
    yield* $.wait(data.Swap(i, i - 1));
    if (i - 1 > start) yield* sink(data, 0, i - 1);
    for (let j = i + 1; j < end; j++) {
      const less = data.Less(j, j - 1);
      if (!($.isPending(less) ? yield* $.wait(less) : less)) break;
      const swapped = data.Swap(j, j - 1);
      if ($.isPending(swapped)) yield* $.wait(swapped);
    }
  }
  return false;
}

/** Swaps the three middle elements with others chosen by xorshift, to upset a pattern. */
function* scramble(data: Sortable, start: number, end: number): $.Task<void> {
  const length = end - start;
  const middle = start + 2 * (length >> 2);
  let state = BigInt(length);
  for (let offset = -1; offset <= 1; offset++) {
    state = BigInt.asUintN(64, state ^ (state << 13n));
    state ^= state >> 7n;
    state = BigInt.asUintN(64, state ^ (state << 17n));
    const other = Number(BigInt.asUintN(bitLength(length), state)) % length;
    yield* $.wait(data.Swap(middle + offset, start + other));
  }
}

function* heapSort(data: Sortable, start: number, end: number): $.Task<void> {
  function* settle(parent: number, size: number): $.Task<void> {
    for (let child = 2 * parent + 1; child < size; parent = child, child = 2 * child + 1) {
      if (child + 1 < size && (yield* $.wait(data.Less(start + child, start + child + 1)))) child++;
      if (!(yield* $.wait(data.Less(start + parent, start + child)))) return;
      yield* $.wait(data.Swap(start + parent, start + child));
    }
  }
  for (let parent = (end - start - 1) >> 1; parent >= 0; parent--) yield* settle(parent, end - start);
  for (let size = end - start - 1; size >= 0; size--) {
    yield* $.wait(data.Swap(start, start + size));
    yield* settle(0, size);
  }
}
