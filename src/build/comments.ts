// Hands out a file's comments and blank lines, each once, to the code that they stand beside.
import type * as ast from "../syntax/ast.ts";
import type { Pos, SourceFile } from "../syntax/source.ts";
import type { Notes } from "../ir/expressions.ts";
import type { Stmt } from "../ir/statements.ts";

const DIRECTIVE = /^\/\/(go:|go2ts:|line | \+build )/;

export class CommentCursor {
  readonly #source: SourceFile;
  readonly #comments: ast.Comment[];
  #next: number;

  /** Starts at the first comment at or after `from`. */
  constructor(source: SourceFile, comments: ast.Comment[], from: Pos) {
    this.#source = source;
    this.#comments = comments;
    let [low, high] = [0, comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (comments[middle].pos < from) low = middle + 1;
      else high = middle;
    }
    this.#next = low;
  }

  spansLines(node: { pos: Pos; end: Pos }): boolean {
    return this.#source.lineOf(node.pos) !== this.#source.lineOf(node.end);
  }

  #followsBlankLine(pos: Pos): boolean {
    const { text, base } = this.#source;
    let newlines = 0;
    for (let at = pos - base - 1; at >= 0 && " \t\r\n".includes(text[at]); at--) {
      if (text[at] === "\n") newlines++;
    }
    return newlines > 1;
  }

  #takeBefore(pos: Pos): ast.Comment[] {
    const start = this.#next;
    while (this.#comments[this.#next]?.pos < pos) this.#next++;
    return this.#comments.slice(start, this.#next).filter((comment) => !DIRECTIVE.test(comment.text));
  }

  /** The comments and blank lines up to a position. */
  statementsBefore(pos: Pos): Stmt[] {
    const found: Stmt[] = [];
    for (const comment of this.#takeBefore(pos)) {
      if (this.#followsBlankLine(comment.pos)) found.push({ kind: "blankLine", pos: comment.pos });
      found.push({ kind: "comment", text: comment.text, pos: comment.pos });
    }
    if (this.#followsBlankLine(pos)) found.push({ kind: "blankLine", pos });
    return found;
  }

  /** Where a clause ends, counting the comments after it that are indented as its body is. */
  endOfIndented(clause: { pos: Pos; end: Pos }): Pos {
    const { column } = this.#source.locate(clause.pos);
    let end = clause.end;
    for (let index = this.#next; index < this.#comments.length; index++) {
      const comment = this.#comments[index];
      if (comment.pos < end) continue;
      if (this.#source.locate(comment.pos).column <= column) break;
      if (comment.pos - end > 200 || /\S/.test(this.#source.slice(end, comment.pos))) break;
      end = comment.end;
    }
    return end;
  }

  /** Comments inside a node that none of its parts took. */
  leftOver(end: Pos): string[] {
    return this.#takeBefore(end).map((comment) => comment.text);
  }

  /** The comment that follows on the same line, with only punctuation between. */
  trailing(end: Pos): string | undefined {
    const comment = this.#comments[this.#next];
    if (!comment || comment.pos < end || comment.pos - end > 200) return undefined;
    if (!/^[ \t,;:{]*$/.test(this.#source.slice(end, comment.pos))) return undefined;
    this.#next++;
    return comment.text;
  }

  /** An empty string among the leading comments stands for a blank line. */
  notesBefore(pos: Pos): Notes {
    const lines = this.statementsBefore(pos).map((stmt) => (stmt.kind === "comment" ? stmt.text : ""));
    const blankBefore = lines[0] === "";
    return { leading: blankBefore ? lines.slice(1) : lines, blankBefore };
  }

  /** Builds something between taking the comments before it and those in and after it. */
  around<T>(node: { pos: Pos; end: Pos }, build: () => T): [T, Notes] {
    const notes = this.notesBefore(node.pos);
    const built = build();
    notes.leading.push(...this.leftOver(node.end));
    notes.trailing = this.trailing(node.end);
    return [built, notes];
  }
}
