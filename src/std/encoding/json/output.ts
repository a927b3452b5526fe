import type * as $ from "../../../runtime/index.ts";
import * as reflect from "../../reflect/index.ts";
import { UnsupportedValueError } from "./errors.ts";

/** Nothing, or a promise when a method of the program had to wait. */
export type Progress = void | Promise<void>;
export type Encode = (out: Output, value: unknown) => Progress;

/** Thrown to abandon the encoding. */
export class Failure {
  readonly err: $.error;

  constructor(err: $.error) {
    this.err = err;
  }
}

/** Looking for cycles is slow, so it starts only at this depth. */
const suspiciousDepth = 200;

export class Output {
  text = "";
  readonly escapeHTML: boolean;
  private depth = 0;
  private readonly ancestors = new Set<unknown>();

  constructor(escapeHTML: boolean) {
    this.escapeHTML = escapeHTML;
  }

  /** Encodes what a pointer, map or slice refers to. */
  follow(type: $.Type, value: unknown, encode: Encode): Progress {
    if (++this.depth > suspiciousDepth) this.remember(type, value);
    const progress = encode(this, value);
    return progress ? this.leaveAfter(progress, value) : this.leave(value);
  }

  private remember(type: $.Type, value: unknown): void {
    if (this.ancestors.has(value)) {
      const Value = reflect.ValueOf(type.box(value));
      throw new Failure(
        new UnsupportedValueError({ Value, Str: `encountered a cycle via ${type.toString()}` }),
      );
    }
    this.ancestors.add(value);
  }

  private leave(value: unknown): void {
    if (this.depth-- > suspiciousDepth) this.ancestors.delete(value);
  }

  private async leaveAfter(progress: Promise<void>, value: unknown): Promise<void> {
    await progress;
    this.leave(value);
  }
}
