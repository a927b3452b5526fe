export { Bool, Int32, Int64, Pointer, Uint32, Uint64, Uintptr } from "./cells.ts";
export * from "./functions.ts";
export { Value } from "./value.ts";
