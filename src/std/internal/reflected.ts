// The inside of a reflect.Value, which fmt reads without importing reflect.
import * as $ from "../../runtime/index.ts";
import { codeAddress } from "./function-addresses.ts";

/** Reached through an unexported embedded field, whose exported fields are open again. */
const EMBEDDED = 1;
/** Reached through an unexported field. */
const HIDDEN = 2;
export const READ_ONLY = 3;
export const ADDRESSABLE = 4;

export interface Reflected {
  type: $.Type | null;
  /** A pointer to the value when it is addressable, and otherwise the value. */
  data: unknown;
  flags: number;
}

export function isReflectValue(type: $.Type): boolean {
  return type.pkgPath === "reflect" && type.name === "Value";
}

/** The value itself, borrowed. */
export function contentOf(v: Reflected): unknown {
  return v.flags & ADDRESSABLE && !v.type!.isAggregate ? (v.data as $.Ref<unknown>).value : v.data;
}

export function fieldAccess(flags: number, field: $.Field): number {
  return (flags & HIDDEN) | (field.pkgPath === "" ? 0 : field.embedded ? EMBEDDED : HIDDEN);
}

export function elementAccess(flags: number): number {
  return flags & READ_ONLY ? HIDDEN : 0;
}

/** What `%p` prints, or undefined for a kind that has no address. */
export function addressIn(type: $.Type, value: unknown): number | undefined {
  if (!/^(pointer|unsafePointer|func|map|chan|slice)$/.test(type.kind)) return undefined;
  if (value === type.zero()) return 0;
  return type.kind === "func" ? codeAddress(value as object) : $.addressOf(value);
}
