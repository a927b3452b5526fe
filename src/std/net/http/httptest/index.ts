export * from "./recorder.ts";
export * from "./request.ts";
export * from "./server.ts";
