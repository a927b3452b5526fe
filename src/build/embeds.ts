import type { Func, Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type { LoadedPackage } from "../load/program.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js.ts";
import { convert } from "../ir/make.ts";
import { STRING, classOf, isString, makeSignature } from "../ir/types.ts";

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
  const fileSystem = classOf(type);
  if (!fileSystem) return convert(text(files[0].data, STRING), type);

  const maker: Func = {
    kind: "func",
    name: "$files",
    pkg: fileSystem.object.pkg,
    type: makeSignature([], [type]),
    pos,
  };
  const entries = files.map(({ name, data }) =>
    js.array([js.literal(name), js.helper("encode", text(data, STRING))]),
  );
  return js.invoke(js.global(maker), [js.array(entries)], { type, pos });
}
