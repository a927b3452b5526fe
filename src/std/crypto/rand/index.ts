import * as $ from "../../../runtime/index.ts";
import { fillable } from "../../internal/byte-room.ts";
import { transfers } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";

/** The most that Web Crypto gives in one call. */
const quota = 65536;

/** A call costs as much as thousands of bytes do, so short reads share one. */
const poolSize = 4096;
let pool: Uint8Array<ArrayBuffer> | undefined;
let used = poolSize;

function fillFromPool(bytes: Uint8Array): void {
  if (used + bytes.length > poolSize) {
    pool = crypto.getRandomValues(pool ?? new Uint8Array(poolSize));
    used = 0;
  }
  // The bytes may become a key, so no copy stays behind.
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = pool![used];
    pool![used++] = 0;
  }
}

class SystemReader extends $.Struct {
  static $type: $.Type<SystemReader> = /* @__PURE__ */ $.struct("crypto/rand.reader", SystemReader, () => ({
    fields: {},
    pointerMethods: transfers("Read"),
  }));

  Read(b: $.Slice<number>): [n: number, err: $.error] {
    const bytes = fillable(b) as Uint8Array<ArrayBuffer>;
    if (bytes.length <= poolSize / 16) fillFromPool(bytes);
    else {
      for (let at = 0; at < bytes.length; at += quota) crypto.getRandomValues(bytes.subarray(at, at + quota));
    }
    return [bytes.length, null];
  }
}

export let Reader: io.Reader | null = /* @__PURE__ */ new SystemReader();

export function set$Reader(value: io.Reader | null): void {
  Reader = value;
}

export function Read(b: $.Slice<number>): [n: number, err: $.error] {
  return $.drive(function* (): $.Task<[number, $.error]> {
    const [n, err] = yield* $.wait(io.ReadFull(Reader, b));
    if (err === null) return [n, null];
    return $.fatal(
      `crypto/rand: failed to read random data (see https://go.dev/issue/66821): ${yield* $.wait(err.Error())}`,
    );
  });
}

export function Text(): string {
  // 26 symbols of five bits each are the fewest that hold 128 bits.
  const random = $.makeSlice($.byte, 26);
  return $.after(Read(random), () =>
    Array.from(random, (byte) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[byte & 31]).join(""),
  );
}
