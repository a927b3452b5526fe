// The fixed-size layout of values: no padding, and zeros for blank fields.

import * as $ from "../../../runtime/index.ts";
import { fillable } from "../../internal/byte-room.ts";

/** The size in bytes, or -1 for a type that has none. */
export function sizeOf(type: $.Type): number {
  if (type.kind === "array") return sizeOfMany(type.elem, type.length);
  if (type.kind !== "struct") return /^bool$|\d$/.test(type.kind) ? type.size : -1;
  const sizes = type.fields.map((field) => sizeOf(field.type));
  return sizes.includes(-1) ? -1 : sizes.reduce((sum, size) => sum + size, 0);
}

export function sizeOfMany(element: $.Type, count: number): number {
  const size = sizeOf(element);
  return size < 0 ? -1 : size * count;
}

/** The width of each number in a value, in order. */
export function* widthsOf(type: $.Type, value: unknown): Generator<number> {
  if (type.kind === "struct") {
    for (const field of type.fields) yield* widthsOf(field.type, field.type.zero());
  } else if (type.kind === "array" || type.kind === "slice") {
    for (const element of value as $.Slice<unknown>) yield* widthsOf(type.elem, element);
  } else if (type.kind.startsWith("complex")) yield* [type.size / 2, type.size / 2];
  else yield type.size;
}

export class Cursor {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly little: boolean;
  private position = 0;

  constructor(bytes: Uint8Array, little: boolean) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.little = little;
  }

  /** The bytes must start as zeros. */
  write(type: $.Type, value: unknown): void {
    const { view, little } = this;
    switch (type.kind) {
      case "struct":
        for (const field of type.fields) {
          if (field.name === "_") this.advance(sizeOf(field.type));
          else this.write(field.type, (value as Record<string, unknown>)[field.property]);
        }
        return;
      case "array":
      case "slice": {
        const elements = value as $.Slice<number>;
        if (type.elem.kind === "uint8")
          return this.bytes.set($.view(elements), this.advance(elements.length));
        for (let i = 0; i < elements.length; i++) this.write(type.elem, elements.at(i));
        return;
      }
      case "complex64":
      case "complex128":
        this.write(partOf(type), (value as $.Complex).real);
        return this.write(partOf(type), (value as $.Complex).imag);
      case "float32":
        return view.setFloat32(this.advance(4), value as number, little);
      case "float64":
        return view.setFloat64(this.advance(8), value as number, little);
      case "int64":
      case "uint64":
        return view.setBigUint64(this.advance(8), value as bigint, little);
      case "int32":
      case "uint32":
        return view.setUint32(this.advance(4), value as number, little);
      case "int16":
      case "uint16":
        return view.setUint16(this.advance(2), value as number, little);
      default:
        return view.setUint8(this.advance(1), Number(value));
    }
  }

  /** Fills a struct, array or slice in place, and gives the new value. */
  read(type: $.Type, old: unknown, settable = true): unknown {
    const { view, little } = this;
    if (type.kind === "struct") {
      const struct = old as Record<string, unknown>;
      for (const { name, type: fieldType, property, pkgPath, embedded } of type.fields) {
        const exported = !pkgPath || (embedded && fieldType.kind === "struct");
        if (name === "_") this.advance(sizeOf(fieldType));
        else struct[property] = this.read(fieldType, struct[property], settable && exported);
      }
      return old;
    }
    if (type.kind === "array" || type.kind === "slice") {
      const elements = old as $.Slice<unknown>;
      if (type.elem.kind === "uint8" && settable) {
        fillable(old as $.Slice<number>).set(
          this.bytes.subarray(this.advance(elements.length), this.position),
        );
      } else
        for (let i = 0; i < elements.length; i++)
          elements.set(i, this.read(type.elem, elements.at(i), settable));
      return old;
    }
    if (!settable) {
      const setter = `Set${type.kind[0].toUpperCase()}${type.kind.slice(1).replace(/\d+/, "")}`;
      throw $.panic(`reflect: reflect.Value.${setter} using value obtained using unexported field`);
    }
    switch (type.kind) {
      case "complex64":
      case "complex128":
        return $.complex(this.read(partOf(type), 0) as number, this.read(partOf(type), 0) as number);
      case "float32":
        return view.getFloat32(this.advance(4), little);
      case "float64":
        return view.getFloat64(this.advance(8), little);
      case "int64":
        return view.getBigInt64(this.advance(8), little);
      case "uint64":
        return view.getBigUint64(this.advance(8), little);
      case "int32":
        return view.getInt32(this.advance(4), little);
      case "uint32":
        return view.getUint32(this.advance(4), little);
      case "int16":
        return view.getInt16(this.advance(2), little);
      case "uint16":
        return view.getUint16(this.advance(2), little);
      case "int8":
        return view.getInt8(this.advance(1));
      case "uint8":
        return view.getUint8(this.advance(1));
      default:
        return view.getUint8(this.advance(1)) !== 0;
    }
  }

  private advance(size: number): number {
    return (this.position += size) - size;
  }
}

function partOf(complex: $.Type): $.Type {
  return complex.kind === "complex64" ? $.float32 : $.float64;
}
