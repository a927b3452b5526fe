import * as $ from "../../runtime/index.ts";
import { BothDir, type ChanDir, RecvDir, SendDir } from "./chan-dir.ts";
import type { StructField } from "./fields.ts";
import { descriptorOf, reflectType, type Type } from "./type.ts";

export function PointerTo(t: Type | null): Type {
  return reflectType(descriptorOf(t).ptr);
}

export function PtrTo(t: Type | null): Type {
  return PointerTo(t);
}

export function SliceOf(t: Type | null): Type {
  return reflectType(descriptorOf(t).slice);
}

export function ArrayOf(length: number, elem: Type | null): Type {
  if (length < 0) throw $.panic("reflect: negative length passed to ArrayOf");
  if (Number(length) * descriptorOf(elem).size >= 2 ** 64)
    throw $.panic("reflect.ArrayOf: array size would exceed virtual address space");
  return reflectType($.arrayOf(descriptorOf(elem), length));
}

export function MapOf(key: Type | null, elem: Type | null): Type {
  if (!key!.Comparable()) throw $.panic(`reflect.MapOf: invalid key type ${key!.String()}`);
  return reflectType($.mapOf(descriptorOf(key), descriptorOf(elem)));
}

export function ChanOf(dir: ChanDir, t: Type | null): Type {
  if (t!.Size() >= 1 << 16) throw $.panic("reflect.ChanOf: element size too large");
  if (dir < RecvDir || dir > BothDir) throw $.panic("reflect.ChanOf: invalid dir");
  return reflectType(
    $.chanOf(descriptorOf(t), dir === RecvDir ? "receive" : dir === SendDir ? "send" : undefined),
  );
}

export function FuncOf(ins: $.Slice<Type | null>, outs: $.Slice<Type | null>, variadic: boolean): Type {
  const params = ins.toArray().map(descriptorOf);
  if (variadic && params.at(-1)?.kind !== "slice")
    throw $.panic("reflect.FuncOf: last arg of variadic func must be slice");
  if (ins.length + outs.length > 128) throw $.panic("reflect.FuncOf: too many arguments");
  return reflectType($.funcOf(params, outs.toArray().map(descriptorOf), variadic));
}

const reservedMembers: string[] = ["then", "toJSON", "clone", "assign", "equals", "prototype"];

/** The property that the compiler would give the field. */
function propertyFor(name: string, index: number): string {
  if (name === "_") return `_$${index}`;
  return reservedMembers.includes(name) || name in Object.prototype ? `${name}$` : name;
}

function problemWith({ Name, PkgPath, Type, Anonymous }: StructField, index: number): string | null {
  if (Name === "") return `field ${index} has no name`;
  if (!/^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(Name)) return `field ${index} has invalid name`;
  if (Type === null) return `field ${index} has no type`;
  if (Anonymous && PkgPath !== "") return `field "${Name}" is anonymous but has PkgPath set`;
  if (PkgPath === "" && /^[a-z_]/.test(Name)) return `field "${Name}" is unexported but missing PkgPath`;
  const type = descriptorOf(Type);
  const pointsAtIndirect =
    type.kind === "pointer" && (type.elem.kind === "pointer" || type.elem.kind === "interface");
  return Anonymous && pointsAtIndirect && type.name === "" ? `illegal embedded field type ${type}` : null;
}

export function StructOf(fields: $.Slice<StructField>): Type {
  const members: Record<string, ReturnType<typeof $.member>> = {};
  let pkg = "";
  for (const [i, field] of fields.toArray().entries()) {
    const property = propertyFor(field.Name, i);
    const problem =
      problemWith(field, i) ?? (Object.hasOwn(members, property) ? `duplicate field ${field.Name}` : null);
    if (problem !== null) throw $.panic(`reflect.StructOf: ${problem}`);
    if (pkg !== "" && field.PkgPath !== "" && pkg !== field.PkgPath) {
      throw $.panic(`reflect.Struct: fields with different PkgPath ${pkg} and ${field.PkgPath}`);
    }
    pkg ||= field.PkgPath;
    members[property] = $.member(descriptorOf(field.Type), { tag: field.Tag, embedded: field.Anonymous });
  }
  return reflectType($.structOf(members, pkg));
}
