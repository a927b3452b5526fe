export { Unmarshal } from "./decode.ts";
export { Decoder, NewDecoder } from "./decoder.ts";
export { Marshal, MarshalIndent } from "./encode.ts";
export { Encoder, NewEncoder } from "./encoder.ts";
export * from "./errors.ts";
export { Valid } from "./scanner.ts";
export { Compact, HTMLEscape, Indent } from "./spacing.ts";
export * from "./types.ts";
