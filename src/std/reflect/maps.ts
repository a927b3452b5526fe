import * as $ from "../../runtime/index.ts";
import { contentOf, elementAccess } from "../internal/reflected.ts";
import { assignedAs, exportedAs, store } from "./assign.ts";
import { mustBe, mustBeExported, mustBeSettable } from "./checks.ts";
import { descriptorOf, type Type } from "./type.ts";
import { makeValue, Value } from "./value.ts";

type Entry = readonly [key: unknown, elem: unknown];

export function mapIn(v: Value): Map<unknown, unknown> {
  return contentOf(v) as Map<unknown, unknown>;
}

/** A key or an element of the map m. */
function taken(m: Value, type: $.Type, content: unknown): Value {
  return makeValue(type, type.copy(content), elementAccess(m.flags));
}

export function mapIndex(v: Value, key: Value): Value {
  const type = mustBe(v, "map", "MapIndex");
  $.notNil(key.type);
  const content = mapIn(v).get(assignedAs(key, type.key, "reflect.Value.MapIndex"));
  if (content === undefined) return new Value();
  return makeValue(type.elem, type.elem.copy(content), elementAccess(v.flags | key.flags));
}

export function mapKeys(v: Value): $.Slice<Value> {
  const type = mustBe(v, "map", "MapKeys");
  return $.slice(
    Array.from(mapIn(v).keys(), (key) => taken(v, type.key, key)),
    Value.$type,
  );
}

export function setMapIndex(v: Value, key: Value, elem: Value): void {
  const type = mustBe(v, "map", "SetMapIndex");
  mustBeExported(v, "SetMapIndex");
  const owned = (x: Value, as: $.Type): unknown =>
    exportedAs(x, as, "SetMapIndex", "reflect.Value.SetMapIndex");
  if (elem.type === null) mapIn(v).delete(owned(key, type.key));
  else mapIn(v).set(owned(key, type.key), owned(elem, type.elem));
}

export function MakeMap(typ: Type | null): Value {
  const type = descriptorOf(typ);
  if (type.kind !== "map") throw $.panic("reflect.MakeMapWithSize of non-map type");
  return makeValue(type, $.makeMap(type.key));
}

export function MakeMapWithSize(typ: Type | null, _n: number): Value {
  return MakeMap(typ);
}

interface Progress {
  rest: Iterator<Entry>;
  /** Null once the entries have run out. */
  current: Entry | null;
}

export class MapIter extends $.Struct {
  static $type: $.Type<MapIter> = /* @__PURE__ */ $.struct("reflect.MapIter", MapIter, () => ({
    fields: { m: Value.$type, entries: $.unsafePointer },
    pointerMethods: {
      Key: $.funcOf([], [Value.$type]),
      Value: $.funcOf([], [Value.$type]),
      Next: $.funcOf([], [$.bool]),
      Reset: $.funcOf([Value.$type], []),
    },
  }));

  m: Value = new Value();
  entries: Progress | null = null;

  constructor(init: Partial<MapIter> = {}) {
    super();
    Object.assign(this, init);
  }

  Key(): Value {
    return partOf(this, 0, "MapIter.Key");
  }

  Value(): Value {
    return partOf(this, 1, "MapIter.Value");
  }

  Next(): boolean {
    if (this.m.type === null)
      throw $.panic("MapIter.Next called on an iterator that does not have an associated map Value");
    if (this.entries?.current === null) throw $.panic("MapIter.Next called on exhausted iterator");
    this.entries ??= { rest: $.range(mapIn(this.m))[Symbol.iterator](), current: null };
    const step = this.entries.rest.next();
    this.entries.current = step.done ? null : step.value;
    return !step.done;
  }

  Reset(v: Value): void {
    if (v.type !== null) mustBe(v, "map", "reflect.MapIter.Reset");
    this.m.assign(v);
    this.entries = null;
  }
}

function partOf({ m, entries }: MapIter, part: 0 | 1, caller: string): Value {
  if (entries === null) throw $.panic(`${caller} called before Next`);
  if (entries.current === null) throw $.panic(`${caller} called on exhausted iterator`);
  return taken(m, part === 0 ? m.type!.key : m.type!.elem, entries.current[part]);
}

export function setFromIterator(v: Value, iter: MapIter, part: "Key" | "Value"): void {
  const method = `SetIter${part}`;
  const source = partOf(iter, part === "Key" ? 0 : 1, `reflect: Value.${method}`);
  store(v, exportedAs(source, mustBeSettable(v, method), method, `reflect.MapIter.Set${part}`));
}
