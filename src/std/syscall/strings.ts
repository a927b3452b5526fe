// Strings that end in a zero byte.
import * as $ from "../../runtime/index.ts";
import { errno } from "./errno.ts";

export function ByteSliceFromString(s: string): [$.Slice<number>, $.error] {
  return s.includes("\0") ? [$.nilSlice, errno("EINVAL")] : [$.toBytes(`${s}\0`), null];
}

export function BytePtrFromString(s: string): [$.Ref<number> | null, $.error] {
  const [bytes, err] = ByteSliceFromString(s);
  return [err ? null : $.elementRef(bytes, 0), err];
}

export function StringByteSlice(s: string): $.Slice<number> {
  const [bytes, err] = ByteSliceFromString(s);
  if (err !== null) throw $.panic("syscall: string with NUL passed to StringByteSlice");
  return bytes;
}

export function StringBytePtr(s: string): $.Ref<number> {
  return $.elementRef(StringByteSlice(s), 0);
}
