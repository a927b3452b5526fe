import * as $ from "../../runtime/index.ts";

export type Signatures = Record<string, $.Type>;

/** Entries of a method set, for methods that share a signature. `names` is separated by spaces. */
export function signatures(names: string, params: $.Type[], results: $.Type[]): Signatures {
  const type = $.funcOf(params, results);
  return Object.fromEntries(names.split(" ").map((name) => [name, type]));
}

/** `Read` or `Write`, as in package io. */
export function transfers(names: string): Signatures {
  return signatures(names, [$.byte.slice], [$.int, $.error]);
}
