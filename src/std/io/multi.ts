import * as $ from "../../runtime/index.ts";
import { CopyBuffer, copyBufferSize, WriteString } from "./copy.ts";
import { EOF, ErrShortWrite } from "./errors.ts";
import type { Reader, Writer } from "./interfaces.ts";
import { ioMethods } from "./methods.ts";

type Count = [n: number, err: $.error];

class multiReader extends $.Struct {
  static $type: $.Type<multiReader> = /* @__PURE__ */ $.struct("io.multiReader", multiReader, () => ({
    fields: {},
    pointerMethods: ioMethods("Read", "WriteTo"),
  }));

  /** The readers still to be read, the next one last. */
  stack: (Reader | null)[] = [];

  Read(p: $.Slice<number>): Count {
    return $.drive(this.read(p));
  }

  WriteTo(w: Writer | null): [n: bigint, err: $.error] {
    return $.drive(this.writeTo(w));
  }

  private *read(p: $.Slice<number>): $.Task<Count> {
    while (this.unwrap()) {
      const [n, err] = yield* $.wait(this.stack.at(-1)!.Read(p));
      if (err !== EOF) return [n, err];
      this.stack.pop();
      if (n > 0) return [n, this.stack.length > 0 ? null : EOF];
    }
    return [0, EOF];
  }

  private *writeTo(w: Writer | null): $.Task<[bigint, $.error]> {
    const buffer = $.makeSlice($.byte, copyBufferSize);
    let total = 0n;
    while (this.unwrap()) {
      const [n, err] = yield* $.wait(CopyBuffer(w, this.stack.at(-1)!, buffer));
      total += n;
      if (err !== null) return [total, err];
      this.stack.pop();
    }
    return [total, null];
  }

  /** Keeps chains built by repeated wrapping flat, and tells whether any reader is left. */
  private unwrap(): boolean {
    while (this.stack.length === 1 && this.stack[0] instanceof multiReader) this.stack = this.stack[0].stack;
    return this.stack.length > 0;
  }
}

export function MultiReader(...readers: $.Variadic<Reader | null>): Reader {
  const reader = new multiReader();
  reader.stack = [...$.variadic(readers)].reverse();
  return reader;
}

class multiWriter extends $.Struct {
  static $type: $.Type<multiWriter> = /* @__PURE__ */ $.struct("io.multiWriter", multiWriter, () => ({
    fields: {},
    pointerMethods: ioMethods("Write", "WriteString"),
  }));

  writers: (Writer | null)[] = [];

  Write(p: $.Slice<number>): Count {
    return $.drive(this.toEach(p.length, (w) => w!.Write(p)));
  }

  WriteString(s: string): Count {
    return $.drive(this.toEach($.len(s), (w) => WriteString(w, s)));
  }

  private *toEach(size: number, write: (w: Writer | null) => Count): $.Task<Count> {
    for (const w of this.writers) {
      const [n, err] = yield* $.wait(write(w));
      if (err !== null || n !== size) return [n, err ?? ErrShortWrite];
    }
    return [size, null];
  }
}

export function MultiWriter(...writers: $.Variadic<Writer | null>): Writer {
  const writer = new multiWriter();
  writer.writers = [...$.variadic(writers)].flatMap((w) => (w instanceof multiWriter ? w.writers : [w]));
  return writer;
}
