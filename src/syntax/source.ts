/** A place in any file of a compilation: the file's base plus a UTF-16 offset into its text. */
export type Pos = number;
export const NO_POS: Pos = 0;

export interface Location {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1 in UTF-8 bytes, as Go counts. */
  column: number;
}

/** The index of the last entry whose key is at most `target`. */
function lastAtMost(count: number, keyAt: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class SourceFile {
  readonly name: string;
  readonly text: string;
  readonly base: Pos;
  #lineStarts: number[] | undefined;

  constructor(name: string, text: string, base: Pos) {
    this.name = name;
    this.text = text;
    this.base = base;
  }

  get lineStarts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.#lineStarts = starts);
  }

  lineOf(pos: Pos): number {
    const starts = this.lineStarts;
    return lastAtMost(starts.length, (index) => starts[index], pos - this.base) + 1;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], this.lineStarts[line]).replace(/\r?\n$/, "");
  }

  slice(pos: Pos, end: Pos): string {
    return this.text.slice(pos - this.base, end - this.base);
  }

  locate(pos: Pos): Location {
    const line = this.lineOf(pos);
    const before = this.text.slice(this.lineStarts[line - 1], pos - this.base);
    return { file: this.name, line, column: new TextEncoder().encode(before).length + 1 };
  }
}

/** Gives each file a range of positions of its own, so that one number names a file and a place. */
export class SourceSet {
  readonly files: SourceFile[] = [];
  #nextBase: Pos = 1;

  add(name: string, text: string): SourceFile {
    const file = new SourceFile(name, text, this.#nextBase);
    this.#nextBase += text.length + 1;
    this.files.push(file);
    return file;
  }

  fileOf(pos: Pos): SourceFile | undefined {
    if (pos === NO_POS) return undefined;
    return this.files[lastAtMost(this.files.length, (index) => this.files[index].base, pos)];
  }
}
