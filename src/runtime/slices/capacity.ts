// Programs can see capacities, so they follow Go's allocator.
/** The gaps between its block sizes, with A for 1: in units of 8 bytes up to 768, and then of 128. */
const gaps = "AAAABBBBBBBBBBBBBBDDDDDDDDHHHHAAAAAABBBCCABEFDFCBAJJBDEKJFPPEKJVUK`";

export function grownCapacity(capacity: number, needed: number, size: number, hasPointers: boolean): number {
  if (size === 0) return needed;
  if (needed > 2 * capacity) capacity = needed;
  else if (capacity < 256) capacity *= 2;
  while (capacity < needed) capacity += (capacity + 768) >>> 2;
  const bytes = capacity * size;
  if (bytes > 32760) return ((Math.ceil(bytes / 8192) * 8192) / size) | 0;
  const header = hasPointers && bytes > 512 ? 8 : 0;
  let block = 0;
  for (let i = 0; block < bytes + header; i++) block += (gaps.charCodeAt(i) - 64) * (block < 768 ? 8 : 128);
  return ((block - header) / size) | 0;
}
