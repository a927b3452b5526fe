import * as $ from "../../../runtime/index.ts";
import { insertionSort, type Sortable } from "./sortable.ts";

const runLength = 20;

/**
 * Sorts short runs in place, merges their indices, and then swaps each element to its place.
 * Every stable sort gives the same order, so this one is free to be quick.
 */
export function* sortStably(data: Sortable, length: number): $.Task<void> {
  for (let start = 0; start < length; start += runLength) {
    yield* insertionSort(data, start, Math.min(start + runLength, length));
  }
  if (length <= runLength) return;
  let order = new Int32Array(length).map((_, i) => i);
  let merged = new Int32Array(length);
  for (let width = runLength; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      yield* merge(
        data,
        order,
        merged,
        start,
        Math.min(start + width, length),
        Math.min(start + 2 * width, length),
      );
    }
    [order, merged] = [merged, order];
  }
  yield* permute(data, order);
}

function* merge(
  data: Sortable,
  from: Int32Array,
  to: Int32Array,
  start: number,
  middle: number,
  end: number,
): $.Task<void> {
  let left = start;
  let right = middle;
  let next = start;
  while (left < middle && right < end) {
    const less = data.Less(from[right], from[left]);
    to[next++] = ($.isPending(less) ? yield* $.wait(less) : less) ? from[right++] : from[left++];
  }
  while (left < middle) to[next++] = from[left++];
  while (right < end) to[next++] = from[right++];
}

/** Brings the element at `order[i]` to `i`, one cycle at a time. */
function* permute(data: Sortable, order: Int32Array): $.Task<void> {
  for (let first = 0; first < order.length; first++) {
    let place = first;
    while (order[place] !== first) {
      const source = order[place];
      const swapped = data.Swap(place, source);
      if ($.isPending(swapped)) yield* $.wait(swapped);
      order[place] = place;
      place = source;
    }
    order[place] = place;
  }
}
