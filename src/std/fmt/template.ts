// Walks a format string, pairing its directives with operands.
import * as $ from "../../runtime/index.ts";
import { isInteger } from "../internal/kinds.ts";
import { Output } from "./output.ts";
import { andThen, inTurn, type Pending } from "./pending.ts";
import { plain, Spec } from "./spec.ts";
import { printOperand } from "./values.ts";
import { verbLeaves } from "./verbs.ts";

const MAX_NUMBER = 1e6;

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

export class Template {
  readonly out: Output = new Output();
  /** The indexes of the operands of `%w`, if there are any. */
  wrapped: number[] | null = null;
  private readonly format: string = "";
  private readonly operands: $.Slice<unknown> = $.nilSlice;
  private position: number = 0;
  private nextOperand: number = 0;
  /** Some directive has an `[n]`, so unused operands are no mistake. */
  private reordered: boolean = false;
  private badIndex: boolean = false;

  constructor(format: string, operands: $.Slice<unknown>) {
    this.format = format;
    this.operands = operands;
    this.out.leaves = verbLeaves;
  }

  run(): Pending {
    const { format, out } = this;
    while (this.position < format.length) {
      let percent = format.indexOf("%", this.position);
      if (percent < 0) percent = format.length;
      if (percent > this.position) out.write(format.slice(this.position, percent));
      this.position = percent + 1;
      const pending = percent < format.length ? this.directive() : undefined;
      if (pending) return pending.then(() => this.run());
    }
    if (!this.reordered && this.nextOperand < this.operands.length) return this.reportExtra();
  }

  private directive(): Pending {
    const { format, out } = this;
    this.badIndex = false;
    const spec = isLetter(format.charCodeAt(this.position)) ? plain : this.readSpec();
    if (this.position >= format.length) return out.write("%!(NOVERB)");
    const verb = this.readVerb();
    if (verb === "%") return out.write("%");
    if (this.badIndex) return out.write(`%!${verb}(BADINDEX)`);
    if (this.nextOperand >= this.operands.length) return out.write(`%!${verb}(MISSING)`);
    if (verb === "w") (this.wrapped ??= []).push(this.nextOperand);
    if (spec !== plain && (verb === "v" || verb === "w")) {
      spec.goSyntax = spec.sharp;
      spec.fieldNames = spec.plus;
      spec.sharp = spec.plus = false;
    }
    out.spec = spec;
    return printOperand(out, verb, this.operands.at(this.nextOperand++));
  }

  private readVerb(): string {
    const code = this.format.codePointAt(this.position)!;
    if (code < 0x80) return this.format[this.position++];
    this.position += code > 0xffff ? 2 : 1;
    return $.fromRune(code);
  }

  private accept(character: string): boolean {
    const found = this.format[this.position] === character;
    if (found) this.position++;
    return found;
  }

  private readFlags(spec: Spec): void {
    for (; ; this.position++) {
      const flag = this.format[this.position];
      if (flag === "0") spec.zero = true;
      else if (flag === "-") spec.minus = true;
      else if (flag === "+") spec.plus = true;
      else if (flag === "#") spec.sharp = true;
      else if (flag === " ") spec.space = true;
      else return;
    }
  }

  private readSpec(): Spec {
    const spec = new Spec();
    this.readFlags(spec);
    // An index belongs to the `*` or the verb that follows it directly.
    let indexed = this.readIndex();
    if (this.accept("*")) {
      const width = this.takeInteger();
      if (width === undefined) this.out.write("%!(BADWIDTH)");
      else spec.width = Math.abs(width);
      if (width !== undefined && width < 0) [spec.minus, spec.zero] = [true, false];
      indexed = false;
    } else {
      spec.width = this.readNumber();
      this.badIndex ||= indexed && spec.width >= 0;
    }
    if (this.position + 1 < this.format.length && this.accept(".")) {
      this.badIndex ||= indexed;
      indexed = this.readIndex();
      if (this.accept("*")) {
        spec.precision = Math.max(this.takeInteger() ?? -1, -1);
        if (spec.precision < 0) this.out.write("%!(BADPREC)");
        indexed = false;
      } else {
        spec.precision = Math.max(this.readNumber(), 0);
      }
    }
    if (!indexed) this.readIndex();
    return spec;
  }

  /** Gives -1 when there is none. An absurd number ends the format. */
  private readNumber(): number {
    let value = -1;
    for (; ; this.position++) {
      const digit = this.format.charCodeAt(this.position) - 0x30;
      if (!(digit >= 0 && digit <= 9)) return value;
      if (value > MAX_NUMBER) break;
      value = Math.max(value, 0) * 10 + digit;
    }
    this.position = this.format.length;
    return -1;
  }

  /** Reads an `[n]`, and says whether a well-formed one was there. */
  private readIndex(): boolean {
    if (!this.accept("[")) return false;
    this.reordered = true;
    const close = this.position + 1 < this.format.length ? this.format.indexOf("]", this.position) : -1;
    const digits = close < 0 ? "" : this.format.slice(this.position, close);
    if (close >= 0) this.position = close + 1;
    const isWellFormed = /^\d+$/.test(digits) && Number(digits.slice(0, -1)) <= MAX_NUMBER;
    const index = Number(digits) - 1;
    if (isWellFormed && index >= 0 && index < this.operands.length) this.nextOperand = index;
    else this.badIndex = true;
    return isWellFormed;
  }

  private takeInteger(): number | undefined {
    if (this.nextOperand >= this.operands.length) return undefined;
    const operand = this.operands.at(this.nextOperand++);
    if (!isInteger($.typeOf(operand))) return undefined;
    const value = Number($.valueOf(operand));
    return Math.abs(value) > MAX_NUMBER ? undefined : value;
  }

  private reportExtra(): Pending {
    const { out, operands, nextOperand } = this;
    out.spec = plain;
    const printExtra = (i: number): Pending => {
      const type = $.typeOf(operands.at(i));
      out.write(`${i === nextOperand ? "%!(EXTRA " : ", "}${type === null ? "" : `${type}=`}`);
      return printOperand(out, "v", operands.at(i));
    };
    return andThen(inTurn(operands.length, printExtra, nextOperand), () => out.write(")"));
  }
}
