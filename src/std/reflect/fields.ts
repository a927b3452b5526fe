import * as $ from "../../runtime/index.ts";
import { type StructTag, StructTag$type } from "./struct-tag.ts";
import { descriptorOf, reflectType, type Type, Type$type } from "./type.ts";

export class StructField extends $.Struct {
  static $type: $.Type<StructField> = /* @__PURE__ */ $.struct("reflect.StructField", StructField, () => ({
    fields: {
      Name: $.string,
      PkgPath: $.string,
      Type: Type$type,
      Tag: StructTag$type,
      Offset: $.uintptr,
      Index: $.int.slice,
      Anonymous: $.bool,
    },
    methods: { IsExported: $.funcOf([], [$.bool]) },
  }));

  Name: string = "";
  PkgPath: string = "";
  Type: Type | null = null;
  Tag: StructTag = "";
  Offset: number = 0;
  Index: $.Slice<number> = $.nilSlice;
  Anonymous: boolean = false;

  constructor(init: Partial<StructField> = {}) {
    super();
    this.Name = init.Name ?? "";
    this.PkgPath = init.PkgPath ?? "";
    this.Type = init.Type ?? null;
    this.Tag = init.Tag ?? "";
    this.Offset = init.Offset ?? 0;
    this.Index = init.Index ?? $.nilSlice;
    this.Anonymous = init.Anonymous ?? false;
  }

  IsExported(): boolean {
    return this.PkgPath === "";
  }
}

/** A field of a struct or of one that it embeds, and the field indexes that lead there. */
interface Reachable {
  field: $.Field;
  offset: number;
  path: number[];
}

interface Layout {
  own: Reachable[];
  all?: Reachable[];
  byName?: Map<string, Reachable | null>;
}

const layouts = /* @__PURE__ */ new WeakMap<$.Type, Layout>();

function layoutOf(struct: $.Type): Layout {
  let layout = layouts.get(struct);
  if (layout === undefined) {
    const own = struct.fields.map((field, i) => ({ field, offset: struct.layout.offsets![i], path: [i] }));
    layouts.set(struct, (layout = { own }));
  }
  return layout;
}

function collect(struct: $.Type, prefix: number[], enclosing: $.Type[]): Reachable[] {
  return layoutOf(struct).own.flatMap((own) => {
    const { type, embedded } = own.field;
    const reachable = { ...own, path: [...prefix, ...own.path] };
    const inner = type.kind === "pointer" ? type.elem : type;
    const descends = embedded && inner.kind === "struct" && !enclosing.includes(inner);
    return descends ? [reachable, ...collect(inner, reachable.path, [...enclosing, inner])] : [reachable];
  });
}

/** Each embedded field is followed by the fields within it. */
function allFields(struct: $.Type): Reachable[] {
  return (layoutOf(struct).all ??= collect(struct, [], [struct]));
}

function shallowestFirst(struct: $.Type): Reachable[] {
  return [...allFields(struct)].sort((a, b) => a.path.length - b.path.length);
}

/** The field that each name selects; null where two at the least depth share it. */
function selectable(struct: $.Type): Map<string, Reachable | null> {
  const layout = layoutOf(struct);
  if (layout.byName === undefined) {
    layout.byName = new Map();
    for (const next of shallowestFirst(struct)) {
      const first = layout.byName.get(next.field.name);
      if (first === undefined) layout.byName.set(next.field.name, next);
      else if (first?.path.length === next.path.length) layout.byName.set(next.field.name, null);
    }
  }
  return layout.byName;
}

function describe({ field, offset, path }: Reachable): StructField {
  return new StructField({
    Name: field.name,
    PkgPath: field.pkgPath,
    Type: reflectType(field.type),
    Tag: field.tag,
    Offset: offset,
    Index: $.slice([...path]),
    Anonymous: field.embedded,
  });
}

export function fieldAt(struct: $.Type, i: number): StructField {
  const own = layoutOf(struct).own[i];
  if (own === undefined) throw $.panic("reflect: Field index out of bounds");
  return describe(own);
}

export function findField(struct: $.Type, name: string): Reachable | null {
  return name === "_"
    ? (layoutOf(struct).own.find(({ field }) => field.name === name) ?? null)
    : (selectable(struct).get(name) ?? null);
}

export function* matchField(
  struct: $.Type,
  match: (name: string) => $.Awaitable<boolean>,
): $.Task<Reachable | null> {
  let found: Reachable | null = null;
  for (const next of shallowestFirst(struct)) {
    if (found !== null && next.path.length > found.path.length) break;
    if (!(yield* $.wait(match(next.field.name)))) continue;
    if (found !== null) return null;
    found = next;
  }
  return found;
}

export function searchResult(found: Reachable | null): [StructField, boolean] {
  return found === null ? [new StructField(), false] : [describe(found), true];
}

export function VisibleFields(t: Type | null): $.Slice<StructField> {
  if (t === null) throw $.panic("reflect: VisibleFields(nil)");
  const struct = descriptorOf(t);
  if (struct.kind !== "struct") throw $.panic("reflect.VisibleFields of non-struct type");
  const visible = allFields(struct).filter((next) => selectable(struct).get(next.field.name) === next);
  return $.slice(visible.map(describe), StructField.$type);
}
