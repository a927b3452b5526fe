export * from "./append.ts";
export { FormatBool, FormatComplex, FormatFloat, FormatInt, FormatUint, Itoa } from "./format.ts";
export { ErrRange, ErrSyntax, NumError } from "./number-error.ts";
export { ParseComplex, ParseFloat } from "./parse-float.ts";
export { Atoi, IntSize, ParseBool, ParseInt, ParseUint } from "./parse-integer.ts";
export { IsGraphic, IsPrint } from "./printable.ts";
export * from "./quote.ts";
export * from "./unquote.ts";
