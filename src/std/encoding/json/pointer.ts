// Where in a document a value is, as errors name it from Go 1.27 on.

import { unquoteString } from "./syntax.ts";

const tokens = /"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s"[\]{},:]+/g;

/** An open array's last index, or an open object's last name. */
interface Level {
  isObject: boolean;
  count: number;
  name: string;
}

/** The steps of the JSON Pointer (RFC 6901) to the last name or value that starts before `position`, in valid JSON. */
export function pointerAt(text: string, position: number): string[] {
  const levels: Level[] = [];
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (index >= position) break;
    const level = levels.at(-1);
    if (token === "]" || token === "}") levels.pop();
    else if (level && level.count++ % 2 === 0 && level.isObject) level.name = unquoteString(token);
    if (token === "[" || token === "{") levels.push({ isObject: token === "{", count: 0, name: "" });
  }
  return levels
    .filter(({ count }) => count > 0)
    .map(({ isObject, count, name }) =>
      isObject ? name.replaceAll("~", "~0").replaceAll("/", "~1") : `${count - 1}`,
    );
}
