import * as $ from "../../runtime/index.ts";
import {
  Canceled,
  cancelKey,
  checkParent,
  type Context,
  Context$type,
  contextMethods,
  type Deadline,
  describe,
  type Signal,
} from "./context.ts";

export type CancelFunc = () => void;
export type CancelCauseFunc = (cause: $.error) => void;

export const CancelFunc$type: $.Type<CancelFunc | null> = /* @__PURE__ */ $.named(
  "context.CancelFunc",
  () => ({
    underlying: $.funcOf([], []),
  }),
);

export const CancelCauseFunc$type: $.Type<CancelCauseFunc | null> = /* @__PURE__ */ $.named(
  "context.CancelCauseFunc",
  () => ({
    underlying: $.funcOf([$.error], []),
  }),
);

interface AfterFuncer {
  AfterFunc(f: () => unknown): () => unknown;
}

export class cancelCtx extends $.Struct {
  static $type: $.Type<cancelCtx> = /* @__PURE__ */ $.struct("context.cancelCtx", cancelCtx, () => ({
    fields: { Context: $.member(Context$type, { embedded: true }), err: $.error, cause: $.error },
    pointerMethods: contextMethods(),
  }));

  Context: Context;
  err: $.error = null;
  cause: $.error = null;
  /** Called once, on cancellation. */
  onCancel: (() => void) | undefined;
  /** Cancels this context or an ancestor whose time is up, for a program too busy for timers to fire. */
  checkClock: (() => void) | undefined;
  private readonly done: Signal = $.makeChan($.structOf({}));
  private children: Set<cancelCtx> | undefined;
  private detach: (() => unknown) | undefined;

  constructor(parent: Context | null = null) {
    super();
    this.Context = parent!;
  }

  Deadline(): Deadline {
    return this.Context.Deadline();
  }

  Done(): Signal {
    this.checkClock?.();
    return this.done;
  }

  Err(): $.error {
    this.checkClock?.();
    return this.err;
  }

  Value(key: unknown): unknown {
    return key === cancelKey ? this : this.Context.Value(key);
  }

  String(): string {
    return $.after(describe(this.Context), (parent) => `${parent}.WithCancel`);
  }

  cancel(err: $.error, cause: $.error): void {
    if (this.err !== null) return;
    if (err === null) throw $.panic("context: internal error: missing cancel error");
    this.err = err;
    this.cause = cause ?? err;
    this.checkClock = undefined;
    this.done.close();
    this.onCancel?.();
    for (const child of this.children ?? []) child.cancel(err, this.cause);
    this.detach?.();
  }

  /** Arranges to be cancelled with the parent. */
  *follow(): $.Task<this> {
    const parent = this.Context;
    const done = yield* $.wait(parent.Done());
    if (done === $.nilChan) return this;
    if ($.trySelect([done.receiving()]).index === 0) {
      yield* this.inherit();
      return this;
    }
    const ancestor = yield* $.wait(parent.Value(cancelKey));
    if (ancestor instanceof cancelCtx && ancestor.done === done) this.join(ancestor);
    else if (afterFuncerType().is(parent)) {
      this.detach = yield* $.wait((parent as Context & AfterFuncer).AfterFunc(() => $.drive(this.inherit())));
    } else {
      $.go(async () => {
        const { index } = await $.select([done.receiving(), this.done.receiving()]);
        if (index === 0) await $.drive(this.inherit());
      });
    }
    return this;
  }

  private join(ancestor: cancelCtx): void {
    if (ancestor.err !== null) return this.cancel(ancestor.err, ancestor.cause);
    const siblings = (ancestor.children ??= new Set());
    siblings.add(this);
    this.detach = () => siblings.delete(this);
    this.checkClock = ancestor.checkClock;
  }

  private *inherit(): $.Task<void> {
    this.cancel(yield* $.wait(this.Context.Err()), yield* $.wait(Cause(this.Context)));
  }
}

function afterFuncerType(): $.Type {
  return $.interfaceOf({ AfterFunc: $.funcOf([$.funcOf([], [])], [$.funcOf([], [$.bool])]) });
}

export function Cause(c: Context | null): $.error {
  return $.after(c!.Err(), (err: $.error) =>
    err === null
      ? null
      : $.after(c!.Value(cancelKey), (owner) => (owner instanceof cancelCtx ? owner.cause : null) ?? err),
  );
}

export function WithCancelCause(parent: Context | null): [ctx: Context, cancel: CancelCauseFunc] {
  return $.drive(function* () {
    const ctx = yield* new cancelCtx(checkParent(parent)).follow();
    return [ctx, (cause) => ctx.cancel(Canceled, cause)];
  });
}

export function WithCancel(parent: Context | null): [ctx: Context, cancel: CancelFunc] {
  return $.drive(function* () {
    const ctx = yield* new cancelCtx(checkParent(parent)).follow();
    return [ctx, () => ctx.cancel(Canceled, null)];
  });
}

export function AfterFunc(ctx: Context | null, f: (() => $.Awaitable<void>) | null): () => boolean {
  const watcher = new cancelCtx(ctx);
  watcher.onCancel = () => $.go(() => f!());
  const stop = (): boolean => {
    if (watcher.err !== null) return false;
    watcher.onCancel = undefined;
    watcher.cancel(Canceled, null);
    return true;
  };
  return $.after($.drive(watcher.follow()), () => stop);
}
