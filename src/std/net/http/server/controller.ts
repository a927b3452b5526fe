import * as $ from "../../../../runtime/index.ts";
import { ReadWriter } from "../../../bufio/index.ts";
import { signatures } from "../../../internal/signatures.ts";
import { Time } from "../../../time/time.ts";
import { type Conn, Conn$type } from "../../interfaces.ts";
import { ErrNotSupported } from "../errors.ts";
import {
  Flusher$type,
  type Hijacker,
  Hijacker$type,
  type ResponseWriter,
  ResponseWriter$type,
} from "../interfaces.ts";

export class ResponseController extends $.Struct {
  static $type: $.Type<ResponseController> = /* @__PURE__ */ $.struct(
    "net/http.ResponseController",
    ResponseController,
    () => ({
      fields: { rw: ResponseWriter$type },
      pointerMethods: {
        ...signatures("EnableFullDuplex Flush", [], [$.error]),
        ...signatures("Hijack", [], [Conn$type, ReadWriter.$type.ptr, $.error]),
        ...signatures("SetReadDeadline SetWriteDeadline", [Time.$type], [$.error]),
      },
    }),
  );

  rw: ResponseWriter | null;

  constructor(init: Partial<ResponseController> = {}) {
    super();
    this.rw = init.rw ?? null;
  }

  EnableFullDuplex(): $.error {
    return $.drive(callUnwrapping(this.rw, "EnableFullDuplex"));
  }

  Flush(): $.error {
    return $.drive(callUnwrapping(this.rw, "FlushError"));
  }

  Hijack(): [Conn | null, ReadWriter | null, $.error] {
    return $.after($.drive(unwrap(this.rw, [Hijacker$type])), (found) =>
      found ? (found as Hijacker).Hijack() : [null, null, ErrNotSupported],
    );
  }

  SetReadDeadline(deadline: Time): $.error {
    return $.drive(callUnwrapping(this.rw, "SetReadDeadline", deadline));
  }

  SetWriteDeadline(deadline: Time): $.error {
    return $.drive(callUnwrapping(this.rw, "SetWriteDeadline", deadline));
  }
}

/** Calls the method on the first writer that has it. */
function* callUnwrapping(writer: unknown, method: string, ...args: Time[]): $.Task<$.error> {
  const able = $.interfaceOf(
    signatures(
      method,
      args.map(() => Time.$type),
      [$.error],
    ),
  );
  const found = yield* unwrap(writer, method === "FlushError" ? [able, Flusher$type] : [able]);
  if (!found) return ErrNotSupported;
  const methods = found as Record<string, (...args: Time[]) => $.error>;
  return yield* $.wait(able.is(found) ? methods[method](...args) : $.after(methods.Flush(), () => null));
}

/** The first writer that has one of the interfaces, or null. */
function* unwrap(writer: unknown, wanted: $.Type[]): $.Task<unknown> {
  const wrapper = $.interfaceOf(signatures("Unwrap", [], [ResponseWriter$type]));
  while (!wanted.some((type) => type.is(writer))) {
    if (!wrapper.is(writer)) return null;
    writer = yield* $.wait((writer as { Unwrap(): unknown }).Unwrap());
  }
  return writer;
}

export function NewResponseController(rw: ResponseWriter | null): ResponseController {
  return new ResponseController({ rw });
}
