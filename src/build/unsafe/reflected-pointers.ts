// Package reflect hands out addresses as integers, which programs turn straight back into pointers, mostly to reach
// unexported fields. These forms become calls that never go through an address.
import { lookupMember } from "../../check/lookup.ts";
import type { Func } from "../../check/objects.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Call } from "../../ir/go/expressions.ts";
import { selectMethod } from "../../ir/selectors.ts";
import { basicKind, namedOf } from "../../ir/types.ts";

function call(callee: Expr, { type }: Func, args: Expr[]): Call {
  return { kind: "call", callee, args, type: type.results[0].type, pos: callee.pos };
}

function callMethod(value: Expr, name: string): Call {
  const { object } = lookupMember(value.type, name, undefined) as { object: Func };
  return call(selectMethod(value, [], object), object, []);
}

/** `v` in `v.name()`, where it is a reflect.Value. */
function receiverOf(expr: Expr, name: string): Expr | undefined {
  if (expr.kind !== "call" || expr.callee.kind !== "method") return undefined;
  const { object, receiver } = expr.callee;
  return object.name === name && namedOf(receiver.type)?.object.pkg?.path === "reflect"
    ? receiver
    : undefined;
}

function convertedTo(kind: "uintptr" | "unsafe.Pointer", expr: Expr): Expr | undefined {
  return expr.kind === "convert" && basicKind(expr.type) === kind ? expr.operand : undefined;
}

/** The reflect.Value of the pointer whose address an integer is. */
function pointerBehind(address: Expr): Expr | undefined {
  const addressed = receiverOf(address, "UnsafeAddr");
  if (addressed) return callMethod(addressed, "Addr");
  const pointer = convertedTo("uintptr", address);
  return pointer ? receiverOf(pointer, "UnsafePointer") : receiverOf(address, "Pointer");
}

/** `reflect.NewAt(t, unsafe.Pointer(address + offset))`. */
function withoutAddress(expr: Call, newAt: Func): Expr | undefined {
  const [type, pointer] = expr.args;
  const source = pointer && convertedTo("unsafe.Pointer", pointer);
  if (source?.kind !== "binary" || source.operator !== "+") return undefined;
  const base = pointerBehind(source.left);
  const object = newAt.pkg!.members.get("newAtOffset") as Func;
  const callee: Expr = { kind: "function", object, typeArgs: [], type: object.type, pos: expr.pos };
  return base && call(callee, object, [type, base, source.right]);
}

/** Expects the operands to have been rewritten already. */
export function withoutReflectedAddress(expr: Expr): Expr | undefined {
  if (expr.kind === "call" && expr.callee.kind === "function") {
    const { object } = expr.callee;
    return object.name === "NewAt" && object.pkg?.path === "reflect"
      ? withoutAddress(expr, object)
      : undefined;
  }
  const address = convertedTo("unsafe.Pointer", expr);
  const pointer = address && pointerBehind(address);
  return pointer && { ...callMethod(pointer, "UnsafePointer"), type: expr.type };
}
