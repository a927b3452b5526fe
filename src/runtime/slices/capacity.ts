// Programs can see capacities, so they follow Go's allocator. Its block sizes above 256 bytes, in units of 32:
const blockSizes =
  "\t\n\v\f\r\x0e\x0f\x10\x12\x14\x16\x18\x1c $(,08@HT`dl\x80\x98\xa8\xc0\xcc\xd4\xd8\u0100\u0128\u0130\u0140\u0154\u0180\u01a8\u01c0\u0200\u0240\u0254\u0280\u02a8\u0300\u0354\u0380\u0400";

function blockSize(bytes: number, hasPointers: boolean): number {
  if (bytes > 32760) return Math.ceil(bytes / 8192) * 8192;
  if (bytes <= 256) return bytes <= 24 ? (bytes + 7) & ~7 : (bytes + 15) & ~15;
  const header = hasPointers && bytes > 512 ? 8 : 0;
  let i = 0;
  while (blockSizes.charCodeAt(i) * 32 < bytes + header) i++;
  return blockSizes.charCodeAt(i) * 32 - header;
}

export function grownCapacity(capacity: number, needed: number, size: number, hasPointers: boolean): number {
  if (size === 0) return needed;
  if (needed > 2 * capacity) capacity = needed;
  else if (capacity < 256) capacity *= 2;
  while (capacity < needed) capacity += (capacity + 768) >>> 2;
  return Math.floor(blockSize(capacity * size, hasPointers) / size) | 0;
}
