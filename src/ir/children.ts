// The children of each kind of node, in the order that JavaScript evaluates them. Every pass visits every node, so
// these are switches with the commonest kinds first: a table of property names takes several times as long.
import type { Closure, Expr } from "./expressions.ts";
import type { SelectClause, TypeClause } from "./go/statements.ts";
import type { Clause, Stmt } from "./statements.ts";

export type Node = Expr | Stmt | Clause | TypeClause | SelectClause;

export function isExpr(node: Node): node is Expr {
  return (node as Partial<Expr>).type !== undefined;
}

function visitAll(nodes: Node[], visit: (child: Node) => void): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index]);
}

/** A closure has no children: its body is another routine. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // prettier-ignore
  switch (node.kind) {
    case "variable": case "constant": case "provided": case "literal": case "global": case "this":
    case "zero": case "blank": case "function": case "descriptor": case "closure": case "comment":
    case "blankLine": case "break": case "continue": case "label": case "goto": case "renew":
      return;
    case "member": case "field": case "deref": case "nonNull": case "convert": case "prefix":
    case "same": case "postfix": case "cast": case "address": case "assert": case "receive":
    case "copy": case "expand": case "spread": case "unbox": case "typeTest": case "unary":
      visit(node.operand); return;
    case "invoke": case "call":
      visit(node.callee); visitAll(node.args, visit); return;
    case "infix": case "binary":
      visit(node.left); visit(node.right); return;
    case "evaluate": case "throw":
      visit(node.value); return;
    case "declare": case "return": case "array": case "object": case "structLiteral": case "listLiteral": case "tuple":
      visitAll(node.values, visit); return;
    case "if":
      visit(node.condition); visitAll(node.then, visit); visitAll(node.else, visit); return;
    case "assign": case "define":
      visitAll(node.targets, visit); visitAll(node.values, visit); return;
    case "builtin":
      visitAll(node.args, visit); return;
    case "method":
      visit(node.receiver); return;
    case "index":
      visit(node.operand); visit(node.index); return;
    case "mapIndex":
      visit(node.operand); visit(node.key); return;
    case "for":
      visitAll(node.init, visit); if (node.condition) visit(node.condition); visitAll(node.body, visit);
      visitAll(node.post, visit); return;
    case "forOf":
      visit(node.operand); visitAll(node.body, visit); return;
    case "slicing":
      visit(node.operand); if (node.low) visit(node.low); if (node.high) visit(node.high);
      if (node.max) visit(node.max); return;
    case "block": case "guard": case "typeClause":
      visitAll(node.body, visit); return;
    case "try":
      visitAll(node.body, visit); visitAll(node.handler, visit); visitAll(node.finalizer, visit); return;
    case "headed":
      visitAll(node.init, visit); visitAll(node.body, visit); return;
    case "range":
      visit(node.operand); visitAll(node.targets, visit); visitAll(node.body, visit); return;
    case "switch":
      visit(node.tag); visitAll(node.clauses, visit); return;
    case "goSwitch":
      if (node.tag) visit(node.tag); visitAll(node.clauses, visit); return;
    case "typeSwitch":
      visit(node.operand); visitAll(node.clauses, visit); return;
    case "select":
      visitAll(node.clauses, visit); return;
    case "clause":
      visitAll(node.tests ?? [], visit); visitAll(node.body, visit); return;
    case "selectClause":
      if (node.operation) visit(node.operation); visitAll(node.targets, visit); visitAll(node.body, visit);
      return;
    case "mapLiteral":
      visitAll(node.entries, visit); return;
    case "choose":
      visitAll(node.operations, visit); return;
    case "sequence":
      visitAll(node.steps, visit); visit(node.value); return;
    case "defer": case "go":
      visit(node.call); return;
    case "schedule":
      visit(node.closure); return;
    default:
      return node satisfies never;
  }
}

/** Gives the same list if nothing in it changes. */
function mapAll(exprs: Expr[], map: (child: Expr) => Expr): Expr[] {
  let mapped = exprs;
  for (let index = 0; index < exprs.length; index++) {
    const replacement = map(exprs[index]);
    if (replacement === exprs[index]) continue;
    if (mapped === exprs) mapped = [...exprs];
    mapped[index] = replacement;
  }
  return mapped;
}

/** Replaces each expression and each list of statements directly in the node. Clauses are left to the caller. */
export function replaceChildren(
  node: Node,
  expr: (child: Expr) => Expr,
  body: (stmts: Stmt[]) => Stmt[],
): void {
  // The commonest kinds store only what has changed, as a store is slower than a comparison.
  // prettier-ignore
  switch (node.kind) {
    case "variable": case "constant": case "provided": case "literal": case "global": case "this":
    case "zero": case "blank": case "function": case "descriptor": case "closure": case "comment":
    case "blankLine": case "break": case "continue": case "label": case "goto": case "renew":
      return;
    case "member": case "field": case "deref": case "nonNull": case "convert": case "prefix":
    case "same": case "postfix": case "cast": case "address": case "assert": case "receive":
    case "copy": case "expand": case "spread": case "unbox": case "typeTest": case "unary": {
      const { operand } = node;
      const newOperand = expr(operand);
      if (newOperand !== operand) node.operand = newOperand;
      return;
    }
    case "invoke": case "call": {
      const { callee, args } = node;
      const newCallee = expr(callee);
      if (newCallee !== callee) node.callee = newCallee;
      const newArgs = mapAll(args, expr);
      if (newArgs !== args) node.args = newArgs;
      return;
    }
    case "infix": case "binary": {
      const { left, right } = node;
      const newLeft = expr(left);
      if (newLeft !== left) node.left = newLeft;
      const newRight = expr(right);
      if (newRight !== right) node.right = newRight;
      return;
    }
    case "evaluate": case "throw": {
      const { value } = node;
      const newValue = expr(value);
      if (newValue !== value) node.value = newValue;
      return;
    }
    case "declare": case "return": case "array": case "object": case "structLiteral": case "listLiteral": case "tuple": {
      const { values } = node;
      const newValues = mapAll(values, expr);
      if (newValues !== values) node.values = newValues;
      return;
    }
    case "if":
      node.condition = expr(node.condition); node.then = body(node.then); node.else = body(node.else); return;
    case "assign": case "define":
      node.targets = mapAll(node.targets, expr); node.values = mapAll(node.values, expr); return;
    case "builtin":
      node.args = mapAll(node.args, expr); return;
    case "method":
      node.receiver = expr(node.receiver); return;
    case "index":
      node.operand = expr(node.operand); node.index = expr(node.index); return;
    case "mapIndex":
      node.operand = expr(node.operand); node.key = expr(node.key); return;
    case "for":
      node.init = body(node.init); node.condition &&= expr(node.condition); node.body = body(node.body);
      node.post = body(node.post); return;
    case "forOf":
      node.operand = expr(node.operand); node.body = body(node.body); return;
    case "slicing":
      node.operand = expr(node.operand); node.low &&= expr(node.low); node.high &&= expr(node.high);
      node.max &&= expr(node.max); return;
    case "block": case "guard": case "typeClause":
      node.body = body(node.body); return;
    case "try":
      node.body = body(node.body); node.handler = body(node.handler); node.finalizer = body(node.finalizer);
      return;
    case "headed":
      node.init = body(node.init); node.body = body(node.body); return;
    case "range":
      node.operand = expr(node.operand); node.targets = mapAll(node.targets, expr);
      node.body = body(node.body); return;
    case "switch":
      node.tag = expr(node.tag); return;
    case "goSwitch":
      node.tag &&= expr(node.tag); return;
    case "typeSwitch":
      node.operand = expr(node.operand); return;
    case "select":
      return;
    case "clause":
      node.tests &&= mapAll(node.tests, expr); node.body = body(node.body); return;
    case "selectClause":
      node.operation &&= expr(node.operation); node.targets = mapAll(node.targets, expr);
      node.body = body(node.body); return;
    case "mapLiteral":
      node.entries = mapAll(node.entries, expr); return;
    case "choose":
      node.operations = mapAll(node.operations, expr); return;
    case "sequence":
      node.steps = body(node.steps); node.value = expr(node.value); return;
    case "defer": case "go":
      node.call = expr(node.call); return;
    case "schedule":
      node.closure = expr(node.closure) as Closure; return;
    default:
      return node satisfies never;
  }
}

const keep = <T>(child: T): T => child;

/** Replaces each child that is an expression. */
export function mapOperands(node: Node, map: (child: Expr) => Expr): void {
  replaceChildren(node, map, keep);
}

/** Replaces each list of statements directly in the node or its clauses. */
export function mapBodies(node: Node, map: (body: Stmt[]) => Stmt[]): void {
  replaceChildren(node, keep, map);
  for (const clause of clausesOf(node)) replaceChildren(clause, keep, map);
}

const NO_CLAUSES: readonly Node[] = [];

export function clausesOf(node: Node): readonly Node[] {
  return (node as { clauses?: Node[] }).clauses ?? NO_CLAUSES;
}
