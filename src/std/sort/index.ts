export { type Interface, Interface$type, IsSorted, Reverse, Sort, Stable } from "./interface.ts";
export * from "./search.ts";
export * from "./slices.ts";
