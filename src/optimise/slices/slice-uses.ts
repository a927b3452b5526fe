// What an expression does with a slice's object and with its array, for the passes that change slices in place.
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinCall, Slicing } from "../../ir/go/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { builtin, integer } from "../../ir/make.ts";
import { isSameRead } from "../../ir/queries.ts";
import { core, isString } from "../../ir/types.ts";
import type { Node } from "../../ir/walk.ts";

/** They read a slice that they are given, and keep nothing of it but its array. */
const READING_BUILTINS = new Set(["len", "cap", "copy", "clear"]);

/** Whether nothing else holds the value's object or its array. */
export function isNew(value: Expr | undefined): boolean {
  if (value?.kind === "builtin") return value.name === "make";
  return value?.kind === "zero" || value?.kind === "listLiteral";
}

/** Whether nothing else holds the value's object, though its array may be shared. */
export function isNewObject(value: Expr): boolean {
  if (value.kind === "convert") return isString(value.operand.type);
  if (value.kind !== "builtin" || !value.name.startsWith("append"))
    return value.kind === "slicing" || isNew(value);
  // Appending nothing gives back the same object.
  return value.name === "append" || isNewObject(value.args[0]);
}

/** Whether the parent has finished with the object by the time that it gives its result. */
export function onlyReads(parent: Node, slice: Expr): boolean {
  if (parent.kind === "builtin")
    return READING_BUILTINS.has(parent.name) || (parent.name === "appendAll" && parent.args[1] === slice);
  if (parent.kind === "convert") return isString(parent.type);
  // An iterator starts by taking its own note of the bounds.
  return ["index", "slicing", "binary", "forOf"].includes(parent.kind);
}

/** The slice that a pointer is into. */
export function pointedSlice(node: Node): Expr | undefined {
  if (node.kind !== "address") return undefined;
  for (let place = node.operand; place.kind === "field" || place.kind === "index"; place = place.operand)
    if (place.kind === "index" && core(place.operand.type).kind === "slice") return place.operand;
  return undefined;
}

/** In `s = append(s, …)` and `s = s[i:j]`, the second `s`. */
export function updatedSlice(node: Node): Expr | undefined {
  if (node.kind !== "assign" || node.targets.length > 1) return undefined;
  const [value] = node.values;
  const isAppend = value.kind === "builtin" && value.name.startsWith("append");
  const source = isAppend ? value.args[0] : value.kind === "slicing" ? value.operand : undefined;
  return source && core(source.type).kind === "slice" && isSameRead(node.targets[0], source)
    ? source
    : undefined;
}

export function isPush({ values: [value] }: Assign): boolean {
  return value.kind === "builtin" && value.name === "append" && value.args.length === 2;
}

export function isReslice({ values: [value] }: Assign): boolean {
  return value.kind === "slicing";
}

/** Makes an update for which `isPush` or `isReslice` holds change the object that it starts from. */
export function updateInPlace(update: Assign): void {
  if (isPush(update)) {
    (update.values[0] as BuiltinCall).name = "push";
    return;
  }
  const { operand, low, high, max, type, pos } = update.values[0] as Slicing;
  const bounds = [low ?? integer(0), high, max].filter((bound) => bound !== undefined);
  // The translation makes no store of this, as the object stays the same.
  update.values = [builtin("reslice", [operand, ...bounds], type, pos)];
}
