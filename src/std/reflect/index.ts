export { TypeAssert } from "./assign.ts";
export { MakeFunc } from "./call.ts";
export { BothDir, ChanDir, ChanDir$type, RecvDir, SendDir } from "./chan-dir.ts";
export {
  MakeChan,
  Select,
  SelectCase,
  SelectDefault,
  type SelectDir,
  SelectDir$type,
  SelectRecv,
  SelectSend,
} from "./channels.ts";
export { ValueError } from "./checks.ts";
export { DeepEqual } from "./deep-equal.ts";
export { StructField, VisibleFields } from "./fields.ts";
export * from "./headers.ts";
export * from "./kind.ts";
export * from "./linked.ts";
export * from "./make-type.ts";
export * from "./make-value.ts";
export { MakeMap, MakeMapWithSize, MapIter } from "./maps.ts";
export { Method } from "./methods.ts";
export { Append, AppendSlice, Copy, MakeSlice, Swapper } from "./slices.ts";
export * from "./struct-tag.ts";
export { type Type, Type$type, TypeFor, TypeOf } from "./type.ts";
export { Value } from "./value.ts";
