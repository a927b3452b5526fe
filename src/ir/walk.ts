// Traversal of the typed tree. Children are listed in the order that JavaScript evaluates them.
import { located } from "./internal-error.ts";
import type { Expr } from "./expressions.ts";
import type { Declaration, Routine, Tree } from "./program.ts";
import type { Clause, SelectClause, Stmt, TypeClause } from "./statements.ts";

export type Node = Expr | Stmt | Clause | TypeClause | SelectClause;

const OPERAND = ["operand"] as const;
const VALUES = ["values"] as const;

// prettier-ignore
const CHILDREN: { [Kind in Node["kind"]]: readonly string[] } = {
  constant: [], zero: [], blank: [], variable: [], function: [], descriptor: [], literal: [], global: [],
  provided: [], this: [], closure: [],
  field: OPERAND, deref: OPERAND, address: OPERAND, assert: OPERAND, receive: OPERAND, copy: OPERAND,
  expand: OPERAND, spread: OPERAND, unbox: OPERAND, convert: OPERAND, typeTest: OPERAND, unary: OPERAND,
  member: OPERAND, same: OPERAND, prefix: OPERAND, postfix: OPERAND, cast: OPERAND, nonNull: OPERAND,
  structLiteral: VALUES, listLiteral: VALUES, array: VALUES, object: VALUES, declare: VALUES, return: VALUES,
  method: ["receiver"], index: ["operand", "index"], mapIndex: ["operand", "key"],
  slicing: ["operand", "low", "high", "max"], binary: ["left", "right"], infix: ["left", "right"],
  call: ["callee", "args"], invoke: ["callee", "args"], builtin: ["args"], mapLiteral: ["entries"],
  choose: ["operations"], sequence: ["steps", "value"],
  label: [], goto: [], renew: [], break: [], continue: [], comment: [], blankLine: [],
  define: ["targets", "values"], assign: ["targets", "values"], headed: ["init", "body"],
  range: ["operand", "targets", "body"], goSwitch: ["tag", "clauses"], switch: ["tag", "clauses"],
  clause: ["tests", "body"], typeSwitch: ["operand", "clauses"], typeClause: ["body"], select: ["clauses"],
  selectClause: ["operation", "targets", "body"], defer: ["call"], go: ["call"], schedule: ["closure"],
  guard: ["body"], block: ["body"], evaluate: ["value"], throw: ["value"], if: ["condition", "then", "else"],
  for: ["init", "condition", "body", "post"], forOf: ["operand", "body"], try: ["body", "handler", "finalizer"],
};

const STATEMENT_LISTS = new Set(["steps", "init", "body", "post", "then", "else", "handler", "finalizer"]);

type Slots = Record<string, Node | Node[] | undefined>;

export function isExpr(node: Node): node is Expr {
  return "type" in node;
}

/** A closure has no children: its body is another routine. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // Every pass walks every node, so the commonest kinds skip the table.
  switch (node.kind) {
    case "variable":
    case "constant":
    case "provided":
    case "literal":
    case "global":
      return;
    case "member":
    case "field":
    case "deref":
    case "nonNull":
    case "convert":
      return visit(node.operand);
    case "invoke":
    case "call":
      visit(node.callee);
      for (const arg of node.args) visit(arg);
      return;
    case "infix":
    case "binary":
      visit(node.left);
      return visit(node.right);
    case "evaluate":
      return visit(node.value);
  }
  for (const key of CHILDREN[node.kind]) {
    const slot = (node as unknown as Slots)[key];
    if (Array.isArray(slot)) for (const child of slot) visit(child);
    else if (slot) visit(slot);
  }
}

/** Replaces each child that is an expression. */
export function mapOperands(node: Node, map: (child: Expr) => Expr): void {
  const slots = node as unknown as Slots;
  for (const key of CHILDREN[node.kind]) {
    const slot = slots[key];
    if (Array.isArray(slot)) {
      if (slot.length > 0 && isExpr(slot[0])) slots[key] = (slot as Expr[]).map((child) => map(child));
    } else if (slot) slots[key] = map(slot as Expr);
  }
}

/** Replaces each list of statements directly in the node or its clauses. */
export function mapBodies(node: Node, map: (body: Stmt[]) => Stmt[]): void {
  const slots = node as unknown as Slots;
  for (const key of CHILDREN[node.kind]) {
    if (STATEMENT_LISTS.has(key)) slots[key] = map(slots[key] as Stmt[]);
    else if (key === "clauses") for (const clause of slots[key] as Node[]) mapBodies(clause, map);
  }
}

/** Visits parents first; returning `false` skips a node's children. Stays out of closures. */
export function inspect(root: Node | Node[], visit: (node: Node) => boolean | void): void {
  const step = (node: Node): void => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  if (!Array.isArray(root)) return step(root);
  for (const node of root) {
    try {
      step(node);
    } catch (error) {
      throw located(error, node.pos);
    }
  }
}

/** As `inspect`, and into closures too. */
export function inspectDeep(root: Node | Node[], visit: (node: Node) => boolean | void): void {
  inspect(root, (node) => {
    if (visit(node) === false) return false;
    if (node.kind === "closure") inspectDeep(node.routine.body, visit);
    return true;
  });
}

export function contains(root: Node | Node[], test: (node: Node) => boolean, walk = inspect): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

export interface Rewriter {
  /** Called on children first. Returning nothing keeps the node. */
  expr?(expr: Expr): Expr | void;
  stmt?(stmt: Stmt): Stmt | Stmt[] | void;
  /** Called on each list of statements, after its statements. */
  body?(body: Stmt[]): Stmt[];
}

/** Rewrites statements in place, staying out of closures. */
export function rewriteBody(body: Stmt[], rewriter: Rewriter): Stmt[] {
  const result: Stmt[] = [];
  for (const stmt of body) {
    try {
      rewriteChildren(stmt, rewriter);
      const replacement = rewriter.stmt?.(stmt) ?? stmt;
      if (Array.isArray(replacement)) for (const part of replacement) result.push(part);
      else result.push(replacement);
    } catch (error) {
      throw located(error, stmt.pos);
    }
  }
  return rewriter.body ? rewriter.body(result) : result;
}

export function rewriteExpr(expr: Expr, rewriter: Rewriter): Expr {
  rewriteChildren(expr, rewriter);
  return rewriter.expr?.(expr) ?? expr;
}

function rewriteChildren(node: Node, rewriter: Rewriter): void {
  switch (node.kind) {
    case "variable":
    case "constant":
    case "provided":
    case "literal":
    case "global":
      return;
    case "member":
    case "field":
    case "deref":
    case "nonNull":
    case "convert": {
      const operand = rewriteExpr(node.operand, rewriter);
      if (operand !== node.operand) node.operand = operand;
      return;
    }
    case "invoke":
    case "call": {
      const { callee, args } = node;
      const replacement = rewriteExpr(callee, rewriter);
      if (replacement !== callee) node.callee = replacement;
      for (let i = 0; i < args.length; i++) args[i] = rewriteExpr(args[i], rewriter);
      return;
    }
    case "infix":
    case "binary":
      node.left = rewriteExpr(node.left, rewriter);
      node.right = rewriteExpr(node.right, rewriter);
      return;
  }
  const slots = node as unknown as Slots;
  for (const key of CHILDREN[node.kind]) {
    const slot = slots[key];
    if (!slot) continue;
    if (!Array.isArray(slot)) slots[key] = rewriteExpr(slot as Expr, rewriter);
    else if (STATEMENT_LISTS.has(key)) slots[key] = rewriteBody(slot as Stmt[], rewriter);
    else if (key === "clauses") for (const clause of slot) rewriteChildren(clause, rewriter);
    else for (let i = 0; i < slot.length; i++) slot[i] = rewriteExpr(slot[i] as Expr, rewriter);
  }
}

export function rewrite(routine: Routine, rewriter: Rewriter): void {
  for (const param of routine.params) param.fallback &&= rewriteExpr(param.fallback, rewriter);
  routine.body = rewriteBody(routine.body, rewriter);
}

/** A copy that shares no node with the original. Not for expressions that hold statements. */
export function cloneExpr<E extends Expr>(expr: E): E {
  const copy = { ...expr };
  mapOperands(copy, cloneExpr);
  return copy;
}

export function routinesOf(declaration: Declaration): Routine[] {
  if (declaration.kind !== "type") return declaration.routine ? [declaration.routine] : [];
  const { construct, methods, support, descriptor } = declaration;
  return [construct, ...methods, ...support, descriptor].filter((routine) => routine !== undefined);
}

/** The routine and the closures in it, outermost first. */
export function withClosures(routine: Routine, found: Routine[] = []): Routine[] {
  found.push(routine);
  inspect(routine.body, (node) => {
    if (node.kind === "closure") withClosures(node.routine, found);
  });
  return found;
}

export function declarationsOf(tree: Tree): Declaration[] {
  return tree.modules.flatMap((module) => module.declarations);
}

const knownRoutines = new WeakMap<Tree, Routine[]>();

/** Closures included, outermost first. The list is kept until `routinesChanged`. */
export function allRoutines(tree: Tree): Routine[] {
  let found = knownRoutines.get(tree);
  if (!found) {
    found = [];
    for (const routine of declarationsOf(tree).flatMap(routinesOf)) withClosures(routine, found);
    knownRoutines.set(tree, found);
  }
  return found;
}

/** A pass that adds or merges routines ends with this. */
export function routinesChanged(tree: Tree): void {
  knownRoutines.delete(tree);
}
