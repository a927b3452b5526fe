import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as bytes from "../../bytes/index.ts";
import { signatures } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import { decodeValue } from "./decode.ts";
import { SyntaxError } from "./errors.ts";
import { invalidCharacter, unexpectedEnd } from "./scanner.ts";
import { Stream } from "./stream.ts";
import { closeBracket } from "./syntax.ts";
import { Delim$type, type Token, Token$type } from "./types.ts";

/** Where `Token` has left the stream: what comes next. */
type Place =
  | "top"
  | "firstElement"
  | "element"
  | "afterElement"
  | "firstKey"
  | "key"
  | "afterKey"
  | "member"
  | "afterMember";

/** The place after a value, for each place that takes one. */
const afterValue: Partial<Record<Place, Place>> = {
  top: "top",
  firstElement: "afterElement",
  element: "afterElement",
  member: "afterMember",
};

/** The place after a separator. */
const afterSeparator: Record<string, Place | undefined> = {
  "afterElement,": "element",
  "afterMember,": "key",
  "afterKey:": "member",
};

const contexts: Partial<Record<Place, string>> = {
  afterElement: "after array element",
  firstKey: "",
  key: "looking for beginning of object key string",
  afterKey: "after object key",
  afterMember: "after object key:value pair",
};

export class Decoder extends $.Struct {
  static $type: $.Type<Decoder> = /* @__PURE__ */ $.struct("encoding/json.Decoder", Decoder, () => ({
    layout: { size: 40 },
    fields: { r: io.Reader$type, scanned: $.int64, useNumber: $.bool, disallowUnknownFields: $.bool },
    pointerMethods: {
      ...signatures("Buffered", [], [io.Reader$type]),
      ...signatures("Decode", [$.any], [$.error]),
      ...signatures("DisallowUnknownFields UseNumber", [], []),
      ...signatures("InputOffset", [], [$.int64]),
      ...signatures("More", [], [$.bool]),
      ...signatures("Token", [], [Token$type, $.error]),
    },
  }));

  stream: Stream;
  useNumber = false;
  disallowUnknownFields = false;
  private place: Place = "top";
  /** The place that follows each open array and object. */
  private readonly enclosing: Place[] = [];

  constructor(init: Partial<Decoder> = {}) {
    super();
    this.stream = init.stream ?? new Stream(null);
  }

  // Reflection sees these two as fields.
  get r(): io.Reader | null {
    return this.stream.reader;
  }
  get scanned(): bigint {
    return this.stream.offset;
  }

  UseNumber(): void {
    this.useNumber = true;
  }
  DisallowUnknownFields(): void {
    this.disallowUnknownFields = true;
  }
  Buffered(): io.Reader {
    return bytes.NewReader($.bytes(this.stream.unread));
  }
  InputOffset(): bigint {
    return this.stream.offset;
  }
  Decode(v: unknown): $.error {
    return $.drive(this.decode(v));
  }
  Token(): [Token, $.error] {
    return $.drive(this.token());
  }

  More(): boolean {
    if (isSince(27) && this.stream.err instanceof SyntaxError) return true;
    return $.after($.drive(this.stream.peek()), ([byte, err]) =>
      err === null ? !"]}".includes(String.fromCharCode(byte)) : this.keepsForDecode(err),
    );
  }

  /** From Go 1.27, `More` leaves an error for the next `Decode` to report. */
  private keepsForDecode(err: $.error): boolean {
    const isEnd = $.equal(err, io.EOF);
    if (!isSince(27) || (isEnd && this.enclosing.length === 0)) return false;
    this.stream.err ??= isEnd ? this.earlyEnd() : err;
    return true;
  }

  private earlyEnd(): SyntaxError {
    return new SyntaxError({
      msg: unexpectedEnd,
      Offset: this.stream.offset + BigInt(this.stream.unread.length),
    });
  }

  /** For the byte that the stream is at. */
  private unexpected(): SyntaxError {
    const { place, stream } = this;
    const character = String.fromCharCode(stream.unread[0]);
    const invalid = (context = "looking for beginning of value"): string =>
      invalidCharacter(stream.unread, 0, context);
    if (!isSince(27)) return this.fault(invalid(contexts[place]));
    const wantsKey = place === "firstKey" || place === "key";
    let msg = invalid(wantsKey ? undefined : contexts[place]);
    if (wantsKey && /[-\d[{tfn]/.test(character)) msg = "object member name must be a string";
    else if (place === "member" && character === "}") msg = "missing value after object key";
    // Go blames a trailing comma, and not the bracket after it.
    else if ((place === "element" || place === "key") && "]}".includes(character))
      return this.fault("invalid character ',' looking for beginning of value");
    return new SyntaxError({ msg, Offset: stream.offset + 1n });
  }

  private fault(msg: string): SyntaxError {
    return new SyntaxError({ msg, Offset: this.stream.offset });
  }

  private skipSeparator(character: string): boolean {
    const next = afterSeparator[this.place + character];
    if (!next) return false;
    this.stream.advance();
    this.place = next;
    return true;
  }

  private *decode(target: unknown): $.Task<$.error> {
    const { stream, place } = this;
    if (stream.err !== null) return stream.err;
    if (place === "afterElement" || place === "afterKey" || (place === "afterMember" && isSince(27))) {
      const [byte, err] = yield* stream.peek();
      if (err !== null) return err;
      if (!this.skipSeparator(String.fromCharCode(byte))) {
        if (isSince(27)) return (stream.err = this.unexpected());
        return this.fault(`expected ${place === "afterKey" ? "colon" : "comma"} ${contexts[place]}`);
      }
    }
    if (isSince(27) && this.place === "element") {
      const [byte] = yield* stream.peek();
      if (byte === closeBracket) return (stream.err = this.unexpected());
    }
    const isKey = isSince(27) && (this.place === "firstKey" || this.place === "key");
    const next = isKey ? "afterKey" : afterValue[this.place];
    return next ? yield* this.read(target, next) : this.fault("not at beginning of value");
  }

  private *read(target: unknown, next: Place): $.Task<$.error> {
    const text = this.stream.err === null ? yield* this.stream.value() : undefined;
    if (isSince(27) && this.enclosing.length > 0 && $.equal(this.stream.err, io.EOF))
      this.stream.err = this.earlyEnd();
    if (text === undefined) return this.stream.err;
    this.place = next;
    return yield* $.wait(decodeValue(text, target, this));
  }

  private *token(): $.Task<[Token, $.error]> {
    let byte: number;
    let err: $.error;
    if (isSince(27) && this.stream.err !== null) return [null, this.stream.err];
    do [byte, err] = yield* this.stream.peek();
    while (err === null && this.skipSeparator(String.fromCharCode(byte)));
    if (err !== null) return [null, err];

    const character = String.fromCharCode(byte);
    const { place } = this;
    const closer =
      place === "firstElement" || place === "afterElement"
        ? "]"
        : place === "firstKey" || place === "afterMember"
          ? "}"
          : "";
    const next =
      character === '"' && (place === "firstKey" || place === "key") ? "afterKey" : afterValue[place];
    if (character === closer) this.place = this.enclosing.pop()!;
    else if (!next || "]},:".includes(character)) {
      return [null, this.unexpected()];
    } else if (character === "[" || character === "{") {
      this.enclosing.push(next);
      this.place = character === "[" ? "firstElement" : "firstKey";
    } else {
      const token = $.ref<unknown>(null);
      err = yield* this.read($.any.ptr.box(token), next);
      return [token.value, err];
    }
    this.stream.advance();
    return [Delim$type.box(byte), null];
  }
}

export function NewDecoder(r: io.Reader | null): Decoder {
  return new Decoder({ stream: new Stream(r) });
}
