import * as $ from "../../../runtime/index.ts";
import { EscapeError$type, InvalidHostError$type } from "./errors.ts";

/** For each part of a URL, the runs of characters that it escapes. */
const reserved = {
  path: /[^\w\-.~$&+,/:;=@]+/g,
  segment: /[^\w\-.~$&+:=@]+/g,
  user: /[^\w\-.~$&+,;=]+/g,
  query: /[^\w\-.~]+/g,
  fragment: /[^\w\-.~$&+,/:;=?@!()*]+/g,
  host: /[^\w\-.~!$&'()*+,;=:[\]<>"]+/g,
};

type Part = keyof typeof reserved;

export function escape(text: string, part: Part): string {
  const escapeByte = (byte: number): string =>
    byte === 0x20 && part === "query" ? "+" : "%" + byte.toString(16).toUpperCase().padStart(2, "0");
  return text.replace(reserved[part], (run) => Array.from($.encode(run), escapeByte).join(""));
}

/** A host escapes only what is not ASCII, and a zone also what needs no escape. */
function faultInHost(text: string, isZone: boolean): $.error {
  const needsEscape = (character: string): boolean => character.search(reserved.host) === 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== "%") {
      if (text[at] < "\x80" && needsEscape(text[at])) return InvalidHostError$type.box(text[at]);
      continue;
    }
    const digits = /^%([\da-f]{2})/i.exec(text.slice(at, at + 3))?.[1];
    const character = digits && String.fromCharCode(parseInt(digits, 16));
    if (
      !character ||
      (character !== "%" && (isZone ? character !== " " && needsEscape(character) : character < "\x80"))
    ) {
      return badEscape(text, at);
    }
  }
  return null;
}

function badEscape(text: string, at: number): $.error {
  return EscapeError$type.box($.decode($.encode(text.slice(at, at + 4)).subarray(0, 3)));
}

export function unescape(text: string, part: Part | "zone"): [string, $.error] {
  const err = part === "host" || part === "zone" ? faultInHost(text, part === "zone") : null;
  if (err !== null) return ["", err];
  const bad = text.search(/%(?![\da-f]{2})/i);
  if (bad >= 0) return ["", badEscape(text, bad)];
  const spaced = part === "query" ? text.replaceAll("+", " ") : text;
  if (!text.includes("%")) return [spaced, null];
  const bytes = $.encode(spaced).slice();
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    bytes[size++] =
      bytes[at] === 0x25 ? parseInt(String.fromCharCode(bytes[++at], bytes[++at]), 16) : bytes[at];
  }
  return [$.decode(bytes.subarray(0, size)), null];
}

/** Prefers `raw`, the way that the value was written, if that is still a valid way to write it. */
export function escapedForm(value: string, raw: string, part: "path" | "fragment"): string {
  if (raw !== "" && raw.replace(/[!'()*[\]%]/g, "").search(reserved[part]) < 0) {
    const [unescaped, err] = unescape(raw, part);
    if (err === null && unescaped === value) return raw;
  }
  return escape(value, part);
}

export function PathEscape(s: string): string {
  return escape(s, "segment");
}

export function PathUnescape(s: string): [string, $.error] {
  return unescape(s, "segment");
}

export function QueryEscape(s: string): string {
  return escape(s, "query");
}

export function QueryUnescape(s: string): [string, $.error] {
  return unescape(s, "query");
}
