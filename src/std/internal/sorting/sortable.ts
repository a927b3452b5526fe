import * as $ from "../../../runtime/index.ts";

/** What the sorts work on. Either method may block. */
export interface Sortable {
  Less(i: number, j: number): $.Awaitable<boolean>;
  Swap(i: number, j: number): $.Awaitable<void>;
}

// Hot loops test `isPending` themselves, because `yield*` on every call costs more than the call.

/** Moves the element at `index` down past each greater one, no further than `floor`. */
export function* sink(data: Sortable, floor: number, index: number): $.Task<void> {
  for (; index > floor && (yield* $.wait(data.Less(index, index - 1))); index--) {
    yield* $.wait(data.Swap(index, index - 1));
  }
}

export function* insertionSort(data: Sortable, start: number, end: number): $.Task<void> {
  for (let next = start + 1; next < end; next++) {
    for (let i = next; i > start; i--) {
      const less = data.Less(i, i - 1);
      if (!($.isPending(less) ? yield* $.wait(less) : less)) break;
      const swapped = data.Swap(i, i - 1);
      if ($.isPending(swapped)) yield* $.wait(swapped);
    }
  }
}

export function* reverseRange(data: Sortable, start: number, end: number): $.Task<void> {
  for (end--; start < end; start++, end--) {
    const swapped = data.Swap(start, end);
    if ($.isPending(swapped)) yield* $.wait(swapped);
  }
}

/** The first index below `end` from which `test` holds, or `end`. Programs search ranges as wide as `int`. */
export function* bisect(end: number, test: (i: number) => $.Awaitable<boolean>): $.Task<number> {
  let start = 0;
  while (start < end) {
    const middle =
      typeof end === "number"
        ? start + Math.floor((end - start) / 2)
        : $.toInt((BigInt(start) + BigInt(end)) / 2n);
    const answer = test(middle);
    if ($.isPending(answer) ? yield* $.wait(answer) : answer) end = middle;
    else start = $.add(middle, 1);
  }
  return start;
}

export function* isSorted(data: Pick<Sortable, "Less">, length: number): $.Task<boolean> {
  for (let i = length - 1; i > 0; i--) {
    const less = data.Less(i, i - 1);
    if ($.isPending(less) ? yield* $.wait(less) : less) return false;
  }
  return true;
}
