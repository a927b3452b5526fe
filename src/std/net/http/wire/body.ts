// The body of a message that is read from a buffer. It takes no byte of the next message.

import * as $ from "../../../../runtime/index.ts";
import type * as bufio from "../../../bufio/index.ts";
import * as errors from "../../../errors/error-string.ts";
import * as io from "../../../io/index.ts";
import { readCloserMethods } from "../body.ts";
import { ErrBodyReadAfterClose } from "../errors.ts";
import type { Message } from "../node-http.ts";
import { readFields, unexpected } from "./fields.ts";

type Bytes = $.Slice<number>;
type Count = [n: number, err: $.error];
type Read = (p: Bytes) => $.Task<Count>;

export class WireBody extends $.Struct {
  static $type: $.Type<WireBody> = /* @__PURE__ */ $.struct("net/http.body", WireBody, () => ({
    fields: {},
    pointerMethods: readCloserMethods(),
  }));

  declare private read: Read;
  /** Another message may follow, so closing skips what is unread. */
  private isFollowed = false;
  private ending: $.error = null;

  /** A `length` of -1 means chunks if the message says so, and otherwise all that is left. */
  open(source: bufio.Reader, message: Message & { Close: boolean }, length: bigint): this {
    if (!message.TransferEncoding.isNil) this.read = inChunks(source, message);
    else this.read = length < 0n ? (p) => $.wait(source.Read(p)) : counted(source, Number(length));
    this.isFollowed = !message.Close || !message.TransferEncoding.isNil;
    return this;
  }

  Read(p: Bytes): Count {
    if (this.ending !== null) return [0, this.ending];
    return $.after($.drive(this.read(p)), ([n, err]) => {
      if (err === io.EOF) this.ending = err;
      return [n, err];
    });
  }

  Close(): $.error {
    const skips = this.isFollowed && this.ending === null;
    return $.after(skips ? io.Copy(io.Discard, this) : undefined, (skipped) => {
      this.ending = ErrBodyReadAfterClose;
      return skipped?.[1] ?? null;
    });
  }
}

/** Gives `io.EOF` along with the last byte. */
function counted(source: bufio.Reader, left: number): Read {
  return function* (p) {
    const [n, err] = yield* $.wait(source.Read(p.slice(0, Math.min(p.length, left))));
    left -= n;
    return [n, left === 0 ? io.EOF : unexpected(err)];
  };
}

function inChunks(source: bufio.Reader, message: Message): Read {
  let chunk: Read | undefined;
  let failure: $.error = null;

  function* startChunk(): $.Task<$.error> {
    const [size, err] = yield* readChunkSize(source);
    if (size > 0) chunk = counted(source, size);
    return err ?? (size > 0 ? null : ((yield* readTrailer(source, message)) ?? io.EOF));
  }

  function* endChunk(): $.Task<$.error> {
    chunk = undefined;
    const end = $.makeBytes(2);
    const [, err] = yield* $.wait(io.ReadFull(source, end));
    return unexpected(err) ?? ($.fromBytes(end) === "\r\n" ? null : errors.New("malformed chunked encoding"));
  }

  return function* (p) {
    let total = 0;
    // Once there is something to give, only what has arrived is read.
    while (failure === null && total < p.length && (total === 0 || source.Buffered() > 0)) {
      if (!chunk) failure = yield* startChunk();
      else {
        const [n, err] = yield* chunk(p.slice(total));
        total += n;
        failure = err === io.EOF ? yield* endChunk() : err;
      }
    }
    return [total, failure];
  };
}

function* readChunkSize(source: bufio.Reader): $.Task<Count> {
  const [line, err] = yield* $.wait(source.ReadString(10));
  if (err !== null) return [0, unexpected(err)];
  const digits = line.trimEnd().split(";")[0];
  const problems: [boolean, string][] = [
    [!line.includes("\r"), "chunked line ends with bare LF"],
    [line.indexOf("\r") !== line.length - 2, "invalid CR in chunked line"],
    [digits === "", "empty hex number for chunk length"],
    [/[^\da-f]/i.test(digits), "invalid byte in chunk length"],
    [digits.length > 16, "http chunk length too large"],
  ];
  const problem = problems.find(([applies]) => applies);
  return problem ? [0, errors.New(problem[1])] : [parseInt(digits, 16), null];
}

function* readTrailer(source: bufio.Reader, message: Message): $.Task<$.error> {
  const [next] = yield* $.wait(source.Peek(2));
  if (next.length < 2) return errors.New("http: unexpected EOF reading trailer");
  const [fields, err] = yield* readFields(source);
  if (err !== null || fields.size === 0) return err;
  if ($.isNil(message.Trailer)) message.Trailer = new Map();
  for (const [key, values] of fields) message.Trailer.set(key, values);
  return null;
}
