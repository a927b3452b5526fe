import * as $ from "../../runtime/index.ts";
import { hasTrait } from "../internal/error-traits.ts";
import { type Signatures, signatures } from "../internal/signatures.ts";
import { type Addr, Addr$type } from "./interfaces.ts";

export function errorMethods(): Signatures {
  return { ...signatures("Error", [], [$.string]), ...signatures("Temporary Timeout", [], [$.bool]) };
}

export interface Error {
  Error(): string;
  Timeout(): boolean;
  Temporary(): boolean;
}
export const Error$type: $.Type<Error | null> = /* @__PURE__ */ $.named("net.Error", () => ({
  underlying: $.interfaceOf(errorMethods()),
}));

export class OpError extends $.Struct {
  static $type: $.Type<OpError> = /* @__PURE__ */ $.struct("net.OpError", OpError, () => ({
    fields: { Op: $.string, Net: $.string, Source: Addr$type, Addr: Addr$type, Err: $.error },
    pointerMethods: { ...errorMethods(), ...signatures("Unwrap", [], [$.error]) },
  }));

  Op: string;
  Net: string;
  Source: Addr | null;
  Addr: Addr | null;
  Err: $.error;

  constructor(init: Partial<OpError> = {}) {
    super();
    this.Op = init.Op ?? "";
    this.Net = init.Net ?? "";
    this.Source = init.Source ?? null;
    this.Addr = init.Addr ?? null;
    this.Err = init.Err ?? null;
  }

  Error(): string {
    return $.drive(describe(this));
  }

  Temporary(): boolean {
    return hasTrait(this.Err, "Temporary");
  }

  Timeout(): boolean {
    return hasTrait(this.Err, "Timeout");
  }

  Unwrap(): $.error {
    return this.Err;
  }
}

function* describe({ Op, Net, Source, Addr, Err }: OpError): $.Task<string> {
  const source = Source ? " " + (yield* $.wait(Source.String())) : "";
  const target = Addr ? (Source ? "->" : " ") + (yield* $.wait(Addr.String())) : "";
  return `${Op}${Net && " " + Net}${source}${target}: ${yield* $.wait(Err!.Error())}`;
}

export class AddrError extends $.Struct {
  static $type: $.Type<AddrError> = /* @__PURE__ */ $.struct("net.AddrError", AddrError, () => ({
    fields: { Err: $.string, Addr: $.string },
    pointerMethods: errorMethods(),
  }));

  Err: string;
  Addr: string;

  constructor(init: Partial<AddrError> = {}) {
    super();
    this.Err = init.Err ?? "";
    this.Addr = init.Addr ?? "";
  }

  Error(): string {
    return this.Addr ? `address ${this.Addr}: ${this.Err}` : this.Err;
  }

  Temporary(): boolean {
    return false;
  }

  Timeout(): boolean {
    return false;
  }
}

export class ParseError extends $.Struct {
  static $type: $.Type<ParseError> = /* @__PURE__ */ $.struct("net.ParseError", ParseError, () => ({
    fields: { Type: $.string, Text: $.string },
    pointerMethods: errorMethods(),
  }));

  Type: string;
  Text: string;

  constructor(init: Partial<ParseError> = {}) {
    super();
    this.Type = init.Type ?? "";
    this.Text = init.Text ?? "";
  }

  Error(): string {
    return `invalid ${this.Type}: ${this.Text}`;
  }

  Temporary(): boolean {
    return false;
  }

  Timeout(): boolean {
    return false;
  }
}

export class DNSError extends $.Struct {
  static $type: $.Type<DNSError> = /* @__PURE__ */ $.struct("net.DNSError", DNSError, () => ({
    fields: {
      UnwrapErr: $.error,
      Err: $.string,
      Name: $.string,
      Server: $.string,
      IsTimeout: $.bool,
      IsTemporary: $.bool,
      IsNotFound: $.bool,
    },
    pointerMethods: { ...errorMethods(), ...signatures("Unwrap", [], [$.error]) },
  }));

  UnwrapErr: $.error;
  Err: string;
  Name: string;
  Server: string;
  IsTimeout: boolean;
  IsTemporary: boolean;
  IsNotFound: boolean;

  constructor(init: Partial<DNSError> = {}) {
    super();
    this.UnwrapErr = init.UnwrapErr ?? null;
    this.Err = init.Err ?? "";
    this.Name = init.Name ?? "";
    this.Server = init.Server ?? "";
    this.IsTimeout = init.IsTimeout ?? false;
    this.IsTemporary = init.IsTemporary ?? false;
    this.IsNotFound = init.IsNotFound ?? false;
  }

  Error(): string {
    return `lookup ${this.Name}${this.Server && " on " + this.Server}: ${this.Err}`;
  }

  Temporary(): boolean {
    return this.IsTimeout || this.IsTemporary;
  }

  Timeout(): boolean {
    return this.IsTimeout;
  }

  Unwrap(): $.error {
    return this.UnwrapErr;
  }
}

export type InvalidAddrError = string;
export const InvalidAddrError = {
  Error: (e: InvalidAddrError): string => e,
  Temporary: (_e: InvalidAddrError): boolean => false,
  Timeout: (_e: InvalidAddrError): boolean => false,
};
export const InvalidAddrError$type: $.Type<InvalidAddrError> = /* @__PURE__ */ $.named(
  "net.InvalidAddrError",
  () => ({
    underlying: $.string,
    methods: errorMethods(),
    holder: InvalidAddrError,
  }),
);

export type UnknownNetworkError = string;
export const UnknownNetworkError = {
  Error: (e: UnknownNetworkError): string => `unknown network ${e}`,
  Temporary: (_e: UnknownNetworkError): boolean => false,
  Timeout: (_e: UnknownNetworkError): boolean => false,
};
export const UnknownNetworkError$type: $.Type<UnknownNetworkError> = /* @__PURE__ */ $.named(
  "net.UnknownNetworkError",
  () => ({
    underlying: $.string,
    methods: errorMethods(),
    holder: UnknownNetworkError,
  }),
);
