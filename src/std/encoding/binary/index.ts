export * from "./order.ts";
export * from "./values.ts";
export * from "./varint.ts";
