import * as $ from "../../runtime/index.ts";
import { hasExactInts } from "../../runtime/numbers/convert.ts";
import { type TextMarshaler, TextMarshaler$type, type TextUnmarshaler } from "../encoding/index.ts";
import { New } from "../errors/index.ts";
import * as strconv from "../strconv/index.ts";
import { Duration, Duration$type, ParseDuration } from "../time/index.ts";
import { getterMethods, switchMethods, valueMethods } from "./flag.ts";

export type Setter = (text: string) => $.Awaitable<$.error>;

const errParse = /* @__PURE__ */ New("parse error");
const errRange = /* @__PURE__ */ New("value out of range");

/** A flag that sets a variable of a basic type. */
export abstract class BasicValue<T> extends $.Struct {
  /** What the usage message calls the argument. */
  abstract readonly placeholder: string;
  private variable: $.Ref<T> | undefined;

  protected abstract type(): $.Type<T>;
  protected abstract parse(text: string): [T, $.error];

  bind(variable: $.Ref<T>, value: T): this {
    (this.variable = variable).value = value;
    return this;
  }

  Set(text: string): $.error {
    const [value, err] = this.parse(text);
    this.variable!.value = value;
    return err && (err instanceof strconv.NumError && err.Err === strconv.ErrRange ? errRange : errParse);
  }

  Get(): unknown {
    return this.type().box(this.variable!.value);
  }

  String(): string {
    return this.format(this.variable?.value ?? this.type().zero());
  }

  protected format(value: T): string {
    return String(value);
  }
}

function describe<T extends object>(name: string, Class: new () => T, methods = getterMethods): $.Type<T> {
  return $.struct(`flag.${name}`, Class, () => ({ fields: {}, pointerMethods: methods() }));
}

export class boolValue extends BasicValue<boolean> {
  static $type: $.Type<boolValue> = /* @__PURE__ */ describe("boolValue", boolValue, () => ({
    ...getterMethods(),
    ...switchMethods(),
  }));
  readonly placeholder = "";

  protected type(): $.Type<boolean> {
    return $.bool;
  }

  protected parse(text: string): [boolean, $.error] {
    return strconv.ParseBool(text);
  }

  IsBoolFlag(): boolean {
    return true;
  }
}

export class intValue extends BasicValue<number> {
  static $type: $.Type<intValue> = /* @__PURE__ */ describe("intValue", intValue);
  readonly placeholder = "int";

  protected type(): $.Type<number> {
    return $.int;
  }

  protected parse(text: string): [number, $.error] {
    const [value, err] = strconv.ParseInt(text, 0, 64);
    // The limit that comes with a range error stops the program only if it is used.
    return [err && !hasExactInts() ? Number(value) : $.toInt(value), err];
  }
}

export class int64Value extends BasicValue<bigint> {
  static $type: $.Type<int64Value> = /* @__PURE__ */ describe("int64Value", int64Value);
  readonly placeholder = "int";

  protected type(): $.Type<bigint> {
    return $.int64;
  }

  protected parse(text: string): [bigint, $.error] {
    return strconv.ParseInt(text, 0, 64);
  }
}

export class uintValue extends BasicValue<number> {
  static $type: $.Type<uintValue> = /* @__PURE__ */ describe("uintValue", uintValue);
  readonly placeholder = "uint";

  protected type(): $.Type<number> {
    return $.uint;
  }

  protected parse(text: string): [number, $.error] {
    const [value, err] = strconv.ParseUint(text, 0, 64);
    return [$.toUint(value), err];
  }
}

export class uint64Value extends BasicValue<bigint> {
  static $type: $.Type<uint64Value> = /* @__PURE__ */ describe("uint64Value", uint64Value);
  readonly placeholder = "uint";

  protected type(): $.Type<bigint> {
    return $.uint64;
  }

  protected parse(text: string): [bigint, $.error] {
    return strconv.ParseUint(text, 0, 64);
  }
}

export class stringValue extends BasicValue<string> {
  static $type: $.Type<stringValue> = /* @__PURE__ */ describe("stringValue", stringValue);
  readonly placeholder = "string";

  protected type(): $.Type<string> {
    return $.string;
  }

  protected parse(text: string): [string, $.error] {
    return [text, null];
  }
}

export class float64Value extends BasicValue<number> {
  static $type: $.Type<float64Value> = /* @__PURE__ */ describe("float64Value", float64Value);
  readonly placeholder = "float";

  protected type(): $.Type<number> {
    return $.float64;
  }

  protected parse(text: string): [number, $.error] {
    return strconv.ParseFloat(text, 64);
  }

  protected override format(value: number): string {
    return strconv.FormatFloat(value, "g".charCodeAt(0), -1, 64);
  }
}

export class durationValue extends BasicValue<Duration> {
  static $type: $.Type<durationValue> = /* @__PURE__ */ describe("durationValue", durationValue);
  readonly placeholder = "duration";

  protected type(): $.Type<Duration> {
    return Duration$type;
  }

  protected parse(text: string): [Duration, $.error] {
    return ParseDuration(text);
  }

  protected override format(value: Duration): string {
    return Duration.String(value);
  }
}

export class funcValue extends $.Struct {
  static $type: $.Type<funcValue> = /* @__PURE__ */ describe("funcValue", funcValue, valueMethods);
  fn: Setter | null = null;

  Set(text: string): $.error {
    return this.fn!(text) as $.error;
  }

  String(): string {
    return "";
  }
}

export class boolFuncValue extends funcValue {
  static override $type: $.Type<funcValue> = /* @__PURE__ */ describe("boolFuncValue", boolFuncValue, () => ({
    ...valueMethods(),
    ...switchMethods(),
  }));

  IsBoolFlag(): boolean {
    return true;
  }
}

export class textValue extends $.Struct {
  static $type: $.Type<textValue> = /* @__PURE__ */ describe("textValue", textValue);
  private variable: TextUnmarshaler | null = null;

  bind(variable: TextUnmarshaler | null, value: TextMarshaler | null): this {
    const pointer = $.typeOf(variable);
    if (pointer?.kind !== "pointer") throw $.panic("variable value type must be a pointer");
    const given = $.typeOf(value)!;
    const type = given.kind === "pointer" ? given.elem : given;
    if (type !== pointer.elem)
      throw $.panic(`default type does not match variable type: ${type} != ${pointer.elem}`);
    $.storeAt(
      type,
      $.valueOf(variable),
      type.copy(type === given ? $.valueOf(value) : $.load(type, $.valueOf(value))),
    );
    this.variable = variable;
    return this;
  }

  Set(text: string): $.error {
    return this.variable!.UnmarshalText($.toBytes(text));
  }

  Get(): unknown {
    return this.variable;
  }

  String(): string {
    if (!TextMarshaler$type.is(this.variable)) return "";
    return $.after((this.variable as unknown as TextMarshaler).MarshalText(), ([text, err]) =>
      err ? "" : $.fromBytes(text),
    );
  }
}
