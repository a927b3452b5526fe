export { Copy, CopyBuffer, CopyN, ReadAll, ReadAtLeast, ReadFull, WriteString } from "./copy.ts";
export * from "./errors.ts";
export * from "./interfaces.ts";
export { LimitedReader, LimitReader } from "./limit.ts";
export { MultiReader, MultiWriter } from "./multi.ts";
export * from "./pipe.ts";
export * from "./section.ts";
export { Discard, NopCloser, TeeReader } from "./wrappers.ts";
