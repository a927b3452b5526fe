import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { cut } from "../../internal/cut.ts";
import { add, first } from "../../internal/multimap.ts";
import * as io from "../../io/index.ts";
import { ParseQuery, type Values } from "../url/index.ts";
import { LimitedBody } from "./body.ts";
import { ErrMissingBoundary, ErrNotMultipart } from "./errors.ts";
import type { Request } from "./request.ts";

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

/** The parts that are not files; undefined when the last boundary is missing. */
function valuesOfParts(body: string, boundary: string): Values | undefined {
  const newline = body.includes(`--${boundary}\n`) && !body.includes(`--${boundary}\r\n`) ? "\n" : "\r\n";
  const values: Values = new Map();
  for (const part of (newline + body).split(`${newline}--${boundary}`).slice(1)) {
    if (part.startsWith("--")) return values;
    const [head, content] = cut(part, newline + newline);
    const disposition = /^content-disposition:\s*form-data(.*)/im.exec(head)?.[1] ?? "";
    const name = parameterOf(disposition, "name");
    if (name && !parameterOf(disposition, "filename") && !parameterOf(disposition, "filename*"))
      add(values, name, content);
  }
  return undefined;
}

export function* parseMultipartForm(r: Request): $.Task<$.error> {
  const formError = $.isNil(r.Form) ? yield* parseForm(r) : null;
  if (r.hasReadParts) return null;
  if (r.Body === null && mediaTypeOf(r) !== "") return errors.New("missing form body");
  if (mediaTypeOf(r) !== "multipart/form-data") return ErrNotMultipart;
  const boundary = parameterOf(first(r.Header, "Content-Type"), "boundary");
  if (boundary === undefined) return ErrMissingBoundary;
  const [data, err] = yield* $.wait(io.ReadAll(r.Body));
  const values = err === null && valuesOfParts($.fromBytes(data), boundary);
  if (!values) return err ?? errors.New("multipart: NextPart: EOF");
  if ($.isNil(r.PostForm)) r.PostForm = new Map();
  addAll(r.Form, values);
  addAll(r.PostForm, values);
  r.hasReadParts = true;
  return formError;
}
