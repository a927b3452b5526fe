import { type Backing, grownAs, plainBacking, typedAs } from "../slices/backing.ts";
import { nilSlice, Slice } from "../slices/slice.ts";
import { failedAssertion } from "./assertion.ts";
import { Box, boxMaker } from "./box.ts";
import { bareTypeName, declaredType } from "./declared.ts";
import {
  type Declaration,
  type Direction,
  type Field,
  type Forwarders,
  type Kind,
  lastElement,
  type Layout,
  type Members,
  type Shape,
  type StructClass,
  words,
} from "./shape.ts";

/**
 * The values of a descriptor that TypeScript cannot work out. A pointer, for one, is a `Ref` or the value
 * itself, depending on a difference between structs and other types that only Go's types make.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** A type's definition, which may mention the type itself. */
export interface Definition extends Declaration {
  readonly shape: Shape;
  /** What a named type is declared as: another type, or a class with these fields. */
  readonly underlying?: Type;
  readonly fields?: Members;
  forwarders?(owner: Type, hasPointer: boolean): Forwarders;
}

let nextId = 0;

/**
 * The descriptor of a Go type. There is one per type, so `===` is type identity. A bundler cannot drop a method, so
 * what is costly and not always needed is a function elsewhere, or comes with the shape that needs it.
 */
export class Type<out T = unknown> {
  readonly id = nextId++;
  /** Empty for an unnamed type. It includes any type arguments. */
  name: string;
  readonly pkgPath: string;
  typeArgs: readonly Type[] = [];
  /** Set for a named struct. */
  readonly class: StructClass | undefined;
  /** Whether an interface holds a non-nil value as it is. */
  isDirect = false;

  readonly #define: () => Definition;
  #definition: Definition | undefined;
  #shape: Shape | undefined;
  #layout: Layout | undefined;
  #fullName: string | undefined;
  #pointer: Type | undefined;
  #slice: Type | undefined;
  #makeBox: ((value: unknown) => unknown) | null | undefined;

  constructor(define: () => Definition, qualifiedName = "", structClass?: StructClass) {
    const dot = qualifiedName.split("[")[0].lastIndexOf(".");
    this.name = qualifiedName.slice(dot + 1);
    this.pkgPath = qualifiedName.slice(0, Math.max(dot, 0));
    this.class = structClass;
    this.#define = define;
  }

  get definition(): Definition {
    return (this.#definition ??= this.#define());
  }
  get shape(): Shape {
    return (this.#shape ??= this.definition.shape);
  }
  get kind(): Kind {
    return this.shape.kind;
  }
  get backing(): Backing {
    return this.shape.backing;
  }
  get elem(): Type {
    return this.shape.elem!;
  }
  get key(): Type {
    return this.shape.key!;
  }
  get length(): number {
    return this.shape.length!;
  }
  get direction(): Direction {
    return this.shape.direction!;
  }
  get params(): readonly Type[] {
    return this.shape.params!;
  }
  get results(): readonly Type[] {
    return this.shape.results!;
  }
  get variadic(): boolean {
    return this.shape.variadic === true;
  }
  get fields(): readonly Field[] {
    return this.shape.fields ?? [];
  }
  get isAggregate(): boolean {
    return (this.#shape ?? this.shape).copy !== undefined;
  }
  get layout(): Layout {
    return (this.#layout ??= this.shape.layout());
  }
  get size(): number {
    return this.layout.size;
  }
  get align(): number {
    return this.layout.align;
  }
  get hasPointers(): boolean {
    return this.layout.hasPointers;
  }
  get comparable(): boolean {
    return this.layout.comparable;
  }
  get ptr(): Type<Unchecked> {
    return (this.#pointer ??= pointerType(this));
  }
  get slice(): Type<Slice<T>> {
    return (this.#slice ??= sliceType(this)) as Type<Slice<T>>;
  }

  toString(byPath = false): string {
    if (this.name === "") return this.shape.spell!(byPath);
    if (this.pkgPath === "") return this.name;
    return `${byPath ? this.pkgPath : (this.definition.packageName ?? lastElement(this.pkgPath))}.${this.name}`;
  }

  toJSON(): string {
    return this.toString();
  }

  implements(iface: Type): boolean {
    return !iface.shape.lacks!(this);
  }

  zero(): T {
    return this.shape.zero() as T;
  }

  // These skip the getter, which would use up the engine's budget for inlining.
  copy(value: T): T {
    const shape = this.#shape ?? this.shape;
    return shape.copy === undefined ? value : (shape.copy(value) as T);
  }

  store(old: T, value: T): T {
    const shape = this.#shape ?? this.shape;
    if (shape.assign === undefined) return value;
    shape.assign(old, value);
    return old;
  }

  equal(a: T, b: T): boolean {
    const shape = this.#shape ?? this.shape;
    return shape.equal === undefined ? a === b : shape.equal(a, b);
  }

  /** A copy of a slice of this type's values, with room for `count` more. */
  grown(slice: Slice<T>, count: number): Slice<T> {
    return grownAs(this, slice, count);
  }

  /** The same window, knowing that it holds aggregates even if it was made without this descriptor. */
  typed(slice: Slice<T>): Slice<T> {
    return typedAs(this, slice);
  }

  box<I = unknown>(value: T): I {
    if (this.isDirect && value !== null) return value as unknown as I;
    if (this.#makeBox === undefined) this.#makeBox = boxMaker(this);
    return (this.#makeBox === null ? new Box(this, value) : this.#makeBox(value)) as I;
  }

  is(x: unknown): boolean {
    const shape = this.#shape ?? this.shape;
    if (shape.holds !== undefined) return shape.holds(x);
    const declared = declaredType(x);
    return declared ? declared === this : bareTypeName(x) === (this.#fullName ??= this.toString(true));
  }

  unbox<V = T>(x: unknown): NoInfer<V> {
    if (typeof x !== "object" || x === null || (this.#shape ?? this.shape).holds !== undefined) return x as V;
    const value = (x as Box<V>).$value;
    return value === undefined ? (x as V) : value;
  }

  assert<V = T>(x: unknown, staticTypeName = "interface {}"): NoInfer<V> {
    if (!this.is(x)) throw failedAssertion(staticTypeName, x, this);
    return this.unbox<V>(x);
  }

  check<V = T>(x: unknown): [value: NoInfer<V>, ok: boolean] {
    const ok = this.is(x);
    return [ok ? this.unbox<V>(x) : (this.zero() as unknown as V), ok];
  }
}

export function unnamed<T>(shape: Shape): Type<T> {
  return new Type(() => ({ shape }));
}

/** The shape of a type whose zero value is `null`. */
export function nullable(kind: Kind, layout: () => Layout, spell: Shape["spell"]): Shape {
  return { kind, backing: plainBacking, layout, spell, zero: () => null };
}

/** Two pointers to the same place may be different objects, unless they are structs. */
export function samePointer(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a === null || b === null) return false;
  if (a instanceof Slice) return b instanceof Slice && a.array === b.array && a.offset === b.offset;
  const [p, q] = [a, b] as { $base?: object; $key?: unknown }[];
  return p.$base !== undefined && p.$base === q.$base && p.$key === q.$key;
}

function pointerType(elem: Type): Type {
  const shape = nullable("pointer", words(1, true), (byPath) => `*${elem.toString(byPath)}`);
  const type = unnamed({ ...shape, elem, equal: elem.class ? undefined : samePointer });
  type.isDirect = elem.class !== undefined;
  return type;
}

function sliceType(elem: Type): Type {
  const shape = nullable("slice", words(3, false), (byPath) => `[]${elem.toString(byPath)}`);
  return unnamed({ ...shape, elem, zero: () => nilSlice });
}
