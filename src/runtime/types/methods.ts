import { notNil, plainError } from "../panics/panic.ts";
import { fieldRef, type Ref } from "../pointers.ts";
import { byName, type Field, listMembers, type Method } from "./shape.ts";
import type { Fields } from "./struct.ts";
import type { Type } from "./type.ts";

type Callable = (...args: unknown[]) => unknown;
export type Call = (receiver: unknown, ...args: unknown[]) => unknown;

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

const isPointer = (type: Type): boolean => type.name === "" && type.kind === "pointer";

/** Searches breadth first: a name hides deeper ones, and is ambiguous if it appears twice at its depth. */
export function methodSet(receiver: Type): Selection[] {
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

export function missingMethod(type: Type, iface: Type): Method | undefined {
  return iface.methods.find(
    (wanted) =>
      !type.methods.some(
        (method) =>
          method.name === wanted.name &&
          (method.pkgPath === wanted.pkgPath || !method.pkgPath || !wanted.pkgPath) &&
          // A foreign object's methods have no signatures to compare.
          (method.type === wanted.type || method.type.kind !== "func"),
      ),
  );
}

/** Gives a function that calls a method of `receiver`'s method set on an unboxed value. */
export function caller(receiver: Type, method: Method): Call {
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

function declaredCaller(
  owner: Type,
  property: string,
  needsPointer: boolean,
  hasPointer: boolean,
  wraps: boolean,
): Call {
  const invoke: Call = (value, ...args) => (value as Record<string, Callable>)[property](...args);
  if (owner.kind === "interface") return invoke;
  const { typeArgs, class: structClass } = owner;
  const holder = (owner.definition.holder ?? {}) as Record<string, Callable | undefined>;
  const renamed =
    /^(name|length|caller|arguments)$/.test(property) && (structClass || holder[`${property}$`]);
  const staticForm = holder[renamed ? `${property}$` : property]?.bind(holder, ...typeArgs);
  if (needsPointer && structClass) {
    const onNil = staticForm ?? ((_, ...args) => Reflect.apply(structClass.prototype[property], null, args));
    return (value, ...args) => (value === null ? onNil : invoke)(value, ...args);
  }
  // Looking the method up here, once, spares `invoke` a search by name on each call.
  const own = structClass?.prototype[property] as Callable | undefined;
  const call: Call = own ? (value, ...args) => own.call(value, ...args) : structClass ? invoke : staticForm!;
  if (needsPointer || !hasPointer) return call;
  const { isAggregate } = owner;
  return (pointer, ...args) => {
    if (pointer === null && wraps) {
      throw plainError(
        `value method ${owner.toString(true)}.${property.split("$")[0]} called using nil *${owner.name} pointer`,
      );
    }
    return call(isAggregate ? notNil(pointer) : (pointer as Ref<unknown>).value, ...args);
  };
}
