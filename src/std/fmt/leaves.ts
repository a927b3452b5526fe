import type * as $ from "../../runtime/index.ts";
import { showBasic } from "../../runtime/print.ts";
import type { Spec } from "./spec.ts";

/** Gives the text of a value that has no parts, or undefined when the verb does not suit it. */
export interface Leaves {
  scalar(spec: Spec, verb: string, type: $.Type, value: unknown): string | undefined;
  pointer(spec: Spec, verb: string, type: $.Type, address: number): string | undefined;
  pad(spec: Spec, text: string): string;
  /** Bytes as one item, rather than as a list of numbers. */
  bytes?(spec: Spec, verb: string, bytes: $.Slice<number>): string | undefined;
}

/** A bare `%v`, which is all that `Print` and `Println` need. A program without `Printf` then drops the other verbs. */
export const defaultLeaves: Leaves = {
  scalar: (_spec, _verb, type, value) => showBasic(value, type),

  pad: (_spec, text) => text,

  pointer: (_spec, _verb, _type, address) => (address === 0 ? "<nil>" : `0x${address.toString(16)}`),
};
