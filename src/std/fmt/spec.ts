/** What stands between the `%` and the verb. An absent width or precision is -1. */
export class Spec {
  plus: boolean = false;
  minus: boolean = false;
  sharp: boolean = false;
  space: boolean = false;
  zero: boolean = false;
  /** `%+v`, in place of `plus`. */
  fieldNames: boolean = false;
  /** `%#v`, in place of `sharp`. */
  goSyntax: boolean = false;
  width: number = -1;
  precision: number = -1;

  get padsWithZeros(): boolean {
    return this.zero && !this.minus;
  }

  /** Widens text to the width, which counts runes. */
  pad(text: string, zeros: boolean = this.padsWithZeros): string {
    if (this.width <= 0) return text;
    const missing = this.width - runeCount(text);
    if (missing <= 0) return text;
    const padding = (zeros ? "0" : " ").repeat(missing);
    return this.minus ? text + padding : padding + text;
  }

  sign(negative: boolean): string {
    return negative ? "-" : this.plus ? "+" : this.space ? " " : "";
  }

  with(changes: Partial<Spec>): Spec {
    return Object.assign(new Spec(), this, changes);
  }
}

export const plain: Spec = /* @__PURE__ */ new Spec();

function runeCount(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
