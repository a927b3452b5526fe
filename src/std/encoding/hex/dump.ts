import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { signatures, transfers } from "../../internal/signatures.ts";
import type * as io from "../../io/index.ts";

const LINE_LENGTH = 16;

const offsetText = (offset: number): string => `${(offset >>> 0).toString(16).padStart(8, "0")}  `;
const digitsOf = (byte: number): string => byte.toString(16).padStart(2, "0");
const characterOf = (byte: number): string => (byte < 32 || byte > 126 ? "." : String.fromCharCode(byte));

/** A byte's digits, or blanks, with what follows them in a column of `hexdump -C`. */
function cell(digits: string, column: number): string {
  return digits + (column === LINE_LENGTH - 1 ? "  |" : column === 7 ? "  " : " ");
}

/** The pieces that end a line with these characters in its right-hand column. */
function lineEnd(characters: string): string[] {
  const blanks = Array.from({ length: LINE_LENGTH - characters.length }, (_, i) =>
    cell("  ", characters.length + i),
  );
  return [...blanks, `${characters}|\n`];
}

/** As in Go, the offset, each byte and the right-hand column are separate writes. */
class LineWriter extends $.Struct {
  static $type: $.Type<LineWriter> = /* @__PURE__ */ $.struct("encoding/hex.dumper", LineWriter, () => ({
    fields: {},
    pointerMethods: { ...transfers("Write"), ...signatures("Close", [], [$.error]) },
  }));

  w: io.Writer | null = null;
  private isClosed = false;
  private offset = 0;
  /** The right-hand column of the unfinished line. */
  private characters = "";

  Write(data: $.Slice<number>): [n: number, err: $.error] {
    if (this.isClosed) return [0, errors.New("encoding/hex: dumper closed")];
    return $.drive(this.write($.view(data)));
  }

  Close(): $.error {
    if (this.isClosed) return null;
    this.isClosed = true;
    return this.characters === "" ? null : $.drive(this.emit(lineEnd(this.characters)));
  }

  private *write(data: Uint8Array): $.Task<[number, $.error]> {
    for (let n = 0; n < data.length;) {
      const column = this.characters.length;
      const digits = cell(digitsOf(data[n]), column);
      let err = yield* this.emit(column === 0 ? [offsetText(this.offset), digits] : [digits]);
      if (err !== null) return [n, err];
      this.characters += characterOf(data[n++]);
      this.offset++;
      if (this.characters.length < LINE_LENGTH) continue;
      err = yield* this.emit(lineEnd(this.characters));
      this.characters = "";
      if (err !== null) return [n, err];
    }
    return [data.length, null];
  }

  private *emit(pieces: string[]): $.Task<$.error> {
    for (const piece of pieces) {
      const [, err] = yield* $.wait(this.w!.Write($.toBytes(piece)));
      if (err !== null) return err;
    }
    return null;
  }
}

export function Dump(data: $.Slice<number>): string {
  const bytes = $.view(data);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += LINE_LENGTH) {
    const line = Array.from(bytes.subarray(offset, offset + LINE_LENGTH));
    const cells = line.map((byte, column) => cell(digitsOf(byte), column));
    text += [offsetText(offset), ...cells, ...lineEnd(line.map(characterOf).join(""))].join("");
  }
  return text;
}

export function Dumper(w: io.Writer | null): io.WriteCloser {
  return Object.assign(new LineWriter(), { w });
}
