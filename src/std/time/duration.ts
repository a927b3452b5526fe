import * as $ from "../../runtime/index.ts";
import * as errors from "../errors/error-string.ts";
import { quote } from "./quote.ts";

export type Duration = bigint;

export const Nanosecond: Duration = 1n;
export const Microsecond: Duration = 1_000n;
export const Millisecond: Duration = 1_000_000n;
export const Second: Duration = 1_000_000_000n;
export const Minute: Duration = 60_000_000_000n;
export const Hour: Duration = 3_600_000_000_000n;

const longest = 0x7fff_ffff_ffff_ffffn;
const shortest = -0x8000_0000_0000_0000n;

export function saturate(nanoseconds: bigint): Duration {
  return nanoseconds > longest ? longest : nanoseconds < shortest ? shortest : nanoseconds;
}

function inUnits(d: Duration, unit: Duration): number {
  return Number(d / unit) + Number(d % unit) / Number(unit);
}

/** `count / 10^places` with no trailing zeros. */
function decimal(count: number, places: number): string {
  const digits = String(count).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

export const Duration = {
  Abs: (d: Duration): Duration => saturate(d < 0n ? -d : d),
  Hours: (d: Duration): number => inUnits(d, Hour),
  Minutes: (d: Duration): number => inUnits(d, Minute),
  Seconds: (d: Duration): number => inUnits(d, Second),
  Milliseconds: (d: Duration): bigint => d / Millisecond,
  Microseconds: (d: Duration): bigint => d / Microsecond,
  Nanoseconds: (d: Duration): bigint => d,
  Truncate: (d: Duration, m: Duration): Duration => (m > 0n ? d - (d % m) : d),

  Round(d: Duration, m: Duration): Duration {
    return m > 0n ? saturate(((2n * d + (d < 0n ? -m : m)) / (2n * m)) * m) : d;
  },

  String(d: Duration): string {
    if (d < 0n) return "-" + Duration.String(-d);
    if (d === 0n) return "0s";
    if (d < Microsecond) return `${d}ns`;
    if (d < Millisecond) return `${decimal(Number(d), 3)}µs`;
    if (d < Second) return `${decimal(Number(d), 6)}ms`;
    const hours = d >= Hour ? `${d / Hour}h` : "";
    const minutes = d >= Minute ? `${(d % Hour) / Minute}m` : "";
    return `${hours}${minutes}${decimal(Number(d % Minute), 9)}s`;
  },
};

export const Duration$type: $.Type<Duration> = /* @__PURE__ */ $.named("time.Duration", () => {
  const toFloat = $.funcOf([], [$.float64]);
  const toInteger = $.funcOf([], [$.int64]);
  const rounding = $.funcOf([Duration$type], [Duration$type]);
  return {
    underlying: $.int64,
    methods: {
      Abs: $.funcOf([], [Duration$type]),
      Hours: toFloat,
      Microseconds: toInteger,
      Milliseconds: toInteger,
      Minutes: toFloat,
      Nanoseconds: toInteger,
      Round: rounding,
      Seconds: toFloat,
      String: $.funcOf([], [$.string]),
      Truncate: rounding,
    },
    holder: Duration,
  };
});

const units: Record<string, Duration> = {
  ns: Nanosecond,
  us: Microsecond,
  "\u00b5s": Microsecond,
  "\u03bcs": Microsecond,
  ms: Millisecond,
  s: Second,
  m: Minute,
  h: Hour,
};

/** Go scales a fraction in floating point, and ignores the digits that 63 bits cannot hold. */
function fractionOf(digits: string, unit: Duration): Duration {
  let numerator = 0n;
  let denominator = 1;
  for (const digit of digits) {
    const next = numerator * 10n + BigInt(digit);
    if (next > -shortest) break;
    numerator = next;
    denominator *= 10;
  }
  return BigInt(Math.trunc(Number(numerator) * (Number(unit) / denominator)));
}

export function ParseDuration(s: string): [Duration, $.error] {
  const fail = (problem = "invalid"): [Duration, $.error] => [
    0n,
    errors.New(`time: ${problem} duration ${quote(s)}`),
  ];
  const terms = s.replace(/^[-+]/, "");
  if (terms === "0") return [0n, null];
  const term = /(\d*)(?:\.(\d*))?([^\d.]*)/y;
  let total = 0n;
  do {
    const [, whole, fraction = "", unit] = term.exec(terms)!;
    if (whole + fraction === "" || BigInt(whole) > -shortest) return fail();
    if (unit === "") return fail("missing unit in");
    if (!Object.hasOwn(units, unit)) return fail(`unknown unit ${quote(unit)} in`);
    total += BigInt(whole) * units[unit] + fractionOf(fraction, units[unit]);
    if (total > -shortest) return fail();
  } while (term.lastIndex < terms.length);
  if (s[0] === "-") return [-total, null];
  return total > longest ? fail() : [total, null];
}
