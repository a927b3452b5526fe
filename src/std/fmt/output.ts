import * as $ from "../../runtime/index.ts";
import { byteLength } from "../../runtime/strings/utf8.ts";
import { type State, stateMethods } from "./interfaces.ts";
import { defaultLeaves, type Leaves } from "./leaves.ts";
import { plain, type Spec } from "./spec.ts";

/** The text printed so far, and the directive in force. A `Formatter` sees it as its `State`. */
export class Output implements State {
  static $type: $.Type<Output> = /* @__PURE__ */ $.struct("fmt.pp", Output, () => ({
    fields: { text: $.string },
    pointerMethods: { ...stateMethods(), WriteString: $.funcOf([$.string], [$.int, $.error]) },
  }));

  text: string = "";
  spec: Spec = plain;
  leaves: Leaves = defaultLeaves;
  /** `%w` is allowed. */
  wrapsErrors: boolean = false;
  /** A panic from a method is being printed, so another is not caught. */
  panicking: boolean = false;

  write(s: string): void {
    // Only a stray byte at the seam can complete a character.
    this.text = s.charCodeAt(0) >= 0xdc80 ? $.concat(this.text, s) : this.text + s;
  }

  /** Writes under a verb that suits strings. */
  writeFormatted(verb: string, s: string): void {
    this.write(this.leaves.scalar(this.spec, verb, $.string, s)!);
  }

  Write(b: $.Slice<number>): [n: number, err: $.error] {
    this.write($.fromBytes(b));
    return [b.length, null];
  }

  WriteString(s: string): [n: number, err: $.error] {
    this.write(s);
    return [byteLength(s), null];
  }

  Width(): [wid: number, ok: boolean] {
    return [Math.max(this.spec.width, 0), this.spec.width >= 0];
  }

  Precision(): [prec: number, ok: boolean] {
    return [Math.max(this.spec.precision, 0), this.spec.precision >= 0];
  }

  Flag(c: number): boolean {
    const { plus, fieldNames, minus, sharp, goSyntax, space, zero } = this.spec;
    if (c === 0x2b) return plus || fieldNames;
    if (c === 0x23) return sharp || goSyntax;
    return c === 0x2d ? minus : c === 0x20 ? space : c === 0x30 && zero;
  }
}

export function FormatString(state: State | null, verb: number): string {
  return $.drive(function* () {
    let text = "%";
    for (const flag of " +-#0") if (yield* $.wait(state!.Flag(flag.charCodeAt(0)))) text += flag;
    const [width, hasWidth] = yield* $.wait(state!.Width());
    const [precision, hasPrecision] = yield* $.wait(state!.Precision());
    return `${text}${hasWidth ? width : ""}${hasPrecision ? `.${precision}` : ""}${$.fromRune(verb)}`;
  });
}
