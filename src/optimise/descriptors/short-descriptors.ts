// Lets descriptors leave out the types of fields that their zero values show, and the signatures of methods that are
// only ever asked for under one.
//
// Safe because no code out of sight can meet the program's types, or list their methods.
import type { Facts } from "../../analyse/facts.ts";
import { isWholeProgram } from "../../ir/queries.ts";

export function shortenDescriptors({ tree }: Facts): void {
  tree.shortcuts.shortDescriptors = isWholeProgram(tree);
}
