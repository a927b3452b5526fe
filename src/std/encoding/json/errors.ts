import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import { signatures } from "../../internal/signatures.ts";
import * as reflect from "../../reflect/index.ts";
import * as strconv from "../../strconv/index.ts";

export class SyntaxError extends $.Struct {
  static $type: $.Type<SyntaxError> = /* @__PURE__ */ $.struct(
    "encoding/json.SyntaxError",
    SyntaxError,
    () => ({
      fields: { msg: $.string, Offset: $.int64 },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  msg: string;
  Offset: bigint;

  constructor(init: Partial<SyntaxError> = {}) {
    super();
    this.msg = init.msg ?? "";
    this.Offset = init.Offset ?? 0n;
  }

  Error(): string {
    return this.msg;
  }
}

export class UnmarshalTypeError extends $.Struct {
  static $type: $.Type<UnmarshalTypeError> = /* @__PURE__ */ $.struct(
    "encoding/json.UnmarshalTypeError",
    UnmarshalTypeError,
    () => ({
      fields: {
        Value: $.string,
        Type: reflect.Type$type,
        Offset: $.int64,
        Struct: $.string,
        Field: $.string,
        ...(isSince(27) && { Err: $.error }),
      },
      pointerMethods: {
        ...signatures("Error", [], [$.string]),
        ...(isSince(27) && signatures("Unwrap", [], [$.error])),
      },
    }),
  );

  Value: string;
  Type: reflect.Type | null;
  Offset: bigint;
  Struct: string;
  Field: string;
  Err: $.error;

  constructor(init: Partial<UnmarshalTypeError> = {}) {
    super();
    this.Value = init.Value ?? "";
    this.Type = init.Type ?? null;
    this.Offset = init.Offset ?? 0n;
    this.Struct = init.Struct ?? "";
    this.Field = init.Field ?? "";
    this.Err = init.Err ?? null;
  }

  Error(): string {
    const isElement = isSince(27) && /(?:^|\.)\d+$/.test(this.Field);
    const field = `${isElement ? "" : "Go struct field "}${this.Struct}.${this.Field}`;
    const place = this.Struct || this.Field ? field : "Go value";
    const text = `json: cannot unmarshal ${this.Value} into ${place} of type ${this.Type!.String()}`;
    return this.Err === null ? text : $.after(this.Err.Error(), (cause) => `${text}: ${cause}`);
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export class InvalidUnmarshalError extends $.Struct {
  static $type: $.Type<InvalidUnmarshalError> = /* @__PURE__ */ $.struct(
    "encoding/json.InvalidUnmarshalError",
    InvalidUnmarshalError,
    () => ({
      fields: { Type: reflect.Type$type },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  Type: reflect.Type | null;

  constructor(init: Partial<InvalidUnmarshalError> = {}) {
    super();
    this.Type = init.Type ?? null;
  }

  Error(): string {
    if (this.Type === null) return "json: Unmarshal(nil)";
    return `json: Unmarshal(${this.Type.Kind() === reflect.Pointer ? "nil" : "non-pointer"} ${this.Type.String()})`;
  }
}

export class UnsupportedTypeError extends $.Struct {
  static $type: $.Type<UnsupportedTypeError> = /* @__PURE__ */ $.struct(
    "encoding/json.UnsupportedTypeError",
    UnsupportedTypeError,
    () => ({
      fields: { Type: reflect.Type$type },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  Type: reflect.Type | null;

  constructor(init: Partial<UnsupportedTypeError> = {}) {
    super();
    this.Type = init.Type ?? null;
  }

  Error(): string {
    return `json: unsupported type: ${this.Type!.String()}`;
  }
}

export class UnsupportedValueError extends $.Struct {
  static $type: $.Type<UnsupportedValueError> = /* @__PURE__ */ $.struct(
    "encoding/json.UnsupportedValueError",
    UnsupportedValueError,
    () => ({
      fields: { Value: reflect.Value.$type, Str: $.string },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  Value: reflect.Value;
  Str: string;

  constructor(init: Partial<UnsupportedValueError> = {}) {
    super();
    this.Value = init.Value ?? new reflect.Value();
    this.Str = init.Str ?? "";
  }

  Error(): string {
    return `json: unsupported value: ${this.Str}`;
  }
}

export class MarshalerError extends $.Struct {
  static $type: $.Type<MarshalerError> = /* @__PURE__ */ $.struct(
    "encoding/json.MarshalerError",
    MarshalerError,
    () => ({
      fields: { Type: reflect.Type$type, Err: $.error, sourceFunc: $.string },
      pointerMethods: { ...signatures("Error", [], [$.string]), ...signatures("Unwrap", [], [$.error]) },
    }),
  );

  Type: reflect.Type | null;
  Err: $.error;
  sourceFunc: string;

  constructor(init: Partial<MarshalerError> = {}) {
    super();
    this.Type = init.Type ?? null;
    this.Err = init.Err ?? null;
    this.sourceFunc = init.sourceFunc ?? "";
  }

  Error(): string {
    const method = this.sourceFunc || "MarshalJSON";
    return $.after(
      this.Err!.Error(),
      (cause) => `json: error calling ${method} for type ${this.Type!.String()}: ${cause}`,
    );
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

export class InvalidUTF8Error extends $.Struct {
  static $type: $.Type<InvalidUTF8Error> = /* @__PURE__ */ $.struct(
    "encoding/json.InvalidUTF8Error",
    InvalidUTF8Error,
    () => ({
      fields: { S: $.string },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  S: string;

  constructor(init: Partial<InvalidUTF8Error> = {}) {
    super();
    this.S = init.S ?? "";
  }

  Error(): string {
    return `json: invalid UTF-8 in string: ${strconv.Quote(this.S)}`;
  }
}

export class UnmarshalFieldError extends $.Struct {
  static $type: $.Type<UnmarshalFieldError> = /* @__PURE__ */ $.struct(
    "encoding/json.UnmarshalFieldError",
    UnmarshalFieldError,
    () => ({
      fields: { Key: $.string, Type: reflect.Type$type, Field: reflect.StructField.$type },
      pointerMethods: signatures("Error", [], [$.string]),
    }),
  );

  Key: string;
  Type: reflect.Type | null;
  Field: reflect.StructField;

  constructor(init: Partial<UnmarshalFieldError> = {}) {
    super();
    this.Key = init.Key ?? "";
    this.Type = init.Type ?? null;
    this.Field = init.Field ?? new reflect.StructField();
  }

  Error(): string {
    const field = `unexported field ${this.Field.Name} of type ${this.Type!.String()}`;
    return `json: cannot unmarshal object key ${strconv.Quote(this.Key)} into ${field}`;
  }
}
