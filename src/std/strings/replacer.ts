import * as $ from "../../runtime/index.ts";
import { fromRaw, mend, toRaw } from "../internal/byte-strings.ts";
import { hasStray } from "../internal/runes.ts";
import { WriteString } from "../io/copy.ts";
import { type Writer, Writer$type } from "../io/interfaces.ts";

type Rule = { old: string; replacement: string };

/** Tells of each match with the unchanged text before it, and returns the text after the last. */
type Search = (s: string, found: (before: string, rule: Rule) => void) => string;

/** Tries the rules in order at each unit of a string. */
function compile(oldnew: string[]): Search {
  const byFirstUnit: (Rule[] | undefined)[] = new Array<undefined>(256).fill(undefined);
  // A rule for the empty string outranks later rules, which still get their turn just after it.
  const outranksEmpty = new Set<Rule>();
  let inserted: Rule | undefined;
  for (let i = 0; i < oldnew.length; i += 2) {
    const rule = { old: oldnew[i], replacement: oldnew[i + 1] };
    if (rule.old === "") inserted ??= rule;
    else (byFirstUnit[rule.old.charCodeAt(0) & 0xff] ??= []).push(rule);
    if (inserted === undefined) outranksEmpty.add(rule);
  }
  return (s, found) => {
    let copied = 0;
    for (let i = 0; i < s.length;) {
      const rule = ruleAt(byFirstUnit[s.charCodeAt(i) & 0xff], s, i);
      if (inserted !== undefined && !(rule && outranksEmpty.has(rule))) {
        found(s.slice(copied, i), inserted);
        copied = i;
      }
      if (rule) {
        found(s.slice(copied, i), rule);
        copied = i + rule.old.length;
      }
      i += rule ? rule.old.length : 1;
    }
    if (!inserted) return s.slice(copied);
    found(s.slice(copied), inserted);
    return "";
  };
}

function ruleAt(rules: Rule[] | undefined, s: string, index: number): Rule | undefined {
  if (rules) for (const rule of rules) if (s.startsWith(rule.old, index)) return rule;
  return undefined;
}

function prepare(oldnew: string[]): Search {
  // Empty strings match between the bytes of a character too.
  if (!oldnew.some((s, i) => hasStray(s) || (s === "" && i % 2 === 0))) return compile(oldnew);
  const searchRaw = compile(oldnew.map(toRaw));
  return (s, found) =>
    fromRaw(
      searchRaw(toRaw(s), (before, { old, replacement }) =>
        found(fromRaw(before), { old: fromRaw(old), replacement: fromRaw(replacement) }),
      ),
    );
}

/** One call of a writer: of `Write` if it is bytes, and otherwise of `WriteString` if there is one. */
type Piece = { text: string; isBytes?: boolean };

/** Go cuts the output in one of three ways, by the shape of the rules. */
function piecesOf(oldnew: string[], search: Search, s: string): Piece[] {
  const isOneByte = (text: string): boolean => toRaw(text).length === 1;
  const replacesBytes = oldnew.every((text, i) => i % 2 === 1 || isOneByte(text));
  const swapsBytes = oldnew.every(isOneByte);
  const hasOneWord = oldnew.length === 2 && toRaw(oldnew[0]).length > 1;
  const pieces: Piece[] = [];
  let unchanged = "";
  const rest = search(s, (before, { old, replacement }) => {
    unchanged += before;
    if (swapsBytes && old === replacement) return void (unchanged += old);
    if (unchanged !== "" || !replacesBytes) pieces.push({ text: mend(unchanged) });
    pieces.push({ text: replacement, isBytes: replacesBytes });
    unchanged = "";
  });
  if (unchanged + rest !== "" || hasOneWord) pieces.push({ text: mend(unchanged + rest) });
  return pieces;
}

function* writeAll(w: Writer | null, pieces: Piece[]): $.Task<[number, $.error]> {
  let total = 0;
  for (const { text, isBytes } of pieces) {
    const [n, err] = yield* $.wait(isBytes ? w!.Write($.toBytes(text)) : WriteString(w, text));
    total += n;
    if (err !== null) return [total, err];
  }
  return [total, null];
}

export class Replacer extends $.Struct {
  static $type: $.Type<Replacer> = /* @__PURE__ */ $.struct("strings.Replacer", Replacer, () => ({
    layout: { size: 56 },
    fields: { oldnew: $.string.slice },
    pointerMethods: {
      Replace: $.funcOf([$.string], [$.string]),
      WriteString: $.funcOf([Writer$type, $.string], [$.int, $.error]),
    },
  }));

  oldnew: $.Slice<string> = $.nilSlice;
  private search: Search | null = null;

  constructor(init: Partial<Replacer> = {}) {
    super();
    this.oldnew = init.oldnew ?? $.nilSlice;
  }

  Replace(s: string): string {
    this.search ??= prepare(this.oldnew.toArray());
    let result = "";
    const rest = this.search(s, (before, { replacement }) => (result += before + replacement));
    return mend(result + rest);
  }

  WriteString(w: Writer | null, s: string): [n: number, err: $.error] {
    const oldnew = this.oldnew.toArray();
    return $.drive(writeAll(w, piecesOf(oldnew, (this.search ??= prepare(oldnew)), s)));
  }
}

export function NewReplacer(...args: $.Variadic<string>): Replacer {
  const oldnew = $.variadic(args).toArray();
  if (oldnew.length % 2 === 1) throw $.panic("strings.NewReplacer: odd argument count");
  return new Replacer({ oldnew: $.slice(oldnew) });
}
