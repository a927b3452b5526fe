import * as $ from "../../../runtime/index.ts";
import * as reflect from "../../reflect/index.ts";
import { UnmarshalTypeError } from "./errors.ts";
import type { Field } from "./fields.ts";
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
  position = 0;
  /** The first error, unless a later one stopped the decoding. */
  err: $.error = null;
  stopped = false;
  /** The struct fields that are being read, outermost first. */
  readonly trail: { struct: $.Type; field: Field }[] = [];

  constructor(text: string, options: Options) {
    this.text = text;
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
  mismatch(type: $.Type): void {
    const code = this.peek();
    const afterBracket = this.position + 1;
    this.skip();
    if (code === openBrace || code === openBracket)
      this.misfit(code === openBrace ? "object" : "array", type, afterBracket);
    else this.misfit(literalName(code), type, this.position);
  }

  misfit(Value: string, type: $.Type, position: number): void {
    if (this.err !== null) return;
    const Offset = BigInt($.len(this.text.slice(0, position)) + Math.max(position - this.text.length, 0));
    this.note(new UnmarshalTypeError({ Value, Type: reflect.TypeFor(type), Offset }));
  }

  /** Keeps the first error, and goes on. */
  note(err: $.error): void {
    if (this.err !== null) return;
    if (err instanceof UnmarshalTypeError && this.trail.length > 0) {
      const names = this.trail.flatMap(({ field }) => [...field.via.map((step) => step.name), field.name]);
      err.Struct = reflect.TypeFor(this.trail.at(-1)!.struct).Name();
      err.Field = [...names, ...(err.Field ? [err.Field] : [])].join(".");
    }
    this.err = err;
  }

  stop(err: $.error): void {
    if (err === null) return;
    this.err = null;
    this.stopped = true;
    this.note(err);
  }
}

function literalName(code: number): string {
  if (code === startOfTrue || code === startOfFalse) return "bool";
  return code === quote ? "string" : code === startOfNull ? "null" : "number";
}
