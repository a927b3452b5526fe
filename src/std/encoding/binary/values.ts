import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { appendBytes, newBytes } from "../../internal/byte-room.ts";
import * as io from "../../io/index.ts";
import { Cursor, sizeOf, sizeOfMany, widthsOf } from "./layout.ts";
import { bigEndian, type ByteOrder, LittleEndian, littleEndian } from "./order.ts";

type Bytes = $.Slice<number>;

const tooSmall = /* @__PURE__ */ errors.New("buffer too small");

/** What an argument holds or points to. */
interface Operand {
  type: $.Type;
  value: unknown;
  pointer: unknown;
  size: number;
}

function operandOf(data: unknown): Operand | undefined {
  let type = $.typeOf(data);
  let value = $.valueOf(data);
  if (type === null || value === null) return undefined;
  const pointer = type.kind === "pointer" ? value : null;
  if (pointer !== null) value = $.load((type = type.elem), pointer as never);
  const size =
    type.kind === "slice" ? sizeOfMany(type.elem, (value as $.Slice<unknown>).length) : sizeOf(type);
  return size < 0 ? undefined : { type, value, pointer, size };
}

function destinationOf(data: unknown): Operand | undefined {
  const operand = operandOf(data);
  return operand?.pointer !== null || operand.type.kind === "slice" ? operand : undefined;
}

function invalid(caller: string, data: unknown): $.error {
  return errors.New(`binary.${caller}: invalid type ${$.typeOf(data)!.toString()}`);
}

function notFixed(caller: string, data: unknown): $.error {
  return errors.New(
    `binary.${caller}: some values are not fixed-sized in type ${$.typeOf(data)!.toString()}`,
  );
}

/** Rewrites each number in place, for an order that the program defines itself. */
function* reorder(bytes: Uint8Array, { type, value }: Operand, from: ByteOrder, to: ByteOrder): $.Task<void> {
  let at = 0;
  for (const width of widthsOf(type, value)) {
    const part = $.bytes(bytes.subarray(at, (at += width)));
    if (width === 2) yield* $.wait(to.PutUint16(part, yield* $.wait(from.Uint16(part))));
    if (width === 4) yield* $.wait(to.PutUint32(part, yield* $.wait(from.Uint32(part))));
    if (width === 8) yield* $.wait(to.PutUint64(part, yield* $.wait(from.Uint64(part))));
  }
}

function encode(operand: Operand, order: ByteOrder | null): Uint8Array {
  const bytes = newBytes(operand.size);
  const known = $.valueOf(order);
  new Cursor(bytes, !(known instanceof bigEndian)).write(operand.type, operand.value);
  if (known instanceof bigEndian || known instanceof littleEndian) return bytes;
  return $.after($.drive(reorder(bytes, operand, LittleEndian, order!)), () => bytes);
}

function decode(operand: Operand, order: ByteOrder | null, bytes: Uint8Array): null {
  const known = $.valueOf(order);
  const store = (): null => {
    const value = new Cursor(bytes, !(known instanceof bigEndian)).read(operand.type, operand.value);
    if (typeof value !== "object" || value !== operand.value)
      $.storeAt(operand.type, operand.pointer as never, value);
    return null;
  };
  if (known instanceof bigEndian || known instanceof littleEndian) return store();
  return $.after($.drive(reorder(bytes, operand, order!, LittleEndian)), store);
}

export function Size(v: unknown): number {
  return operandOf(v)?.size ?? -1;
}

export function Read(r: io.Reader | null, order: ByteOrder | null, data: unknown): $.error {
  const operand = destinationOf(data);
  if (!operand) return invalid("Read", data);
  const bytes = newBytes(operand.size);
  return $.after(io.ReadFull(r, $.bytes(bytes)), ([, err]) => err ?? decode(operand, order, bytes));
}

export function Decode(buf: Bytes, order: ByteOrder | null, data: unknown): [number, $.error] {
  const operand = destinationOf(data);
  if (!operand) return [0, invalid("Decode", data)];
  if (buf.length < operand.size) return [0, tooSmall];
  return $.after(decode(operand, order, $.view(buf).slice(0, operand.size)), () => [operand.size, null]);
}

export function Write(w: io.Writer | null, order: ByteOrder | null, data: unknown): $.error {
  const operand = operandOf(data);
  if (!operand) return notFixed("Write", data);
  const written = $.after(encode(operand, order), (bytes) => w!.Write($.bytes(bytes)));
  return $.after(written, ([, err]) => err);
}

export function Encode(buf: Bytes, order: ByteOrder | null, data: unknown): [number, $.error] {
  const operand = operandOf(data);
  if (!operand) return [0, notFixed("Encode", data)];
  if (buf.length < operand.size) return [0, tooSmall];
  return $.after(encode(operand, order), (bytes) => [$.copy(buf, $.bytes(bytes)), null]);
}

export function Append(buf: Bytes, order: ByteOrder | null, data: unknown): [Bytes, $.error] {
  const operand = operandOf(data);
  if (!operand) return [$.nilSlice, notFixed("Append", data)];
  return $.after(encode(operand, order), (bytes) => [appendBytes(buf, bytes), null]);
}
