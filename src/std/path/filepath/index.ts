export { SkipAll, SkipDir } from "../../io/fs/walk.ts";
export { Base, Clean, Dir, Ext, IsAbs, Join, Split } from "../index.ts";
export * from "./lexical.ts";
export * from "./match.ts";
export * from "./resolve.ts";
export * from "./walk.ts";
