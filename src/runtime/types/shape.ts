import type { Backing } from "../slices/backing.ts";
import type { Type } from "./type.ts";

export type Kind =
  | "bool"
  | "string"
  | "int"
  | "int8"
  | "int16"
  | "int32"
  | "int64"
  | "uint"
  | "uint8"
  | "uint16"
  | "uint32"
  | "uint64"
  | "uintptr"
  | "float32"
  | "float64"
  | "complex64"
  | "complex128"
  | "unsafePointer"
  | "pointer"
  | "slice"
  | "array"
  | "map"
  | "chan"
  | "func"
  | "struct"
  | "interface";

export type Direction = "both" | "send" | "receive";

export interface Field {
  readonly name: string;
  readonly property: string;
  readonly type: Type;
  readonly tag: string;
  readonly embedded: boolean;
  readonly forwarders?: Member["forwarders"];
  /** Empty for an exported name. */
  readonly pkgPath: string;
}

export interface Method {
  readonly name: string;
  readonly property: string;
  readonly type: Type;
  /** Empty for an exported name. */
  readonly pkgPath: string;
}

/** A field or method with more to say than its type. */
export interface Member {
  readonly memberType: Type;
  readonly tag?: string;
  readonly embedded?: boolean;
  readonly pkg?: string;
  /** For a struct that embeds this field. It comes with the field so that other code does without promotion. */
  readonly forwarders?: (receiver: Type) => Forwarders;
}

export type Call = (receiver: unknown, ...args: unknown[]) => unknown;

/** The methods of a box, as calls on its value. */
export type Forwarders = [property: string, call: Call][];

export type Members = Record<string, Type | Member>;

export type StructClass<T = unknown> = new (...args: never[]) => T;

/** What a named type adds to its underlying type. */
export interface Declaration {
  readonly packageName?: string;
  readonly methods?: Members;
  readonly pointerMethods?: Members;
  /** The object with the static forms of the methods. */
  readonly holder?: object;
}

export interface Layout {
  readonly size: number;
  readonly align: number;
  readonly hasPointers: boolean;
  readonly comparable: boolean;
  /** Of a struct's fields. */
  readonly offsets?: readonly number[];
}

/** All that a type shares with its underlying type. */
export interface Shape {
  readonly kind: Kind;
  readonly backing: Backing;
  /** A function, because the types that it depends on may not be defined yet. */
  layout(): Layout;
  /** Reflection shows a type argument's package by path, and any other by name. */
  spell?(byPath: boolean): string;
  zero(): unknown;
  copy?(value: unknown): unknown;
  assign?(target: unknown, source: unknown): void;
  equal?(a: unknown, b: unknown): boolean;
  /** For 32-bit floats, the float64 that prints the same. Only code that has such a type carries it. */
  printed?(x: number): number;
  readonly elem?: Type;
  readonly key?: Type;
  readonly length?: number;
  readonly direction?: Direction;
  readonly params?: readonly Type[];
  readonly results?: readonly Type[];
  readonly variadic?: boolean;
  readonly fields?: readonly Field[];
  readonly methods?: readonly Method[];
  /** An interface's. They are here so that only code which has an interface type carries method sets. */
  holds?(x: unknown): boolean;
  lacks?(type: Type): Method | undefined;
  /** Why an assertion to this interface fails. */
  refusal?(x: unknown, wanted: Type): string;
}

export function listMembers(members: Members | undefined, pkg: string): Field[] {
  return Object.entries(members ?? {}).map(([property, entry]) => {
    const detail: Member = "memberType" in entry ? entry : { memberType: entry };
    const name = property.split("$")[0];
    const pkgPath = /^\p{Lu}/u.test(name) ? "" : (detail.pkg ?? pkg);
    return {
      name,
      property,
      type: detail.memberType,
      tag: detail.tag ?? "",
      embedded: !!detail.embedded,
      forwarders: detail.forwarders,
      pkgPath,
    };
  });
}

/** Go's order for a method set: exported names first. */
export function byName(a: Method, b: Method): number {
  return (
    Number(a.pkgPath !== "") - Number(b.pkgPath !== "") || (a.name < b.name ? -1 : Number(a.name > b.name))
  );
}

export const isPointer = (type: Type): boolean => type.name === "" && type.kind === "pointer";

export function lastElement(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The layout of a value of one or more words that point into the heap. */
export function words(count: number, comparable: boolean): () => Layout {
  return () => ({ size: 8 * count, align: 8, hasPointers: true, comparable });
}
