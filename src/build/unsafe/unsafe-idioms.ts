// Turns the uses of package unsafe that need no real addresses into plain code.
import { identical } from "../../check/identical.ts";
import { underlying } from "../../check/underlying.ts";
import type { Expr } from "../../ir/expressions.ts";
import { convert, deref } from "../../ir/make.ts";
import type { Routine } from "../../ir/program.ts";
import type { If } from "../../ir/statements.ts";
import { core, elemOf, fieldsOf, isBytes, isString, isUnsafePointer } from "../../ir/types.ts";
import { contains, inspectDeep, type Node, rewrite, withClosures } from "../../ir/walk.ts";
import { castsText, simplifyHeaderCast } from "./header-casts.ts";
import { withoutReflectedAddress } from "./reflected-pointers.ts";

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
  if (!castsText(from, expr.type)) return undefined;
  return convert(source.kind === "address" ? source.operand : deref(source), expr.type);
}

export function replaceUnsafeIdioms(routine: Routine): void {
  for (const inner of withClosures(routine)) {
    simplifyHeaderCast(inner);
    rewrite(inner, { expr: (expr) => withoutUnsafe(expr) ?? withoutReflectedAddress(expr) });
  }
}

function isByteOrder(node: Node): boolean {
  if (node.kind !== "constant") return false;
  const { spelling } = node;
  if (spelling?.kind === "operation") return spelling.operands.some(isByteOrder);
  const object = spelling?.kind === "name" ? spelling.object : undefined;
  return object?.name === "IsBigEndian" && object.pkg?.path === "golang.org/x/sys/cpu";
}

/**
 * Code that views bytes as words on a little-endian machine has a branch that copies them on others.
 * That branch is right everywhere, provided that the whole function takes it.
 */
export function preferPortableByteOrder(routine: Routine): void {
  const branches = new Map<Node, If>();
  const mentions: Node[] = [];
  inspectDeep(routine.body, (node) => {
    if (isByteOrder(node)) mentions.push(node);
    if (node.kind === "if" && node.condition.kind === "constant" && node.condition.spelling?.kind === "name")
      branches.set(node.condition, node);
  });
  const tests = mentions.flatMap((mention) => branches.get(mention) ?? []);
  const isCast = (node: Node): boolean => node.kind === "convert" && isUnsafePointer(node.type);
  if (tests.length < mentions.length || !tests.some((test) => contains(test.else, isCast))) return;
  // The condition stays false, so the branch moves to where that leads.
  for (const test of tests) Object.assign(test, { then: [], else: test.then });
}
