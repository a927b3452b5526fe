export { B, Benchmark, PB } from "./benchmark.ts";
export { BenchmarkResult } from "./benchmark-result.ts";
export * from "./entries.ts";
export { AllocsPerRun } from "./execution.ts";
export { F } from "./fuzz.ts";
export { M, Main, MainStart, RunTests } from "./main.ts";
export { Coverage, CoverMode, Init, Short, Testing, Verbose } from "./options.ts";
export { type TB, TB$type } from "./tb.ts";
export { T } from "./test.ts";
