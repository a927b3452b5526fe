// Method sets, with the methods that embedded fields promote.
import { fieldRef } from "../pointers.ts";
import { declaredCaller } from "./forwarding.ts";
import {
  byName,
  type Call,
  type Field,
  type Forwarders,
  isPointer,
  listMembers,
  type Member,
  type Method,
} from "./shape.ts";
import type { Fields } from "./struct.ts";
import type { Type } from "./type.ts";

/** A method in a method set, and the way to its declaration. */
interface Selection extends Method {
  readonly owner: Type;
  readonly needsPointer: boolean;
  /** The embedded fields that lead to the owner. */
  readonly path: readonly Field[];
}

interface Embedding {
  readonly type: Type;
  readonly path: readonly Field[];
  readonly addressable: boolean;
}

const known = /* @__PURE__ */ new Map<Type, readonly Method[]>();

export function methodsOf(type: Type): readonly Method[] {
  let methods = known.get(type);
  if (methods === undefined) known.set(type, (methods = type.shape.methods ?? methodSet(type)));
  return methods;
}

export function member(type: Type, detail: { tag?: string; embedded?: boolean; pkg?: string }): Member {
  return { memberType: type, ...detail, forwarders };
}

function forwarders(receiver: Type): Forwarders {
  return methodsOf(receiver).map((method) => [method.property, caller(receiver, method)]);
}

/** Searches breadth first: a name hides deeper ones, and is ambiguous if it appears twice at its depth. */
function methodSet(receiver: Type): Selection[] {
  const found: Selection[] = [];
  const hidden = new Set<string>();
  const visited = new Set<Type>();
  const pointer = isPointer(receiver);
  if (pointer && receiver.elem.kind === "interface") return found;
  let level: Embedding[] = [{ type: pointer ? receiver.elem : receiver, path: [], addressable: pointer }];
  while (level.length > 0) {
    const names = new Map<string, Selection | null>();
    const add = ({ name, pkgPath }: Method, selection: Selection | null): void => {
      const key = `${pkgPath}.${name}`;
      if (!hidden.has(key)) names.set(key, names.has(key) ? null : selection);
    };
    const next: Embedding[] = [];
    for (const { type: owner, path, addressable } of level) {
      const { methods, pointerMethods } = owner.definition;
      for (const method of owner.shape.methods ?? listMembers(methods, owner.pkgPath)) {
        add(method, { ...method, owner, path, needsPointer: false });
      }
      for (const method of listMembers(pointerMethods, owner.pkgPath)) {
        add(method, addressable ? { ...method, owner, path, needsPointer: true } : null);
      }
      for (const field of owner.fields) {
        add(field, null);
        if (!field.embedded) continue;
        const indirect = isPointer(field.type);
        const type = indirect ? field.type.elem : field.type;
        next.push({ type, path: [...path, field], addressable: addressable || indirect });
      }
    }
    for (const [key, selection] of names) {
      hidden.add(key);
      if (selection) found.push(selection);
    }
    for (const { type } of level) visited.add(type);
    level = next.filter(({ type }) => !visited.has(type));
  }
  return found.sort(byName);
}

/** Gives a function that calls a method of `receiver`'s method set on an unboxed value. */
function caller(receiver: Type, method: Method): Call {
  const { owner, path, needsPointer, property } = method as Selection;
  const last = path.at(-1);
  const call = declaredCaller(
    owner,
    property,
    needsPointer,
    last ? isPointer(last.type) || needsPointer : receiver !== owner,
    !last,
  );
  if (!last) return call;
  const byReference = needsPointer && !last.type.isAggregate && !isPointer(last.type);
  return (value, ...args) => {
    for (const field of path) {
      const holder = value as Fields;
      value = field === last && byReference ? fieldRef(holder, field.property) : holder[field.property];
    }
    return call(value, ...args);
  };
}
