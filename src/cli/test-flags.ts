import type { Options } from "yargs";

/** The flags of `go test` that `go2ts test` passes on to package `testing`. */
export const TEST_FLAGS: Record<string, Options> = {
  run: {
    type: "string",
    requiresArg: true,
    describe: "Run only the tests, examples and fuzz targets that match",
  },
  skip: { type: "string", requiresArg: true, describe: "Do not run those that match" },
  v: { type: "boolean", describe: "List each test and print its log" },
  short: { type: "boolean", describe: "Tell long tests to shorten themselves" },
  count: { type: "string", requiresArg: true, describe: "Run each test this many times" },
  shuffle: { type: "string", requiresArg: true, describe: "Run tests in a random order: on, off, or a seed" },
  failfast: { type: "boolean", describe: "Start no test after one has failed" },
  timeout: {
    type: "string",
    requiresArg: true,
    default: "10m",
    describe: "Fail a package after this long; 0 for never",
  },
  parallel: { type: "string", requiresArg: true, describe: "The most parallel tests to run at once" },
  list: { type: "string", requiresArg: true, describe: "List the tests that match, and run none" },
  bench: { type: "string", requiresArg: true, describe: "Run the benchmarks that match" },
  benchtime: { type: "string", requiresArg: true, describe: "How long to run each benchmark" },
};

const MILLISECONDS: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 3.6e6,
};

/** A Go duration in milliseconds, or NaN. */
export function parseDuration(text: string): number {
  const parts = [...text.matchAll(/(\d+\.?\d*|\.\d+)(ns|us|µs|ms|s|m|h)/gy)];
  if (text === "0") return 0;
  if (text === "" || parts.map(([part]) => part).join("") !== text) return NaN;
  return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * MILLISECONDS[unit], 0);
}
