import * as $ from "../../runtime/index.ts";

/** The bytes of `b`, after the panic that Go gives for writing `count` of them to a shorter slice. */
export function room(b: $.Slice<number>, count: number): Uint8Array {
  if (count > b.length) $.checkIndex(b.length, b.length);
  return fillable(b);
}

/** The bytes of `b`, to write into. `view` copies those that package unsafe made of other values. */
export function fillable(b: $.Slice<number>): Uint8Array {
  if (b.length > 0 && !(b.array instanceof Uint8Array))
    $.fatal("unsafe: the standard library cannot fill bytes that are a view of other values");
  return $.view(b);
}

export function appendBytes(b: $.Slice<number>, more: Uint8Array): $.Slice<number> {
  return b.appendAll($.bytes(more), $.byte);
}

/** Zeros. A short array of its own leaves the engine's heap, which is slow, once it is cut or has more than 64 bytes. */
export function newBytes(count: number): Uint8Array {
  return $.view($.makeBytes(count));
}
