// Struct, array and interface map keys are compared by type and value, and are copied into the map.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";

class name {
  declare first: string;
  declare last: string;

  constructor(first = "", last = "") {
    this.first = first;
    this.last = last;
  }

  static $type = $.record("main.name", name);
}

class alias {
  declare first: string;
  declare last: string;

  constructor(init: Partial<alias> = {}) {
    this.first = init.first ?? "";
    this.last = init.last ?? "";
  }

  static $type = $.immutable("main.alias", alias);
}

type id = number;
const id$type = $.defined("main.id", $.int);

class slot {
  declare at: $.FixedArray<number>;
  declare owner: name | null;
  declare tag: unknown;

  constructor(init: Partial<slot> = {}) {
    this.at = init.at ?? $.makeArray($.int, 2);
    this.owner = init.owner ?? null;
    this.tag = init.tag ?? null;
  }

  static $type = $.struct("main.slot", slot, () => ({
    fields: { at: $.arrayOf($.int, 2), owner: name.$type.ptr, tag: $.any },
  }));
}

function main() {
  const names = new $.HashMap<name, number>(name.$type);
  for (const sep of [",", "$", "|", " ", "\\", "\0", '","', ""]) {
    names.set(
      new name("a" + sep, "b"),
      (names.get(new name("a" + sep, "b")) ?? 0) + 1,
    );
    names.set(
      new name("a", sep + "b"),
      (names.get(new name("a", sep + "b")) ?? 0) + 1,
    );
  }
  fmt.Println(
    names.size,
    names.get(new name("a", "b")) ?? 0,
    names.get(new name("a$", "b")) ?? 0,
  );

  const key = $.array([1, 23]);
  const grid = new $.HashMap<$.FixedArray<number>, string>(
    $.arrayOf($.int, 2),
    [
      [$.cloneArray(key), "kept"],
      [$.array([12, 3]), "other"],
    ],
  );
  key.set(0, 5);
  for (const item of grid.keys()) {
    const k = $.cloneArray(item);
    k.set(1, -1);
  }
  fmt.Println(
    $.mapOf($.arrayOf($.int, 2), $.string).box(grid),
    (grid.get(key) ?? "") === "",
    grid.get($.array([1, 23])) ?? "",
  );

  const mixed = new $.HashMap<unknown, number>($.any);
  const items = $.slice<unknown>([
    1,
    $.int64.box(1n),
    $.uint8.box(1),
    $.float64.box(1.0),
    "1",
    id$type.box(1),
    true,
    "true",
    null,
    name.$type.ptr.box(null),
    name.$type.box(new name()),
    alias.$type.box(new alias()),
    $.arrayOf($.int, 1).box($.array([1])),
    1,
  ]);
  for (let i = 0; i < items.length; i++) {
    const k = items.at(i);
    mixed.set(k, i);
  }
  fmt.Println(
    mixed.size,
    mixed.get(1) ?? 0,
    mixed.get(id$type.box(1)) ?? 0,
    mixed.get(null) ?? 0,
    mixed.get(name.$type.box(new name())) ?? 0,
    mixed.get(alias.$type.box(new alias())) ?? 0,
    mixed.get($.arrayOf($.int, 1).box($.array([1]))) ?? 0,
  );

  const p = new name("x", "y");
  const q = new name("x", "y");
  const slots = new $.HashMap<slot, number>(slot.$type, [
    [new slot({ at: $.cloneArray(key), owner: p, tag: 1 }), 1],
    [new slot({ at: $.cloneArray(key), owner: q, tag: 1 }), 2],
    [new slot({ at: $.cloneArray(key), owner: p, tag: id$type.box(1) }), 3],
  ]);
  p.first = "changed";
  slots.delete(new slot({ at: $.array([5, 23]), owner: q, tag: 1 }));
  fmt.Println(
    slots.size,
    slots.get(new slot({ at: $.cloneArray(key), owner: p, tag: 1 })) ?? 0,
    slots.get(
      new slot({ at: $.cloneArray(key), owner: p, tag: id$type.box(1) }),
    ) ?? 0,
  );

  let recovered: unknown = null;
  try {
    slots.set(new slot({ tag: $.int.slice.box($.slice([1])) }), 4);
  } catch (e) {
    recovered = $.recover(e);
  } finally {
    fmt.Println("unhashable key panicked:", recovered !== null, slots.size);
  }
}

$.run(main);
