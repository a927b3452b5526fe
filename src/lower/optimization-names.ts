/** The steps of `passes.ts` that can be left out, in the order that they run. */
export const optimizationNames = [
  "store-runs",
  "print-arguments",
  "held-slices",
  "growing-slices",
  "scheduled-calls",
  "idioms",
  "scanned-strings",
] as const;

export type OptimizationName = (typeof optimizationNames)[number];
