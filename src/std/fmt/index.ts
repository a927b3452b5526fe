export { Errorf } from "./errorf.ts";
export {
  type Formatter,
  Formatter$type,
  type GoStringer,
  GoStringer$type,
  type State,
  State$type,
  type Stringer,
  Stringer$type,
} from "./interfaces.ts";
export { FormatString } from "./output.ts";
export * from "./print.ts";
export * from "./scan/index.ts";
