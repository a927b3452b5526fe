import type { Info } from "../../check/info.ts";
import type * as ast from "../../syntax/ast.ts";
import { inspect, unparen } from "../../syntax/walk.ts";

/** Their results are all that matters, given arguments that a working program passes. */
const MAKERS = new Set([
  "errors.New",
  "fmt.Errorf",
  "fmt.Sprintf",
  "reflect.TypeFor",
  "reflect.TypeOf",
  "strings.NewReplacer",
  "sync.OnceFunc",
  "sync.OnceValue",
  "sync.OnceValues",
]);

/**
 * Whether a package variable's initialiser must run even if nothing uses the variable. The initialisers of
 * dependencies are trusted not to panic.
 */
export function initializerActs(info: Info, value: ast.Expr, mayPanic: boolean): boolean {
  let found = false;
  inspect(value, (node) => {
    if (node.kind === "FuncLit" || info.types.get(node as ast.Expr)?.value) return false;
    if (node.kind === "Call") found ||= !isHarmless(info, node, mayPanic);
    else if (node.kind === "Unary") found ||= node.operator === "<-";
    else if (mayPanic)
      found ||= ["Index", "SliceExpr", "TypeAssert", "Binary", "Selector"].includes(node.kind);
    return !found;
  });
  return found;
}

function isHarmless(info: Info, call: ast.Call, mayPanic: boolean): boolean {
  if (info.types.get(call.callee)?.mode === "type") return true;
  const written = unparen(call.callee);
  const callee = written.kind === "Index" ? written.operand : written;
  const name = callee.kind === "Selector" ? callee.name : callee;
  const object = name.kind === "Ident" ? info.uses.get(name) : undefined;
  if (object?.kind === "builtin") return object.name !== "copy" && !mayPanic;
  const qualified = `${object?.pkg?.path}.${object?.name}`;
  return MAKERS.has(qualified) || (qualified === "regexp.MustCompile" && !mayPanic);
}
