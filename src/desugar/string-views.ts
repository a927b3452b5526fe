// A string that package unsafe makes of bytes changes when they do, and JavaScript's cannot. Where a function goes on to
// write to those bytes, its variable is given the new text. If the string has gone elsewhere by then, a change stops it.
import type { Type } from "../check/types.ts";
import { basicTypes } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import { assign, binary, builtin, convert, evaluate, spill, text, use, when } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import type { Routine, Tree, Variable } from "../ir/program.ts";
import { importsUnsafe, mentions, staticCallee } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { core, isBytes, isString, isUnsafePointer, NOTHING } from "../ir/types.ts";
import { targetsOf } from "../ir/usage.ts";
import { contains, inspect, isExpr, mapBodies, type Node, rewrite, routinesOf } from "../ir/walk.ts";

const BYTES: Type = { kind: "slice", elem: basicTypes.uint8 };
const CHANGED = "unsafe: the bytes of a string were changed after it was stored";

export function followStringViews({ tree }: { tree: Tree }): Step | undefined {
  const modules = tree.modules.filter(importsUnsafe);
  if (modules.length === 0) return undefined;
  const routines = modules.flatMap(({ declarations }) => declarations.flatMap(routinesOf));
  const viewers = new Set(routines.filter(viewsItsArgument).map(({ object }) => object));
  const bytesBehind = (value: Expr): Expr | undefined =>
    value.kind === "call" && viewers.has(staticCallee(value.callee)) ? value.args[0] : viewedBytes(value);
  return eachRoutine((routine) => {
    rewrite(routine, {
      body(body) {
        for (let index = body.length - 1; index >= 0; index--) {
          const stmt = body[index];
          const isSingle = (stmt.kind === "declare" || stmt.kind === "assign") && stmt.values.length === 1;
          const bytes = isSingle && bytesBehind(stmt.values[0]);
          if (bytes) body = [...body.slice(0, index), ...follow(stmt, bytes, body.slice(index + 1))];
        }
        return body;
      },
    });
  });
}

/** The bytes of `unsafe.String(p, n)` and of `*(*string)(unsafe.Pointer(&b))`. */
function viewedBytes(value: Expr): Expr | undefined {
  if (!isString(value.type)) return undefined;
  if (value.kind === "convert" && isString(value.operand.type)) return viewedBytes(value.operand);
  if (value.kind === "builtin" && value.name === "unsafe.String")
    return builtin("unsafe.Slice", value.args, BYTES, value.pos);
  const cast = value.kind === "deref" && value.operand.kind === "convert" ? value.operand.operand : undefined;
  const source = cast?.kind === "convert" && isUnsafePointer(cast.type) ? cast.operand : undefined;
  return source?.kind === "address" && isBytes(source.operand.type) ? source.operand : undefined;
}

/** As in `func(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }`, perhaps after a test for no bytes. */
function viewsItsArgument({ object, params, receiver, body }: Routine): boolean {
  if (!object || receiver || params.length !== 1 || !isBytes(params[0].type)) return false;
  const isParam = (expr: Expr | undefined): boolean =>
    expr?.kind === "variable" && expr.variable === params[0];
  const isWhole = (bytes: Expr | undefined): boolean => {
    if (bytes?.kind !== "builtin") return isParam(bytes);
    const [start, length] = bytes.args;
    return (
      mentions(start, params[0]) &&
      length.kind === "builtin" &&
      length.name === "len" &&
      isParam(length.args[0])
    );
  };
  const returns: Expr[][] = [];
  inspect(body, (node) => void (node.kind === "return" && returns.push(node.values)));
  const views = returns.filter(
    ([value, ...more]) => value && more.length === 0 && isWhole(viewedBytes(value)),
  );
  const isEmpty = ([value]: Expr[]): boolean =>
    value?.kind === "constant" && value.value.kind === "string" && value.value.bytes === "";
  const changes = contains(body, (node) => node.kind === "call" || targetsOf(node).length > 0);
  return views.length > 0 && !changes && views.length + returns.filter(isEmpty).length === returns.length;
}

function leadsToBytes(type: Type): boolean {
  const shape = core(type);
  if (shape.kind === "slice" || shape.kind === "array")
    return core(shape.elem) === basicTypes.uint8 || isBytes(shape);
  return shape.kind === "pointer" || shape.kind === "struct" || isUnsafePointer(type);
}

/** Gives the statement that makes the view, and those after it. */
function follow(made: Stmt & { kind: "declare" | "assign" }, bytes: Expr, rest: Stmt[]): Stmt[] {
  const owners = new Set<Variable>();
  inspect(
    bytes,
    (node) => void (node.kind === "variable" && leadsToBytes(node.type) && owners.add(node.variable)),
  );
  const reaches = (node: Node | Node[]): boolean =>
    contains(node, (part) => part.kind === "variable" && owners.has(part.variable));
  const writes = (node: Node): boolean => {
    if (node.kind === "declare" && reaches(node.values))
      for (const variable of node.variables)
        if (variable && leadsToBytes(variable.type)) owners.add(variable);
    if (node.kind === "assign")
      return node.targets.some((target) => /index|deref/.test(target.kind) && reaches(target));
    if (node.kind === "builtin") return /^(copy|clear|append)/.test(node.name) && reaches(node.args[0]);
    return node.kind === "call" && reaches([node.callee, ...node.args.filter((arg) => !isString(arg.type))]);
  };
  const targets =
    made.kind === "declare" ? made.variables.map((variable) => variable && use(variable)) : made.targets;
  const [target] = targets;
  if (targets.length !== 1 || !target || target.kind === "blank" || !contains(rest, writes))
    return [made, ...rest];
  const local =
    target.kind === "variable" && target.variable.role !== "package" ? target.variable : undefined;
  const end = rest.findIndex((stmt) =>
    contains(stmt, (node) =>
      targetsOf(node).some((place) => place.kind === "variable" && place.variable === local),
    ),
  );
  const [followed, after] = end < 0 ? [rest, []] : [rest.slice(0, end), rest.slice(end)];

  const before: Stmt[] = [];
  const window = spill(bytes, before, "viewed");
  const current = (): Expr => convert({ ...window }, target.type);
  made.values = [current()];
  const first = local ? use(local) : spill(current(), before, "text");
  let isStored = !local;
  const refresh = (pos: number): Stmt => {
    if (!isStored) return assign({ ...first }, current());
    return when(binary({ ...first }, "!=", current()), [
      evaluate(builtin("fatal", [text(CHANGED, pos)], NOTHING, pos)),
    ]);
  };
  const visit = (body: Stmt[]): Stmt[] =>
    body.flatMap((stmt) => {
      const isWrite = contains(stmt, writes);
      isStored ||= !!local && contains(stmt, (node) => stores(node, local));
      if (isWrite && local && mentions(stmt, local)) mapBodies(stmt, visit);
      const goesOn = !["return", "break", "continue", "goto"].includes(stmt.kind);
      return isWrite && goesOn ? [stmt, refresh(stmt.pos)] : [stmt];
    });
  return [...before, made, ...visit(followed), ...after];
}

/** Whether it puts the string, or a part of it, in another place. */
function stores(node: Node, variable: Variable): boolean {
  const shares = (value: Node): boolean => {
    if (!isExpr(value)) return false;
    if (value.kind === "structLiteral" || value.kind === "listLiteral") return value.values.some(shares);
    if (value.kind === "builtin") return value.name === "append" && value.args.some(shares);
    if (value.kind === "convert" && core(value.type).kind === "slice") return false;
    if (value.kind === "slicing" || value.kind === "convert" || value.kind === "address")
      return shares(value.operand);
    return value.kind === "variable" && value.variable === variable;
  };
  return (node.kind === "assign" || node.kind === "declare") && node.values.some(shares);
}
