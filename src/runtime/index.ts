export { bind } from "./bind.ts";
export { capacityOf, clearAny, elementOf, isNil, lengthOf, sliceOf } from "./generic/containers.ts";
export { convert } from "./generic/convert.ts";
export { type Operators, ops } from "./generic/operators.ts";
export { max, min, order } from "./generic/order.ts";
export { iterate } from "./iterate.ts";
export { HashMap, makeMap } from "./maps/hash-map.ts";
export { anyEntry, lookup, nilMap, range } from "./maps/map.ts";
export { Complex, complex } from "./numbers/complex.ts";
export {
  checked,
  floatToInt,
  low32,
  toBigInt,
  toFloat,
  toFloat32,
  toInt,
  toUint,
  truncate,
  truncateUnsigned,
  useExactInts,
  useNumberInts,
  wide,
} from "./numbers/convert.ts";
export {
  add,
  exactAnd,
  exactAndNot,
  exactDiv,
  exactMod,
  exactMul,
  exactOr,
  exactShl,
  exactShr,
  exactXor,
  neg,
  not,
  sub,
} from "./numbers/exact.ts";
export {
  and,
  andNot,
  div,
  mod,
  mul,
  mulAddAnd,
  mulAddMod,
  mulMod,
  or,
  shl,
  shr,
  xor,
} from "./numbers/int.ts";
export { down64, highBits, udown64, ushl64, ushr64 } from "./numbers/shifts.ts";
export { divisor, mod64, shiftCount, shl32, shr32, ushr32 } from "./numbers/sized.ts";
export {
  uadd,
  uand,
  uandNot,
  udiv,
  umod,
  umul,
  uneg,
  unot,
  uor,
  ushl,
  ushr,
  usub,
  uxor,
} from "./numbers/unsigned.ts";
export { godebug } from "./godebug.ts";
export { Defers, offerRecover, type Recover, recover, recoverer, recovering } from "./panics/defer.ts";
export { fatal, immediate } from "./panics/fatal.ts";
export { assumeNotNil, notNil, Panic, panic, raise, runtimeError, toError } from "./panics/panic.ts";
export {
  addressOf,
  elementPointer,
  elementRef,
  fieldPointer,
  fieldRef,
  load,
  newPointer,
  type Pointer,
  type Ref,
  ref,
  storeAt,
} from "./pointers.ts";
export { print, println } from "./print.ts";
export { checkIndex } from "./slices/bounds.ts";
export {
  makeBools,
  makeBytes,
  makeFloats,
  makeInts,
  makePointers,
  makeSlices,
  makeStrings,
} from "./slices/make-common.ts";
export { array, bytes, makeArray, makeSlice, slice, spread, type Variadic, variadic } from "./slices/make.ts";
export {
  arrayPointer,
  clearSlice,
  cloneArray,
  copy,
  equalArrays,
  sliceArray,
  toFixedArray,
  view,
} from "./slices/operations.ts";
export { type FixedArray, nilSlice, Slice } from "./slices/slice.ts";
export { byteAt, bytesOf, len, substring } from "./strings/indexing.ts";
export { appendString, copyString, fromBytes, fromRunes, toBytes, toRunes } from "./strings/slices.ts";
export { compare, concat, fromRune, runeEntries, runes } from "./strings/text.ts";
export { decode, encode } from "./strings/utf8.ts";
export { Chan, makeChan, nilChan } from "./tasks/channel.ts";
export { after, drive, isPending, type Task, wait } from "./tasks/drive.ts";
export { type Awaitable, go, initialize, isConcurrent, park, preempt } from "./tasks/scheduler.ts";
export { select, trySelect } from "./tasks/select.ts";
export { startTimer } from "./tasks/timers.ts";
export { arrayOf } from "./types/array.ts";
export {
  bool,
  complex64,
  complex128,
  float32,
  float64,
  int,
  int8,
  int16,
  int32,
  int32 as rune,
  int64,
  string,
  uint,
  uint8,
  uint8 as byte,
  uint16,
  uint32,
  uint64,
  uintptr,
  unsafePointer,
} from "./types/basic.ts";
export { Box } from "./types/box.ts";
export { chanOf } from "./types/chan.ts";
export { funcOf, mapOf } from "./types/composite.ts";
export { convertStruct, viewAs } from "./types/conversion.ts";
export { equal, isInt, typeOf, valueOf } from "./types/dynamic.ts";
export { any, error, interfaceOf } from "./types/interface.ts";
export { Struct } from "./types/library-struct.ts";
export { member } from "./types/method-sets.ts";
export { generic, named, struct } from "./types/named.ts";
export { type Field, type Kind, type Method } from "./types/shape.ts";
export { structOf } from "./types/struct.ts";
export { samePointer, Type } from "./types/type.ts";
export { defined, immutable, record } from "./types/short-forms.ts";
export { useGoRelease } from "./release.ts";
export { fromUnsafe } from "./unsafe/access.ts";
export { fromUintptr, toUintptr } from "./unsafe/integers.ts";
export { locateElement, locateField, offsetOf, toUnsafe, unsafeAdd } from "./unsafe/locate.ts";
export { sliceData, stringData, unsafeSlice, unsafeString } from "./unsafe/slices.ts";
export { addressDifference, addressOrder, notedCut, notedText } from "./unsafe/substrings.ts";
