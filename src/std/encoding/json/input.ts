import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as reflect from "../../reflect/index.ts";
import { UnmarshalTypeError } from "./errors.ts";
import type { Field } from "./fields.ts";
import { pointerAt } from "./pointer.ts";
import { Number$type } from "./types.ts";
import {
  backslash,
  closeBrace,
  closeBracket,
  colon,
  comma,
  endOfString,
  openBrace,
  openBracket,
  quote,
  startOfFalse,
  startOfNull,
  startOfTrue,
  unquoteString,
} from "./syntax.ts";

export interface Options {
  useNumber: boolean;
  disallowUnknownFields: boolean;
}

/**
 * Reads the next value over `old`, and gives what the place holds next: a promise of it when a method of the
 * program had to wait. Structs and arrays change in place.
 */
export type Decode = (input: Input, old: unknown) => unknown;

/** A cursor over JSON that is known to be valid, and the errors met in storing it. */
export class Input {
  readonly text: string;
  readonly options: Options;
  /** The type that the whole text is decoded into. */
  readonly root: $.Type;
  position = 0;
  /** The first error, unless a later one stopped the decoding. */
  err: $.error = null;
  stopped = false;
  /** The struct fields that are being read, outermost first. */
  readonly trail: { struct: $.Type; field: Field }[] = [];

  constructor(text: string, options: Options, root: $.Type) {
    this.text = text;
    this.root = root;
    this.options = options;
  }

  /** Moves to the next token, past any comma or colon, and gives its first character. */
  peek(): number {
    const { text } = this;
    let at = this.position;
    let code = text.charCodeAt(at);
    while (code <= 0x20 || code === comma || code === colon) code = text.charCodeAt(++at);
    this.position = at;
    return code;
  }

  /** Moves to the next element or key, or else past the closing bracket. */
  hasMore(): boolean {
    const code = this.peek();
    if (code !== closeBrace && code !== closeBracket) return !this.stopped;
    this.position++;
    return false;
  }

  // The rest expect the cursor to be on a token.

  string(): string {
    const { text, position: start } = this;
    for (let at = start + 1; ; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return text.slice(start + 1, (this.position = at + 1) - 1);
      if (code === backslash || code >= 0xd800) return unquoteString(this.source());
    }
  }

  /** The value as it is written. */
  source(): string {
    const start = this.position;
    this.skip();
    return this.text.slice(start, this.position);
  }

  skip(): void {
    const { text } = this;
    let depth = 0;
    do {
      let code = this.peek();
      let at = this.position + 1;
      if (code === quote) at = endOfString(text, at - 1);
      else if (code === openBrace || code === openBracket) depth++;
      else if (code === closeBrace || code === closeBracket) depth--;
      else {
        while (
          at < text.length &&
          (code = text.charCodeAt(at)) > 0x20 &&
          code !== comma &&
          code !== closeBrace &&
          code !== closeBracket
        )
          at++;
      }
      this.position = at;
    } while (depth > 0);
  }

  /** Skips a value of the wrong sort. */
  mismatch(type: $.Type, cause: $.error = null): void {
    const code = this.peek();
    const afterBracket = this.position + 1;
    this.skip();
    this.misfit(
      sortName(code),
      type,
      code === openBrace || code === openBracket ? afterBracket : this.position,
      cause,
    );
  }

  /** Skips a value that has nowhere to go, whatever its sort. */
  refuse(type: $.Type, cause: $.error = null): void {
    const code = this.peek();
    const start = this.position;
    this.skip();
    if (this.err !== null) return;
    this.misfit(sortName(code), type, start + 1, cause);
    (this.err! as UnmarshalTypeError).Offset--;
  }

  misfit(Value: string, type: $.Type, position: number, Err: $.error = null): void {
    if (this.err !== null) return;
    const Offset = BigInt($.len(this.text.slice(0, position)) + Math.max(position - this.text.length, 0));
    const err = new UnmarshalTypeError({ Value, Type: reflect.TypeFor(type), Offset, Err });
    if (isSince(27)) this.locate(err, type, position);
    this.note(err);
  }

  private locate(err: UnmarshalTypeError, type: $.Type, position: number): void {
    // A Number decodes itself, and does not say where.
    if (type === Number$type) return void (err.Offset = 0n);
    const steps = pointerAt(this.text, position);
    err.Struct = steps.length > 0 ? reflect.TypeFor(this.root).Name() : "";
    err.Field = steps.join(".");
  }

  /** Keeps the first error, and goes on. */
  note(err: $.error): void {
    if (this.err !== null) return;
    if (err instanceof UnmarshalTypeError && this.trail.length > 0 && !isSince(27)) {
      const names = this.trail.flatMap(({ field }) => [...field.via.map((step) => step.name), field.name]);
      err.Struct = reflect.TypeFor(this.trail.at(-1)!.struct).Name();
      err.Field = [...names, ...(err.Field ? [err.Field] : [])].join(".");
    }
    this.err = err;
  }

  /** From Go 1.27, no error stops the decoding. */
  stop(err: $.error): void {
    if (err === null) return;
    if (isSince(27)) return this.note(err);
    this.err = null;
    this.stopped = true;
    this.note(err);
  }
}

function sortName(code: number): string {
  if (code === openBrace || code === openBracket) return code === openBrace ? "object" : "array";
  if (code === startOfTrue || code === startOfFalse) return "bool";
  return code === quote ? "string" : code === startOfNull ? "null" : "number";
}
