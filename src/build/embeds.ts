import type { Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import { builtin, convert } from "../ir/make.ts";
import { classOf, isString, STRING } from "../ir/types.ts";
import type { LoadedPackage } from "../load/program.ts";

function text(data: Uint8Array, type: Type): Expr {
  const bytes = Array.from(data, (byte) => String.fromCharCode(byte)).join("");
  return { kind: "constant", value: { kind: "string", bytes }, type, pos: 0 };
}

/** The value of a `//go:embed` variable. */
export function embeddedValue(pkg: LoadedPackage, variable: Var): Expr | undefined {
  const files = pkg.embeds.get(variable);
  const { type, pos } = variable;
  if (!files) return undefined;
  if (isString(type)) return text(files[0].data, type);
  if (!classOf(type)) return convert(text(files[0].data, STRING), type);
  const entries = files.flatMap(({ name, data }) => [new TextEncoder().encode(name), data]);
  return builtin(
    "embeddedFiles",
    entries.map((entry) => text(entry, STRING)),
    type,
    pos,
  );
}
