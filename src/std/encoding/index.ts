import * as $ from "../../runtime/index.ts";

export interface BinaryAppender {
  AppendBinary(b: $.Slice<number>): [$.Slice<number>, $.error];
}
export const BinaryAppender$type: $.Type<BinaryAppender | null> = /* @__PURE__ */ $.named(
  "encoding.BinaryAppender",
  () => ({
    underlying: $.interfaceOf({ AppendBinary: $.funcOf([$.byte.slice], [$.byte.slice, $.error]) }),
  }),
);

export interface BinaryMarshaler {
  MarshalBinary(): [$.Slice<number>, $.error];
}
export const BinaryMarshaler$type: $.Type<BinaryMarshaler | null> = /* @__PURE__ */ $.named(
  "encoding.BinaryMarshaler",
  () => ({
    underlying: $.interfaceOf({ MarshalBinary: $.funcOf([], [$.byte.slice, $.error]) }),
  }),
);

export interface BinaryUnmarshaler {
  UnmarshalBinary(data: $.Slice<number>): $.error;
}
export const BinaryUnmarshaler$type: $.Type<BinaryUnmarshaler | null> = /* @__PURE__ */ $.named(
  "encoding.BinaryUnmarshaler",
  () => ({
    underlying: $.interfaceOf({ UnmarshalBinary: $.funcOf([$.byte.slice], [$.error]) }),
  }),
);

export interface TextAppender {
  AppendText(b: $.Slice<number>): [$.Slice<number>, $.error];
}
export const TextAppender$type: $.Type<TextAppender | null> = /* @__PURE__ */ $.named(
  "encoding.TextAppender",
  () => ({
    underlying: $.interfaceOf({ AppendText: $.funcOf([$.byte.slice], [$.byte.slice, $.error]) }),
  }),
);

export interface TextMarshaler {
  MarshalText(): [$.Slice<number>, $.error];
}
export const TextMarshaler$type: $.Type<TextMarshaler | null> = /* @__PURE__ */ $.named(
  "encoding.TextMarshaler",
  () => ({
    underlying: $.interfaceOf({ MarshalText: $.funcOf([], [$.byte.slice, $.error]) }),
  }),
);

export interface TextUnmarshaler {
  UnmarshalText(text: $.Slice<number>): $.error;
}
export const TextUnmarshaler$type: $.Type<TextUnmarshaler | null> = /* @__PURE__ */ $.named(
  "encoding.TextUnmarshaler",
  () => ({
    underlying: $.interfaceOf({ UnmarshalText: $.funcOf([$.byte.slice], [$.error]) }),
  }),
);
