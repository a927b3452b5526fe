import * as $ from "../../runtime/index.ts";
import type { RuneReader } from "../io/interfaces.ts";
import type { Engine } from "./engine.ts";
import { type Bytes, bytesSubject, findAll, readerSubject, stringSubject, type Subject } from "./subject.ts";

type Offsets = $.Slice<number>;

function wholeText<Text>(subject: Subject<Text>, match: number[]): Text {
  return subject.part(match[0], match[1]);
}

function groupTexts<Text>(subject: Subject<Text>, match: number[]): $.Slice<Text> {
  const texts: Text[] = [];
  for (let i = 0; i < match.length; i += 2) texts.push(subject.part(match[i], match[i + 1]));
  return $.slice(texts);
}

function offsets<Text>(subject: Subject<Text>, match: number[]): Offsets {
  return $.slice(subject.byteOffsets(match));
}

/** The `Match` and `Find` methods of `Regexp`. */
export abstract class Finder extends $.Struct {
  protected engine: Engine | null = null;

  /** The number of groups, the whole match included. */
  protected get groups(): number {
    return this.engine!.names.length;
  }

  private matches<Text>(subject: Subject<Text>): boolean {
    return this.engine!.find(subject.input, 0, 0) !== null;
  }

  private first<Text, R>(
    subject: Subject<Text>,
    groups: number,
    result: (subject: Subject<Text>, match: number[]) => R,
  ): R | undefined {
    const match = this.engine!.find(subject.input, 0, groups);
    return match === null ? undefined : result(subject, match);
  }

  private all<Text, R>(
    subject: Subject<Text>,
    groups: number,
    result: (subject: Subject<Text>, match: number[]) => R,
    limit: number,
  ): $.Slice<R> {
    const matches = findAll(this.engine!, subject, groups, limit);
    return matches.length === 0 ? $.nilSlice : $.slice(matches.map((match) => result(subject, match)));
  }

  Match(b: Bytes): boolean {
    return this.matches(bytesSubject(b));
  }

  MatchString(s: string): boolean {
    return this.matches(stringSubject(this.engine!, s));
  }

  MatchReader(r: RuneReader | null): boolean {
    return $.after($.drive(readerSubject(this.engine!, r)), (subject) => this.matches(subject));
  }

  Find(b: Bytes): Bytes {
    return this.first(bytesSubject(b), 1, wholeText) ?? $.nilSlice;
  }

  FindAll(b: Bytes, n: number): $.Slice<Bytes> {
    return this.all(bytesSubject(b), 1, wholeText, n);
  }

  FindIndex(b: Bytes): Offsets {
    return this.first(bytesSubject(b), 1, offsets) ?? $.nilSlice;
  }

  FindAllIndex(b: Bytes, n: number): $.Slice<Offsets> {
    return this.all(bytesSubject(b), 1, offsets, n);
  }

  FindSubmatch(b: Bytes): $.Slice<Bytes> {
    return this.first(bytesSubject(b), this.groups, groupTexts) ?? $.nilSlice;
  }

  FindAllSubmatch(b: Bytes, n: number): $.Slice<$.Slice<Bytes>> {
    return this.all(bytesSubject(b), this.groups, groupTexts, n);
  }

  FindSubmatchIndex(b: Bytes): Offsets {
    return this.first(bytesSubject(b), this.groups, offsets) ?? $.nilSlice;
  }

  FindAllSubmatchIndex(b: Bytes, n: number): $.Slice<Offsets> {
    return this.all(bytesSubject(b), this.groups, offsets, n);
  }

  FindString(s: string): string {
    return this.first(stringSubject(this.engine!, s), 1, wholeText) ?? "";
  }

  FindAllString(s: string, n: number): $.Slice<string> {
    return this.all(stringSubject(this.engine!, s), 1, wholeText, n);
  }

  FindStringIndex(s: string): Offsets {
    return this.first(stringSubject(this.engine!, s), 1, offsets) ?? $.nilSlice;
  }

  FindAllStringIndex(s: string, n: number): $.Slice<Offsets> {
    return this.all(stringSubject(this.engine!, s), 1, offsets, n);
  }

  FindStringSubmatch(s: string): $.Slice<string> {
    return this.first(stringSubject(this.engine!, s), this.groups, groupTexts) ?? $.nilSlice;
  }

  FindAllStringSubmatch(s: string, n: number): $.Slice<$.Slice<string>> {
    return this.all(stringSubject(this.engine!, s), this.groups, groupTexts, n);
  }

  FindStringSubmatchIndex(s: string): Offsets {
    return this.first(stringSubject(this.engine!, s), this.groups, offsets) ?? $.nilSlice;
  }

  FindAllStringSubmatchIndex(s: string, n: number): $.Slice<Offsets> {
    return this.all(stringSubject(this.engine!, s), this.groups, offsets, n);
  }

  FindReaderIndex(r: RuneReader | null): Offsets {
    return $.after(
      $.drive(readerSubject(this.engine!, r)),
      (subject): Offsets => this.first(subject, 1, offsets) ?? $.nilSlice,
    );
  }

  FindReaderSubmatchIndex(r: RuneReader | null): Offsets {
    return $.after(
      $.drive(readerSubject(this.engine!, r)),
      (subject): Offsets => this.first(subject, this.groups, offsets) ?? $.nilSlice,
    );
  }
}
