import type * as $ from "../../../../../runtime/index.ts";

export function AnyOverlap(x: $.Slice<number>, y: $.Slice<number>): boolean {
  const sharedEnd = Math.min(x.offset + x.length, y.offset + y.length);
  return x.array === y.array && Math.max(x.offset, y.offset) < sharedEnd;
}

export function InexactOverlap(x: $.Slice<number>, y: $.Slice<number>): boolean {
  return x.offset !== y.offset && AnyOverlap(x, y);
}
