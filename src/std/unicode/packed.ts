import { isSince } from "../../runtime/release.ts";

/** A table that changed in Go 1.27 has both forms, with a space between. The first is empty if it is new. */
function current(table: string): string {
  return table.split(" ").at(isSince(27) ? -1 : 0)!;
}

/**
 * Reads signed integers stored five bits a character, low bits first, with the sign in the lowest bit.
 * A number's last character counts from "0", and the others from "]".
 */
export function unpack(table: string): number[] {
  const text = current(table);
  const numbers: number[] = [];
  let bits = 0;
  let shift = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x5d) {
      bits |= (code - 0x5d) << shift;
      shift += 5;
    } else {
      bits |= (code - 0x30) << shift;
      numbers.push((bits >>> 1) ^ -(bits & 1));
      bits = shift = 0;
    }
  }
  return numbers;
}

/** Gives rows of low, high and stride. They are stored as gap, number of steps and stride. */
export function unpackRanges(text: string): number[] {
  const rows = unpack(text);
  for (let i = 0, high = 0; i < rows.length; i += 3) {
    rows[i] += high;
    high = rows[i + 1] = rows[i] + rows[i + 1] * rows[i + 2];
  }
  return rows;
}

/** Gives rows of low, high and three deltas. The bounds are stored as gap and span. */
export function unpackCases(text: string): number[] {
  const rows = unpack(text);
  for (let i = 0, high = 0; i < rows.length; i += 5) {
    rows[i] += high;
    high = rows[i + 1] += rows[i];
  }
  return rows;
}

/** The start of the row whose first two numbers enclose `r`, or -1. */
export function findRow(rows: number[], width: number, r: number): number {
  let low = 0;
  let high = (rows.length / width) | 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    const row = middle * width;
    if (r < rows[row]) high = middle;
    else if (r > rows[row + 1]) low = middle + 1;
    else return row;
  }
  return -1;
}
