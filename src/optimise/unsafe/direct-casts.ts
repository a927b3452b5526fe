// The commonest casts need no address. A string read as bytes, or the other way round, is a conversion; a pointer cast to
// its own underlying type is one too; and `unsafe.Pointer(uintptr(p) + n)` is `unsafe.Add(p, n)`.
//
// Safe because each gives what the runtime would have worked out from the address: see runtime/unsafe/access.ts.
import { identical } from "../../check/identical.ts";
import { underlying } from "../../check/underlying.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinName } from "../../ir/go/builtins.ts";
import { builtin, convert, deref } from "../../ir/make.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import { importsUnsafe } from "../../ir/queries.ts";
import { elemOf, INT, isBytes, isGeneric, isString } from "../../ir/types.ts";
import { targetsOf } from "../../ir/usage.ts";
import { inspect, rewrite } from "../../ir/walk.ts";

function operandOf(expr: Expr | undefined, name: BuiltinName): Expr | undefined {
  return expr?.kind === "builtin" && expr.name === name ? expr.args[0] : undefined;
}

/** `p` in `(*T)(unsafe.Pointer(p))`. */
function castPointer(expr: Expr): Expr | undefined {
  return operandOf(operandOf(expr, "fromUnsafe"), "toUnsafe");
}

function asConversion(expr: Expr): Expr | undefined {
  const source = castPointer(expr);
  const isSame =
    source &&
    !isGeneric(expr.type) &&
    identical(underlying(elemOf(source.type)), underlying(elemOf(expr.type)));
  return isSame ? convert(source, expr.type) : undefined;
}

function asText(expr: Expr): Expr | undefined {
  const source = expr.kind === "deref" ? castPointer(expr.operand) : undefined;
  if (!source) return undefined;
  const from = elemOf(source.type);
  if (!(isBytes(from) && isString(expr.type)) && !(isString(from) && isBytes(expr.type))) return undefined;
  return convert(source.kind === "address" ? source.operand : deref(source), expr.type);
}

function asAddition(expr: Expr): Expr | undefined {
  const sum = operandOf(expr, "fromUintptr");
  const base = sum?.kind === "binary" && sum.operator === "+" ? operandOf(sum.left, "toUintptr") : undefined;
  return base && sum?.kind === "binary"
    ? builtin("unsafe.Add", [base, convert(sum.right, INT)], expr.type, expr.pos)
    : undefined;
}

export function castDirectly(): Step {
  const step = eachRoutine((routine) => {
    const places = new Set<Expr>();
    inspect(routine.body, (node) => {
      for (const place of node.kind === "address" ? [node.operand] : targetsOf(node)) places.add(place);
    });
    rewrite(routine, {
      expr: (expr) => asConversion(expr) ?? asAddition(expr) ?? (places.has(expr) ? undefined : asText(expr)),
    });
  });
  return (declaration, module) => void (importsUnsafe(module) && step(declaration, module));
}
