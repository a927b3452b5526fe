// Finds what cannot behave as it does in Go, after turning the safe idioms of `unsafe` into plain code.
import { identical } from "../check/identical.ts";
import type { GoObject } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import type { Expr } from "../ir/expressions.ts";
import { convert } from "../ir/make.ts";
import type { Routine } from "../ir/program.ts";
import {
  basicKind,
  core,
  directive,
  elemOf,
  fieldsOf,
  isAggregate,
  isBundled,
  isString,
  originOf,
} from "../ir/types.ts";
import { inspectDeep, rewrite, withClosures } from "../ir/walk.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";
import { withoutReflectedAddress } from "./reflected-pointers.ts";

const UNSAFE_HINT =
  "only unsafe.Sizeof, Alignof, Offsetof, String, StringData, Slice, SliceData and casts between string and []byte are supported";

function isUnsafePointer(type: Type): boolean {
  return basicKind(type) === "unsafe.Pointer";
}

function isBytes(type: Type): boolean {
  return core(type).kind === "slice" && basicKind(elemOf(type)) === "uint8";
}

/** `p` in `(*T)(unsafe.Pointer(p))`. */
function reinterpreted(expr: Expr): Expr | undefined {
  if (expr.kind !== "convert" || core(expr.type).kind !== "pointer") return undefined;
  const inner = expr.operand;
  if (inner.kind !== "convert" || !isUnsafePointer(inner.type)) return undefined;
  return core(inner.operand.type).kind === "pointer" ? inner.operand : undefined;
}

/** `s` in `struct{ string; int }{s, len(s)}`, which has the layout of a slice of its bytes. */
function stringWithCapacity(expr: Expr): Expr | undefined {
  if (expr.kind !== "structLiteral" || fieldsOf(expr.type).length !== 2) return undefined;
  const [text, capacity] = fieldsOf(expr.type).map((field) => expr.values[expr.fields.indexOf(field)]);
  const measured = capacity?.kind === "builtin" && capacity.name === "len" ? capacity.args[0] : undefined;
  const matches =
    text?.kind === "variable" && measured?.kind === "variable" && text.variable === measured.variable;
  return matches && isString(text.type) ? text : undefined;
}

function withoutUnsafe(expr: Expr): Expr | undefined {
  const source = reinterpreted(expr.kind === "deref" ? expr.operand : expr);
  if (!source) return undefined;
  const from = elemOf(source.type);
  if (expr.kind !== "deref") {
    return identical(underlying(from), underlying(elemOf(expr.type)))
      ? convert(source, expr.type)
      : undefined;
  }
  const text = isBytes(expr.type) && source.kind === "address" && stringWithCapacity(source.operand);
  if (text) return convert(text, expr.type);
  const castsText = (isBytes(from) && isString(expr.type)) || (isString(from) && isBytes(expr.type));
  return castsText && source.kind === "address" ? convert(source.operand, expr.type) : undefined;
}

export function findUnsupported(routine: Routine): Problem[] {
  for (const inner of withClosures(routine))
    rewrite(inner, { expr: (expr) => withoutUnsafe(expr) ?? withoutReflectedAddress(expr) });
  const problems: Problem[] = [];
  const refuse = (pos: Pos, what: string, hint?: string): false => {
    problems.push({ pos, message: `${what} is not supported by go2ts`, hint });
    return false;
  };
  const refuseIfMarked = (object: GoObject | undefined, pos: Pos): void => {
    const reason = object && directive(object, "unsupported");
    if (reason) refuse(pos, `${object.pkg?.name}.${object.name}`, reason.join(" ") || undefined);
  };
  const bundledVariable = (expr: Expr): GoObject | undefined => {
    const object = expr.kind === "variable" && !isAggregate(expr.type) ? expr.variable.object : undefined;
    return isBundled(object) ? object : undefined;
  };

  refuseIfMarked(routine.object, routine.pos);
  inspectDeep(routine.body, (node) => {
    switch (node.kind) {
      case "convert":
        if (isUnsafePointer(node.type) === isUnsafePointer(node.operand.type)) break;
        if (core(node.type).kind === "interface") break;
        // Only package reflect can have made the pointer, and it would give the same address.
        if (basicKind(node.type) === "uintptr") break;
        return refuse(node.pos, "this conversion through unsafe.Pointer", UNSAFE_HINT);
      case "builtin":
        if (node.name === "unsafe.Add" || node.name === "unsafe.Offsetof")
          return refuse(node.pos, node.name, UNSAFE_HINT);
        if (node.name === "unsafe.Slice" && isAggregate(elemOf(node.type))) {
          return refuse(node.pos, "unsafe.Slice of structs or arrays");
        }
        break;
      case "function":
      case "method":
        if (isBundled(node.object)) refuseIfMarked(originOf(node.object), node.pos);
        break;
      case "variable":
        refuseIfMarked(node.variable.object, node.pos);
        break;
      case "address":
      case "assign":
        for (const place of node.kind === "address" ? [node.operand] : node.targets) {
          const object = bundledVariable(place);
          if (!object || (node.kind === "assign" && directive(object, "settable"))) continue;
          const action = node.kind === "address" ? "taking the address of" : "assigning to";
          refuse(place.pos, `${action} ${object.pkg!.name}.${object.name}`);
        }
    }
    return true;
  });
  return problems;
}
