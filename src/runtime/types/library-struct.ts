import { typeOf } from "./dynamic.ts";
import type { Fields } from "./struct.ts";
import type { Type } from "./type.ts";

/** The base of the library's structs, which may keep state in properties that Go does not see. */
export class Struct {
  clone(): this {
    const { typeArgs } = typeOf(this)!.elem;
    const result = new (this.constructor as new (...typeArgs: Type[]) => this)(...typeArgs);
    result.assign(this);
    return result;
  }

  assign(source: this): void {
    const [to, from] = [this, source] as unknown as Fields[];
    const types = specialFields(this);
    for (const key of Object.keys(from)) {
      const type = types.get(key);
      to[key] = type ? type.store(to[key], from[key]) : from[key];
    }
  }

  equals(other: this): boolean {
    const [a, b] = [this, other] as unknown as Fields[];
    const types = specialFields(this);
    return Object.keys(a).every((key) => types.get(key)?.equal(a[key], b[key]) ?? a[key] === b[key]);
  }
}

const known = /* @__PURE__ */ new Map<Type, Map<string, Type>>();

/** The listed fields for which `=` or `===` may not do. */
function specialFields(value: Struct): Map<string, Type> {
  const pointer = typeOf(value)!;
  let types = known.get(pointer);
  if (types === undefined) {
    const special = pointer.elem.fields.filter(({ type }) => type.shape.equal);
    known.set(pointer, (types = new Map(special.map(({ property, type }) => [property, type]))));
  }
  return types;
}
