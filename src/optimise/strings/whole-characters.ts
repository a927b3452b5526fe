import type { Routine } from "../../ir/program.ts";
import { basicKind, core, elemOf, isString } from "../../ir/types.ts";
import { type Node, contains, isExpr } from "../../ir/walk.ts";

/** Given whole characters, these give whole characters. */
const WHOLE_CHARACTER_PACKAGES = new Set([
  "cmp",
  "container/heap",
  "container/list",
  "context",
  "errors",
  "fmt",
  "iter",
  "maps",
  "math",
  "math/bits",
  "math/rand",
  "math/rand/v2",
  "runtime",
  "slices",
  "sort",
  "strconv",
  "strings",
  "sync",
  "sync/atomic",
  "time",
  "unicode",
]);
const BYTE_LEVEL_FUNCTIONS = /^(F?[Ss]can|Unquote|WriteByte|Reader|NewReader)/;

const WHOLE_CHARACTERS =
  /^(?:[\0-\x7f]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})$/;

/** Whether the constant starts, or ends, in a way that no neighbour could complete. */
export function isSealed(bytes: string, end: "start" | "end"): boolean {
  if (bytes === "") return false;
  if (end === "start") return !/^[\x80-\xbf]/.test(bytes);
  return [1, 2, 3, 4].some((length) => WHOLE_CHARACTERS.test(bytes.slice(-length)));
}

/** Whether any string may hold part of a character. If none does, `+` needs no mending. */
export function maySplitCharacters({ body }: Routine): boolean {
  const splits = (node: Node): boolean => {
    if (!isExpr(node)) return false;
    if (node.kind === "slicing") return isString(node.type) || node.type.kind === "typeParam";
    if (node.kind === "constant" && node.value.kind === "string") {
      const { bytes } = node.value;
      return bytes !== "" && !(isSealed(bytes, "start") && isSealed(bytes, "end"));
    }
    if (node.kind === "function" || node.kind === "method") {
      const { pkg, name } = node.object;
      // The program's own interface may hold a `strings.Builder`.
      if (!pkg?.bundled) return name === "WriteByte";
      return !WHOLE_CHARACTER_PACKAGES.has(pkg.path) || BYTE_LEVEL_FUNCTIONS.test(name);
    }
    return ["slice", "array"].includes(core(node.type).kind) && basicKind(elemOf(node.type)) === "uint8";
  };
  return contains(body, splits);
}
