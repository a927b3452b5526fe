import type * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";

export const ErrAdvanceTooFar: $.error = /* @__PURE__ */ New(
  "bufio.Scanner: SplitFunc returns advance count beyond input",
);
export const ErrBadReadCount: $.error = /* @__PURE__ */ New("bufio.Scanner: Read returned impossible count");
export const ErrBufferFull: $.error = /* @__PURE__ */ New("bufio: buffer full");
export const ErrFinalToken: $.error = /* @__PURE__ */ New("final token");
export const ErrInvalidUnreadByte: $.error = /* @__PURE__ */ New("bufio: invalid use of UnreadByte");
export const ErrInvalidUnreadRune: $.error = /* @__PURE__ */ New("bufio: invalid use of UnreadRune");
export const ErrNegativeAdvance: $.error = /* @__PURE__ */ New(
  "bufio.Scanner: SplitFunc returns negative advance count",
);
export const ErrNegativeCount: $.error = /* @__PURE__ */ New("bufio: negative count");
export const ErrTooLong: $.error = /* @__PURE__ */ New("bufio.Scanner: token too long");
