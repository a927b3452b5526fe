// What the range analysis assumes of any run, and the arithmetic of counters that follows from it.
//
// 1. No string, slice, array or map has more than 2^33 elements, unless they take no memory: the runtime refuses more.
//    A type parameter is taken to stand for such elements only if the program's own code instantiates it so.
// 2. A run makes fewer than 2^47 additions and subtractions: that is more than a day at one in each nanosecond.
//
// So a value that starts below 2^48, and moves by at most 16 in each addition, never passes COUNTED. As a limit, COUNTED
// means more than its value: "below 2^48, plus 16 for each addition so far". That is why a small step leaves it as it is,
// and why nothing else may give that number. A longer step, or a sum of two counters, is ordinary arithmetic on limits.
import type { Range } from "../../ir/expressions.ts";
import { ANY_INTEGER, INT32, combine, greatest, least } from "../../ir/ranges.ts";

export const MAX_LENGTH = 2n ** 33n;
const MAX_START = 2n ** 48n;
const MAX_STEP = 16n;
const COUNTED = MAX_START + MAX_STEP * 2n ** 47n;

// Each rule is written for upper limits. A lower limit is the upper limit of the negated value.

function plain(limit: bigint): bigint {
  return limit === COUNTED ? limit + 1n : limit;
}

function sum(a: bigint, b: bigint): bigint {
  return (a === COUNTED && b <= MAX_STEP) || (b === COUNTED && a <= MAX_STEP) ? COUNTED : plain(a + b);
}

function looser(a: bigint, b: bigint): bigint {
  const [lower, upper] = a < b ? [a, b] : [b, a];
  return upper === COUNTED && lower > MAX_START && lower < upper ? plain(upper) : upper;
}

function tighter(a: bigint, b: bigint): bigint {
  return (a === COUNTED && b > MAX_START) || (b === COUNTED && a > MAX_START) ? COUNTED : least(a, b);
}

/** For limits that come from anywhere but this file. */
export function ordinary([low, high]: Range): Range {
  return [-plain(-low), plain(high)];
}

export function operate(operator: string, a: Range, b: Range): Range {
  if (operator === "+") return [-sum(-a[0], -b[0]), sum(a[1], b[1])];
  if (operator === "-") return [-sum(-a[0], b[1]), sum(a[1], -b[0])];
  return ordinary(combine(operator, a, b));
}

export function union(a: Range, b: Range): Range {
  return [-looser(-a[0], -b[0]), looser(a[1], b[1])];
}

/** Absent if they have no value in common. */
export function intersection(a: Range, b: Range): Range | undefined {
  const [low, high] = [-tighter(-a[0], -b[0]), tighter(a[1], b[1])];
  return low <= high ? [low, high] : undefined;
}

/** The range of the smaller or the larger of two values. */
export function extreme(name: "min" | "max", a: Range, b: Range): Range {
  const [low, high] = union(a, b);
  return name === "min" ? [low, tighter(a[1], b[1])] : [-tighter(-a[0], -b[0]), high];
}

const STAGES = [0n, 1n, 255n, INT32[1], 2n * MAX_LENGTH, 2n ** 40n, COUNTED, 2n ** 52n];

/** Moves each limit that has grown on to the next of a few stages, so that a cycle soon settles. */
export function widened(before: Range, after: Range): Range {
  const stage = (limit: bigint, last: bigint): bigint =>
    STAGES.find((next) => looser(limit, next) === next) ?? greatest(limit, last);
  return [
    after[0] === before[0] ? after[0] : -stage(-after[0], -ANY_INTEGER[0]),
    after[1] === before[1] ? after[1] : stage(after[1], ANY_INTEGER[1]),
  ];
}
