import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import { ErrUnsupported } from "../../errors/index.ts";
import { signatures } from "../../internal/signatures.ts";

export class ProtocolError extends $.Struct {
  static $type: $.Type<ProtocolError> = /* @__PURE__ */ $.struct(
    "net/http.ProtocolError",
    ProtocolError,
    () => ({
      fields: { ErrorString: $.string },
      pointerMethods: { ...signatures("Error", [], [$.string]), ...signatures("Is", [$.error], [$.bool]) },
    }),
  );

  ErrorString: string;

  constructor(init: Partial<ProtocolError> = {}) {
    super();
    this.ErrorString = init.ErrorString ?? "";
  }

  Error(): string {
    return this.ErrorString;
  }

  Is(err: $.error): boolean {
    return this === ErrNotSupported && err === ErrUnsupported;
  }
}

export class MaxBytesError extends $.Struct {
  static $type: $.Type<MaxBytesError> = /* @__PURE__ */ $.struct(
    "net/http.MaxBytesError",
    MaxBytesError,
    () => ({
      fields: { Limit: $.int64 },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  Limit: bigint;

  constructor(init: Partial<MaxBytesError> = {}) {
    super();
    this.Limit = init.Limit ?? 0n;
  }

  Error(): string {
    return "http: request body too large";
  }
}

export const ErrAbortHandler: $.error = /* @__PURE__ */ New("net/http: abort Handler");
export const ErrBodyNotAllowed: $.error = /* @__PURE__ */ New(
  "http: request method or response status code does not allow body",
);
export const ErrBodyReadAfterClose: $.error = /* @__PURE__ */ New("http: invalid Read on closed Body");
export const ErrContentLength: $.error = /* @__PURE__ */ New(
  "http: wrote more than the declared Content-Length",
);
export const ErrHandlerTimeout: $.error = /* @__PURE__ */ New("http: Handler timeout");
export const ErrHijacked: $.error = /* @__PURE__ */ New("http: connection has been hijacked");
export const ErrMissingFile: $.error = /* @__PURE__ */ New("http: no such file");
export const ErrNoCookie: $.error = /* @__PURE__ */ New("http: named cookie not present");
export const ErrNoLocation: $.error = /* @__PURE__ */ New("http: no Location header in response");
export const ErrSchemeMismatch: $.error = /* @__PURE__ */ New(
  "http: server gave HTTP response to HTTPS client",
);
export const ErrServerClosed: $.error = /* @__PURE__ */ New("http: Server closed");
export const ErrUseLastResponse: $.error = /* @__PURE__ */ New("net/http: use last response");

export const ErrMissingBoundary: ProtocolError = /* @__PURE__ */ new ProtocolError({
  ErrorString: "no multipart boundary param in Content-Type",
});
export const ErrNotMultipart: ProtocolError = /* @__PURE__ */ new ProtocolError({
  ErrorString: "request Content-Type isn't multipart/form-data",
});
export const ErrNotSupported: ProtocolError = /* @__PURE__ */ new ProtocolError({
  ErrorString: "feature not supported",
});
