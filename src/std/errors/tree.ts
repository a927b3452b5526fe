import * as $ from "../../runtime/index.ts";

type Failure = NonNullable<$.error>;

function withMethod<T>(name: string, signature: () => $.Type): $.Type<T> {
  return $.named<T>(`errors.has${name}`, () => ({ underlying: $.interfaceOf({ [name]: signature() }) }));
}

interface Hooks {
  Unwrap(): $.Awaitable<$.error>;
  Is(target: $.error): $.Awaitable<boolean>;
  As(target: unknown): $.Awaitable<boolean>;
}

const wrapsOne = /* @__PURE__ */ withMethod<Hooks>("Unwrap", () => $.funcOf([], [$.error]));
const wrapsMany = /* @__PURE__ */ withMethod<{ Unwrap(): $.Awaitable<$.Slice<$.error>> }>("Unwrap", () =>
  $.funcOf([], [$.error.slice]),
);
const hasIs = /* @__PURE__ */ withMethod<Hooks>("Is", () => $.funcOf([$.error], [$.bool]));
const hasAs = /* @__PURE__ */ withMethod<Hooks>("As", () => $.funcOf([$.any], [$.bool]));

/** Walks an error and all that it wraps, depth first, until one matches. */
function* search(err: $.error, matches: (err: Failure) => $.Awaitable<boolean>): $.Task<boolean> {
  while (err !== null) {
    const found = matches(err);
    if ($.isPending(found) ? yield* $.wait(found) : found) return true;
    if (!wrapsOne.is(err)) break;
    const next: $.Awaitable<$.error> = wrapsOne.unbox(err).Unwrap();
    err = $.isPending(next) ? yield* $.wait(next) : next;
  }
  if (wrapsMany.is(err)) {
    for (const branch of yield* $.wait(wrapsMany.unbox(err).Unwrap()))
      if (yield* search(branch, matches)) return true;
  }
  return false;
}

export function Unwrap(err: $.error): $.error {
  return wrapsOne.is(err) ? (wrapsOne.unbox(err).Unwrap() as $.error) : null;
}

export function Is(err: $.error, target: $.error): boolean {
  if (err === null || target === null) return err === target;
  const comparable = $.typeOf(target)!.comparable;
  if (comparable && $.equal(err, target)) return true;
  return $.drive(
    search(
      err,
      (next) => (comparable && $.equal(next, target)) || (hasIs.is(next) && hasIs.unbox(next).Is(target)),
    ),
  );
}

/** Stores the first error of the tree that is a `T` at `pointer`, which `target` holds as an interface. */
function extract<T>(err: $.error, T: $.Type<T>, pointer: unknown, target: unknown): boolean {
  return $.drive(
    search(err, (next) => {
      if (!T.is(next)) return hasAs.is(next) && hasAs.unbox(next).As(target);
      $.storeAt(T, pointer, T.unbox(next));
      return true;
    }),
  );
}

export function As(err: $.error, target: unknown): boolean {
  if (err === null) return false;
  const type = $.typeOf(target);
  if (type === null) throw $.panic("errors: target cannot be nil");
  const pointer = $.valueOf(target);
  if (type.kind !== "pointer" || pointer === null) throw $.panic("errors: target must be a non-nil pointer");
  if (type.elem.kind !== "interface" && !type.elem.implements($.error)) {
    throw $.panic("errors: *target must be interface or implement error");
  }
  return extract(err, type.elem, pointer, target);
}

export function AsType<E>(E: $.Type<E>, err: $.error): [E, boolean] {
  const pointer = $.newPointer(E);
  return $.after(extract(err, E, pointer, E.ptr.box(pointer)), (found): [E, boolean] => [
    found ? $.load(E, pointer) : E.zero(),
    found,
  ]);
}
