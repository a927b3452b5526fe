import * as $ from "../../runtime/index.ts";
import { isSince } from "../../runtime/release.ts";
import { unpackRanges } from "./packed.ts";

class Range extends $.Struct {
  declare Lo: number;
  declare Hi: number;
  declare Stride: number;

  constructor(init: Partial<Range> = {}) {
    super();
    this.Lo = init.Lo ?? 0;
    this.Hi = init.Hi ?? 0;
    this.Stride = init.Stride ?? 0;
  }
}

export class Range16 extends Range {
  static $type: $.Type<Range16> = /* @__PURE__ */ $.struct("unicode.Range16", Range16, () => ({
    fields: { Lo: $.uint16, Hi: $.uint16, Stride: $.uint16 },
  }));
}

export class Range32 extends Range {
  static $type: $.Type<Range32> = /* @__PURE__ */ $.struct("unicode.Range32", Range32, () => ({
    fields: { Lo: $.uint32, Hi: $.uint32, Stride: $.uint32 },
  }));
}

export class RangeTable extends $.Struct {
  static $type: $.Type<RangeTable> = /* @__PURE__ */ $.struct("unicode.RangeTable", RangeTable, () => ({
    fields: { R16: Range16.$type.slice, R32: Range32.$type.slice, LatinOffset: $.int },
  }));

  declare R16: $.Slice<Range16>;
  declare R32: $.Slice<Range32>;
  declare LatinOffset: number;

  constructor(init: Partial<RangeTable> = {}) {
    super();
    this.R16 = init.R16 ?? $.nilSlice;
    this.R32 = init.R32 ?? $.nilSlice;
    this.LatinOffset = init.LatinOffset ?? 0;
  }
}

function decodeTable(packed: string): RangeTable {
  const table = new RangeTable({ R16: $.slice<Range16>([]) });
  const rows = unpackRanges(packed);
  for (let i = 0; i < rows.length; i += 3) {
    const range = { Lo: rows[i], Hi: rows[i + 1], Stride: rows[i + 2] };
    if (range.Hi > 0xffff) table.R32 = table.R32.append(new Range32(range), Range32.$type);
    else table.R16 = table.R16.append(new Range16(range), Range16.$type);
    if (range.Hi <= 0xff) table.LatinOffset++;
  }
  // Without spare capacity, two appends to one table cannot meet.
  table.R16 = table.R16.slice(0, table.R16.length, table.R16.length);
  table.R32 = table.R32.slice(0, table.R32.length, table.R32.length);
  return table;
}

/** A table that is decoded when one of its fields is first used. */
export function lazyTable(packed: string): RangeTable {
  const table = Object.create(RangeTable.prototype) as RangeTable;
  const decoded = (): RangeTable =>
    Object.defineProperties(table, Object.getOwnPropertyDescriptors(decodeTable(packed)));
  for (const field of ["R16", "R32", "LatinOffset"] as const) {
    Object.defineProperty(table, field, {
      configurable: true,
      enumerable: true,
      get: () => decoded()[field],
      set: (value: unknown) => Reflect.set(decoded(), field, value),
    });
  }
  return table;
}

export type Group = Map<string, RangeTable | null>;

/** Leaves out the tables that only a later release has. */
export function group(entries: [name: string, table: RangeTable, since?: number][]): Group {
  return new Map(entries.filter(([, , since = 0]) => isSince(since)).map(([name, table]) => [name, table]));
}

function inRanges(ranges: $.Slice<Range>, r: number): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { Lo, Hi, Stride } = ranges.at(middle);
    if (r < Lo) high = middle;
    else if (r > Hi) low = middle + 1;
    else return (r - Lo) % $.divisor(Stride) === 0;
  }
  return false;
}

export function Is(table: RangeTable | null, r: number): boolean {
  const { R16, R32 } = table!;
  return inRanges(R16.length > 0 && r <= R16.at(R16.length - 1).Hi ? R16 : R32, r);
}

export function IsOneOf(tables: $.Slice<RangeTable | null>, r: number): boolean {
  for (let i = 0; i < tables.length; i++) if (Is(tables.at(i), r)) return true;
  return false;
}

export function In(r: number, ...tables: $.Variadic<RangeTable | null>): boolean {
  return IsOneOf($.variadic(tables), r);
}
