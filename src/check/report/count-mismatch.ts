// The `have` and `want` lines of a wrong number of arguments or results.
import type { Type } from "../types.ts";
import { joined, msg, type Text } from "./message.ts";

function summary(type: Type | undefined): Text {
  if (!type) return "unknown type";
  if (type.kind !== "basic" || !type.basic.startsWith("untyped ")) return msg`${type}`;
  const kind = type.basic.slice("untyped ".length);
  return kind === "bool" || kind === "string" || kind === "nil" ? kind : "number";
}

export function haveAndWant(
  have: (Type | undefined)[],
  want: Type[],
  spread = false,
  variadic = false,
): Text {
  const wanted = want.map((type, index) =>
    variadic && index === want.length - 1 && type.kind === "slice" ? msg`...${type.elem}` : type,
  );
  return msg`\n\thave (${joined(have.map(summary))}${spread ? "..." : ""})\n\twant (${joined(wanted)})`;
}
