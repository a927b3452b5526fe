// Questions about pieces of the typed tree that need no analysis.
import { toBigInt } from "../check/constant/convert.ts";
import type { Func, Package } from "../check/objects.ts";
import type { Expr, Notes } from "./expressions.ts";
import { lastStatement } from "./make.ts";
import type { Module, Tree, Variable } from "./program.ts";
import type { Stmt, Target } from "./statements.ts";
import { core, isNullable, originOf, ownerOf } from "./types.ts";
import { type Node, contains, inspect, inspectDeep } from "./walk.ts";

/** The variable whose own storage holds a place: `v` in `v.a[i]` when `v.a` is an array. */
export function storageOf(place: Expr): Variable | undefined {
  if (place.kind === "variable") return place.variable;
  if (place.kind === "field") return storageOf(place.operand);
  if (place.kind === "index" && core(place.operand.type).kind === "array") return storageOf(place.operand);
  return undefined;
}

const BUILTINS_WITHOUT_EFFECTS = new Set([
  "len",
  "cap",
  "real",
  "imag",
  "complex",
  "min",
  "max",
  "has",
  "new",
]);

/** Whether running the node itself, apart from its operands, can do more than compute or panic. */
export function acts(node: Node): boolean {
  if (node.kind === "builtin") return !BUILTINS_WITHOUT_EFFECTS.has(node.name);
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
      return last.value.kind === "builtin" && last.value.name === "panic";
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
