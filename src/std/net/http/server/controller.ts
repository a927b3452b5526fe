import * as $ from "../../../../runtime/index.ts";
import { signatures } from "../../../internal/signatures.ts";
import { Time } from "../../../time/time.ts";
import { ErrNotSupported } from "../errors.ts";
import { Flusher$type, type ResponseWriter, ResponseWriter$type } from "../interfaces.ts";

export class ResponseController extends $.Struct {
  static $type: $.Type<ResponseController> = /* @__PURE__ */ $.struct(
    "net/http.ResponseController",
    ResponseController,
    () => ({
      fields: { rw: ResponseWriter$type },
      pointerMethods: {
        ...signatures("EnableFullDuplex Flush", [], [$.error]),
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
  const wrapper = $.interfaceOf(signatures("Unwrap", [], [ResponseWriter$type]));
  for (;;) {
    const methods = writer as Record<string, (...args: Time[]) => $.error>;
    if (able.is(writer)) return yield* $.wait(methods[method](...args));
    if (method === "FlushError" && Flusher$type.is(writer))
      return yield* $.wait($.after(methods.Flush(), () => null));
    if (!wrapper.is(writer)) return ErrNotSupported;
    writer = yield* $.wait(methods.Unwrap());
  }
}

export function NewResponseController(rw: ResponseWriter | null): ResponseController {
  return new ResponseController({ rw });
}
