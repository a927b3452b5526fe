export * from "./arithmetic.ts";
export * from "./patterns.ts";

export const UintSize = 64;
