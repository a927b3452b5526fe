import * as $ from "../../runtime/index.ts";
import { fromRaw, mend, toRaw } from "../internal/byte-strings.ts";
import { hasStray } from "../internal/runes.ts";
import { WriteString } from "../io/copy.ts";
import { type Writer, Writer$type } from "../io/interfaces.ts";

type Rule = { old: string; replacement: string };

/** Tries the rules in order at each unit of a string. */
function compile(oldnew: string[]): (s: string) => string {
  const byFirstUnit: (Rule[] | undefined)[] = new Array<undefined>(256).fill(undefined);
  // A rule for the empty string outranks later rules, which still get their turn just after it.
  const outranksEmpty = new Set<Rule>();
  let inserted: string | undefined;
  for (let i = 0; i < oldnew.length; i += 2) {
    const rule = { old: oldnew[i], replacement: oldnew[i + 1] };
    if (rule.old === "") inserted ??= rule.replacement;
    else (byFirstUnit[rule.old.charCodeAt(0) & 0xff] ??= []).push(rule);
    if (inserted === undefined) outranksEmpty.add(rule);
  }
  return (s) => {
    let result = "";
    let copied = 0;
    for (let i = 0; i < s.length;) {
      const rule = ruleAt(byFirstUnit[s.charCodeAt(i) & 0xff], s, i);
      if (inserted !== undefined && !(rule && outranksEmpty.has(rule))) {
        result += s.slice(copied, i) + inserted;
        copied = i;
      }
      if (rule) {
        result += s.slice(copied, i) + rule.replacement;
        copied = i + rule.old.length;
      }
      i += rule ? rule.old.length : 1;
    }
    return result + s.slice(copied) + (inserted ?? "");
  };
}

function ruleAt(rules: Rule[] | undefined, s: string, index: number): Rule | undefined {
  if (rules) for (const rule of rules) if (s.startsWith(rule.old, index)) return rule;
  return undefined;
}

function prepare(oldnew: string[]): (s: string) => string {
  // Empty strings match between the bytes of a character too.
  if (!oldnew.some((s, i) => hasStray(s) || (s === "" && i % 2 === 0))) return compile(oldnew);
  const replaceRaw = compile(oldnew.map(toRaw));
  return (s) => fromRaw(replaceRaw(toRaw(s)));
}

export class Replacer extends $.Struct {
  static $type: $.Type<Replacer> = /* @__PURE__ */ $.struct("strings.Replacer", Replacer, () => ({
    fields: { oldnew: $.string.slice },
    pointerMethods: {
      Replace: $.funcOf([$.string], [$.string]),
      WriteString: $.funcOf([Writer$type, $.string], [$.int, $.error]),
    },
  }));

  oldnew: $.Slice<string> = $.nilSlice;
  private replace: ((s: string) => string) | null = null;

  constructor(init: Partial<Replacer> = {}) {
    super();
    this.oldnew = init.oldnew ?? $.nilSlice;
  }

  Replace(s: string): string {
    this.replace ??= prepare(this.oldnew.toArray());
    return mend(this.replace(s));
  }

  WriteString(w: Writer | null, s: string): [n: number, err: $.error] {
    return s === "" && this.Replace(s) === "" ? [0, null] : WriteString(w, this.Replace(s));
  }
}

export function NewReplacer(...args: $.Variadic<string>): Replacer {
  const oldnew = $.variadic(args).toArray();
  if (oldnew.length % 2 === 1) throw $.panic("strings.NewReplacer: odd argument count");
  return new Replacer({ oldnew: $.slice(oldnew) });
}
