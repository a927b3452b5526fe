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
  private readonly ancestors: [type: $.Type, value: unknown][] = [];

  constructor(escapeHTML: boolean) {
    this.escapeHTML = escapeHTML;
  }

  /** Encodes what a pointer, map or slice refers to. */
  follow(type: $.Type, value: unknown, encode: Encode): Progress {
    if (++this.depth > suspiciousDepth) this.remember(type, value);
    const progress = encode(this, value);
    return progress ? this.leaveAfter(progress) : this.leave();
  }

  private remember(type: $.Type, value: unknown): void {
    if (this.ancestors.some((ancestor) => ancestor[1] === value && ancestor[0] === type)) {
      const Value = reflect.ValueOf(type.box(value));
      throw new Failure(
        new UnsupportedValueError({ Value, Str: `encountered a cycle via ${type.toString()}` }),
      );
    }
    this.ancestors.push([type, value]);
  }

  private leave(): void {
    if (this.depth-- > suspiciousDepth) this.ancestors.pop();
  }

  private async leaveAfter(progress: Promise<void>): Promise<void> {
    await progress;
    this.leave();
  }
}
