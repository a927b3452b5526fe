import type { Expr, Node } from "./ast.ts";

type ChildKey<N> = { [K in keyof N]-?: NonNullable<N[K]> extends Node | Node[] ? K : never }[keyof N];

/** The properties of each kind of node that hold other nodes, in source order. */
const CHILD_KEYS: { [N in Node as N["kind"]]: ChildKey<N>[] } = {
  File: ["name", "imports", "decls"],
  ImportSpec: ["name"],
  Ident: [],
  BasicLit: [],
  CompositeLit: ["type", "elements"],
  KeyValue: ["key", "value"],
  FuncLit: ["type", "body"],
  Paren: ["operand"],
  Selector: ["operand", "name"],
  Index: ["operand", "indices"],
  SliceExpr: ["operand", "low", "high", "max"],
  TypeAssert: ["operand", "type"],
  Call: ["callee", "args"],
  Star: ["operand"],
  Unary: ["operand"],
  Binary: ["left", "right"],
  Ellipsis: ["elem"],
  ArrayType: ["length", "elem"],
  SliceType: ["elem"],
  Field: ["names", "type", "tag"],
  StructType: ["fields"],
  FuncType: ["params", "results"],
  InterfaceType: ["elements"],
  MapType: ["key", "elem"],
  ChanType: ["elem"],
  Block: ["statements"],
  DeclStmt: ["decl"],
  Empty: [],
  Labeled: ["label", "statement"],
  ExprStmt: ["expr"],
  Send: ["channel", "value"],
  IncDec: ["operand"],
  Assign: ["left", "right"],
  Go: ["call"],
  Defer: ["call"],
  Return: ["results"],
  Branch: ["label"],
  If: ["init", "condition", "then", "else"],
  CaseClause: ["values", "body"],
  Switch: ["init", "tag", "clauses"],
  TypeSwitch: ["init", "binding", "operand", "clauses"],
  CommClause: ["comm", "body"],
  Select: ["clauses"],
  For: ["init", "condition", "post", "body"],
  Range: ["targets", "operand", "body"],
  ValueSpec: ["names", "type", "values"],
  TypeSpec: ["name", "typeParams", "type"],
  ValueDecl: ["specs"],
  TypeDecl: ["specs"],
  FuncDecl: ["receiver", "name", "typeParams", "type", "body"],
};

/** Visits a node's direct children in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const properties = node as unknown as Record<string, Node | Node[] | undefined>;
  for (const key of CHILD_KEYS[node.kind]) {
    const value = properties[key];
    if (Array.isArray(value)) for (const child of value) visit(child);
    else if (value) visit(value);
  }
}

/**
 * Visits a node and all below it, parents first and in source order; `false` skips a node's children.
 * It does not recurse, so any depth is safe.
 */
export function inspect(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  const children: Node[] = [];
  const collect = (child: Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    forEachChild(node, collect);
    while (children.length > 0) pending.push(children.pop()!);
  }
}

export function unparen(expr: Expr): Expr {
  while (expr.kind === "Paren") expr = expr.operand;
  return expr;
}
