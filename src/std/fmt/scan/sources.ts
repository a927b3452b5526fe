// Where scanned runes come from.
import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import { EOF } from "../../io/index.ts";

export type RuneRead = [r: number, size: number, err: $.error];

export interface Reader {
  Read(p: $.Slice<number>): $.Awaitable<[n: number, err: $.error]>;
}

export interface RuneSource {
  ReadRune(): $.Awaitable<RuneRead>;
  UnreadRune(): $.Awaitable<$.error>;
}

export function runeSourceMethods(): Record<string, $.Type> {
  return { ReadRune: $.funcOf([], [$.rune, $.int, $.error]), UnreadRune: $.funcOf([], [$.error]) };
}

const runeSource: $.Type<RuneSource> = /* @__PURE__ */ $.named("fmt.runeSource", () => ({
  underlying: $.interfaceOf(runeSourceMethods()),
}));

/** A stray byte, which a string holds as a lone surrogate, reads as U+FFFD. */
function runeRead(code: number): RuneRead {
  if (code >= 0xd800 && code <= 0xdfff) return [0xfffd, 1, null];
  return [code, code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4, null];
}

export class StringSource implements RuneSource {
  private readonly text: string;
  private position: number = 0;
  private previous: number = 0;

  constructor(text: string) {
    this.text = text;
  }

  ReadRune(): RuneRead {
    const code = this.text.codePointAt(this.position);
    if (code === undefined) return [0, 0, EOF];
    this.previous = this.position;
    this.position += code > 0xffff ? 2 : 1;
    return runeRead(code);
  }

  UnreadRune(): $.error {
    this.position = this.previous;
    return null;
  }
}

/** Whether more bytes could still complete the character that these begin. */
function isIncomplete(bytes: number[]): boolean {
  const filled = [
    bytes[0],
    bytes[1] ?? (bytes[0] === 0xe0 || bytes[0] === 0xf0 ? 0xa0 : 0x80),
    bytes[2] ?? 0x80,
    bytes[3] ?? 0x80,
  ];
  return runeRead($.decode(Uint8Array.from(filled)).codePointAt(0)!)[1] > bytes.length;
}

/** Takes one byte at a time from a reader, so as to leave it everything that is not scanned. */
export class ByteSource implements RuneSource {
  private readonly reader: Reader | null;
  private readonly cell: $.Slice<number> = $.makeSlice($.byte, 1);
  private readonly held: number[] = [];
  private last: RuneRead | null = null;
  private repeatsLast: boolean = false;

  constructor(reader: Reader | null) {
    this.reader = reader;
  }

  ReadRune(): $.Awaitable<RuneRead> {
    if (this.repeatsLast) {
      this.repeatsLast = false;
      return this.last!;
    }
    if (this.held.length > 0) return $.drive(this.decode(null));
    const read = this.reader!.Read(this.cell);
    if ($.isPending(read) || read[0] === 0 || this.cell.at(0) >= 0x80) return $.drive(this.decode(read));
    return (this.last = [this.cell.at(0), 1, null]);
  }

  private *decode(started: ReturnType<Reader["Read"]> | null): $.Task<RuneRead> {
    const held = this.held;
    for (; held.length === 0 || isIncomplete(held); started = null) {
      const [n, err] = yield* $.wait(started ?? this.reader!.Read(this.cell));
      if (n > 0) held.push(this.cell.at(0));
      else if (err === EOF && held.length > 0) break;
      else if (err !== null) return [0, 0, err];
    }
    this.last = runeRead($.decode(Uint8Array.from(held)).codePointAt(0)!);
    held.splice(0, this.last[1]);
    return this.last;
  }

  UnreadRune(): $.error {
    if (this.last === null || this.repeatsLast)
      return New("fmt: scanning called UnreadRune with no rune available");
    this.repeatsLast = true;
    return null;
  }
}

export function sourceOf(reader: Reader | null): RuneSource {
  return runeSource.is(reader) ? runeSource.unbox(reader) : new ByteSource(reader);
}
