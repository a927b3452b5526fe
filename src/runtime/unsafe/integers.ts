// Between addresses and `uintptr`. An integer keeps nothing alive, and Go only promises the way back within one
// expression, so just the latest roots are remembered.
import { toUint } from "../numbers/convert.ts";
import { FIRST_ADDRESS, GAP } from "../pointers.ts";
import { Address, nowhere, type Root, stop, Text, TEXT_ADDRESSES } from "./address.ts";
import { findLast } from "./find-last.ts";

export interface Numbered {
  root: Root;
  number: number;
}

/** The latest is last. */
const recent: Numbered[] = [];
/** A root among the last few is not entered again, so more than those must be kept. */
const LAST_FEW = 4;
const FEWEST = 8;
const MOST = 1024;
const MOST_BYTES = 0x400_0000;
let limit = FEWEST;
let heldBytes = 0;
let nextText = TEXT_ADDRESSES;

/** For reflection, which mostly gives addresses that are only compared. */
export function numberOf(address: Address | null): number {
  if (address === null) return 0;
  const { root, offset } = address.outermost;
  if (root === nowhere) return toUint(offset);
  for (let i = recent.length - 1; i >= 0 && i >= recent.length - LAST_FEW; i--)
    if (recent[i].root.identity === root.identity) return recent[i].number + offset;
  return remember(root, root instanceof Text ? reserveText(root) : root.number) + offset;
}

function reserveText({ size }: Text): number {
  if (nextText > TEXT_ADDRESSES * 1.9) nextText = TEXT_ADDRESSES;
  const number = nextText + GAP;
  nextText = number + Math.ceil(size / 16) * 16;
  return number;
}

function remember(root: Root, number: number): number {
  recent.push({ root, number });
  heldBytes += root.size;
  if (recent.length >= 2 * limit || (heldBytes > MOST_BYTES && recent.length >= 2 * FEWEST)) {
    recent.splice(0, recent.length >> 1);
    heldBytes = recent.reduce((sum, kept) => sum + kept.root.size, 0);
  }
  return number;
}

/** `uintptr(p)`. */
export function toUintptr(pointer: unknown): number {
  limit = MOST;
  return numberOf(pointer as Address | null);
}

export function rootAround(integer: number): Numbered | undefined {
  return findLast(
    recent,
    ({ root, number }) => integer >= number - GAP / 4 && integer <= number + root.size + GAP / 4,
  );
}

/** `unsafe.Pointer(n)`. */
export function fromUintptr(integer: number): unknown {
  if (integer === 0) return null;
  // Sentinels lie just above zero, or just below it.
  const signed = typeof integer === "number" ? integer : Number(BigInt.asIntN(64, integer));
  if (Math.abs(signed) < FIRST_ADDRESS - GAP) return new Address(nowhere, signed);
  const found = typeof integer === "number" ? rootAround(integer) : undefined;
  if (!found)
    stop(`the uintptr 0x${integer.toString(16)} is not the address of anything, or was kept too long`);
  return new Address(found.root, integer - found.number);
}
