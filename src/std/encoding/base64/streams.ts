import * as $ from "../../../runtime/index.ts";
import { fillable } from "../../internal/byte-room.ts";
import { signatures, transfers } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import { decode, encode, type Encoding, isNewline, NoPadding } from "./encoding.ts";

type Bytes = $.Slice<number>;

/** The most symbols that one read or write passes on. */
const chunkSize = 1024;

class Encoder extends $.Struct {
  static $type: $.Type<Encoder> = /* @__PURE__ */ $.struct("encoding/base64.encoder", Encoder, () => ({
    fields: {},
    pointerMethods: { ...transfers("Write"), ...signatures("Close", [], [$.error]) },
  }));

  encoding: Encoding | null = null;
  w: io.Writer | null = null;
  err: $.error = null;
  /** Too few bytes for a group. */
  held: number[] = [];

  Write(p: Bytes): [n: number, err: $.error] {
    return $.drive(this.write($.view(p)));
  }

  Close(): $.error {
    if (this.err !== null || this.held.length === 0) return this.err;
    return $.drive(this.emit(Uint8Array.from(this.held.splice(0))));
  }

  private *write(data: Uint8Array): $.Task<[number, $.error]> {
    let n = 0;
    while (this.err === null && n < data.length) {
      const left = data.length - n;
      if (this.held.length > 0 || left < 3) {
        if (this.held.push(data[n++]) === 3) yield* this.emit(Uint8Array.from(this.held.splice(0)));
      } else {
        const size = Math.min(left - (left % 3), (chunkSize / 4) * 3);
        if ((yield* this.emit(data.subarray(n, n + size))) === null) n += size;
      }
    }
    return [n, this.err];
  }

  private *emit(data: Uint8Array): $.Task<$.error> {
    [, this.err] = yield* $.wait(this.w!.Write($.bytes(encode(this.encoding!, data))));
    return this.err;
  }
}

class Decoder extends $.Struct {
  static $type: $.Type<Decoder> = /* @__PURE__ */ $.struct("encoding/base64.decoder", Decoder, () => ({
    fields: {},
    pointerMethods: transfers("Read"),
  }));

  encoding: Encoding | null = null;
  r: io.Reader | null = null;
  err: $.error = null;
  readError: $.error = null;
  symbols: Uint8Array = new Uint8Array(chunkSize);
  symbolCount = 0;
  decoded: Uint8Array = new Uint8Array(0);

  Read(p: Bytes): [n: number, err: $.error] {
    return $.drive(this.read(p));
  }

  private *read(p: Bytes): $.Task<[number, $.error]> {
    const hadLeftovers = this.decoded.length > 0;
    if (!hadLeftovers && this.err === null) yield* this.refill(p.length);
    const n = Math.min(p.length, this.decoded.length);
    fillable(p).set(this.decoded.subarray(0, n));
    this.decoded = this.decoded.subarray(n);
    return [n, hadLeftovers ? null : this.err];
  }

  private *refill(wanted: number): $.Task<void> {
    const { symbols } = this;
    const limit = Math.min(Math.max(Math.floor(wanted / 3) * 4, 4), chunkSize);
    while (this.symbolCount < 4 && this.readError === null) {
      const space = symbols.subarray(this.symbolCount, limit);
      let n: number;
      [n, this.readError] = yield* $.wait(this.r!.Read($.bytes(space)));
      for (let i = 0; i < n; i++) if (!isNewline(space[i])) symbols[this.symbolCount++] = space[i];
    }
    const count = this.symbolCount;
    const usable = count < 4 && this.encoding!.padChar === NoPadding ? count : count - (count % 4);
    if (usable === 0) {
      this.err = count > 0 && $.equal(this.readError, io.EOF) ? io.ErrUnexpectedEOF : this.readError;
      return;
    }
    [this.decoded, this.err] = decode(this.encoding!, symbols.subarray(0, usable));
    symbols.copyWithin(0, usable, count);
    this.symbolCount -= usable;
  }
}

export function NewEncoder(enc: Encoding | null, w: io.Writer | null): io.WriteCloser {
  return Object.assign(new Encoder(), { encoding: enc, w });
}

export function NewDecoder(enc: Encoding | null, r: io.Reader | null): io.Reader {
  return Object.assign(new Decoder(), { encoding: enc, r });
}
