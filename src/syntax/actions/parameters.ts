import type * as ast from "../ast.ts";
import type { ActionContext } from "./context.ts";

/** One entry between commas: a name with a type, or something alone that may be either. */
export type ParameterEntry = ast.Field | ast.Expr;

export function unnamedField(type: ast.Expr): ast.Field {
  return { kind: "Field", pos: type.pos, end: type.end, names: [], type };
}

export function namedField(at: ActionContext, name: ast.Ident, type: ast.Expr): ast.Field {
  return { kind: "Field", pos: at.pos, end: at.end, names: [name], type };
}

/** Gives the lone names in `a, b int` to the entry that has their type. */
export function groupParameters(
  at: ActionContext,
  entries: ParameterEntry[],
  list: "parameters" | "type parameters",
): ast.Field[] {
  const ofTypes = list === "type parameters";
  if (!ofTypes && entries.every((entry) => entry.kind !== "Field")) return entries.map(unnamedField);

  const missingName = ofTypes ? "missing type parameter name" : "missing parameter name";
  const fields: ast.Field[] = [];
  let names: ast.Ident[] = [];
  for (const entry of entries) {
    if (entry.kind === "Ident") names.push(entry);
    else if (entry.kind === "Field") {
      fields.push(
        names.length > 0 ? { ...entry, pos: names[0].pos, names: [...names, ...entry.names] } : entry,
      );
      names = [];
    } else {
      const couldBeArray = ofTypes && entries.length === 1;
      at.syntaxError(entry.pos, couldBeArray ? `${missingName} or invalid array length` : missingName);
      return fields;
    }
  }
  const untyped = names.at(-1);
  if (untyped) at.syntaxError(untyped.end, ofTypes ? "missing type constraint" : "missing parameter type");
  return fields;
}

function isOnlyAType(expr: ast.Expr): boolean {
  for (; expr.kind === "Binary"; expr = expr.left) if (isOnlyAType(expr.right)) return true;
  if (expr.kind === "Unary" && expr.operator === "~") return true;
  if (expr.kind === "Paren" || expr.kind === "Star" || expr.kind === "Unary")
    return isOnlyAType(expr.operand);
  return expr.kind.endsWith("Type");
}

/** Rereads what was matched as the array length in `type T[P *[]E] ...` or `type T[P (C) | ~D] ...`. */
export function lengthAsTypeParameter(length: ast.Expr): ast.Field | undefined {
  const unions: ast.Binary[] = [];
  let head = length;
  for (; head.kind === "Binary" && head.operator === "|"; head = head.left) unions.push(head);

  let name: ast.Expr;
  let type: ast.Expr;
  if (head.kind === "Binary" && head.operator === "*") {
    name = head.left;
    type = { kind: "Star", pos: head.operatorPos, end: head.end, operand: head.right };
  } else if (head.kind === "Call" && head.args.length === 1 && head.spreadPos === undefined) {
    name = head.callee;
    type = { kind: "Paren", pos: head.openPos, end: head.end, operand: head.args[0] };
  } else return undefined;

  for (const union of unions.reverse()) type = { ...union, pos: type.pos, left: type };
  if (name.kind !== "Ident" || !isOnlyAType(type)) return undefined;
  return { kind: "Field", pos: length.pos, end: length.end, names: [name], type };
}
