// The names that Go's traces give to packages and functions.
import type { Func, Package } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import { namedOf } from "./types.ts";

/** A dot in the last element is escaped, so that the first one after a slash ends the path. */
export function tracePath({ path }: Package): string {
  return path.replace(/\.(?!.*\/)/g, "%2e");
}

/** `receiver` may differ from the declared one, as in a method expression. */
export function traceName(object: Func, receiver: Type | undefined = object.type.receiver?.type): string {
  const owner = receiver && namedOf(receiver)?.origin;
  const pkg = owner?.object.pkg ?? object.pkg;
  const prefix = pkg ? `${tracePath(pkg)}.` : "";
  if (!owner) return prefix + object.name + (object.type.typeParams.length > 0 ? "[...]" : "");
  const type = owner.object.name + (owner.typeParams.length > 0 ? "[...]" : "");
  return `${prefix}${receiver.kind === "pointer" ? `(*${type})` : type}.${object.name}`;
}
