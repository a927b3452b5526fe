import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import type { Duration } from "../../../time/index.ts";
import { ErrHandlerTimeout } from "../errors.ts";
import { handlerOf, reply } from "../handlers.ts";
import type { Header } from "../header.ts";
import { type Handler, type ResponseWriter, writerMethods } from "../interfaces.ts";
import type { Request } from "../request.ts";
import { checkStatus } from "../status.ts";

const defaultMessage = "<html><head><title>Timeout</title></head><body><h1>Timeout</h1></body></html>";

/** Holds a response back until it is known to be in time. */
class HeldResponse extends $.Struct {
  static $type: $.Type<HeldResponse> = /* @__PURE__ */ $.struct(
    "net/http.timeoutWriter",
    HeldResponse,
    () => ({ fields: {}, pointerMethods: writerMethods() }),
  );

  readonly header: Header = new Map();
  status = 0;
  body: $.Slice<number> = $.nilSlice;
  err: $.error = null;

  Header(): Header {
    return this.header;
  }

  WriteHeader(code: number): void {
    checkStatus(code);
    this.status ||= code;
  }

  Write(p: $.Slice<number>): [number, $.error] {
    if (this.err !== null) return [0, this.err];
    this.status ||= 200;
    this.body = this.body.appendAll(p, $.byte);
    return [p.length, null];
  }
}

function* serveInTime(
  handler: Handler,
  timeout: Duration,
  message: string,
  w: ResponseWriter,
  r: Request,
): $.Task<void> {
  const [ctx, cancel] = yield* $.wait(context.WithTimeout(r.Context(), timeout));
  const held = new HeldResponse();
  const outcome = yield* $.wait(
    $.park<"done" | "late" | { thrown: unknown }>((wake) => {
      context.AfterFunc(ctx, () => wake("late"));
      $.go(async () => {
        try {
          await handler.ServeHTTP(held, r.WithContext(ctx));
          wake(ctx.Err() === null ? "done" : "late");
        } catch (thrown) {
          wake({ thrown });
        }
      });
    }),
  );
  const cause = ctx.Err();
  cancel();
  if (typeof outcome === "object") throw outcome.thrown;
  if (outcome === "late") {
    held.err = $.equal(cause, context.DeadlineExceeded) ? ErrHandlerTimeout : cause;
    return yield* reply(w, 503, held.err === ErrHandlerTimeout ? message : "");
  }
  const header = yield* $.wait(w.Header());
  for (const [key, values] of held.header) header.set(key, values);
  yield* $.wait(w.WriteHeader(held.status || 200));
  yield* $.wait(w.Write(held.body));
}

export function TimeoutHandler(h: Handler | null, dt: Duration, msg: string): Handler {
  return handlerOf((w, r) => $.drive(serveInTime(h!, dt, msg || defaultMessage, w, r)));
}
