import * as $ from "../../../runtime/index.ts";
import { first } from "../../internal/multimap.ts";
import { signatures } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import * as url from "../url/index.ts";
import { Cookie } from "./cookie.ts";
import { ErrNoLocation } from "./errors.ts";
import { type Header, Header$type } from "./header.ts";
import { cookieSlice, responseCookies } from "./parse-cookies.ts";
import { Request } from "./request.ts";
import { writeResponse } from "./wire/write.ts";

export class Response extends $.Struct {
  static $type: $.Type<Response> = /* @__PURE__ */ $.struct("net/http.Response", Response, () => ({
    fields: {
      Status: $.string,
      StatusCode: $.int,
      Proto: $.string,
      ProtoMajor: $.int,
      ProtoMinor: $.int,
      Header: Header$type,
      Body: io.ReadCloser$type,
      ContentLength: $.int64,
      TransferEncoding: $.string.slice,
      Close: $.bool,
      Uncompressed: $.bool,
      Trailer: Header$type,
      Request: Request.$type.ptr,
    },
    pointerMethods: {
      ...signatures("Cookies", [], [Cookie.$type.ptr.slice]),
      ...signatures("Location", [], [url.URL.$type.ptr, $.error]),
      ...signatures("ProtoAtLeast", [$.int, $.int], [$.bool]),
      ...signatures("Write", [io.Writer$type], [$.error]),
    },
  }));

  Status: string;
  StatusCode: number;
  Proto: string;
  ProtoMajor: number;
  ProtoMinor: number;
  Header: Header;
  Body: io.ReadCloser | null;
  ContentLength: bigint;
  TransferEncoding: $.Slice<string>;
  Close: boolean;
  Uncompressed: boolean;
  Trailer: Header;
  Request: Request | null;

  constructor(init: Partial<Response> = {}) {
    super();
    this.Status = init.Status ?? "";
    this.StatusCode = init.StatusCode ?? 0;
    this.Proto = init.Proto ?? "";
    this.ProtoMajor = init.ProtoMajor ?? 0;
    this.ProtoMinor = init.ProtoMinor ?? 0;
    this.Header = init.Header ?? $.nilMap;
    this.Body = init.Body ?? null;
    this.ContentLength = init.ContentLength ?? 0n;
    this.TransferEncoding = init.TransferEncoding ?? $.nilSlice;
    this.Close = init.Close ?? false;
    this.Uncompressed = init.Uncompressed ?? false;
    this.Trailer = init.Trailer ?? $.nilMap;
    this.Request = init.Request ?? null;
  }

  Cookies(): $.Slice<Cookie | null> {
    return cookieSlice(responseCookies(this.Header));
  }

  Location(): [url.URL | null, $.error] {
    const location = first(this.Header, "Location");
    if (location === "") return [null, ErrNoLocation];
    return this.Request?.URL?.Parse(location) ?? url.Parse(location);
  }

  Write(w: io.Writer | null): $.error {
    return $.drive(writeResponse(this, w!));
  }

  ProtoAtLeast(major: number, minor: number): boolean {
    return this.ProtoMajor === major ? this.ProtoMinor >= minor : this.ProtoMajor > major;
  }
}
