import * as $ from "../../runtime/index.ts";
import { TextMarshaler$type, TextUnmarshaler$type } from "../encoding/index.ts";
import { New } from "../errors/index.ts";
import { Sprint } from "../fmt/index.ts";
import { type Writer, Writer$type } from "../io/index.ts";
import { Stderr } from "../os/standard-files.ts";
import { Caller } from "../runtime/index.ts";
import { Quote } from "../strconv/index.ts";
import { Exit } from "../syscall/process.ts";
import { Duration$type } from "../time/index.ts";
import { Definitions } from "./definitions.ts";
import { Flag, isSwitch, type Value, Value$type } from "./flag.ts";
import { describeFlags } from "./usage.ts";

export type ErrorHandling = number;

export const ErrorHandling$type: $.Type<ErrorHandling> = /* @__PURE__ */ $.named(
  "flag.ErrorHandling",
  () => ({ underlying: $.int }),
);

export const ContinueOnError = 0;
export const ExitOnError = 1;
export const PanicOnError = 2;

export const ErrHelp: $.error = /* @__PURE__ */ New("flag: help requested");

type Visitor = (flag: Flag) => $.Awaitable<void>;

export class FlagSet extends Definitions {
  static $type: $.Type<FlagSet> = /* @__PURE__ */ $.struct("flag.FlagSet", FlagSet, () => ({
    fields: { Usage: $.funcOf([], []), name: $.string },
    pointerMethods: flagSetMethods(),
  }));

  Usage: (() => $.Awaitable<void>) | null;
  private name = "";
  private errorHandling = ContinueOnError;
  private output: Writer | null = null;
  private defined = new Map<string, Flag>();
  private given = new Map<string, Flag>();
  /** Where Set was called for names that had no flag. */
  private setTooEarly = new Map<string, string>();
  private rest: $.Slice<string> = $.nilSlice;
  private isParsed = false;

  constructor(init: Partial<FlagSet> = {}) {
    super();
    this.Usage = init.Usage ?? null;
  }

  Init(name: string, errorHandling: ErrorHandling): void {
    this.name = name;
    this.errorHandling = errorHandling;
  }

  Name(): string {
    return this.name;
  }

  ErrorHandling(): ErrorHandling {
    return this.errorHandling;
  }

  Output(): Writer | null {
    return this.output ?? Stderr;
  }

  SetOutput(output: Writer | null): void {
    this.output = output;
  }

  Parsed(): boolean {
    return this.isParsed;
  }

  Arg(i: number): string {
    return i >= 0 && i < this.rest.length ? this.rest.at(i) : "";
  }

  Args(): $.Slice<string> {
    return this.rest;
  }

  NArg(): number {
    return this.rest.length;
  }

  NFlag(): number {
    return this.given.size;
  }

  Lookup(name: string): Flag | null {
    return this.defined.get(name) ?? null;
  }

  Visit(fn: Visitor | null): void {
    return visit(this.given, fn!);
  }

  VisitAll(fn: Visitor | null): void {
    return visit(this.defined, fn!);
  }

  Var(value: Value | null, name: string, usage: string): void {
    if (name.startsWith("-")) this.refuse(`flag ${Quote(name)} begins with -`);
    if (name.includes("=")) this.refuse(`flag ${Quote(name)} contains =`);
    if (this.defined.has(name)) this.refuse(`${this.name && `${this.name} `}flag redefined: ${name}`);
    if (this.setTooEarly.has(name))
      throw $.panic(`flag ${name} set at ${this.setTooEarly.get(name)} before being defined`);
    return $.after(value!.String(), (DefValue) => {
      this.defined.set(name, new Flag({ Name: name, Usage: usage, Value: value, DefValue }));
    });
  }

  Set(name: string, value: string): $.error {
    const flag = this.defined.get(name);
    if (flag === undefined) {
      const [, file, line, known] = Caller(0);
      this.setTooEarly.set(name, known ? `${file}:${line}` : "?:0");
      return New(`no such flag -${name}`);
    }
    return $.after(flag.Value!.Set(value), (err) => {
      if (err === null) this.given.set(name, flag);
      return err;
    });
  }

  PrintDefaults(): void {
    return $.after($.drive(describeFlags(sorted(this.defined))), (pieces) => this.print(...pieces));
  }

  Parse(args: $.Slice<string>): $.error {
    this.isParsed = true;
    this.rest = args;
    return $.after($.drive(this.parseAll()), (err) => {
      if (err !== null && this.errorHandling === ExitOnError) Exit(err === ErrHelp ? 0 : 2);
      if (err !== null && this.errorHandling === PanicOnError) throw $.panic(err);
      return err;
    });
  }

  printUsage(): void {
    return $.after(this.print(this.name ? `Usage of ${this.name}:\n` : "Usage:\n"), () =>
      this.PrintDefaults(),
    );
  }

  private *parseAll(): $.Task<$.error> {
    while (this.Arg(0).length > 1 && this.Arg(0).startsWith("-")) {
      if (this.Arg(0) === "--") {
        this.takeArgument();
        break;
      }
      const err = yield* this.parseFlag();
      if (err === null) continue;
      if (err !== ErrHelp) yield* $.wait(this.print(`${err.Error()}\n`));
      yield* $.wait(this.Usage ? this.Usage() : this.printUsage());
      return err;
    }
    return null;
  }

  private *parseFlag(): $.Task<$.error> {
    const parts = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(this.Arg(0));
    if (parts === null) return New(`bad flag syntax: ${this.Arg(0)}`);
    this.takeArgument();
    const name = parts[1];
    const flag = this.defined.get(name);
    if (flag === undefined)
      return name === "h" || name === "help" ? ErrHelp : New(`flag provided but not defined: -${name}`);

    const alone = isSwitch(flag.Value);
    const text: string | undefined = parts[2] ?? (alone ? undefined : this.takeArgument());
    if (text === undefined && !alone) return New(`flag needs an argument: -${name}`);
    const err = yield* $.wait(this.Set(name, text ?? "true"));
    if (err === null) return null;
    const reason = yield* $.wait(Sprint(err));
    if (text === undefined) return New(`invalid boolean flag ${name}: ${reason}`);
    return New(
      `invalid ${alone ? "boolean " : ""}value ${Quote(text)} for ${alone ? "" : "flag "}-${name}: ${reason}`,
    );
  }

  private takeArgument(): string | undefined {
    if (this.rest.length === 0) return undefined;
    const first = this.rest.at(0);
    this.rest = this.rest.slice(1);
    return first;
  }

  private print(...pieces: string[]): void {
    const output = this.Output()!;
    return $.drive(function* (): $.Task<void> {
      for (const piece of pieces) yield* $.wait(output.Write($.toBytes(piece)));
    });
  }

  private refuse(message: string): never {
    this.print(`${message}\n`);
    throw $.panic(message);
  }
}

function sorted(flags: Map<string, Flag>): Flag[] {
  return [...flags.values()].sort((a, b) => $.compare(a.Name, b.Name));
}

function visit(flags: Map<string, Flag>, fn: Visitor): void {
  return $.drive(function* (): $.Task<void> {
    for (const flag of sorted(flags)) yield* $.wait(fn(flag));
  });
}

function flagSetMethods(): Record<string, $.Type> {
  const basics = {
    Bool: $.bool,
    Int: $.int,
    Int64: $.int64,
    Uint: $.uint,
    Uint64: $.uint64,
    String: $.string,
    Float64: $.float64,
    Duration: Duration$type,
  };
  const definers = Object.entries<$.Type>(basics).flatMap(([name, type]) => [
    [name, $.funcOf([$.string, type, $.string], [type.ptr])],
    [`${name}Var`, $.funcOf([type.ptr, $.string, type, $.string], [])],
  ]);
  const func = $.funcOf([$.string, $.string, $.funcOf([$.string], [$.error])], []);
  const visitor = $.funcOf([$.funcOf([Flag.$type.ptr], [])], []);
  return {
    ...Object.fromEntries(definers),
    Func: func,
    BoolFunc: func,
    TextVar: $.funcOf([TextUnmarshaler$type, $.string, TextMarshaler$type, $.string], []),
    Var: $.funcOf([Value$type, $.string, $.string], []),
    Init: $.funcOf([$.string, ErrorHandling$type], []),
    Name: $.funcOf([], [$.string]),
    ErrorHandling: $.funcOf([], [ErrorHandling$type]),
    Output: $.funcOf([], [Writer$type]),
    SetOutput: $.funcOf([Writer$type], []),
    Parse: $.funcOf([$.string.slice], [$.error]),
    Parsed: $.funcOf([], [$.bool]),
    Arg: $.funcOf([$.int], [$.string]),
    Args: $.funcOf([], [$.string.slice]),
    NArg: $.funcOf([], [$.int]),
    NFlag: $.funcOf([], [$.int]),
    Lookup: $.funcOf([$.string], [Flag.$type.ptr]),
    Visit: visitor,
    VisitAll: visitor,
    Set: $.funcOf([$.string, $.string], [$.error]),
    PrintDefaults: $.funcOf([], []),
  };
}

export function NewFlagSet(name: string, errorHandling: ErrorHandling): FlagSet {
  const flags = new FlagSet({ Usage: (): void => flags.printUsage() });
  flags.Init(name, errorHandling);
  return flags;
}
