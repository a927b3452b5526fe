import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { ErrNoProgress, type Reader } from "../io/index.ts";

export type Bytes = $.Slice<number>;
export type Count = [n: number, err: $.error];

export const defaultSize = 4096;

/** How many times in a row a reader or a split function may get nowhere. */
export const patience = 100;

const errNegativeRead = /* @__PURE__ */ New("bufio: reader returned negative count from Read");

/** Reads until there is a byte or an error. */
export function readSome(source: Reader | null, target: Bytes, attempts = patience): Count {
  if (attempts === 0) return [0, ErrNoProgress];
  return $.after(source!.Read(target), (result) =>
    result[0] === 0 && result[1] === null ? readSome(source, target, attempts - 1) : result,
  );
}

export function checkedCount(n: number): number {
  if (n < 0) throw $.panic(errNegativeRead);
  return n;
}
