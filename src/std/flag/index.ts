export * from "./command-line.ts";
export { Flag, type Getter, Getter$type, type Value, Value$type } from "./flag.ts";
export * from "./flag-set.ts";
export { UnquoteUsage } from "./usage.ts";
