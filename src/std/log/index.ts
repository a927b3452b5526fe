import type * as $ from "../../runtime/index.ts";
import type * as io from "../io/index.ts";
import { Logger, standard } from "./logger.ts";

export * from "./flags.ts";
export { Logger };

export function New(out: io.Writer | null, prefix: string, flag: number): Logger {
  return new Logger({ out, prefix, flags: flag });
}

export function Default(): Logger {
  return standard;
}

export function Flags(): number {
  return standard.Flags();
}

export function SetFlags(flag: number): void {
  return standard.SetFlags(flag);
}

export function Prefix(): string {
  return standard.Prefix();
}

export function SetPrefix(prefix: string): void {
  return standard.SetPrefix(prefix);
}

export function Writer(): io.Writer | null {
  return standard.Writer();
}

export function SetOutput(w: io.Writer | null): void {
  return standard.SetOutput(w);
}

export function Output(calldepth: number, s: string): $.error {
  return standard.Output(calldepth, s);
}

export function Print(...v: $.Variadic<unknown>): void {
  return standard.Print(...v);
}

export function Printf(format: string, ...v: $.Variadic<unknown>): void {
  return standard.Printf(format, ...v);
}

export function Println(...v: $.Variadic<unknown>): void {
  return standard.Println(...v);
}

export function Fatal(...v: $.Variadic<unknown>): void {
  return standard.Fatal(...v);
}

export function Fatalf(format: string, ...v: $.Variadic<unknown>): void {
  return standard.Fatalf(format, ...v);
}

export function Fatalln(...v: $.Variadic<unknown>): void {
  return standard.Fatalln(...v);
}

export function Panic(...v: $.Variadic<unknown>): void {
  return standard.Panic(...v);
}

export function Panicf(format: string, ...v: $.Variadic<unknown>): void {
  return standard.Panicf(format, ...v);
}

export function Panicln(...v: $.Variadic<unknown>): void {
  return standard.Panicln(...v);
}
