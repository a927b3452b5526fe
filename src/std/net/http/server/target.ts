import type * as $ from "../../../../runtime/index.ts";
import { ParseRequestURI, type URL } from "../../url/index.ts";

/** The URL in a request's first line, which for CONNECT is a bare host. */
export function parseTarget(method: string, target: string): [URL | null, $.error] {
  if (method !== "CONNECT" || target[0] === "/") return ParseRequestURI(target);
  const [url, err] = ParseRequestURI("http://" + target);
  if (url) url.Scheme = "";
  return [url, err];
}
