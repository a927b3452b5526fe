import type * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";

export const EOF: $.error = /* @__PURE__ */ New("EOF");
export const ErrClosedPipe: $.error = /* @__PURE__ */ New("io: read/write on closed pipe");
export const ErrNoProgress: $.error = /* @__PURE__ */ New("multiple Read calls return no data or error");
export const ErrShortBuffer: $.error = /* @__PURE__ */ New("short buffer");
export const ErrShortWrite: $.error = /* @__PURE__ */ New("short write");
export const ErrUnexpectedEOF: $.error = /* @__PURE__ */ New("unexpected EOF");
