// Encoding through a type's own methods.

import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import * as reflect from "../../reflect/index.ts";
import { type TextAppender, TextAppender$type, type TextMarshaler, TextMarshaler$type } from "../index.ts";
import { MarshalerError } from "./errors.ts";
import { isTime } from "./fields.ts";
import { type Encode, Failure, type Output } from "./output.ts";
import { compact, faultInCompacting } from "./spacing.ts";
import { escapeForHTML, escapeLineSeparators, quoteString } from "./syntax.ts";
import { type Marshaler, Marshaler$type } from "./types.ts";

type Result = [$.Slice<number>, $.error];

export function failure(type: $.Type, sourceFunc: string, Err: $.error): Failure {
  if (!isSince(27)) return new Failure(new MarshalerError({ Type: reflect.TypeFor(type), Err, sourceFunc }));
  const base = type.kind === "pointer" ? type.elem : type;
  if (isTime(base)) Err = errors.New(Err!.Error().replace("Time.MarshalJSON: ", ""));
  if (sourceFunc === "MarshalText" && appendsText(type)) sourceFunc = "AppendText";
  return new Failure(new MarshalerError({ Type: reflect.TypeFor(base.ptr), Err, sourceFunc }));
}

function appendsText(type: $.Type): boolean {
  return isSince(27) && type.implements(TextAppender$type);
}

export function marshalsText(type: $.Type): boolean {
  return type.implements(TextMarshaler$type) || appendsText(type);
}

export function textOf(type: $.Type, value: unknown): Result {
  const self = type.box<TextMarshaler & TextAppender>(value);
  return appendsText(type) ? self.AppendText($.nilSlice) : self.MarshalText();
}

function writeJSON(out: Output, type: $.Type, [data, err]: Result): void {
  if ((err ??= faultInCompacting(data)) !== null) throw failure(type, "MarshalJSON", err);
  const text = compact($.fromBytes(data));
  out.text += out.escapeHTML ? escapeForHTML(text) : isSince(27) ? escapeLineSeparators(text) : text;
}

function writeText(out: Output, type: $.Type, [data, err]: Result): void {
  if (err !== null) throw failure(type, "MarshalText", err);
  out.text += quoteString($.fromBytes(data), out.escapeHTML);
}

export function marshals(type: $.Type): boolean {
  return type.implements(Marshaler$type) || marshalsText(type);
}

/** Whether an addressable value is encoded by a method of its pointer. */
export function marshalsByPointer(type: $.Type): boolean {
  if (type.kind === "pointer" || type.implements(Marshaler$type)) return false;
  return type.ptr.implements(Marshaler$type) || (marshals(type.ptr) && !marshals(type));
}

/** `receiver` is the type of the values that the encoder is given; errors name `type`. */
export function methodEncoder(receiver: $.Type, type: $.Type): Encode {
  const isJSON = receiver.implements(Marshaler$type);
  return (out, value) => {
    if (value === null && receiver.kind !== "func") return void (out.text += "null");
    if (isJSON)
      return $.after(receiver.box<Marshaler>(value).MarshalJSON(), (result) => writeJSON(out, type, result));
    return $.after(textOf(receiver, value), (result) => writeText(out, type, result));
  };
}

/** The test of `omitzero`, which may have to wait. */
export function zeroTest(type: $.Type): (struct: object, property: string) => boolean {
  type Zeroer = { IsZero(): boolean };
  const zeroer = $.interfaceOf({ IsZero: $.funcOf([], [$.bool]) });
  const valueAt = (struct: object, property: string): unknown =>
    (struct as Record<string, unknown>)[property];
  if (type.implements(zeroer)) {
    return (struct, property) => {
      const self = type.box<Zeroer | null>(valueAt(struct, property));
      return (
        self === null || ($.valueOf(self) === null && $.typeOf(self)!.kind === "pointer") || self.IsZero()
      );
    };
  }
  if (type.ptr.implements(zeroer)) {
    return (struct, property) =>
      type.ptr.box<Zeroer>($.fieldPointer(type, struct as never, property as never)).IsZero();
  }
  if (type.kind === "interface") return (struct, property) => valueAt(struct, property) === null;
  return (struct, property) => reflect.ValueOf(type.box(valueAt(struct, property))).IsZero();
}
