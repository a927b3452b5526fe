// Questions about pieces of the typed tree that need no analysis.
import { compareConstants } from "../check/constant/arithmetic.ts";
import { toBigInt } from "../check/constant/convert.ts";
import { identical } from "../check/identical.ts";
import type { Func, Package } from "../check/objects.ts";
import type { Expr, Notes } from "./expressions.ts";
import { onlyComputes } from "./go/builtins.ts";
import { lastStatement } from "./make.ts";
import type { Module, Tree, Variable } from "./program.ts";
import type { Stmt, Target } from "./statements.ts";
import { classOf, core, isGeneric, isNullable, originOf, ownerOf } from "./types.ts";
import { contains, forEachChild, inspect, inspectDeep, isExpr, type Node } from "./walk.ts";

/** The variable whose own storage holds a place: `v` in `v.a[i]` when `v.a` is an array. */
export function storageOf(place: Expr): Variable | undefined {
  if (place.kind === "variable") return place.variable;
  if (place.kind === "field") return storageOf(place.operand);
  if (place.kind === "index" && core(place.operand.type).kind === "array") return storageOf(place.operand);
  return undefined;
}

/** Whether running the node itself, apart from its operands, can do more than compute or panic. */
export function acts(node: Node): boolean {
  if (node.kind === "builtin") return !onlyComputes(node.name);
  return ["call", "receive", "choose", "sequence", "invoke"].includes(node.kind);
}

export function hasActions(root: Node | Node[]): boolean {
  return contains(root, acts);
}

/** Whether the node itself, apart from its operands, can panic. */
export function mayPanic(node: Node): boolean {
  if (node.kind === "deref") return !node.operand.nonNil;
  if (node.kind === "binary") {
    if (["/", "%", "<<", ">>"].includes(node.operator)) return node.right.kind !== "constant";
    const compares = node.operator === "==" || node.operator === "!=";
    return compares && core(node.left.type).kind !== "basic" && node.right.kind !== "zero";
  }
  if (node.kind === "convert")
    return core(node.operand.type).kind === "slice" && core(node.type).kind !== "interface";
  if (node.kind === "mapIndex") return core(node.key.type).kind !== "basic";
  return (
    node.kind === "index" || node.kind === "slicing" || node.kind === "assert" || node.kind === "mapLiteral"
  );
}

/** Whether leaving it out, or running it at another time, can only change its value. */
export function isInert(expr: Expr): boolean {
  return !contains(expr, (node) => acts(node) || mayPanic(node));
}

export function mentions(root: Node | Node[], variable: Variable): boolean {
  return contains(root, (node) => node.kind === "variable" && node.variable === variable, inspectDeep);
}

export function jumpsTo(root: Node | Node[], target: Target): boolean {
  return contains(
    root,
    (node) => (node.kind === "break" || node.kind === "continue") && node.target === target,
  );
}

/** Whether control surely does not run off the end. */
export function exits(body: Stmt[]): boolean {
  const last = lastStatement(body);
  switch (last?.kind) {
    case "return":
    case "break":
    case "continue":
    case "goto":
    case "throw":
      return true;
    case "evaluate":
      return last.value.kind === "builtin" && (last.value.name === "panic" || last.value.name === "fatal");
    case "if":
      return exits(last.then) && exits(last.else);
    case "block":
      return exits(last.body) && !(last.target && jumpsTo(last.body, last.target));
    default:
      return false;
  }
}

/** The function or concrete method that a callee names. */
export function staticCallee(callee: Expr): Func | undefined {
  if (callee.kind === "function") return callee.object;
  return callee.kind === "method" && ownerOf(callee.object) ? originOf(callee.object) : undefined;
}

/** The expressions that are called on the spot, rather than used as values. */
export function calleesIn(body: Stmt[]): Set<Expr> {
  const callees = new Set<Expr>();
  inspect(body, (node) => {
    if (node.kind === "call") callees.add(node.callee);
  });
  return callees;
}

/** Such as `sync.Mutex.Lock` or `errors.New`. */
export function qualifiedName(object: Func): string {
  const owner = ownerOf(object);
  return `${object.pkg?.path}.${owner ? `${owner.object.name}.` : ""}${object.name}`;
}

export function constantInteger(expr: Expr): bigint | undefined {
  return expr.kind === "constant" ? toBigInt(expr.value) : undefined;
}

export function isMain(pkg: Package | undefined): boolean {
  return pkg?.path === "main";
}

export function isProgram(module: Module): boolean {
  return isMain(module.source.types);
}

/** Whether TypeScript code that we cannot see will call into the module. */
export function isLibrary(module: Module): boolean {
  return module.source.role === "root" && !isProgram(module);
}

export function hasComments(notes: Notes | undefined): boolean {
  return notes !== undefined && (notes.leading.length > 0 || notes.trailing !== undefined);
}

export function mayBeNil(value: Expr): boolean {
  return isNullable(value.type) && !value.nonNil && !(value.kind === "variable" && value.checked);
}

/** Whether no code out of sight can meet the program's types, or list their methods. */
export function isWholeProgram({ modules, reflects }: Tree): boolean {
  return modules.some(isProgram) && !modules.some(isLibrary) && !reflects;
}

export function isConditional(expr: Expr): boolean {
  return expr.kind === "binary" && (expr.operator === "&&" || expr.operator === "||");
}

/** Whether a child is only a place within which, or at which, its parent works. */
export function isPlaceOf(parent: Node, child: Expr): boolean {
  if (parent.kind === "assign") return parent.targets.includes(child);
  if (parent.kind === "index") return child === parent.operand && core(child.type).kind === "array";
  return parent.kind === "field" || parent.kind === "address";
}

/** The expressions of a statement, without those of the statements in it. */
export function operandsOf(stmt: Stmt): Expr[] {
  const operands: Expr[] = [];
  forEachChild(stmt, (child) => {
    if (isExpr(child)) operands.push(child);
    else if (child.kind === "clause") operands.push(...(child.tests ?? []));
  });
  return operands;
}

export function isSameRead(a: Expr, b: Expr): boolean {
  if (a.kind !== b.kind || !identical(a.type, b.type)) return false;
  if (a.kind === "variable") return a.variable === (b as typeof a).variable;
  if (a.kind === "constant") return compareConstants("==", a.value, (b as typeof a).value);
  if (a.kind === "field" && a.field !== (b as typeof a).field) return false;
  if ("operator" in a && a.operator !== (b as typeof a).operator) return false;
  if (!["field", "deref", "index", "mapIndex", "convert", "unary", "binary"].includes(a.kind)) return false;
  const operands: Expr[] = [];
  forEachChild(a, (operand) => operands.push(operand as Expr));
  let same = true;
  forEachChild(b, (operand) => (same &&= isSameRead(operands.shift()!, operand as Expr)));
  return same;
}

/** The expression whose storage a struct or array is in, or nothing when the value is new. */
export function holderOf(value: Expr): Expr | undefined {
  switch (value.kind) {
    case "call":
    case "builtin":
    case "receive":
    case "copy":
    case "zero":
    case "structLiteral":
    case "listLiteral":
      return undefined;
    case "field":
      return holderOf(value.operand);
    case "index":
      return core(value.operand.type).kind === "array" ? holderOf(value.operand) : value;
    case "sequence":
      return holderOf(value.value);
    case "convert": {
      const [from, to] = [value.operand.type, value.type];
      const changesClass =
        !!(classOf(from) ?? classOf(to)) && !isGeneric(from) && !isGeneric(to) && !identical(from, to);
      return changesClass || core(from).kind === "slice" ? undefined : holderOf(value.operand);
    }
    default:
      return value;
  }
}

/** Whether it names no variable and does nothing, so that it may be evaluated at any time. */
export function isTimeless({ kind }: Expr): boolean {
  return kind === "constant" || kind === "zero" || kind === "function";
}

/** Nothing changes a value while a map or an interface holds it. */
export function isImmutable(value: Expr): boolean {
  return ["mapIndex", "assert", "unbox"].includes(holderOf(value)?.kind ?? "");
}

export function importsUnsafe({ source }: Module): boolean {
  return source.files.some(({ syntax }) => syntax.imports.some((spec) => spec.path === "unsafe"));
}
