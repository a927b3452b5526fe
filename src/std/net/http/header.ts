import * as $ from "../../../runtime/index.ts";
import { add, first, type Multimap, replace, sortedEntries } from "../../internal/multimap.ts";
import { signatures } from "../../internal/signatures.ts";
import * as io from "../../io/index.ts";
import * as time from "../../time/index.ts";
import { TimeFormat, TrailerPrefix } from "./constants.ts";

export const notInHeaderValue = /[^\t -~\x80-\uffff]/g;

export function isToken(text: string): boolean {
  return /^[\w!#$%&'*+\-.^`|~]+$/.test(text);
}

export function trim(text: string): string {
  return text.replace(/^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g, "");
}

export function CanonicalHeaderKey(s: string): string {
  return isToken(s) ? s.toLowerCase().replace(/(?:^|-)[a-z]/g, (start) => start.toUpperCase()) : s;
}

export type Header = Multimap;
export const Header = {
  Add: (h: Header, key: string, value: string): void => add(h, CanonicalHeaderKey(key), value),
  Set: (h: Header, key: string, value: string): void => replace(h, CanonicalHeaderKey(key), value),
  Get: (h: Header, key: string): string => first(h, CanonicalHeaderKey(key)),
  Values: (h: Header, key: string): $.Slice<string> => h.get(CanonicalHeaderKey(key)) ?? $.nilSlice,
  Del: (h: Header, key: string): void => void h.delete(CanonicalHeaderKey(key)),

  Clone(h: Header): Header {
    return $.isNil(h)
      ? h
      : new Map(Array.from(h, ([key, values]) => [key, values.isNil ? values : $.slice([...values])]));
  },

  Write: (h: Header, w: io.Writer | null): $.error => Header.WriteSubset(h, w, $.nilMap),

  WriteSubset(h: Header, w: io.Writer | null, exclude: Map<string, boolean>): $.error {
    const text = textOf(h, (key) => exclude.get(key));
    return text === "" ? null : $.after(w!.Write($.toBytes(text)), ([, err]) => err);
  },
};
export const Header$type: $.Type<Header> = /* @__PURE__ */ $.named("net/http.Header", () => ({
  underlying: $.mapOf($.string, $.string.slice),
  methods: {
    ...signatures("Add Set", [$.string, $.string], []),
    ...signatures("Clone", [], [Header$type]),
    ...signatures("Del", [$.string], []),
    ...signatures("Get", [$.string], [$.string]),
    ...signatures("Values", [$.string], [$.string.slice]),
    ...signatures("Write", [io.Writer$type], [$.error]),
    ...signatures("WriteSubset", [io.Writer$type, $.mapOf($.string, $.bool)], [$.error]),
  },
  holder: Header,
}));

/** The fields as they are sent: in order, with no bad names and no line breaks. */
export function linesOf(header: Header): [key: string, value: string][] {
  return sortedEntries(header)
    .filter(([key]) => isToken(key))
    .flatMap(([key, values]) =>
      Array.from(values, (value): [string, string] => [key, trim(value.replace(/[\r\n]/g, " "))]),
    );
}

export function textOf(header: Header, isExcluded?: (key: string) => boolean | undefined): string {
  return linesOf(header)
    .map(([key, value]) => (isExcluded?.(key) ? "" : `${key}: ${value}\r\n`))
    .join("");
}

/** Whether the field says where a body ends. */
export function isFraming(key: string): boolean {
  return /^(?:Content-Length|Trailer|Transfer-Encoding)$/.test(key);
}

/** The items of a field that is a list with commas. */
export function listOf(header: Header, key: string): string[] {
  return [...(header.get(key) ?? [])].join().split(",").map(trim).filter(Boolean);
}

export function asksToClose(header: Header): boolean {
  return listOf(header, "Connection").some((option) => option.toLowerCase() === "close");
}

/** Gives -1 when it is unknown. */
export function contentLengthOf(header: Header): bigint {
  const text = trim(first(header, "Content-Length"));
  return /^\d{1,18}$/.test(text) ? BigInt(text) : -1n;
}

/** The trailers that a handler has left in `final`, given the header that was sent. */
export function trailersOf(sent: Header, final: Header): Header {
  const trailers: Header = new Map();
  const declared = listOf(sent, "Trailer")
    .map(CanonicalHeaderKey)
    .filter((key) => !isFraming(key));
  for (const [key, values] of final) {
    const name = key.startsWith(TrailerPrefix)
      ? key.slice(TrailerPrefix.length)
      : declared.includes(key) && key;
    if (name) for (const value of values) Header.Add(trailers, name, value);
  }
  return trailers;
}

export function ParseTime(text: string): [t: time.Time, err: $.error] {
  const attempts = [TimeFormat, time.RFC850, time.ANSIC].map((layout) => time.Parse(layout, text));
  return attempts.find(([, err]) => err === null) ?? attempts[2];
}

export function ParseHTTPVersion(vers: string): [major: number, minor: number, ok: boolean] {
  return /^HTTP\/\d\.\d$/.test(vers) ? [Number(vers[5]), Number(vers[7]), true] : [0, 0, false];
}
