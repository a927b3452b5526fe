import * as $ from "../../../../runtime/index.ts";
import * as bytes from "../../../bytes/index.ts";
import { signatures } from "../../../internal/signatures.ts";
import * as io from "../../../io/index.ts";
import { emptyBody } from "../body.ts";
import { contentLengthOf, Header, Header$type, trailersOf } from "../header.ts";
import { ErrBodyNotAllowed } from "../errors.ts";
import { writerMethods } from "../interfaces.ts";
import { Response } from "../response.ts";
import { DetectContentType } from "../sniff.ts";
import { allowsBody, checkStatus, StatusText } from "../status.ts";

export class ResponseRecorder extends $.Struct {
  static $type: $.Type<ResponseRecorder> = /* @__PURE__ */ $.struct(
    "net/http/httptest.ResponseRecorder",
    ResponseRecorder,
    () => ({
      fields: { Code: $.int, HeaderMap: Header$type, Body: bytes.Buffer.$type.ptr, Flushed: $.bool },
      pointerMethods: {
        ...writerMethods(),
        ...signatures("Flush", [], []),
        ...signatures("Result", [], [Response.$type.ptr]),
        ...signatures("WriteString", [$.string], [$.int, $.error]),
      },
    }),
  );

  Code: number;
  HeaderMap: Header;
  Body: bytes.Buffer | null;
  Flushed: boolean;
  /** The header as it was when the status was written. */
  private sent: Header | undefined = undefined;
  private result: Response | undefined = undefined;

  constructor(init: Partial<ResponseRecorder> = {}) {
    super();
    this.Code = init.Code ?? 0;
    this.HeaderMap = init.HeaderMap ?? $.nilMap;
    this.Body = init.Body ?? null;
    this.Flushed = init.Flushed ?? false;
  }

  Header(): Header {
    if ($.isNil(this.HeaderMap)) this.HeaderMap = new Map();
    return this.HeaderMap;
  }

  WriteHeader(code: number): void {
    if (this.sent) return;
    checkStatus(code);
    this.Code = code;
    this.sent = Header.Clone(this.Header());
  }

  Write(buf: $.Slice<number>): [number, $.error] {
    const header = this.Header();
    if (!this.sent && !header.has("Content-Type") && Header.Get(header, "Transfer-Encoding") === "") {
      Header.Set(header, "Content-Type", DetectContentType(buf));
    }
    this.WriteHeader(200);
    this.Body?.Write(buf);
    return allowsBody(this.Code) ? [buf.length, null] : [0, ErrBodyNotAllowed];
  }

  WriteString(str: string): [number, $.error] {
    return this.Write($.toBytes(str));
  }

  Flush(): void {
    this.WriteHeader(200);
    this.Flushed = true;
  }

  Result(): Response {
    const header = this.sent ?? Header.Clone(this.HeaderMap);
    const code = this.Code || 200;
    const trailers = trailersOf(header, this.HeaderMap);
    return (this.result ??= new Response({
      Status: `${String(code).padStart(3, "0")} ${StatusText(code)}`,
      StatusCode: code,
      Proto: "HTTP/1.1",
      ProtoMajor: 1,
      ProtoMinor: 1,
      Header: header,
      Body: this.Body ? io.NopCloser(bytes.NewReader(this.Body.Bytes())) : emptyBody(),
      ContentLength: contentLengthOf(header),
      Trailer: trailers.size > 0 || header.has("Trailer") ? trailers : $.nilMap,
    }));
  }
}

export function NewRecorder(): ResponseRecorder {
  return new ResponseRecorder({ Code: 200, HeaderMap: new Map(), Body: new bytes.Buffer() });
}
