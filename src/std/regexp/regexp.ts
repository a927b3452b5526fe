import * as $ from "../../runtime/index.ts";
import { mend } from "../internal/byte-strings.ts";
import { compile, type Engine } from "./engine.ts";
import { Finder } from "./finder.ts";
import { regexpMethods } from "./methods.ts";
import { type Bytes, bytesSubject, findAll, stringSubject } from "./subject.ts";
import { PatternError } from "./syntax-error.ts";
import { expand, parseTemplate, type Piece } from "./template.ts";

function toBytes(s: string): Bytes {
  return s === "" ? $.nilSlice : $.toBytes(s);
}

export class Regexp extends Finder {
  static $type: $.Type<Regexp> = /* @__PURE__ */ $.struct("regexp.Regexp", Regexp, () => ({
    fields: { expr: $.string, subexpNames: $.string.slice, longest: $.bool },
    pointerMethods: regexpMethods(Regexp.$type.ptr),
  }));

  private expr = "";
  private subexpNames: $.Slice<string> = $.nilSlice;
  private longest = false;
  private posix = false;

  constructor(_init: Partial<Regexp> = {}) {
    super();
  }

  /** Becomes `expr`, unless that is malformed. */
  load(expr: string, posix: boolean): $.error {
    const compiled = compile(expr, posix, posix);
    if ("code" in compiled) return new PatternError({ Code: compiled.code, Expr: compiled.fragment });
    this.engine = compiled;
    this.expr = expr;
    this.subexpNames = $.slice([...compiled.names]);
    this.longest = this.posix = posix;
    return null;
  }

  Longest(): void {
    this.longest = true;
    this.engine = compile(this.expr, this.posix, true) as Engine;
  }

  Copy(): Regexp {
    return Regexp.$type.copy(this);
  }

  String(): string {
    return this.expr;
  }

  NumSubexp(): number {
    return Math.max(this.subexpNames.length - 1, 0);
  }

  SubexpNames(): $.Slice<string> {
    return this.subexpNames;
  }

  SubexpIndex(name: string): number {
    return name === "" ? -1 : this.engine!.names.indexOf(name);
  }

  LiteralPrefix(): [prefix: string, complete: boolean] {
    return [this.engine!.prefix, this.engine!.prefixIsComplete];
  }

  AppendText(b: Bytes): [text: Bytes, err: $.error] {
    return [$.appendString(b, this.expr), null];
  }

  MarshalText(): [text: Bytes, err: $.error] {
    return this.AppendText($.nilSlice);
  }

  UnmarshalText(text: Bytes): $.error {
    return this.load($.fromBytes(text), false);
  }

  Split(s: string, n: number): $.Slice<string> {
    if (n === 0) return $.nilSlice;
    if (s === "" && this.expr !== "") return $.slice([""]);
    const parts: string[] = [];
    let start = 0;
    let lastMatchStart = 0;
    for (const match of findAll(this.engine!, stringSubject(this.engine!, s), 1, n)) {
      if (parts.length + 1 === n) break;
      if (match[1] > 0) parts.push(s.slice(start, match[0]));
      [lastMatchStart, start] = match;
    }
    if (lastMatchStart < s.length) parts.push(s.slice(start));
    return $.slice(parts);
  }

  ExpandString(dst: Bytes, template: string, src: string, match: $.Slice<number>): Bytes {
    const pieces = parseTemplate(template, this.engine!.names);
    return $.appendString(
      dst,
      expand(pieces, match.toArray(), (start, end) => $.substring(src, start, end)),
    );
  }

  Expand(dst: Bytes, template: Bytes, src: Bytes, match: $.Slice<number>): Bytes {
    const pieces = parseTemplate($.fromBytes(template), this.engine!.names);
    return $.appendString(
      dst,
      expand(pieces, match.toArray(), (start, end) => $.fromBytes(src.slice(start, end))),
    );
  }

  private replace(src: string, pieces: Piece[]): string {
    const subject = stringSubject(this.engine!, src);
    let result = "";
    let copied = 0;
    for (const match of findAll(this.engine!, subject, pieces.length > 1 ? this.groups : 1, -1)) {
      result += src.slice(copied, match[0]) + expand(pieces, match, subject.part);
      copied = match[1];
    }
    return mend(result + src.slice(copied));
  }

  ReplaceAllString(src: string, repl: string): string {
    return this.replace(src, parseTemplate(repl, this.engine!.names));
  }

  ReplaceAllLiteralString(src: string, repl: string): string {
    return this.replace(src, [repl]);
  }

  ReplaceAll(src: Bytes, repl: Bytes): Bytes {
    return toBytes(this.ReplaceAllString($.fromBytes(src), $.fromBytes(repl)));
  }

  ReplaceAllLiteral(src: Bytes, repl: Bytes): Bytes {
    return toBytes(this.ReplaceAllLiteralString($.fromBytes(src), $.fromBytes(repl)));
  }

  ReplaceAllStringFunc(src: string, repl: ((match: string) => $.Awaitable<string>) | null): string {
    const matches = findAll(this.engine!, stringSubject(this.engine!, src), 1, -1);
    return $.drive(function* () {
      let result = "";
      let copied = 0;
      for (const [start, end] of matches) {
        result += src.slice(copied, start) + (yield* $.wait(repl!(src.slice(start, end))));
        copied = end;
      }
      return mend(result + src.slice(copied));
    });
  }

  ReplaceAllFunc(src: Bytes, repl: ((match: Bytes) => $.Awaitable<Bytes>) | null): Bytes {
    const matches = findAll(this.engine!, bytesSubject(src), 1, -1);
    return $.drive(function* () {
      let result: Bytes = $.nilSlice;
      let copied = 0;
      for (const [start, end] of matches) {
        result = result.appendAll(src.slice(copied, start), $.byte);
        result = result.appendAll(yield* $.wait(repl!(src.slice(start, end))), $.byte);
        copied = end;
      }
      return result.appendAll(src.slice(copied), $.byte);
    });
  }
}
