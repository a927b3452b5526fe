import * as $ from "../../../../runtime/index.ts";
import * as path from "../../../path/index.ts";
import { Quote } from "../../../strconv/quote.ts";
import { PathUnescape } from "../../url/index.ts";
import { isToken } from "../header.ts";

/** A literal that is empty stands for a trailing slash. A wildcard's text is its name. */
export interface Segment {
  kind: "literal" | "one" | "rest";
  text: string;
}

export interface Pattern {
  source: string;
  method: string;
  host: string;
  segments: Segment[];
}

export function cleanPath(raw: string): string {
  const clean = path.Clean("/" + raw);
  return raw.endsWith("/") && clean !== "/" ? clean + "/" : clean;
}

function unescapeSegment(text: string): string {
  const [unescaped, err] = PathUnescape(text);
  return err === null ? unescaped : text;
}

export function segmentsOf(escapedPath: string): string[] {
  return escapedPath.split("/").slice(1).map(unescapeSegment);
}

/** Gives the segment, or what is wrong with it. */
function parseSegment(text: string, isLast: boolean, earlier: Segment[]): Segment | string {
  if (text === "" && isLast) return { kind: "rest", text };
  if (!text.includes("{")) return { kind: "literal", text: unescapeSegment(text) };
  if (text[0] !== "{") return "bad wildcard segment (must start with '{')";
  if (!text.endsWith("}")) return "bad wildcard segment (must end with '}')";
  if (text === "{$}") return isLast ? { kind: "literal", text: "" } : "{$} not at end";
  const isRest = text.endsWith("...}");
  const name = text.slice(1, isRest ? -4 : -1);
  if (isRest && !isLast) return "{...} wildcard not at end";
  if (name === "") return "empty wildcard";
  if (!/^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name)) return `bad wildcard name ${Quote(name)}`;
  if (earlier.some((other) => other.kind !== "literal" && other.text === name))
    return `duplicate wildcard name ${Quote(name)}`;
  return { kind: isRest ? "rest" : "one", text: name };
}

/** Gives the pattern, or what is wrong with it. */
export function parsePattern(source: string): Pattern | string {
  const [, method = "", host, rooted] = /^(?:([^ \t]*)[ \t]+)?([^/]*)(.*)$/s.exec(source)!;
  let offset = method === "" ? 0 : $.len(method) + 1;
  const fault = (problem: string): string => `at offset ${offset}: ${problem}`;
  if (method !== "" && !isToken(method)) return `at offset 0: invalid method ${Quote(method)}`;
  if (rooted === "") return fault("host/path missing /");
  offset += $.len(host.split("{")[0]);
  if (host.includes("{")) return fault("host contains '{' (missing initial '/'?)");
  if (method !== "" && method !== "CONNECT" && rooted !== cleanPath(rooted))
    return fault("non-CONNECT pattern with unclean path can never match");

  const segments: Segment[] = [];
  const texts = rooted.split("/").slice(1);
  offset = $.len(source) - $.len(rooted) + 1;
  for (const text of texts) {
    const segment = parseSegment(text, segments.length === texts.length - 1, segments);
    if (typeof segment === "string") return fault(segment);
    segments.push(segment);
    offset += $.len(text) + 1;
  }
  return { source, method, host, segments };
}

export function matchesMethod(pattern: Pattern, method: string): boolean {
  return (
    pattern.method === "" || pattern.method === method || (pattern.method === "GET" && method === "HEAD")
  );
}

export function matchesPath({ segments }: Pattern, parts: string[]): boolean {
  if (segments.at(-1)!.kind === "rest" ? parts.length < segments.length : parts.length !== segments.length)
    return false;
  return segments.every(({ kind, text }, i) =>
    kind === "literal" ? parts[i] === text : kind === "rest" || parts[i] !== "",
  );
}

export function wildcardsOf({ segments }: Pattern, parts: string[]): Map<string, string> {
  const values = new Map<string, string>();
  segments.forEach(({ kind, text }, i) => {
    if (kind !== "literal" && text !== "")
      values.set(text, kind === "one" ? parts[i] : parts.slice(i).join("/"));
  });
  return values;
}
