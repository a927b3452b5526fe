import { showAs } from "../inspect.ts";
import { isPointer } from "./shape.ts";
import type { Type } from "./type.ts";

/** A value in an interface. A type with methods has a subclass, with those and its `$type` on the prototype. */
export class Box<T = unknown> {
  static readonly shown = /* @__PURE__ */ showAs(this, (box) => box.$value);

  declare readonly $type: Type<T>;
  declare readonly $value: T;

  constructor(type: Type<T>, value: T) {
    this.$type = type;
    this.$value = value;
  }

  toJSON(): unknown {
    const value = this.$value as { toJSON?(): unknown } | null;
    return typeof value === "bigint" ? String(value) : (value?.toJSON?.() ?? value);
  }
}

/** Null for a type without methods, whose values go in a plain `Box`. */
export function boxMaker(type: Type): ((value: unknown) => unknown) | null {
  if (type.kind === "interface") return (value) => value;
  const owner = isPointer(type) ? type.elem : type;
  const forwarders =
    owner.fields.find(({ embedded }) => embedded)?.forwarders!(type) ??
    owner.definition.forwarders?.(owner, owner !== type);
  if (!forwarders?.length) return null;
  // A plain constructor function, because a subclass would spend a second call on `super`.
  function TypedBox(this: { $value: unknown }, value: unknown): void {
    this.$value = value;
  }
  const prototype = (TypedBox.prototype = Object.create(Box.prototype, { $type: { value: type } }));
  for (const [property, call] of forwarders) {
    prototype[property] = function (this: Box, ...args: unknown[]): unknown {
      return call(this.$value, ...args);
    };
  }
  return (value) => new (TypedBox as unknown as new (value: unknown) => Box)(value);
}
