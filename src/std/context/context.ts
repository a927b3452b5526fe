import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { Time } from "../time/index.ts";

export type Signal = $.Chan<Record<never, never>>;
export type Deadline = [deadline: Time, ok: boolean];

export interface Context {
  Deadline(): Deadline;
  Done(): Signal;
  Err(): $.error;
  Value(key: unknown): unknown;
}

function interfaceMethods(): Record<string, $.Type> {
  return {
    Deadline: $.funcOf([], [Time.$type, $.bool]),
    Done: $.funcOf([], [$.chanOf($.structOf({}), "receive")]),
    Err: $.funcOf([], [$.error]),
    Value: $.funcOf([$.any], [$.any]),
  };
}

export function contextMethods(): Record<string, $.Type> {
  return { ...interfaceMethods(), String: $.funcOf([], [$.string]) };
}

export const Context$type: $.Type<Context | null> = /* @__PURE__ */ $.named("context.Context", () => ({
  underlying: $.interfaceOf(interfaceMethods()),
}));

export const Canceled: $.error = /* @__PURE__ */ New("context canceled");

class deadlineExceededError extends $.Struct {
  static $type: $.Type<deadlineExceededError> = /* @__PURE__ */ $.struct(
    "context.deadlineExceededError",
    deadlineExceededError,
    () => ({
      methods: {
        Error: $.funcOf([], [$.string]),
        Temporary: $.funcOf([], [$.bool]),
        Timeout: $.funcOf([], [$.bool]),
      },
    }),
  );

  Error(): string {
    return "context deadline exceeded";
  }

  Temporary(): boolean {
    return true;
  }

  Timeout(): boolean {
    return true;
  }
}

export const DeadlineExceeded: $.error = /* @__PURE__ */ (() =>
  deadlineExceededError.$type.box<$.error>(new deadlineExceededError()))();

export function checkParent(parent: Context | null): Context {
  if (parent === null) throw $.panic("cannot create context from nil parent");
  return parent;
}

/** How a context's String method shows its parent, a key or a value. */
export function describe(x: unknown): $.Awaitable<string> {
  if (x === null) return "<nil>";
  if (typeof x === "string") return x;
  const stringer = $.interfaceOf<{ String(): string }>({ String: $.funcOf([], [$.string]) });
  return stringer.is(x) ? stringer.unbox(x).String() : $.typeOf(x)!.toString();
}

class emptyCtx extends $.Struct {
  Deadline(): Deadline {
    return [new Time(), false];
  }

  Done(): Signal {
    return $.nilChan;
  }

  Err(): $.error {
    return null;
  }

  Value(): unknown {
    return null;
  }
}

class backgroundCtx extends emptyCtx {
  static $type: $.Type<backgroundCtx> = /* @__PURE__ */ $.struct(
    "context.backgroundCtx",
    backgroundCtx,
    () => ({
      methods: contextMethods(),
    }),
  );

  String(): string {
    return "context.Background";
  }
}

class todoCtx extends emptyCtx {
  static $type: $.Type<todoCtx> = /* @__PURE__ */ $.struct("context.todoCtx", todoCtx, () => ({
    methods: contextMethods(),
  }));

  String(): string {
    return "context.TODO";
  }
}

export function Background(): Context {
  return backgroundCtx.$type.box(new backgroundCtx());
}

export function TODO(): Context {
  return todoCtx.$type.box(new todoCtx());
}

class withoutCancelCtx extends emptyCtx {
  static $type: $.Type<withoutCancelCtx> = /* @__PURE__ */ $.struct(
    "context.withoutCancelCtx",
    withoutCancelCtx,
    () => ({
      fields: { c: Context$type },
      methods: contextMethods(),
    }),
  );

  c: Context | null;

  constructor(parent: Context | null = null) {
    super();
    this.c = parent;
  }

  override Value(key?: unknown): unknown {
    return key === cancelKey ? null : this.c!.Value(key);
  }

  String(): string {
    return $.after(describe(this.c), (parent) => `${parent}.WithoutCancel`);
  }
}

/** Asking for this key finds the nearest context that can be cancelled, even through a program's own contexts. */
export const cancelKey: unknown = /* @__PURE__ */ (() => $.int.ptr.box($.ref(0)))();

export function WithoutCancel(parent: Context | null): Context {
  return withoutCancelCtx.$type.box(new withoutCancelCtx(checkParent(parent)));
}
