import type { LoadedPackage } from "../load/program.ts";
import type { Pos } from "../syntax/source.ts";

/** What an emitted module imports. */
export type ImportTarget =
  | { kind: "runtime" }
  /** The runtime's entry for programs, which only a `main` package imports. */
  | { kind: "program" }
  | { kind: "package"; pkg: LoadedPackage }
  | { kind: "companion"; pkg: LoadedPackage };

export interface EmitOptions {
  /** `js` leaves the types out. */
  language: "ts" | "js";
  specifier(from: LoadedPackage, target: ImportTarget): string;
}

/** The start of an emitted statement or declaration, counted from 0, and the Go that it came from. */
export interface Mapping {
  line: number;
  column: number;
  pos: Pos;
  /** The enclosing function as a Go trace names it, such as `main.(*Account).Withdraw`. */
  functionName?: string;
  /** For a call of a bundled function: the frames that Go has above it when it calls back. */
  frames?: string[];
}

/** A top-level statement as it was emitted, and the line of its declaration, counted from 0. */
export interface MeantStatement {
  fingerprint: number;
  line: number;
}

export interface EmittedModule {
  pkg: LoadedPackage;
  /** Not yet formatted. */
  code: string;
  mappings: Mapping[];
  /** Empty for JavaScript. */
  statements: MeantStatement[];
  imports: ImportTarget[];
}
