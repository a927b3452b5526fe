import { AggregateSlice } from "../slices/aggregate.ts";
import { unique } from "./composite.ts";
import { type Field, type Layout, listMembers, type Members, type Shape } from "./shape.ts";
import { type Type, type Unchecked, unnamed } from "./type.ts";

export type Fields = Record<string, unknown>;

export function structOf<T = Unchecked>(members: Members, pkg = ""): Type<T> {
  const fields = listMembers(members, pkg);
  const signature = JSON.stringify(fields.map((f) => [f.pkgPath, f.name, f.type.id, f.tag, f.embedded]));
  return unique(signature, () =>
    unnamed({
      ...structShape(fields, () => {
        const value: Fields = {};
        for (const { property, type } of fields) value[property] = type.zero();
        return value;
      }),
      spell: (byPath) => spell(fields, byPath),
    }),
  );
}

export function underlyingOf(type: Type): Type {
  const { underlying, fields = {} } = type.definition;
  return underlying ? underlyingOf(underlying) : type.class ? structOf(fields, type.pkgPath) : type;
}

/** A struct that is copied and compared by its list of fields. */
export function structShape(fields: readonly Field[], zero: () => Fields): Shape {
  const visible = fields.filter(({ name }) => name !== "_");
  const assign = (target: Fields, source: Fields): Fields => {
    for (const { property, type } of visible)
      target[property] = type.store(target[property], source[property]);
    return target;
  };
  return {
    kind: "struct",
    backing: AggregateSlice,
    fields,
    layout: () => layOut(fields),
    zero,
    copy: (source: Fields) => assign(zero(), source),
    assign,
    equal: (a: Fields, b: Fields) =>
      visible.every(({ property, type }) => type.equal(a[property], b[property])),
  };
}

function spell(fields: readonly Field[], byPath: boolean): string {
  const parts = fields.map(({ name, type, tag, embedded, pkgPath }) => {
    const text = type.toString(byPath);
    const implied = embedded && name === (type.name || type.elem?.name);
    const label = implied ? "" : `${byPath && pkgPath ? `${pkgPath}.` : ""}${name}${embedded ? " = " : " "}`;
    return label + text + (tag && ` ${quote(tag)}`);
  });
  return parts.length === 0 ? "struct {}" : `struct { ${parts.join("; ")} }`;
}

function quote(tag: string): string {
  return JSON.stringify(tag).replace(/\\\\|\\u(?:00|dc)(..)/g, (escape, hex?: string) =>
    hex ? `\\x${hex}` : escape,
  );
}

function layOut(fields: readonly Field[]): Layout {
  let size = 0;
  let align = 1;
  const offsets = fields.map(({ type }) => {
    const offset = Math.ceil(size / type.align) * type.align;
    size = offset + type.size;
    align = Math.max(align, type.align);
    return offset;
  });
  // Go pads a last field of no size, so that its address stays inside the struct.
  if (size > 0 && fields.at(-1)!.type.size === 0) size++;
  return {
    size: Math.ceil(size / align) * align,
    align,
    offsets,
    hasPointers: fields.some(({ type }) => type.hasPointers),
    comparable: fields.every(({ type }) => type.comparable),
  };
}
