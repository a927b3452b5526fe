export { Builder } from "./builder.ts";
export {
  EqualFold,
  Map,
  Title,
  ToLower,
  ToLowerSpecial,
  ToTitle,
  ToTitleSpecial,
  ToUpper,
  ToUpperSpecial,
} from "./case.ts";
export * from "./compose.ts";
export * from "./reader.ts";
export * from "./replacer.ts";
export {
  Compare,
  Contains,
  ContainsAny,
  ContainsFunc,
  ContainsRune,
  Count,
  Cut,
  CutLast,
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
export {
  Fields,
  FieldsFunc,
  FieldsFuncSeq,
  FieldsSeq,
  Lines,
  Split,
  SplitAfter,
  SplitAfterN,
  SplitAfterSeq,
  SplitN,
  SplitSeq,
} from "./split.ts";
export * from "./trim.ts";
