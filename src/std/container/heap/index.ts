import * as $ from "../../../runtime/index.ts";
import * as sort from "../../sort/interface.ts";

export interface Interface extends sort.Interface {
  Push(x: unknown): void;
  Pop(): unknown;
}

export const Interface$type: $.Type<Interface | null> = /* @__PURE__ */ $.named(
  "container/heap.Interface",
  () => ({
    underlying: $.interfaceOf({
      ...sort.interfaceMethods(),
      Push: $.funcOf([$.any], []),
      Pop: $.funcOf([], [$.any]),
    }),
  }),
);

function* raise(h: Interface, child: number): $.Task<void> {
  while (child !== 0) {
    const parent = ((child - 1) / 2) | 0;
    const less = h.Less(child, parent);
    if (!($.isPending(less) ? yield* $.wait(less) : less)) return;
    const swapped = h.Swap(parent, child);
    if ($.isPending(swapped)) yield* $.wait(swapped);
    child = parent;
  }
}

/** Lowers an element among the first `size`, and says whether it moved. */
function* lower(h: Interface, start: number, size: number): $.Task<boolean> {
  let parent = start;
  for (let child = 2 * parent + 1; child < size && child > 0; child = 2 * parent + 1) {
    const rightIsLess = child + 1 < size && h.Less(child + 1, child);
    if ($.isPending(rightIsLess) ? yield* $.wait(rightIsLess) : rightIsLess) child++;
    const less = h.Less(child, parent);
    if (!($.isPending(less) ? yield* $.wait(less) : less)) break;
    const swapped = h.Swap(parent, child);
    if ($.isPending(swapped)) yield* $.wait(swapped);
    parent = child;
  }
  return parent > start;
}

function* settle(h: Interface, i: number, size: number): $.Task<void> {
  if (!(yield* lower(h, i, size))) yield* raise(h, i);
}

function* build(h: Interface | null): $.Task<void> {
  const size = yield* $.wait(h!.Len());
  for (let parent = (size >> 1) - 1; parent >= 0; parent--) yield* lower(h!, parent, size);
}

export function Init(h: Interface | null): void {
  return $.drive(build(h));
}

export function Push(h: Interface | null, x: unknown): void {
  return $.after(h!.Push(x), () => $.after(h!.Len(), (size) => $.drive(raise(h!, size - 1))));
}

/** Moves the last element to `i`, and pops the one that was there. */
function replaceWithLast(h: Interface, i: number, last: number): unknown {
  return $.after(h.Swap(i, last), () =>
    $.after($.drive<unknown>(i === 0 ? lower(h, 0, last) : settle(h, i, last)), () => h.Pop()),
  );
}

export function Pop(h: Interface | null): unknown {
  return $.after(h!.Len(), (size) => replaceWithLast(h!, 0, size - 1));
}

export function Remove(h: Interface | null, i: number): unknown {
  return $.after(h!.Len(), (size) => (i === size - 1 ? h!.Pop() : replaceWithLast(h!, i, size - 1)));
}

export function Fix(h: Interface | null, i: number): void {
  return $.after(h!.Len(), (size) => $.drive(settle(h!, i, size)));
}
