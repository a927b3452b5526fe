// Indexing and slicing, and channel operations.
import type { Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Index, MapIndex, Slicing } from "../ir/go/expressions.ts";
import { integerShape } from "../ir/integer-shapes.ts";
import { zero } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import { core, elemOf, INT, isString, possibleShapes } from "../ir/types.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerCollections(): Step {
  return representing((expr) => {
    switch (expr.kind) {
      case "index":
        return lowerIndex(expr);
      case "mapIndex":
        return lowerMapIndex(expr);
      case "slicing":
        return lowerSlicing(expr);
      case "receive":
        return js.prefix(
          "await",
          js.method(expr.operand, expr.type.kind === "tuple" ? "receiveOk" : "receive"),
        );
      case "choose": {
        const operations = js.array(expr.operations);
        return expr.waits
          ? js.prefix("await", js.helper("select", operations))
          : js.helper("trySelect", operations);
      }
      default:
        return undefined;
    }
  });
}

/** An index or a size, which may have any integer type, as a number. */
export function asIndex(index: Expr): Expr {
  if (index.kind === "constant") return { ...index, type: INT };
  const shape = integerShape(index.type);
  if (shape && (shape.word || shape.bits < 64)) return index;
  // A `uint` keeps a wild index exact for the panic's message.
  const mayBeWild =
    shape && !shape.signed && !(index.kind === "infix" && ["&", "%", ">>"].includes(index.operator));
  return mayBeWild ? js.helper("toUint", index) : js.invoke(js.host("Number"), [index]);
}

/** Whether every type that it may be is a `Slice` in JavaScript. */
export function isList(type: Type): boolean {
  return possibleShapes(type)?.every((shape) => shape.kind === "slice" || shape.kind === "array") ?? false;
}

/** Whether it is a string whose bytes have been looked up. */
export function holdsBytes(text: Expr): boolean {
  return text.kind === "variable" && text.variable.holds === "bytes";
}

function lowerIndex({ operand, index, type }: Index): Expr {
  if (holdsBytes(operand)) return js.method(operand, "at", asIndex(index));
  if (isString(operand.type)) return js.helper("byteAt", operand, asIndex(index));
  if (isList(operand.type)) return js.method(operand, "at", asIndex(index));
  return { ...js.helper("elementOf", operand, asIndex(index)), typeArgs: [type] };
}

function lowerMapIndex({ operand, key, type }: MapIndex): Expr {
  const absent = zero(elemOf(operand.type));
  if (type.kind === "tuple") return js.helper("lookup", operand, key, absent);
  return js.infix(js.method(operand, "get", key), "??", absent);
}

function lowerSlicing({ operand, low, high, max }: Slicing): Expr {
  const bounds = [low ?? (high && js.literal(0)), high, max].map(
    (bound) => bound && (bound.kind === "literal" ? bound : asIndex(bound)),
  );
  if (isString(operand.type)) return low || high ? js.helper("substring", operand, ...bounds) : operand;
  const { kind } = core(operand.type);
  if (kind === "pointer") return js.helper("sliceArray", js.nonNull(operand, true), ...bounds);
  return kind === "slice" ? js.method(operand, "slice", ...bounds) : js.helper("sliceOf", operand, ...bounds);
}
