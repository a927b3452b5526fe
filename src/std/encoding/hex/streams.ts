import * as $ from "../../../runtime/index.ts";
import { fillable } from "../../internal/byte-room.ts";
import { transfers } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import { decode, encode, ErrLength } from "./digits.ts";

type Bytes = $.Slice<number>;

/** The most digits that one read or write passes on. */
const chunkSize = 1024;

class Encoder extends $.Struct {
  static $type: $.Type<Encoder> = /* @__PURE__ */ $.struct("encoding/hex.encoder", Encoder, () => ({
    fields: {},
    pointerMethods: transfers("Write"),
  }));

  w: io.Writer | null = null;
  err: $.error = null;

  Write(p: Bytes): [n: number, err: $.error] {
    return $.drive(this.write($.view(p)));
  }

  private *write(data: Uint8Array): $.Task<[number, $.error]> {
    let n = 0;
    for (let at = 0; at < data.length && this.err === null; at += chunkSize / 2) {
      const [written, err] = yield* $.wait(
        this.w!.Write($.bytes(encode(data.subarray(at, at + chunkSize / 2)))),
      );
      n += written >> 1;
      this.err = err;
    }
    return [n, this.err];
  }
}

class Decoder extends $.Struct {
  static $type: $.Type<Decoder> = /* @__PURE__ */ $.struct("encoding/hex.decoder", Decoder, () => ({
    fields: {},
    pointerMethods: transfers("Read"),
  }));

  r: io.Reader | null = null;
  err: $.error = null;
  digits: Uint8Array = new Uint8Array(0);

  Read(p: Bytes): [n: number, err: $.error] {
    return $.drive(this.read(p));
  }

  private *read(p: Bytes): $.Task<[number, $.error]> {
    if (this.digits.length < 2 && this.err === null) {
      const buffer = new Uint8Array(chunkSize);
      buffer.set(this.digits);
      const [n, err] = yield* $.wait(this.r!.Read($.bytes(buffer.subarray(this.digits.length))));
      this.digits = buffer.subarray(0, this.digits.length + n);
      this.err = err;
      if (this.digits.length % 2 && $.equal(err, io.EOF)) {
        const [, odd] = decode(this.digits.subarray(-1));
        this.err = odd === ErrLength ? io.ErrUnexpectedEOF : odd;
      }
    }
    const [decoded, err] = decode(this.digits.subarray(0, 2 * Math.min(p.length, this.digits.length >> 1)));
    fillable(p).set(decoded);
    this.digits = this.digits.subarray(err === null ? 2 * decoded.length : this.digits.length);
    this.err = err ?? this.err;
    return [decoded.length, this.digits.length < 2 ? this.err : null];
  }
}

export function NewEncoder(w: io.Writer | null): io.Writer {
  return Object.assign(new Encoder(), { w });
}

export function NewDecoder(r: io.Reader | null): io.Reader {
  return Object.assign(new Decoder(), { r });
}
