import type { Complex } from "../numbers/complex.ts";
import { addressOf } from "../pointers.ts";
import type { Slice } from "../slices/slice.ts";
import { pointsToNothing, typeOf, valueOf } from "../types/dynamic.ts";
import { Struct } from "../types/library-struct.ts";
import type { Fields } from "../types/struct.ts";
import type { Type } from "../types/type.ts";

/** Gives 31 bits, the same for equal keys. */
export type Hash = (key: never) => number;

/** Gives something that `mix` takes, the same for equal keys. */
type Digest = (key: never) => unknown;

/** Thrown inside a digest. The map words the panic, which depends on its state. */
export class Unhashable {
  readonly type: Type;

  constructor(type: Type) {
    this.type = type;
  }
}

const digests = /* @__PURE__ */ new Map<Type, Digest>();

export function hashFor(type: Type): Hash {
  const digest = digestFor(type);
  return type.isAggregate ? (digest as Hash) : (key) => mix(0, digest(key));
}

function digestFor(type: Type): Digest {
  let digest = digests.get(type);
  if (!digest) digests.set(type, (digest = makeDigest(type)));
  return digest;
}

export type Equality = (a: never, b: never) => boolean;

const equalities = /* @__PURE__ */ new Map<Type, Equality>();

export function equalityFor(type: Type): Equality {
  let equality = equalities.get(type);
  if (!equality) equalities.set(type, (equality = makeEquality(type)));
  return equality;
}

function makeEquality(type: Type): Equality {
  const { fields } = type;
  if (
    !(type.class?.prototype instanceof Struct) &&
    fields.every((field) => field.name !== "_" && !field.type.shape.equal)
  ) {
    const [p, q, r] = fields.map(({ property }) => property);
    if (fields.length === 2) return (a: Fields, b: Fields) => a[p] === b[p] && a[q] === b[q];
    if (fields.length === 3) return (a: Fields, b: Fields) => a[p] === b[p] && a[q] === b[q] && a[r] === b[r];
  }
  return type.shape.equal ?? ((a, b) => a === b);
}

const itself = (key: unknown): unknown => key;

// NaN equals nothing, so each one gets its own bucket.
const floatDigest = (key: number): number => (key === key ? key : Math.random());

function makeDigest(type: Type): Digest {
  switch (type.kind) {
    case "float32":
    case "float64":
      return floatDigest;
    case "complex64":
    case "complex128":
      return (key: Complex) => mix(mix(0, floatDigest(key.real)), floatDigest(key.imag));
    case "interface":
      return interfaceDigest;
    case "array":
      return arrayDigest(digestFor(type.elem));
    case "struct":
      return structDigest(type);
    default:
      return type.shape.equal && !type.elem?.class ? addressOf : itself;
  }
}

function interfaceDigest(key: unknown): unknown {
  if (typeof key !== "object" || key === null) return key;
  if (!("$value" in key)) return pointsToNothing(key) ? typeOf(key)!.id : key;
  const type = typeOf(key)!;
  if (!type.comparable) throw new Unhashable(type);
  const digest = digestFor(type)(valueOf(key) as never);
  // Keys of many empty struct types, as contexts use, must not share one bucket.
  return type.isAggregate ? mix(type.id, digest) : digest;
}

function arrayDigest(element: Digest): Digest {
  return (key: Slice<never>) => {
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = mix(hash, element(key.at(i)));
    return hash;
  };
}

function structDigest(type: Type): Digest {
  const fields = type.fields.filter(({ name }) => name !== "_");
  if (fields.length === 0 && type.class?.prototype instanceof Struct) {
    return (key: Fields) =>
      Object.values(key).reduce((hash: number, v) => (typeof v === "object" ? hash : mix(hash, v)), 0);
  }
  const properties = fields.map(({ property }) => property);
  const parts = fields.map((field) => digestFor(field.type));
  // A property is read fastest where its name never varies, so short keys do without the loop.
  const [p, q, r] = properties;
  if (parts.every((part) => part === itself)) {
    if (parts.length === 2) return (key: Fields) => mix(mix(0, key[p]), key[q]);
    if (parts.length === 3) return (key: Fields) => mix(mix(mix(0, key[p]), key[q]), key[r]);
  }
  return (key: Record<string, never>) => {
    let hash = 0;
    for (let i = 0; i < parts.length; i++) {
      const value = key[properties[i]];
      hash = mix(hash, parts[i] === itself ? value : parts[i](value));
    }
    return hash;
  };
}

/** Folds a digest into a hash of 31 bits, which every engine holds unboxed. */
function mix(hash: number, digest: unknown): number {
  const bits = typeof digest === "number" && (digest | 0) === digest ? digest : bitsOf(digest);
  hash = Math.imul(hash ^ bits, 0x9e3779b1) + 0x7f4a7c15;
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return (hash ^ (hash >>> 14)) >> 1;
}

const wide = /* @__PURE__ */ new BigInt64Array(1);
const float = /* @__PURE__ */ (() => new Float64Array(wide.buffer))();
const halves = /* @__PURE__ */ (() => new Int32Array(wide.buffer))();

function bitsOf(digest: unknown): number {
  if (typeof digest === "string") {
    let hash = digest.length;
    for (let i = 0; i < digest.length; i++) hash = Math.imul(hash ^ digest.charCodeAt(i), 16777619);
    return hash;
  }
  if (typeof digest === "bigint") wide[0] = digest;
  else float[0] = typeof digest === "object" ? addressOf(digest) : Number(digest);
  const high = Math.imul(halves[1], 0x85ebca6b);
  return high ^ (high >>> 16) ^ halves[0];
}
