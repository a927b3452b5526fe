/** The steps of `passes.ts` that can be left out, in the order that they run. */
export const optimizationNames = [
  "stable-values",
  "variadics",
  "nil-checks",
  "swaps",
  "temporaries",
  "shared-structs",
  "print-arguments",
  "copies",
  "map-loops",
  "sentinels",
  "whole-characters",
  "short-descriptors",
  "ranges",
  "held-slices",
  "growing-slices",
  "store-runs",
  "scanned-strings",
  "table-indexes",
  "reduced-products",
  "narrow-results",
  "merged-wraps",
  "scheduled-calls",
  "idioms",
  "tested-types",
] as const;

export type OptimizationName = (typeof optimizationNames)[number];
