// The width and sign of each integer type.
import type { Type } from "../check/types.ts";
import type { Range } from "./expressions.ts";
import { basicKind } from "./types.ts";

export interface IntegerShape {
  bits: number;
  signed: boolean;
  /** `int`, `uint` and `uintptr`: numbers while they are safe, and bigints beyond. */
  word: boolean;
  range: Range;
}

function shape(bits: number, signed: boolean, word = false): IntegerShape {
  const count = 1n << BigInt(bits);
  return { bits, signed, word, range: signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n] };
}

const SHAPES = new Map<string | undefined, IntegerShape>([
  ["int", shape(64, true, true)],
  ["uint", shape(64, false, true)],
  ["uintptr", shape(64, false, true)],
  ...[8, 16, 32, 64].flatMap((bits): [string, IntegerShape][] => [
    [`int${bits}`, shape(bits, true)],
    [`uint${bits}`, shape(bits, false)],
  ]),
]);

export function integerShape(type: Type): IntegerShape | undefined {
  return SHAPES.get(basicKind(type));
}

/** Whether its values are always bigints. */
export function isBig({ bits, word }: IntegerShape): boolean {
  return bits === 64 && !word;
}
