// Conversions through `unsafe.Pointer` change how a value is held, so each becomes a built-in of its own.
import { isInterface } from "../check/predicates.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Binary, Convert, Slicing } from "../ir/go/expressions.ts";
import { binary, boolean, builtin, convert, integer } from "../ir/make.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import { importsUnsafe } from "../ir/queries.ts";
import { basicKind, core, INT, isString, isUnsafePointer } from "../ir/types.ts";
import { asksOfLatestCut } from "../library/string-addresses.ts";

export function lowerUnsafeCasts(): Step {
  const casts = rewriting({ expr: (expr) => (expr.kind === "convert" ? lowerCast(expr) : undefined) });
  return (declaration, module) => {
    casts(declaration, module);
    if (!importsUnsafe(module)) return;
    const notesCuts = asksOfLatestCut(module.source.types);
    rewriting({
      expr: (expr) => (expr.kind === "binary" ? lowerAddressArithmetic(expr, notesCuts) : undefined),
    })(declaration, module);
    if (notesCuts && declaration.kind !== "const") noting(declaration, module);
  };
}

function lowerCast({ operand, type, pos }: Convert): Expr | undefined {
  if (isUnsafePointer(type) === isUnsafePointer(operand.type) || isInterface(type)) return undefined;
  const other = core(isUnsafePointer(type) ? operand.type : type);
  // With several kinds of type, the runtime converts.
  if (other.kind === "typeParam") return undefined;
  if (other.kind === "pointer")
    return builtin(isUnsafePointer(type) ? "toUnsafe" : "fromUnsafe", [operand], type, pos);
  return builtin(isUnsafePointer(type) ? "fromUintptr" : "toUintptr", [operand], type, pos);
}

function lowerAddressArithmetic(
  { operator, left, right, type, pos }: Binary,
  notesCuts: boolean,
): Expr | undefined {
  const mayBeAddress = (side: Expr): boolean =>
    basicKind(side.type) === "uintptr" && side.kind !== "constant";
  if (!mayBeAddress(left) || !mayBeAddress(right)) return undefined;
  const args = notesCuts ? [left, right, boolean(true)] : [left, right];
  if (operator === "-") return builtin("addressDifference", args, type, pos);
  if (!["==", "!=", "<", "<=", ">", ">="].includes(operator)) return undefined;
  return binary(builtin("addressOrder", args, INT, pos), operator, integer(0), type);
}

function noteCut({ operand, low, high, type, pos }: Slicing): Expr {
  const bounds = [low ?? integer(0), ...(high ? [high] : [])];
  return builtin("notedCut", [operand, ...bounds.map((bound) => convert(bound, INT))], type, pos);
}

function noteMade(value: Expr): Expr {
  const isMade =
    value.kind === "constant" ||
    value.kind === "binary" ||
    (value.kind === "convert" && !isString(value.operand.type));
  return isMade && isString(value.type) ? builtin("notedText", [value], value.type, value.pos) : value;
}

const noting = rewriting({
  expr(expr) {
    if (expr.kind === "structLiteral") expr.values = expr.values.map(noteMade);
    return expr.kind === "slicing" && isString(expr.type) ? noteCut(expr) : undefined;
  },
  stmt(stmt) {
    if (stmt.kind === "assign" || stmt.kind === "declare" || stmt.kind === "return")
      stmt.values = stmt.values.map(noteMade);
  },
});
