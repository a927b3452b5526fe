// The lines and header fields of an HTTP/1 message, read from a buffer.

import * as $ from "../../../../runtime/index.ts";
import type * as bufio from "../../../bufio/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { cut } from "../../../internal/cut.ts";
import * as io from "../../../io/index.ts";
import { Quote } from "../../../strconv/quote.ts";
import { Header, isToken, notInHeaderValue, trim } from "../header.ts";

export function badText(problem: string, text: string): $.error {
  return errors.New(`${problem} ${Quote(text)}`);
}

export function unexpected(err: $.error): $.error {
  return err === io.EOF ? io.ErrUnexpectedEOF : err;
}

/** The last line of the input needs no line break. */
export function* readLine(source: bufio.Reader): $.Task<[string, $.error]> {
  const [line, err] = yield* $.wait(source.ReadString(10));
  return line === "" ? ["", err] : [line.replace(/\r?\n$/, ""), null];
}

function* isIndented(source: bufio.Reader): $.Task<boolean> {
  const [next] = yield* $.wait(source.Peek(1));
  return /[ \t]/.test($.fromBytes(next));
}

/** Reads up to and including the empty line. */
export function* readFields(source: bufio.Reader): $.Task<[Header, $.error]> {
  const header: Header = new Map();
  const malformed = (what: string): [Header, $.error] => [header, errors.New(`malformed MIME header${what}`)];
  if (yield* isIndented(source)) return malformed(` initial line: ${Quote((yield* readLine(source))[0])}`);
  for (;;) {
    const [start, err] = yield* readLine(source);
    if (start === "") return [header, unexpected(err)];
    if (!start.includes(":")) return malformed(`: missing colon: ${Quote(start)}`);
    let line = trim(start);
    while (yield* isIndented(source)) line += ` ${trim((yield* readLine(source))[0])}`;
    const [key, value] = cut(line, ":");
    if (!isToken(key.replaceAll(" ", "-")) || value.search(notInHeaderValue) >= 0)
      return malformed(` line: ${Quote(line)}`);
    Header.Add(header, key, value.replace(/^[ \t]+/, ""));
  }
}
