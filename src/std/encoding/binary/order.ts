import * as $ from "../../../runtime/index.ts";
import { fromHalves, lastHigh32 } from "../../../runtime/numbers/convert.ts";
import { type Signatures, signatures } from "../../internal/signatures.ts";

type Bytes = $.Slice<number>;

export interface ByteOrder {
  Uint16(b: Bytes): number;
  Uint32(b: Bytes): number;
  Uint64(b: Bytes): bigint;
  PutUint16(b: Bytes, v: number): void;
  PutUint32(b: Bytes, v: number): void;
  PutUint64(b: Bytes, v: bigint): void;
  String(): string;
}

export interface AppendByteOrder {
  AppendUint16(b: Bytes, v: number): Bytes;
  AppendUint32(b: Bytes, v: number): Bytes;
  AppendUint64(b: Bytes, v: bigint): Bytes;
  String(): string;
}

function forEachSize(methods: (bits: number, type: $.Type) => Signatures): Signatures {
  return {
    ...methods(16, $.uint16),
    ...methods(32, $.uint32),
    ...methods(64, $.uint64),
    ...signatures("String", [], [$.string]),
  };
}

function accessors(): Signatures {
  return forEachSize((bits, type) => ({
    ...signatures(`Uint${bits}`, [$.byte.slice], [type]),
    ...signatures(`PutUint${bits}`, [$.byte.slice, type], []),
  }));
}

function appenders(): Signatures {
  return forEachSize((bits, type) => signatures(`AppendUint${bits}`, [$.byte.slice, type], [$.byte.slice]));
}

function definition(): { fields: Signatures; methods: Signatures } {
  return {
    fields: {},
    methods: { ...accessors(), ...appenders(), ...signatures("GoString", [], [$.string]) },
  };
}

export const ByteOrder$type: $.Type<ByteOrder | null> = /* @__PURE__ */ $.named(
  "encoding/binary.ByteOrder",
  () => ({
    underlying: $.interfaceOf(accessors()),
  }),
);

export const AppendByteOrder$type: $.Type<AppendByteOrder | null> = /* @__PURE__ */ $.named(
  "encoding/binary.AppendByteOrder",
  () => ({
    underlying: $.interfaceOf(appenders()),
  }),
);

function extend(b: Bytes, size: number): Bytes {
  return b.appendAll(new Array<number>(size).fill(0), $.byte);
}

// Each method touches its last byte first, so that a short slice panics as in Go and is left unchanged.
abstract class Order extends $.Struct {
  abstract PutUint16(b: Bytes, v: number): void;
  abstract PutUint32(b: Bytes, v: number): void;
  abstract PutUint64(b: Bytes, v: bigint): void;
  abstract String(): string;

  AppendUint16(b: Bytes, v: number): Bytes {
    const longer = extend(b, 2);
    this.PutUint16(longer.slice(b.length), v);
    return longer;
  }

  AppendUint32(b: Bytes, v: number): Bytes {
    const longer = extend(b, 4);
    this.PutUint32(longer.slice(b.length), v);
    return longer;
  }

  AppendUint64(b: Bytes, v: bigint): Bytes {
    const longer = extend(b, 8);
    this.PutUint64(longer.slice(b.length), v);
    return longer;
  }

  GoString(): string {
    return `binary.${this.String()}`;
  }
}

function getLittle(b: Bytes, at: number): number {
  return ((b.at(at + 3) << 24) | (b.at(at + 2) << 16) | (b.at(at + 1) << 8) | b.at(at)) >>> 0;
}

function putLittle(b: Bytes, at: number, v: number): void {
  b.set(at + 3, v >>> 24);
  b.set(at + 2, (v >>> 16) & 255);
  b.set(at + 1, (v >>> 8) & 255);
  b.set(at, v & 255);
}

function swap(v: number): number {
  return ((v << 24) | ((v & 0xff00) << 8) | ((v >>> 8) & 0xff00) | (v >>> 24)) >>> 0;
}

export class littleEndian extends Order {
  static $type: $.Type<littleEndian> = /* @__PURE__ */ $.struct(
    "encoding/binary.littleEndian",
    littleEndian,
    definition,
  );

  Uint16(b: Bytes): number {
    return (b.at(1) << 8) | b.at(0);
  }
  Uint32(b: Bytes): number {
    return getLittle(b, 0);
  }
  Uint64(b: Bytes): bigint {
    return fromHalves(getLittle(b, 4), getLittle(b, 0));
  }

  PutUint16(b: Bytes, v: number): void {
    b.set(1, v >> 8);
    b.set(0, v & 255);
  }

  PutUint32(b: Bytes, v: number): void {
    putLittle(b, 0, v);
  }

  PutUint64(b: Bytes, v: bigint): void {
    const low = $.low32(v);
    putLittle(b, 4, lastHigh32());
    putLittle(b, 0, low);
  }

  String(): string {
    return "LittleEndian";
  }
}

export class bigEndian extends Order {
  static $type: $.Type<bigEndian> = /* @__PURE__ */ $.struct(
    "encoding/binary.bigEndian",
    bigEndian,
    definition,
  );

  Uint16(b: Bytes): number {
    return b.at(1) | (b.at(0) << 8);
  }
  Uint32(b: Bytes): number {
    return swap(getLittle(b, 0));
  }
  Uint64(b: Bytes): bigint {
    const low = swap(getLittle(b, 4));
    return fromHalves(swap(getLittle(b, 0)), low);
  }

  PutUint16(b: Bytes, v: number): void {
    b.set(1, v & 255);
    b.set(0, v >> 8);
  }

  PutUint32(b: Bytes, v: number): void {
    putLittle(b, 0, swap(v));
  }

  PutUint64(b: Bytes, v: bigint): void {
    putLittle(b, 4, swap($.low32(v)));
    putLittle(b, 0, swap(lastHigh32()));
  }

  String(): string {
    return "BigEndian";
  }
}

export class nativeEndian extends littleEndian {
  static override $type: $.Type<nativeEndian> = /* @__PURE__ */ $.struct(
    "encoding/binary.nativeEndian",
    nativeEndian,
    definition,
  );

  /** Go embeds it, so emitted code may select it on the way to a promoted method. */
  get littleEndian(): littleEndian {
    return LittleEndian;
  }

  override String(): string {
    return "NativeEndian";
  }
}

export const BigEndian: bigEndian = /* @__PURE__ */ new bigEndian();
export const LittleEndian: littleEndian = /* @__PURE__ */ new littleEndian();
export const NativeEndian: nativeEndian = /* @__PURE__ */ new nativeEndian();
