import * as $ from "../../runtime/index.ts";
import type { TextMarshaler, TextUnmarshaler } from "../encoding/index.ts";
import type * as time from "../time/index.ts";
import type { Value } from "./flag.ts";
import * as values from "./values.ts";

/** The ways to define a flag, which FlagSet inherits. */
export abstract class Definitions extends $.Struct {
  abstract Var(value: Value | null, name: string, usage: string): void;

  Bool(name: string, value: boolean, usage: string): $.Ref<boolean> {
    const p = $.ref(value);
    this.BoolVar(p, name, value, usage);
    return p;
  }

  BoolVar(p: $.Ref<boolean> | null, name: string, value: boolean, usage: string): void {
    this.Var(new values.boolValue().bind(p!, value), name, usage);
  }

  Int(name: string, value: number, usage: string): $.Ref<number> {
    const p = $.ref(value);
    this.IntVar(p, name, value, usage);
    return p;
  }

  IntVar(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
    this.Var(new values.intValue().bind(p!, value), name, usage);
  }

  Int64(name: string, value: bigint, usage: string): $.Ref<bigint> {
    const p = $.ref(value);
    this.Int64Var(p, name, value, usage);
    return p;
  }

  Int64Var(p: $.Ref<bigint> | null, name: string, value: bigint, usage: string): void {
    this.Var(new values.int64Value().bind(p!, value), name, usage);
  }

  Uint(name: string, value: number, usage: string): $.Ref<number> {
    const p = $.ref(value);
    this.UintVar(p, name, value, usage);
    return p;
  }

  UintVar(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
    this.Var(new values.uintValue().bind(p!, value), name, usage);
  }

  Uint64(name: string, value: bigint, usage: string): $.Ref<bigint> {
    const p = $.ref(value);
    this.Uint64Var(p, name, value, usage);
    return p;
  }

  Uint64Var(p: $.Ref<bigint> | null, name: string, value: bigint, usage: string): void {
    this.Var(new values.uint64Value().bind(p!, value), name, usage);
  }

  String(name: string, value: string, usage: string): $.Ref<string> {
    const p = $.ref(value);
    this.StringVar(p, name, value, usage);
    return p;
  }

  StringVar(p: $.Ref<string> | null, name: string, value: string, usage: string): void {
    this.Var(new values.stringValue().bind(p!, value), name, usage);
  }

  Float64(name: string, value: number, usage: string): $.Ref<number> {
    const p = $.ref(value);
    this.Float64Var(p, name, value, usage);
    return p;
  }

  Float64Var(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
    this.Var(new values.float64Value().bind(p!, value), name, usage);
  }

  Duration(name: string, value: time.Duration, usage: string): $.Ref<time.Duration> {
    const p = $.ref(value);
    this.DurationVar(p, name, value, usage);
    return p;
  }

  DurationVar(p: $.Ref<time.Duration> | null, name: string, value: time.Duration, usage: string): void {
    this.Var(new values.durationValue().bind(p!, value), name, usage);
  }

  Func(name: string, usage: string, fn: values.Setter | null): void {
    this.Var(Object.assign(new values.funcValue(), { fn }), name, usage);
  }

  BoolFunc(name: string, usage: string, fn: values.Setter | null): void {
    this.Var(Object.assign(new values.boolFuncValue(), { fn }), name, usage);
  }

  TextVar(p: TextUnmarshaler | null, name: string, value: TextMarshaler | null, usage: string): void {
    return this.Var(new values.textValue().bind(p, value), name, usage);
  }
}
