// The proleptic Gregorian calendar. Days are counted from 1970-01-01.

export const secondsPerDay = 86400;

const daysPerCycle = 146097;
/** From 0000-03-01 to 1970-01-01. A year that starts in March has its leap day last. */
const daysBeforeEpoch = 719468;

export const monthNames: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const weekdayNames: readonly string[] = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

export function floorMod(n: number, m: number): number {
  return ((n % m) + m) % m;
}

export function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 ? (isLeap(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

/** The month and day may lie outside their ranges, and carry over. */
export function daysOf(year: number, month: number, day: number): number {
  const y = year + Math.floor((month - 3) / 12);
  const leapDays = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
  return y * 365 + leapDays + Math.floor((153 * floorMod(month - 3, 12) + 2) / 5) + day - 1 - daysBeforeEpoch;
}

export function dateOf(days: number): [year: number, month: number, day: number] {
  const cycle = Math.floor((days + daysBeforeEpoch) / daysPerCycle);
  const inCycle = days + daysBeforeEpoch - cycle * daysPerCycle;
  const century = Math.min((inCycle / 36524) | 0, 3);
  const inCentury = inCycle - century * 36524;
  const year = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - ((1461 * year) >> 2);
  const month = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * month + 2) / 5) | 0) + 1;
  const marchYear = cycle * 400 + century * 100 + year;
  return month < 10 ? [marchYear, month + 3, day] : [marchYear + 1, month - 9, day];
}

export function weekdayOf(days: number): number {
  return floorMod(days + 4, 7);
}

export function yearDayOf(days: number): number {
  return days - daysOf(dateOf(days)[0], 1, 1) + 1;
}

/** An ISO 8601 week belongs to the year of its Thursday. */
export function isoWeekOf(days: number): [year: number, week: number] {
  const thursday = days - floorMod(days + 3, 7) + 3;
  return [dateOf(thursday)[0], Math.ceil(yearDayOf(thursday) / 7)];
}
