import { runeAt, unitsOf } from "../internal/runes.ts";
import { IsDigit, IsLetter } from "../unicode/classes.ts";

/** Literal text, or the groups that a reference may mean. The first of those that is set counts. */
export type Piece = string | number[];

function endOfName(template: string, start: number): number {
  let end = start;
  while (end < template.length) {
    const r = runeAt(template, end);
    if (!IsLetter(r) && !IsDigit(r) && r !== 0x5f) break;
    end += unitsOf(r);
  }
  return end;
}

function groupsNamed(name: string, names: string[]): number[] {
  if (/^(0|[1-9]\d{0,8})$/.test(name)) return [Number(name)];
  return names.flatMap((candidate, group) => (candidate === name ? [group] : []));
}

/** Reads `$1`, `$name`, `${name}` and `$$`. Any other `$` stands for itself. */
export function parseTemplate(template: string, names: string[]): Piece[] {
  const pieces: Piece[] = [];
  let copied = 0;
  for (let at = template.indexOf("$"); at >= 0; at = template.indexOf("$", copied)) {
    const braced = template[at + 1] === "{";
    const start = at + (braced ? 2 : 1);
    const end = endOfName(template, start);
    if (end > start && (!braced || template[end] === "}")) {
      pieces.push(template.slice(copied, at), groupsNamed(template.slice(start, end), names));
      copied = braced ? end + 1 : end;
    } else {
      pieces.push(template.slice(copied, at + 1));
      copied = at + (template[at + 1] === "$" ? 2 : 1);
    }
  }
  pieces.push(template.slice(copied));
  return pieces;
}

/** The result may hold stray bytes that belong together. */
export function expand(
  pieces: Piece[],
  match: number[],
  part: (start: number, end: number) => string,
): string {
  let result = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      result += piece;
      continue;
    }
    const group = piece.find((candidate) => 2 * candidate + 1 < match.length && match[2 * candidate] >= 0);
    if (group !== undefined) result += part(match[2 * group], match[2 * group + 1]);
  }
  return result;
}
