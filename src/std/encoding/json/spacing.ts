import * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import type * as bytes from "../../bytes/index.ts";
import type { SyntaxError } from "./errors.ts";
import { findFault } from "./scanner.ts";
import {
  closeBrace,
  closeBracket,
  colon,
  comma,
  endOfString,
  escapeForHTML,
  isSpace,
  openBrace,
  openBracket,
  quote,
} from "./syntax.ts";

type Bytes = $.Slice<number>;

/** Takes valid JSON. */
export function compact(text: string): string {
  let result = "";
  let from = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === quote) at = endOfString(text, at);
    else if (isSpace(code)) {
      if (at > from) result += text.slice(from, at);
      from = ++at;
    } else at++;
  }
  return result + text.slice(from);
}

/** Takes compact JSON. */
export function indented(text: string, prefix: string, indent: string): string {
  const breaks = ["\n" + prefix];
  let result = "";
  let from = 0;
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at++);
    if (code === quote) at = endOfString(text, at - 1);
    else if (code === colon || code === comma) {
      result += text.slice(from, (from = at)) + (code === colon ? " " : breaks[depth]);
    } else if (code === closeBrace || code === closeBracket) {
      result += text.slice(from, (from = at - 1)) + breaks[--depth];
    } else if (code === openBrace || code === openBracket) {
      if (text[at] === "}" || text[at] === "]") at++;
      else result += text.slice(from, (from = at)) + (breaks[++depth] ??= breaks[depth - 1] + indent);
    }
  }
  return result + text.slice(from);
}

/** Go 1.26 counts no bytes while it compacts. */
export function faultInCompacting(data: Bytes): SyntaxError | null {
  const fault = findFault($.view(data));
  if (fault && !isSince(27)) fault.Offset = 0n;
  return fault;
}

function asFormatterWordsIt(fault: SyntaxError | null): SyntaxError | null {
  if (fault && isSince(27)) fault.msg = fault.msg.replace("after array element", "after array value");
  return fault;
}

export function Compact(dst: bytes.Buffer | null, src: Bytes): $.error {
  const fault = asFormatterWordsIt(faultInCompacting(src));
  if (!fault) dst!.WriteString(compact($.fromBytes(src)));
  return fault;
}

export function Indent(dst: bytes.Buffer | null, src: Bytes, prefix: string, indent: string): $.error {
  const fault = asFormatterWordsIt(findFault($.view(src)));
  if (fault) return fault;
  const text = $.fromBytes(src);
  dst!.WriteString(indented(compact(text), prefix, indent) + text.slice(text.trimEnd().length));
  return null;
}

export function HTMLEscape(dst: bytes.Buffer | null, src: Bytes): void {
  dst!.WriteString(escapeForHTML($.fromBytes(src)));
}
