import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { cut } from "../../internal/cut.ts";
import { add, first } from "../../internal/multimap.ts";
import * as io from "../../io/index.ts";
import { Base } from "../../path/index.ts";
import { ParseQuery, PathUnescape, type Values } from "../url/index.ts";
import { LimitedBody } from "./body.ts";
import { ErrMissingBoundary, ErrNotMultipart } from "./errors.ts";
import { Header, trim } from "./header.ts";
import type { Request } from "./request.ts";
import { fileHeader, multipartForm } from "./uploads.ts";

const largestForm = 10 << 20;

function mediaTypeOf(r: Request): string {
  return first(r.Header, "Content-Type").split(";")[0].trim().toLowerCase();
}

function parameterOf(field: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of field.matchAll(
    /;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]+))/g,
  )) {
    if (key.toLowerCase() === name) return bare ?? quoted.replace(/\\([()<>@,;:\\"/[\]?=])/g, "$1");
  }
  return undefined;
}

function addAll(to: Values, from: Values): void {
  for (const [key, values] of from) for (const value of values) add(to, key, value);
}

function* readPostForm(r: Request): $.Task<[Values, $.error]> {
  if (!/^(?:POST|PUT|PATCH)$/.test(r.Method)) return [new Map(), null];
  if (r.Body === null) return [new Map(), errors.New("missing form body")];
  if (mediaTypeOf(r) !== "application/x-www-form-urlencoded") return [new Map(), null];
  const isLimited = r.Body instanceof LimitedBody;
  const [data, err] = yield* $.wait(
    io.ReadAll(isLimited ? r.Body : io.LimitReader(r.Body, BigInt(largestForm + 1))),
  );
  if (err === null && (isLimited || data.length <= largestForm)) return ParseQuery($.fromBytes(data));
  return [new Map(), err ?? errors.New("http: POST too large")];
}

export function* parseForm(r: Request): $.Task<$.error> {
  let err: $.error = null;
  if ($.isNil(r.PostForm)) [r.PostForm, err] = yield* readPostForm(r);
  if (!$.isNil(r.Form)) return err;
  const [query, queryError] = ParseQuery(r.URL?.RawQuery ?? "");
  r.Form = new Map();
  addAll(r.Form, r.PostForm);
  addAll(r.Form, query);
  return err ?? queryError;
}

function fileNameOf(disposition: string): string {
  const encoded = /^(?:utf-8|us-ascii)'[^']*'(.*)/i.exec(parameterOf(disposition, "filename*") ?? "");
  const name = (encoded && PathUnescape(encoded[1])[0]) || parameterOf(disposition, "filename");
  return name ? Base(name) : "";
}

function addPart(form: multipartForm, head: string, content: string): void {
  const header: Header = new Map();
  for (const [, key, value] of head.replace(/\r?\n[ \t]+/g, " ").matchAll(/\n([^:\n]+):([^\n]*)/g))
    Header.Add(header, key, trim(value));
  const disposition = /^form-data(.*)/is.exec(first(header, "Content-Disposition"))?.[1] ?? "";
  const [name, Filename] = [parameterOf(disposition, "name"), fileNameOf(disposition)];
  if (!name) return;
  if (Filename === "") return add(form.Value, name, content);
  const data = $.toBytes(content);
  const file = new fileHeader({ Filename, Header: header, Size: BigInt(data.length), content: data });
  form.File.set(name, (form.File.get(name) ?? $.nilSlice).append(file));
}

function formOf(body: string, boundary: string): [multipartForm | null, $.error] {
  const newline = body.includes(`--${boundary}\n`) && !body.includes(`--${boundary}\r\n`) ? "\n" : "\r\n";
  const form = new multipartForm({ Value: new Map(), File: new Map() });
  const parts = (newline + body).split(`${newline}--${boundary}`).slice(1);
  for (const part of parts) {
    if (part.startsWith("--")) return [form, null];
    const [head, content] = cut(part, newline + newline);
    addPart(form, head, content);
  }
  return [null, parts.length > 0 ? io.ErrUnexpectedEOF : errors.New("multipart: NextPart: EOF")];
}

export function* parseMultipartForm(r: Request): $.Task<$.error> {
  const formError = $.isNil(r.Form) ? yield* parseForm(r) : null;
  if (r.MultipartForm) return null;
  if (r.Body === null && mediaTypeOf(r) !== "") return errors.New("missing form body");
  if (mediaTypeOf(r) !== "multipart/form-data") return ErrNotMultipart;
  const boundary = parameterOf(first(r.Header, "Content-Type"), "boundary");
  if (boundary === undefined) return ErrMissingBoundary;
  const [data, err] = yield* $.wait(io.ReadAll(r.Body));
  const [form, partsError] = err === null ? formOf($.fromBytes(data), boundary) : [null, err];
  if (!form) return partsError;
  if ($.isNil(r.PostForm)) r.PostForm = new Map();
  addAll(r.Form, form.Value);
  addAll(r.PostForm, form.Value);
  r.MultipartForm = form;
  return formError;
}
