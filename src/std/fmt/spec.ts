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
}

export const plain: Spec = /* @__PURE__ */ new Spec();

export function padsWithZeros(spec: Spec): boolean {
  return spec.zero && !spec.minus;
}

/** Widens text to the width, which counts runes. */
export function pad(spec: Spec, text: string, zeros: boolean = padsWithZeros(spec)): string {
  if (spec.width <= 0) return text;
  const missing = spec.width - runeCount(text);
  if (missing <= 0) return text;
  const padding = (zeros ? "0" : " ").repeat(missing);
  return spec.minus ? text + padding : padding + text;
}

export function signOf(spec: Spec, negative: boolean): string {
  return negative ? "-" : spec.plus ? "+" : spec.space ? " " : "";
}

function runeCount(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
