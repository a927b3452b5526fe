import * as $ from "../../../runtime/index.ts";
import * as context from "../../context/index.ts";
import { StdEncoding } from "../../encoding/base64/encoding.ts";
import { cut } from "../../internal/cut.ts";
import { first } from "../../internal/multimap.ts";
import { signatures } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import * as url from "../url/index.ts";
import { Cookie, pairOf } from "./cookie.ts";
import { ErrMissingFile, ErrNoCookie } from "./errors.ts";
import { parseForm, parseMultipartForm } from "./form.ts";
import { Header, Header$type } from "./header.ts";
import { cookieSlice, requestCookies } from "./parse-cookies.ts";
import { Response } from "./response.ts";
import { cloneForm, fileHeader, multipartForm, type uploadedFile, uploadedFile$type } from "./uploads.ts";
import { writeRequest } from "./wire/write.ts";

/** Stands for `tls.ConnectionState`; no server here speaks TLS. */
export class connectionState extends $.Struct {
  static $type: $.Type<connectionState> = /* @__PURE__ */ $.struct(
    "net/http.connectionState",
    connectionState,
    () => ({ fields: {} }),
  );
}

export class Request extends $.Struct {
  static $type: $.Type<Request> = /* @__PURE__ */ $.struct("net/http.Request", Request, () => ({
    fields: {
      Method: $.string,
      URL: url.URL.$type.ptr,
      Proto: $.string,
      ProtoMajor: $.int,
      ProtoMinor: $.int,
      Header: Header$type,
      Body: io.ReadCloser$type,
      GetBody: $.funcOf([], [io.ReadCloser$type, $.error]),
      ContentLength: $.int64,
      TransferEncoding: $.string.slice,
      Close: $.bool,
      Host: $.string,
      Form: url.Values$type,
      PostForm: url.Values$type,
      MultipartForm: multipartForm.$type.ptr,
      Trailer: Header$type,
      RemoteAddr: $.string,
      RequestURI: $.string,
      TLS: connectionState.$type.ptr,
      Response: Response.$type.ptr,
      Pattern: $.string,
      ctx: context.Context$type,
    },
    pointerMethods: {
      ...signatures("AddCookie", [Cookie.$type.ptr], []),
      ...signatures("BasicAuth", [], [$.string, $.string, $.bool]),
      ...signatures("Clone WithContext", [context.Context$type], [Request.$type.ptr]),
      ...signatures("Context", [], [context.Context$type]),
      ...signatures("Cookie", [$.string], [Cookie.$type.ptr, $.error]),
      ...signatures("Cookies", [], [Cookie.$type.ptr.slice]),
      ...signatures("CookiesNamed", [$.string], [Cookie.$type.ptr.slice]),
      ...signatures("FormFile", [$.string], [uploadedFile$type, fileHeader.$type.ptr, $.error]),
      ...signatures("FormValue PathValue PostFormValue", [$.string], [$.string]),
      ...signatures("ParseForm", [], [$.error]),
      ...signatures("ParseMultipartForm", [$.int64], [$.error]),
      ...signatures("ProtoAtLeast", [$.int, $.int], [$.bool]),
      ...signatures("Referer UserAgent", [], [$.string]),
      ...signatures("SetBasicAuth SetPathValue", [$.string, $.string], []),
      ...signatures("Write WriteProxy", [io.Writer$type], [$.error]),
    },
  }));

  Method: string;
  URL: url.URL | null;
  Proto: string;
  ProtoMajor: number;
  ProtoMinor: number;
  Header: Header;
  Body: io.ReadCloser | null;
  GetBody: (() => $.Awaitable<[io.ReadCloser | null, $.error]>) | null;
  ContentLength: bigint;
  TransferEncoding: $.Slice<string>;
  Close: boolean;
  Host: string;
  Form: url.Values;
  PostForm: url.Values;
  MultipartForm: multipartForm | null;
  Trailer: Header;
  RemoteAddr: string;
  RequestURI: string;
  TLS: connectionState | null;
  Response: Response | null;
  Pattern: string;
  ctx: context.Context | null;
  pathValues: Map<string, string> | undefined;

  constructor(init: Partial<Request> = {}) {
    super();
    this.Method = init.Method ?? "";
    this.URL = init.URL ?? null;
    this.Proto = init.Proto ?? "";
    this.ProtoMajor = init.ProtoMajor ?? 0;
    this.ProtoMinor = init.ProtoMinor ?? 0;
    this.Header = init.Header ?? $.nilMap;
    this.Body = init.Body ?? null;
    this.GetBody = init.GetBody ?? null;
    this.ContentLength = init.ContentLength ?? 0n;
    this.TransferEncoding = init.TransferEncoding ?? $.nilSlice;
    this.Close = init.Close ?? false;
    this.Host = init.Host ?? "";
    this.Form = init.Form ?? $.nilMap;
    this.PostForm = init.PostForm ?? $.nilMap;
    this.MultipartForm = init.MultipartForm ?? null;
    this.Trailer = init.Trailer ?? $.nilMap;
    this.RemoteAddr = init.RemoteAddr ?? "";
    this.RequestURI = init.RequestURI ?? "";
    this.TLS = init.TLS ?? null;
    this.Response = init.Response ?? null;
    this.Pattern = init.Pattern ?? "";
    this.ctx = init.ctx ?? null;
    this.pathValues = init.pathValues;
  }

  Context(): context.Context {
    return this.ctx ?? context.Background();
  }

  WithContext(ctx: context.Context | null): Request {
    if (ctx === null) throw $.panic("nil context");
    return new Request({ ...this, ctx });
  }

  Clone(ctx: context.Context | null): Request {
    const copy = this.WithContext(ctx);
    copy.URL &&= new url.URL({ ...copy.URL, User: copy.URL.User?.clone() });
    for (const map of ["Header", "Trailer", "Form", "PostForm"] as const) copy[map] = Header.Clone(copy[map]);
    if (!copy.TransferEncoding.isNil) copy.TransferEncoding = $.slice([...copy.TransferEncoding]);
    copy.MultipartForm &&= cloneForm(copy.MultipartForm);
    copy.pathValues &&= new Map(copy.pathValues);
    return copy;
  }

  ProtoAtLeast(major: number, minor: number): boolean {
    return this.ProtoMajor === major ? this.ProtoMinor >= minor : this.ProtoMajor > major;
  }

  Referer(): string {
    return first(this.Header, "Referer");
  }

  UserAgent(): string {
    return first(this.Header, "User-Agent");
  }

  PathValue(name: string): string {
    return this.pathValues?.get(name) ?? "";
  }

  SetPathValue(name: string, value: string): void {
    (this.pathValues ??= new Map()).set(name, value);
  }

  BasicAuth(): [username: string, password: string, ok: boolean] {
    const [decoded, err] = StdEncoding.DecodeString(
      /^basic (.*)/is.exec(first(this.Header, "Authorization"))?.[1] ?? "",
    );
    const credentials = cut($.fromBytes(decoded), ":");
    return err === null && credentials[2] ? credentials : ["", "", false];
  }

  SetBasicAuth(username: string, password: string): void {
    Header.Set(this.Header, "Authorization", basicCredentials(username, password));
  }

  Cookies(): $.Slice<Cookie | null> {
    return cookieSlice(requestCookies(this.Header));
  }

  CookiesNamed(name: string): $.Slice<Cookie | null> {
    return cookieSlice(requestCookies(this.Header).filter(({ Name }) => Name === name));
  }

  Cookie(name: string): [Cookie | null, $.error] {
    const found = requestCookies(this.Header).find(({ Name }) => Name === name);
    return found ? [found, null] : [null, ErrNoCookie];
  }

  AddCookie(c: Cookie | null): void {
    const earlier = first(this.Header, "Cookie");
    Header.Set(this.Header, "Cookie", (earlier && earlier + "; ") + pairOf(c!));
  }

  Write(w: io.Writer | null): $.error {
    return $.drive(writeRequest(this, w!, false));
  }

  WriteProxy(w: io.Writer | null): $.error {
    return $.drive(writeRequest(this, w!, true));
  }

  ParseForm(): $.error {
    return $.drive(parseForm(this));
  }

  ParseMultipartForm(_maxMemory: bigint): $.error {
    return $.drive(parseMultipartForm(this));
  }

  FormFile(key: string): [uploadedFile | null, fileHeader | null, $.error] {
    return $.after(this.MultipartForm ? null : this.ParseMultipartForm(0n), (err) => {
      const [found] = this.MultipartForm?.File.get(key) ?? [];
      return err === null && found ? [found.Open()[0], found, null] : [null, null, err ?? ErrMissingFile];
    });
  }

  FormValue(key: string): string {
    return $.after($.isNil(this.Form) && this.ParseMultipartForm(0n), () => first(this.Form, key));
  }

  PostFormValue(key: string): string {
    return $.after($.isNil(this.PostForm) && this.ParseMultipartForm(0n), () => first(this.PostForm, key));
  }
}

export function basicCredentials(username: string, password: string): string {
  return "Basic " + StdEncoding.EncodeToString($.toBytes(`${username}:${password}`));
}
