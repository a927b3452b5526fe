// How a box reaches the methods that its type declares.
import { notNil, plainError } from "../panics/panic.ts";
import type { Ref } from "../pointers.ts";
import type { Call, Forwarders } from "./shape.ts";
import type { Type } from "./type.ts";

type Callable = (...args: unknown[]) => unknown;

export function declaredForwarders(owner: Type, hasPointer: boolean): Forwarders {
  const { methods = {}, pointerMethods = {} } = owner.definition;
  return Object.keys({ ...methods, ...(hasPointer && pointerMethods) }).map((property) => [
    property,
    declaredCaller(owner, property, Object.hasOwn(pointerMethods, property), hasPointer, true),
  ]);
}

export function declaredCaller(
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
