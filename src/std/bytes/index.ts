export * from "./buffer.ts";
export * from "./case.ts";
export { Clone, Join, Repeat, Replace, ReplaceAll, Runes, ToValidUTF8 } from "./compose.ts";
export * from "./reader.ts";
export {
  Compare,
  Contains,
  ContainsAny,
  ContainsFunc,
  ContainsRune,
  Count,
  Cut,
  CutLast,
  Equal,
  EqualFold,
  HasPrefix,
  HasSuffix,
  Index,
  IndexAny,
  IndexByte,
  IndexFunc,
  IndexRune,
  LastIndex,
  LastIndexAny,
  LastIndexByte,
  LastIndexFunc,
} from "./search.ts";
export * from "./split.ts";
export * from "./trim.ts";
