// Programs can see capacities, so they follow Go's allocator.
/** The gaps between its block sizes, with A for 1: in units of 8 bytes up to 768, and then of 128. */
const gaps = "AAAABBBBBBBBBBBBBBDDDDDDDDHHHHAAAAAABBBCCABEFDFCBAJJBDEKJFPPEKJVUK`";

function blockSize(bytes: number, hasPointers: boolean): number {
  if (bytes > 32760) return Math.ceil(bytes / 8192) * 8192;
  let size = 0;
  const header = hasPointers && bytes > 512 ? 8 : 0;
  for (let i = 0; size < bytes + header; i++) size += (gaps.charCodeAt(i) - 64) * (size < 768 ? 8 : 128);
  return size - header;
}

export function grownCapacity(capacity: number, needed: number, size: number, hasPointers: boolean): number {
  if (size === 0) return needed;
  if (needed > 2 * capacity) capacity = needed;
  else if (capacity < 256) capacity *= 2;
  while (capacity < needed) capacity += (capacity + 768) >>> 2;
  return Math.floor(blockSize(capacity * size, hasPointers) / size) | 0;
}
