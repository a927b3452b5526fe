// Spells expressions as Go's diagnostics do: evenly spaced, with the bodies of literals left out.
import type * as ast from "../../syntax/ast.ts";

const CHAN_PREFIXES = { both: "chan ", send: "chan<- ", receive: "<-chan " };

export function exprString(expr: ast.Expr | undefined): string {
  switch (expr?.kind) {
    case undefined:
      return "";
    case "Ident":
      return expr.name;
    case "BasicLit":
      return expr.text;
    case "CompositeLit":
      return `${exprString(expr.type)}{${expr.elements.length > 0 ? "…" : ""}}`;
    case "KeyValue":
      return `${exprString(expr.key)}: ${exprString(expr.value)}`;
    case "FuncLit":
      return `${exprString(expr.type)} {${expr.body.statements.length > 0 ? "…" : ""}}`;
    case "Paren":
      return `(${exprString(expr.operand)})`;
    case "Selector":
      return `${exprString(expr.operand)}.${expr.name.name}`;
    case "Index":
      return `${exprString(expr.operand)}[${listString(expr.indices)}]`;
    case "SliceExpr": {
      const bounds = expr.max ? [expr.low, expr.high, expr.max] : [expr.low, expr.high];
      return `${exprString(expr.operand)}[${bounds.map(exprString).join(":")}]`;
    }
    case "TypeAssert":
      return `${exprString(expr.operand)}.(${expr.type ? exprString(expr.type) : "type"})`;
    case "Call":
      return `${exprString(expr.callee)}(${listString(expr.args)}${expr.spreadPos ? "..." : ""})`;
    case "Star":
      return `*${exprString(expr.operand)}`;
    case "Unary":
      return expr.operator + exprString(expr.operand);
    case "Binary":
      return binaryString(expr);
    case "Ellipsis":
      return `...${exprString(expr.elem)}`;
    case "ArrayType":
      return `[${exprString(expr.length)}]${exprString(expr.elem)}`;
    case "SliceType":
      return `[]${exprString(expr.elem)}`;
    case "StructType":
      return `struct{${expr.fields.map(fieldString).join("; ")}}`;
    case "FuncType":
      return `func${funcTypeString(expr)}`;
    case "InterfaceType":
      return `interface{${expr.elements.map(elementString).join("; ")}}`;
    case "MapType":
      return `map[${exprString(expr.key)}]${exprString(expr.elem)}`;
    case "ChanType":
      return CHAN_PREFIXES[expr.direction] + exprString(expr.elem);
  }
}

function listString(list: ast.Expr[]): string {
  return list.map(exprString).join(", ");
}

function binaryString(expr: ast.Binary): string {
  let text = "";
  let left: ast.Expr = expr;
  for (; left.kind === "Binary"; left = left.left)
    text = ` ${left.operator} ${exprString(left.right)}${text}`;
  return exprString(left) + text;
}

function fieldString({ names, type }: ast.Field): string {
  return names.length > 0 ? `${listString(names)} ${exprString(type)}` : exprString(type);
}

function elementString(field: ast.Field): string {
  const isMethod = field.names.length > 0;
  return isMethod && field.type.kind === "FuncType"
    ? field.names[0].name + funcTypeString(field.type)
    : exprString(field.type);
}

function funcTypeString({ params, results }: ast.FuncType): string {
  const head = `(${params.map(fieldString).join(", ")})`;
  if (results.length === 0) return head;
  const tail = results.map(fieldString).join(", ");
  return results.length === 1 && results[0].names.length === 0 ? `${head} ${tail}` : `${head} (${tail})`;
}
