// An `unsafe.Pointer` is a root, which stands for one allocation, and an offset in bytes as Go lays that out.
import { fatal } from "../panics/fatal.ts";
import { reserve, roomOf } from "../pointers.ts";
import type { Slice } from "../slices/slice.ts";
import { len } from "../strings/indexing.ts";
import { encode } from "../strings/utf8.ts";
import type { Type } from "../types/type.ts";
import type { Draft } from "./drafts.ts";
import { findLast } from "./find-last.ts";

export const WORD = 8;

/** The part of a root that has turned out to lie inside some other value. */
export interface Claim {
  start: number;
  end: number;
  owner: Address;
}

export class Root {
  size: number;
  /** What the root's made-up address is reserved for. */
  readonly storage: object;
  declare claims: Claim[] | undefined;
  /** Each view is made once, so that pointers to it compare equal. */
  declare views: Map<string, object> | undefined;
  declare drafts: Map<number, Draft> | undefined;
  #number: number | undefined;

  constructor(storage: object, size: number) {
    this.storage = storage;
    this.size = size;
  }

  /** The same for equal pointers. */
  get identity(): unknown {
    return this;
  }

  /** Where the root starts, as a `uintptr`. It is what `%p` prints, where that leaves room. */
  get number(): number {
    const room = roomOf(this.storage);
    return (this.#number ??= this.size <= room ? reserve(this.storage, room) : reserve(this, this.size));
  }
}

/** One value, by its ordinary pointer. */
export class Variable extends Root {
  readonly type: Type;

  constructor(type: Type, pointer: object) {
    super(pointer, type.size);
    this.type = type;
  }
}

/** The plain array behind some slices. */
export class Elements extends Root {
  readonly elem: Type;
  /** An empty window at the array's start. */
  readonly origin: Slice<unknown>;

  constructor(elem: Type, origin: Slice<unknown>) {
    super(origin.array, 0);
    this.elem = elem;
    this.origin = origin;
  }
}

/** The buffer behind typed arrays, which can be read as any kind of number. */
export class Bytes extends Root {
  /** By their constructors. */
  declare arrays: Map<unknown, ArrayBufferView> | undefined;
  #data: DataView | undefined;

  get buffer(): ArrayBufferLike {
    return (this.storage as ArrayBufferView).buffer;
  }

  get data(): DataView {
    return (this.#data ??= new DataView(this.buffer));
  }
}

/** Far above all other addresses, so that a `uintptr` shows that it came from a string. */
export const TEXT_ADDRESSES = 0x10_0000_0000_0000;

/** A string's bytes, which are only encoded if something looks at them. Equal strings share an address. */
export class Text extends Bytes {
  readonly text: string;
  #buffer: ArrayBufferLike | undefined;

  constructor(text: string) {
    super(Text, len(text));
    this.text = text;
  }

  override get identity(): unknown {
    return this.text;
  }

  /** Only for hashing and printing: see `toUintptr`. */
  override get number(): number {
    let hash = this.size;
    for (let i = 0; i < this.text.length && i < 64; i++) hash = Math.imul(hash, 31) + this.text.charCodeAt(i);
    return TEXT_ADDRESSES / 2 + (hash >>> 0) * 4096;
  }

  override get buffer(): ArrayBufferLike {
    if (!this.#buffer) note((this.#buffer = encode(this.text).slice().buffer), new Address(this, 0));
    return this.#buffer;
  }
}

/** A map, a channel, a function or a type: there is no memory behind it. */
export class Opaque extends Root {
  /** Absent for a type. */
  readonly type: Type | undefined;

  constructor(value: object, type?: Type) {
    super(value, 0);
    this.type = type;
  }
}

class Nowhere extends Root {
  override get number(): number {
    return 0;
  }
}

/** The root of integers that were never addresses. */
export const nowhere: Root = /* @__PURE__ */ new Nowhere(Nowhere, 0);

/** `$base` and `$key` serve `samePointer`, and `$number` serves `addressOf`. */
export class Address {
  declare readonly root: Root;
  declare readonly offset: number;

  constructor(root: Root, offset: number) {
    this.root = root;
    this.offset = offset;
  }

  /** The same place, in the largest value that it is known to be part of. */
  get outermost(): Address {
    const { root, offset } = this;
    const claim = root.claims && findLast(root.claims, ({ start, end }) => start <= offset && offset < end);
    return claim ? claim.owner.plus(offset - claim.start).outermost : this;
  }

  get $base(): unknown {
    return this.outermost.root.identity;
  }

  get $key(): number {
    return this.outermost.offset;
  }

  get $number(): number {
    const { root, offset } = this.outermost;
    return root.number + offset;
  }

  plus(bytes: number): Address {
    return bytes === 0 ? this : new Address(this.root, this.offset + bytes);
  }
}

class Itself {
  constructor(object: object) {
    return object;
  }
}

/** Adds private fields to any object. That shows nowhere, and costs the collector far less than a `WeakMap`. */
class Noted extends Itself {
  #address: Address | undefined;
  #type: Type | undefined;

  static address(object: object): Address | undefined {
    return #address in object ? object.#address : undefined;
  }

  static type(object: object): Type | undefined {
    return #address in object ? object.#type : undefined;
  }

  static note(object: object, address: Address, type: Type | undefined): void {
    const noted = #address in object ? object : new Noted(object);
    noted.#address = address;
    noted.#type = type;
  }
}

/** Says where an ordinary pointer leads, and to what type. */
export function note(pointer: object, address: Address, type?: Type): Address {
  Noted.note(pointer, address, type);
  return address;
}

export function notedAddress(pointer: object): Address | undefined {
  return Noted.address(pointer);
}

export function notedType(pointer: object): Type | undefined {
  return Noted.type(pointer);
}

let attempts = 0;
const failure = {};

/** For what has a meaning in Go's memory and none here. */
export function stop(what: string): never {
  if (attempts > 0) throw failure;
  return fatal(`unsafe: ${what}`);
}

/** Gives `undefined` where `make` would stop. */
export function attempt<T>(make: () => T): T | undefined {
  attempts++;
  try {
    return make();
  } catch (thrown) {
    if (thrown !== failure) throw thrown;
    return undefined;
  } finally {
    attempts--;
  }
}
