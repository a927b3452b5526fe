// Rewrites the parts of a pattern that re2js reads differently from Go.

import { isSince } from "../../runtime/release.ts";
import { Categories, CategoryAliases, Scripts } from "../unicode/groups.ts";
import type { RangeTable } from "../unicode/ranges.ts";

/** Quoted text, a Unicode class, another escape, a bracketed class, or a named group's opening. */
const tokens =
  /\\Q.*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|[^{])|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]?|\(\?P?<(\w+)>/gsu;
const escapes = /\\([pP])(?:\{(\^?)([^}]*)\}|([^{]))|\\./gsu;

/** Go lets groups share a name and re2js does not, so each name becomes its index in `names`. */
export function numberGroups(expr: string, names: string[]): string {
  return expr.replace(tokens, (text, name?: string) => (name ? `(?P<${names.push(name) - 1}>` : text));
}

export interface UnicodeClass {
  text: string;
  /** As re2js spells it; undefined for a name that Go does not know. */
  name: string | undefined;
  negated: boolean;
  bracketed: boolean;
}

export function replaceClasses(expr: string, replace: (found: UnicodeClass) => string): string {
  if (!/\\[pP]/.test(expr)) return expr;
  return expr.replace(tokens, (token) => {
    if (token.startsWith("\\Q")) return token;
    return token.replace(escapes, (text, letter?: string, caret?: string, long?: string, short?: string) => {
      if (!letter) return text;
      const negated = (letter === "P") !== (caret === "^");
      return replace({ text, name: resolve(long ?? short!), negated, bracketed: token[0] === "[" });
    });
  });
}

function canonical(name: string): string {
  const letters = name.replace(/[-_ ]/g, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return letters.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

function resolve(written: string): string | undefined {
  const name = canonical(written);
  if (["Any", "Ascii", "Assigned"].includes(name) || Categories.has(name) || Scripts.has(name)) return name;
  if (name === "Lc") return "LC";
  const script = isSince(27) && [...Scripts.keys()].find((known) => canonical(known) === name);
  if (script) return script;
  for (const [alias, category] of CategoryAliases) if (canonical(alias) === name) return category;
  return undefined;
}

export function byName({ name, negated }: UnicodeClass): string {
  return `\\${negated ? "P" : "p"}{${name}}`;
}

/** Spells a class out from Go's tables, since re2js has those of another version of Unicode. */
export function byRanges(found: UnicodeClass): string {
  const assigned = found.name === "Assigned";
  const table = Categories.get(assigned ? "Cn" : found.name!) ?? Scripts.get(found.name!);
  if (!table) return byName(found);
  const edges = found.negated === assigned ? edgesOf(table) : [0, ...edgesOf(table), 0x110000];
  let ranges = "";
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] < edges[i + 1])
      ranges += `\\x{${edges[i].toString(16)}}-\\x{${(edges[i + 1] - 1).toString(16)}}`;
  }
  return found.bracketed ? ranges : `[${ranges}]`;
}

/** Where each run of members starts and stops. */
function edgesOf(table: RangeTable): number[] {
  const edges: number[] = [];
  for (const { Lo, Hi, Stride } of [...table.R16, ...table.R32]) {
    if (Stride === 1) edges.push(Lo, Hi + 1);
    else for (let r = Lo; r <= Hi; r += Stride) edges.push(r, r + 1);
  }
  return edges;
}
