// Conversions other than those of integers and to interfaces.
import { identical } from "../check/identical.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Convert } from "../ir/go/expressions.ts";
import type { Step } from "../ir/pass.ts";
import {
  basicKind,
  classOf,
  core,
  elemOf,
  isBundled,
  isBytes,
  isInteger,
  isString,
  namedOf,
} from "../ir/types.ts";
import { asIndex } from "./collections.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerConversions(): Step {
  return representing((expr) => (expr.kind === "convert" ? lowerConversion(expr) : undefined));
}

function lowerConversion({ operand, type }: Convert): Expr {
  if (identical(operand.type, type)) return operand;
  const [from, to] = [core(operand.type), core(type)];
  const dynamically = (): Expr =>
    js.helper("convert", js.descriptor(operand.type), js.descriptor(type), operand);
  if (from.kind === "typeParam" || to.kind === "typeParam") return dynamically();
  const isParameter = (candidate: Type): boolean => candidate.kind === "typeParam";

  switch (to.kind) {
    case "basic":
      if (to.basic === "string" && isInteger(from)) return js.helper("fromRune", asIndex(operand));
      if (to.basic === "string" && from.kind === "slice")
        return js.helper(isBytes(from) ? "fromBytes" : "fromRunes", operand);
      if (to.basic === "float32" && basicKind(from) !== "float32")
        return js.invoke(js.host("Math.fround"), [operand]);
      return to.basic === "complex64" && basicKind(from) !== "complex64"
        ? js.method(operand, "round32")
        : operand;
    case "slice":
      return isString(from) ? js.helper(isBytes(to) ? "toBytes" : "toRunes", operand) : operand;
    case "array":
      return from.kind === "slice"
        ? js.helper("toFixedArray", operand, js.literal(to.length), js.descriptor(to.elem))
        : operand;
    case "struct":
      if (isParameter(type) || isParameter(operand.type)) return dynamically();
      return classOf(type) || classOf(operand.type)
        ? js.helper("convertStruct", operand, js.descriptor(type))
        : operand;
    case "pointer": {
      const target = core(to.elem);
      if (from.kind === "slice" && target.kind === "array")
        return js.helper("arrayPointer", operand, js.literal(target.length));
      const changesClass = classOf(to.elem) && !identical(elemOf(from), to.elem);
      return changesClass ? js.helper("viewAs", operand, js.descriptor(to.elem)) : operand;
    }
    case "signature": {
      // The library's named function types always allow a promise.
      const isLibrarys = (candidate: Type): boolean => isBundled(namedOf(candidate)?.object);
      return isLibrarys(operand.type) && !isLibrarys(type) && to.results.length > 0
        ? js.cast(operand, type)
        : operand;
    }
    default:
      return operand;
  }
}
