import * as $ from "../../runtime/index.ts";
import { Less } from "../cmp/index.ts";
import { isOrdered, sortElements, sortOrdered, swap } from "../internal/sorting/elements.ts";
import { isSorted } from "../internal/sorting/sortable.ts";
import { sortStably } from "../internal/sorting/stable.ts";
import { sortUnstably } from "../internal/sorting/unstable.ts";
import { interfaceMethods } from "./interface.ts";
import { SearchFloat64s, SearchInts, SearchStrings } from "./search.ts";

type IndexOrder = ((i: number, j: number) => $.Awaitable<boolean>) | null;

function unwrap(x: unknown, operation: string): [E: $.Type<unknown>, s: $.Slice<unknown>] {
  const type = $.typeOf(x);
  if (type?.kind === "slice") return [type.elem, $.valueOf(x) as $.Slice<unknown>];
  const kind = type?.kind === "pointer" ? "ptr" : (type?.kind ?? "zero");
  throw $.panic(`reflect: call of ${operation} on ${kind} Value`);
}

export function Slice(x: unknown, less: IndexOrder): void {
  return $.drive(sortElements(sortUnstably, ...unwrap(x, "Swapper"), less!));
}

export function SliceStable(x: unknown, less: IndexOrder): void {
  return $.drive(sortElements(sortStably, ...unwrap(x, "Swapper"), less!));
}

export function SliceIsSorted(x: unknown, less: IndexOrder): boolean {
  const value =
    $.typeOf(x)?.kind === "array" ? ($.valueOf(x) as $.Slice<unknown>) : unwrap(x, "reflect.Value.Len")[1];
  return $.drive(isSorted({ Less: less! }, value.length));
}

export const Ints: (x: $.Slice<number>) => void = sortOrdered;
export const Float64s: (x: $.Slice<number>) => void = sortOrdered;
export const Strings: (x: $.Slice<string>) => void = sortOrdered;
export const IntsAreSorted: (x: $.Slice<number>) => boolean = isOrdered;
export const Float64sAreSorted: (x: $.Slice<number>) => boolean = isOrdered;
export const StringsAreSorted: (x: $.Slice<string>) => boolean = isOrdered;

interface SliceMethods<T> {
  Len(x: $.Slice<T>): number;
  Less(x: $.Slice<T>, i: number, j: number): boolean;
  Swap(x: $.Slice<T>, i: number, j: number): void;
  Search(x: $.Slice<T>, value: T): number;
  Sort(x: $.Slice<T>): void;
}

function sliceMethods<T>(Search: SliceMethods<T>["Search"]): SliceMethods<T> {
  return {
    Len: (x) => x.length,
    Less: (x, i, j) => Less(x.at(i), x.at(j)),
    Swap: swap,
    Search,
    Sort: sortOrdered,
  };
}

function sliceType<T>(name: string, element: () => $.Type<T>, holder: SliceMethods<T>): $.Type<$.Slice<T>> {
  return $.named(name, () => ({
    underlying: element().slice,
    methods: { ...interfaceMethods(), Search: $.funcOf([element()], [$.int]), Sort: $.funcOf([], []) },
    holder,
  }));
}

export type IntSlice = $.Slice<number>;
export const IntSlice = /* @__PURE__ */ sliceMethods(SearchInts);
export const IntSlice$type = /* @__PURE__ */ sliceType("sort.IntSlice", () => $.int, IntSlice);

export type Float64Slice = $.Slice<number>;
export const Float64Slice = /* @__PURE__ */ sliceMethods(SearchFloat64s);
export const Float64Slice$type = /* @__PURE__ */ sliceType(
  "sort.Float64Slice",
  () => $.float64,
  Float64Slice,
);

export type StringSlice = $.Slice<string>;
export const StringSlice = /* @__PURE__ */ sliceMethods(SearchStrings);
export const StringSlice$type = /* @__PURE__ */ sliceType("sort.StringSlice", () => $.string, StringSlice);
