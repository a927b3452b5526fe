// Naming subtests, and choosing tests by name.
import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { Compile, type Regexp } from "../regexp/index.ts";
import { IsPrint, Quote, QuoteRune } from "../strconv/index.ts";

const space = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function printable(name: string): string {
  if (/^[!-~]*$/.test(name)) return name;
  const show = (rune: number): string => {
    const text = $.fromRune(rune);
    return space.test(text) ? "_" : IsPrint(rune) ? text : QuoteRune(rune).slice(1, -1);
  };
  return Array.from($.runes(name), show).join("");
}

/** Alternatives, each with one pattern per level of the name. */
type Filter = Regexp[][];

function parseFilter(text: string, flagName: string): Filter {
  const alternatives = [[""]];
  let [brackets, parentheses] = [0, 0];
  for (const [token] of text.matchAll(/\\?[^]/g)) {
    const levels = alternatives.at(-1)!;
    if (token === "[") brackets++;
    else if (token === "]") brackets = Math.max(brackets - 1, 0);
    else if (brackets === 0) parentheses += Number(token === "(") - Number(token === ")");
    const outside = brackets === 0 && parentheses === 0;
    if (outside && token === "|") alternatives.push([""]);
    else if (outside && token === "/") levels.push("");
    else levels[levels.length - 1] += token;
  }
  return alternatives.map((levels) =>
    levels.map((level, i) => {
      const [pattern, err] = Compile(printable(level));
      if (err === null) return pattern!;
      host().write(
        2,
        `testing: invalid regexp for element ${i} of -test.${flagName} (${Quote(level)}): ${err.Error()}\n`,
      );
      return host().exit(1);
    }),
  );
}

export class Names {
  private readonly wanted: Filter | undefined;
  private readonly skipped: Filter | undefined;
  private readonly uses = new Map<string, number>();

  constructor(pattern: string, flagName: string, skip: string) {
    this.wanted = pattern === "" ? undefined : parseFilter(pattern, flagName);
    this.skipped = skip === "" ? undefined : parseFilter(skip, "skip");
  }

  /** A test is wanted if a subtest of it could be, but skipped only if the whole pattern fits. */
  selects(name: string): boolean {
    const parts = name.split("/");
    const fits = (levels: Regexp[]): boolean =>
      parts.every((part, i) => levels[i]?.MatchString(part) ?? true);
    if (this.wanted?.some(fits) === false) return false;
    return !this.skipped?.some((levels) => levels.length <= parts.length && fits(levels));
  }

  /** The full name of a subtest, numbered if it is empty or taken. */
  subtest(parent: string, subname: string): string {
    const base = `${parent}/${printable(subname)}`;
    for (;;) {
      const count = this.uses.get(base) ?? 0;
      this.uses.set(base, count + 1);
      if (count === 0 && subname !== "") return base;
      const name = `${base}#${String(count).padStart(2, "0")}`;
      if (this.uses.has(name)) continue;
      this.uses.set(name, 1);
      return name;
    }
  }
}
