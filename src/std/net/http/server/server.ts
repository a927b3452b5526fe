import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import { Condition } from "../../../internal/condition.ts";
import { hasTrait } from "../../../internal/error-traits.ts";
import { signatures } from "../../../internal/signatures.ts";
import * as log from "../../../log/index.ts";
import * as time from "../../../time/index.ts";
import { type Conn, Conn$type, type Listener, Listener$type } from "../../interfaces.ts";
import { Listen } from "../../listener.ts";
import { ErrServerClosed } from "../errors.ts";
import { type Handler, Handler$type } from "../interfaces.ts";
import { type ConnState, ConnState$type } from "./conn-state.ts";
import { type Connection, connectionOpener } from "./connection.ts";
import { LocalAddrContextKey, ServerContextKey } from "./context-keys.ts";

const retryDelay = 50_000_000n;

export class Server extends $.Struct {
  static $type: $.Type<Server> = /* @__PURE__ */ $.struct("net/http.Server", Server, () => ({
    fields: {
      Addr: $.string,
      Handler: Handler$type,
      ReadTimeout: time.Duration$type,
      ReadHeaderTimeout: time.Duration$type,
      WriteTimeout: time.Duration$type,
      IdleTimeout: time.Duration$type,
      MaxHeaderBytes: $.int,
      ConnState: $.funcOf([Conn$type, ConnState$type], []),
      ErrorLog: log.Logger.$type.ptr,
      BaseContext: $.funcOf([Listener$type], [context.Context$type]),
      ConnContext: $.funcOf([context.Context$type, Conn$type], [context.Context$type]),
    },
    pointerMethods: {
      ...signatures("Close ListenAndServe", [], [$.error]),
      ...signatures("RegisterOnShutdown", [$.funcOf([], [])], []),
      ...signatures("Serve", [Listener$type], [$.error]),
      ...signatures("SetKeepAlivesEnabled", [$.bool], []),
      ...signatures("Shutdown", [context.Context$type], [$.error]),
    },
  }));

  Addr: string;
  Handler: Handler | null;
  ReadTimeout: time.Duration;
  ReadHeaderTimeout: time.Duration;
  WriteTimeout: time.Duration;
  IdleTimeout: time.Duration;
  MaxHeaderBytes: number;
  ConnState: ((c: Conn | null, state: ConnState) => $.Awaitable<void>) | null;
  ErrorLog: log.Logger | null;
  BaseContext: ((l: Listener | null) => $.Awaitable<context.Context | null>) | null;
  ConnContext: ((ctx: context.Context | null, c: Conn | null) => $.Awaitable<context.Context | null>) | null;

  keepsAlive = true;
  readonly connections = new Set<Connection>();
  /** Told whenever a connection closes or falls idle. */
  readonly changed = new Condition();
  private isClosed = false;
  private readonly listeners = new Set<Listener>();
  private readonly onShutdown: (() => $.Awaitable<void>)[] = [];

  constructor(init: Partial<Server> = {}) {
    super();
    this.Addr = init.Addr ?? "";
    this.Handler = init.Handler ?? null;
    this.ReadTimeout = init.ReadTimeout ?? 0n;
    this.ReadHeaderTimeout = init.ReadHeaderTimeout ?? 0n;
    this.WriteTimeout = init.WriteTimeout ?? 0n;
    this.IdleTimeout = init.IdleTimeout ?? 0n;
    this.MaxHeaderBytes = init.MaxHeaderBytes ?? 0;
    this.ConnState = init.ConnState ?? null;
    this.ErrorLog = init.ErrorLog ?? null;
    this.BaseContext = init.BaseContext ?? null;
    this.ConnContext = init.ConnContext ?? null;
  }

  ListenAndServe(): $.error {
    if (this.isClosed) return ErrServerClosed;
    return $.after(Listen("tcp", this.Addr || ":http"), ([listener, err]) => err ?? this.Serve(listener));
  }

  Serve(l: Listener | null): $.error {
    return $.drive(this.serve(l!));
  }

  Close(): $.error {
    for (const connection of this.connections) connection.abort();
    return $.drive(this.stopListening());
  }

  Shutdown(ctx: context.Context | null): $.error {
    return $.drive(this.shutdown(ctx!));
  }

  RegisterOnShutdown(f: (() => $.Awaitable<void>) | null): void {
    this.onShutdown.push(() => f!());
  }

  SetKeepAlivesEnabled(v: boolean): void {
    this.keepsAlive = v;
    if (!v) for (const connection of this.connections) connection.closeIfIdle();
  }

  log(message: string): void {
    return (this.ErrorLog ?? log.Default()).Print(message);
  }

  private *serve(listener: Listener): $.Task<$.error> {
    this.listeners.add(listener);
    const err = this.isClosed ? ErrServerClosed : yield* this.acceptAll(listener);
    if (this.listeners.delete(listener)) yield* $.wait(listener.Close());
    return err;
  }

  private *acceptAll(listener: Listener): $.Task<$.error> {
    const base = this.BaseContext ? yield* $.wait(this.BaseContext(listener)) : context.Background();
    if (base === null) throw $.panic("BaseContext returned a nil context");
    const shared = context.WithValue(base, ServerContextKey, this);
    const open = connectionOpener(this);
    for (;;) {
      const [conn, err] = yield* $.wait(listener.Accept());
      if (this.isClosed) {
        yield* $.wait(conn?.Close());
        return ErrServerClosed;
      }
      if (err === null) {
        const ctx = this.ConnContext ? yield* $.wait(this.ConnContext(shared, conn)) : shared;
        if (ctx === null) throw $.panic("ConnContext returned nil");
        yield* open(conn!, context.WithValue(ctx, LocalAddrContextKey, yield* $.wait(conn!.LocalAddr())));
      } else if (yield* $.wait(hasTrait(err, "Temporary"))) yield* $.wait(time.Sleep(retryDelay));
      else return err;
    }
  }

  private *stopListening(): $.Task<$.error> {
    this.isClosed = true;
    let firstError: $.error = null;
    for (const listener of this.listeners) {
      this.listeners.delete(listener);
      const err = yield* $.wait(listener.Close());
      firstError ??= err;
    }
    return firstError;
  }

  private *shutdown(ctx: context.Context): $.Task<$.error> {
    const err = yield* this.stopListening();
    for (const hook of this.onShutdown) $.go(hook);
    this.SetKeepAlivesEnabled(false);
    let expired = false;
    const stop = context.AfterFunc(ctx, () => {
      expired = true;
      this.changed.notify();
    });
    const isQuiet = (): boolean => [...this.connections].every((connection) => !connection.isActive);
    yield* this.changed.until(() => expired || isQuiet());
    stop();
    return isQuiet() ? err : yield* $.wait(ctx.Err());
  }
}

export function ListenAndServe(addr: string, handler: Handler | null): $.error {
  return new Server({ Addr: addr, Handler: handler }).ListenAndServe();
}

export function Serve(l: Listener | null, handler: Handler | null): $.error {
  return new Server({ Handler: handler }).Serve(l);
}
