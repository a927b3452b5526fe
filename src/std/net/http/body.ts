import * as $ from "../../../runtime/index.ts";
import type { Inflow } from "../../internal/inflow.ts";
import { signatures, transfers } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import { MaxBytesError } from "./errors.ts";
import type { ResponseWriter } from "./interfaces.ts";

type Bytes = $.Slice<number>;

export function readCloserMethods(): Record<string, $.Type> {
  return { ...transfers("Read"), ...signatures("Close", [], [$.error]) };
}

export class noBody extends $.Struct {
  static $type: $.Type<noBody> = /* @__PURE__ */ $.struct("net/http.noBody", noBody, () => ({
    fields: {},
    methods: { ...readCloserMethods(), ...signatures("WriteTo", [io.Writer$type], [$.int64, $.error]) },
  }));

  Read(_p: Bytes): [number, $.error] {
    return [0, io.EOF];
  }
  WriteTo(_w: io.Writer | null): [bigint, $.error] {
    return [0n, null];
  }
  Close(): $.error {
    return null;
  }
}

export const NoBody: noBody = /* @__PURE__ */ new noBody();

export function emptyBody(): io.ReadCloser {
  return noBody.$type.box(NoBody);
}

export function isEmptyBody(body: io.Reader | null): boolean {
  return body === null || noBody.$type.is(body);
}

/** The body of a message from the network. */
export class Body extends $.Struct {
  static $type: $.Type<Body> = /* @__PURE__ */ $.struct("net/http.body", Body, () => ({
    fields: {},
    pointerMethods: readCloserMethods(),
  }));

  source: Pick<Inflow, "read"> | undefined;
  onClose: (() => void) | undefined;

  constructor(init: Partial<Body> = {}) {
    super();
    this.source = init.source;
    this.onClose = init.onClose;
  }

  Read(p: Bytes): [number, $.error] {
    return $.drive(this.source!.read(p));
  }

  Close(): $.error {
    this.onClose!();
    return null;
  }
}

export class LimitedBody extends $.Struct {
  static $type: $.Type<LimitedBody> = /* @__PURE__ */ $.struct(
    "net/http.maxBytesReader",
    LimitedBody,
    () => ({ fields: {}, pointerMethods: readCloserMethods() }),
  );

  body: io.ReadCloser | null = null;
  limit = 0n;
  onExcess: (() => void) | undefined = undefined;
  private used = 0n;
  private err: $.error = null;

  Read(p: Bytes): [number, $.error] {
    if (this.err !== null || p.length === 0) return [0, this.err];
    const left = Number(this.limit - this.used);
    // One byte more shows whether the limit is passed.
    return $.after(this.body!.Read(p.slice(0, Math.min(p.length, left + 1))), ([n, err]) => {
      if (n > left) this.onExcess?.();
      this.used += BigInt(n);
      this.err = n > left ? new MaxBytesError({ Limit: this.limit }) : err;
      return [Math.min(n, left), this.err];
    });
  }

  Close(): $.error {
    return this.body!.Close();
  }
}

export function MaxBytesReader(w: ResponseWriter | null, r: io.ReadCloser | null, n: bigint): io.ReadCloser {
  const onExcess = (): void => (w as { refuseMoreRequests?(): void } | null)?.refuseMoreRequests?.();
  return Object.assign(new LimitedBody(), { body: r, limit: n < 0n ? 0n : n, onExcess });
}
