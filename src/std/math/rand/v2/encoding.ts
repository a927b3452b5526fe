import * as $ from "../../../../runtime/index.ts";

type Bytes = $.Slice<number>;

export function generatorMethods(): Record<string, $.Type> {
  const bytes = $.byte.slice;
  return {
    AppendBinary: $.funcOf([bytes], [bytes, $.error]),
    MarshalBinary: $.funcOf([], [bytes, $.error]),
    Uint64: $.funcOf([], [$.uint64]),
    UnmarshalBinary: $.funcOf([bytes], [$.error]),
  };
}

export function appendRecord(b: Bytes, tag: string, body: DataView): Bytes {
  return $.appendString(b, tag).appendAll($.bytes(new Uint8Array(body.buffer)), $.byte);
}

export function hasTag(data: Bytes, tag: string): boolean {
  return data.length >= tag.length && $.fromBytes(data.slice(0, tag.length)) === tag;
}

/** The body of `data`, if it is `tag` and then exactly `size` bytes. */
export function readRecord(data: Bytes, tag: string, size: number): DataView | null {
  if (data.length !== tag.length + size || !hasTag(data, tag)) return null;
  return new DataView($.view(data).slice(tag.length).buffer);
}
