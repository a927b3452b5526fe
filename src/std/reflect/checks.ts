// The panics with which Value refuses misuse. `method` is a name such as "Len", or a full one such as "reflect.Copy".
import * as $ from "../../runtime/index.ts";
import { ADDRESSABLE, READ_ONLY, type Reflected } from "../internal/reflected.ts";
import { kindOf } from "../internal/kinds.ts";
import { Kind, Kind$type } from "./kind.ts";

export class ValueError extends $.Struct {
  static $type: $.Type<ValueError> = /* @__PURE__ */ $.struct("reflect.ValueError", ValueError, () => ({
    fields: { Method: $.string, Kind: Kind$type },
    pointerMethods: { Error: $.funcOf([], [$.string]) },
  }));

  Method: string = "";
  Kind: Kind = 0;

  constructor(init: Partial<ValueError> = {}) {
    super();
    Object.assign(this, init);
  }

  Error(): string {
    return `reflect: call of ${this.Method} on ${this.Kind === 0 ? "zero" : Kind.String(this.Kind)} Value`;
  }
}

function fullName(method: string): string {
  return method.includes(".") ? method : `reflect.Value.${method}`;
}

export function wrongKind(v: Reflected, method: string): Error {
  return $.panic(new ValueError({ Method: fullName(method), Kind: kindOf(v.type) }));
}

export function mustBeValid(v: Reflected, method: string): $.Type {
  if (v.type === null) throw wrongKind(v, method);
  return v.type;
}

export function mustBe(v: Reflected, kind: $.Kind, method: string): $.Type {
  if (v.type?.kind !== kind) throw wrongKind(v, method);
  return v.type;
}

export function mustBeExported(v: Reflected, method: string): $.Type {
  if (v.flags & READ_ONLY)
    throw $.panic(`reflect: ${fullName(method)} using value obtained using unexported field`);
  return mustBeValid(v, method);
}

export function mustBeSettable(v: Reflected, method: string): $.Type {
  const type = mustBeExported(v, method);
  if (!(v.flags & ADDRESSABLE)) throw $.panic(`reflect: ${fullName(method)} using unaddressable value`);
  return type;
}
