import * as data from "./data.ts";
import { findRow, unpack, unpackCases } from "./packed.ts";

export const UpperCase = 0;
export const LowerCase = 1;
export const TitleCase = 2;
export const MaxCase = 3;
export const UpperLower = 0x110000;

let cases: number[] | undefined;
let irregularFolds: Map<number, number> | undefined;

/** Maps `r` within a case range that starts at `low`. */
export function applyDelta(toCase: number, r: number, low: number, delta: number): number {
  if (delta < UpperLower) return (r + delta) | 0;
  const upper = r - ((r - low) & 1);
  return toCase === LowerCase ? upper + 1 : upper;
}

export function To(toCase: number, r: number): number {
  if (toCase < 0 || toCase >= MaxCase) return 0xfffd;
  cases ??= unpackCases(data.cases);
  const row = findRow(cases, 5, r);
  return row < 0 ? r : applyDelta(toCase, r, cases[row], cases[row + 2 + toCase]);
}

export function ToUpper(r: number): number {
  if (r >= 0x80) return To(UpperCase, r);
  return r >= 0x61 && r <= 0x7a ? r - 0x20 : r;
}

export function ToLower(r: number): number {
  if (r >= 0x80) return To(LowerCase, r);
  return r >= 0x41 && r <= 0x5a ? r + 0x20 : r;
}

export function ToTitle(r: number): number {
  return r >= 0x80 ? To(TitleCase, r) : ToUpper(r);
}

export function SimpleFold(r: number): number {
  if (!irregularFolds) {
    irregularFolds = new Map();
    const pairs = unpack(data.folds);
    for (let i = 0; i < pairs.length; i += 2) irregularFolds.set(pairs[i], pairs[i + 1]);
  }
  const lower = ToLower(r);
  return irregularFolds.get(r) ?? (lower === r ? ToUpper(r) : lower);
}
