import * as $ from "../../runtime/index.ts";
import type { TextMarshaler, TextUnmarshaler } from "../encoding/index.ts";
import * as os from "../os/program.ts";
import type * as time from "../time/index.ts";
import type { Flag, Value } from "./flag.ts";
import { ExitOnError, type FlagSet, NewFlagSet } from "./flag-set.ts";
import type { Setter } from "./values.ts";

export let Usage: (() => $.Awaitable<void>) | null = () =>
  $.after(CommandLine!.Output()!.Write($.toBytes(`Usage of ${os.Args.at(0)}:\n`)), PrintDefaults);

export let CommandLine: FlagSet | null = /* @__PURE__ */ (() =>
  Object.assign(NewFlagSet(os.Args.length > 0 ? os.Args.at(0) : "", ExitOnError), {
    Usage: () => Usage!(),
  }))();

export function set$Usage(usage: typeof Usage): void {
  Usage = usage;
}

export function set$CommandLine(flags: FlagSet | null): void {
  CommandLine = flags;
}

export function Parse(): void {
  return $.after(CommandLine!.Parse(os.Args.slice(1)), () => {});
}

export function Bool(name: string, value: boolean, usage: string): $.Ref<boolean> {
  return CommandLine!.Bool(name, value, usage);
}

export function BoolVar(p: $.Ref<boolean> | null, name: string, value: boolean, usage: string): void {
  return CommandLine!.BoolVar(p, name, value, usage);
}

export function Int(name: string, value: number, usage: string): $.Ref<number> {
  return CommandLine!.Int(name, value, usage);
}

export function IntVar(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
  return CommandLine!.IntVar(p, name, value, usage);
}

export function Int64(name: string, value: bigint, usage: string): $.Ref<bigint> {
  return CommandLine!.Int64(name, value, usage);
}

export function Int64Var(p: $.Ref<bigint> | null, name: string, value: bigint, usage: string): void {
  return CommandLine!.Int64Var(p, name, value, usage);
}

export function Uint(name: string, value: number, usage: string): $.Ref<number> {
  return CommandLine!.Uint(name, value, usage);
}

export function UintVar(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
  return CommandLine!.UintVar(p, name, value, usage);
}

export function Uint64(name: string, value: bigint, usage: string): $.Ref<bigint> {
  return CommandLine!.Uint64(name, value, usage);
}

export function Uint64Var(p: $.Ref<bigint> | null, name: string, value: bigint, usage: string): void {
  return CommandLine!.Uint64Var(p, name, value, usage);
}

export function String(name: string, value: string, usage: string): $.Ref<string> {
  return CommandLine!.String(name, value, usage);
}

export function StringVar(p: $.Ref<string> | null, name: string, value: string, usage: string): void {
  return CommandLine!.StringVar(p, name, value, usage);
}

export function Float64(name: string, value: number, usage: string): $.Ref<number> {
  return CommandLine!.Float64(name, value, usage);
}

export function Float64Var(p: $.Ref<number> | null, name: string, value: number, usage: string): void {
  return CommandLine!.Float64Var(p, name, value, usage);
}

export function Duration(name: string, value: time.Duration, usage: string): $.Ref<time.Duration> {
  return CommandLine!.Duration(name, value, usage);
}

export function DurationVar(
  p: $.Ref<time.Duration> | null,
  name: string,
  value: time.Duration,
  usage: string,
): void {
  return CommandLine!.DurationVar(p, name, value, usage);
}

export function Func(name: string, usage: string, fn: Setter | null): void {
  return CommandLine!.Func(name, usage, fn);
}

export function BoolFunc(name: string, usage: string, fn: Setter | null): void {
  return CommandLine!.BoolFunc(name, usage, fn);
}

export function TextVar(
  p: TextUnmarshaler | null,
  name: string,
  value: TextMarshaler | null,
  usage: string,
): void {
  return CommandLine!.TextVar(p, name, value, usage);
}

export function Var(value: Value | null, name: string, usage: string): void {
  return CommandLine!.Var(value, name, usage);
}

export function Parsed(): boolean {
  return CommandLine!.Parsed();
}

export function Arg(i: number): string {
  return CommandLine!.Arg(i);
}

export function Args(): $.Slice<string> {
  return CommandLine!.Args();
}

export function NArg(): number {
  return CommandLine!.NArg();
}

export function NFlag(): number {
  return CommandLine!.NFlag();
}

export function Lookup(name: string): Flag | null {
  return CommandLine!.Lookup(name);
}

export function Visit(fn: ((flag: Flag) => $.Awaitable<void>) | null): void {
  return CommandLine!.Visit(fn);
}

export function VisitAll(fn: ((flag: Flag) => $.Awaitable<void>) | null): void {
  return CommandLine!.VisitAll(fn);
}

export function Set(name: string, value: string): $.error {
  return CommandLine!.Set(name, value);
}

export function PrintDefaults(): void {
  return CommandLine!.PrintDefaults();
}
