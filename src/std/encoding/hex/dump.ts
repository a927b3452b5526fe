import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { signatures, transfers } from "../../internal/signatures.ts";
import type * as io from "../../io/index.ts";

/** Lays out bytes as `hexdump -C` does, as they come. */
class Lines {
  private offset = 0;
  /** The right-hand column of the unfinished line. */
  private characters = "";

  add(data: Uint8Array): string {
    let text = "";
    for (const byte of data) {
      const column = this.offset % 16;
      if (column === 0) text += (this.offset >>> 0).toString(16).padStart(8, "0") + "  ";
      text += byte.toString(16).padStart(2, "0") + (column === 7 ? "  " : " ");
      this.characters += byte < 32 || byte > 126 ? "." : String.fromCharCode(byte);
      this.offset++;
      if (column === 15) text += this.endLine();
    }
    return text;
  }

  endLine(): string {
    const { characters } = this;
    if (characters === "") return "";
    this.characters = "";
    return `${" ".repeat(3 * (16 - characters.length) + (characters.length < 8 ? 1 : 0))} |${characters}|\n`;
  }
}

class LineWriter extends $.Struct {
  static $type: $.Type<LineWriter> = /* @__PURE__ */ $.struct("encoding/hex.dumper", LineWriter, () => ({
    fields: {},
    pointerMethods: { ...transfers("Write"), ...signatures("Close", [], [$.error]) },
  }));

  w: io.Writer | null = null;
  lines: Lines | null = new Lines();

  Write(data: $.Slice<number>): [n: number, err: $.error] {
    if (!this.lines) return [0, errors.New("encoding/hex: dumper closed")];
    return $.after(this.emit(this.lines.add($.view(data))), (err) => [err === null ? data.length : 0, err]);
  }

  Close(): $.error {
    const rest = this.lines?.endLine() ?? "";
    this.lines = null;
    return this.emit(rest);
  }

  private emit(text: string): $.error {
    return text === "" ? null : $.after(this.w!.Write($.toBytes(text)), ([, err]) => err);
  }
}

export function Dump(data: $.Slice<number>): string {
  const lines = new Lines();
  return lines.add($.view(data)) + lines.endLine();
}

export function Dumper(w: io.Writer | null): io.WriteCloser {
  return Object.assign(new LineWriter(), { w });
}
