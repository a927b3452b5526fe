import { isSince } from "../../runtime/release.ts";

export * from "./callers.ts";
export * from "./errors.ts";
export * from "./goroutines.ts";
export * from "./memory.ts";
export * from "./profiles.ts";

/** Where compilers may differ, go2ts does as gc does. */
export const Compiler = "gc";
export const GOARCH: string = "wasm";
export const GOOS: string = "js";

export function Version(): string {
  return isSince(27) ? "go1.27" : "go1.26";
}
