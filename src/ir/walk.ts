// Traversal of the typed tree.
import {
  clausesOf,
  forEachChild,
  isExpr,
  mapBodies,
  mapOperands,
  type Node,
  replaceChildren,
} from "./children.ts";
import type { Expr } from "./expressions.ts";
import { located } from "./internal-error.ts";
import type { Declaration, Routine, Tree } from "./program.ts";
import type { Stmt } from "./statements.ts";

export { forEachChild, isExpr, mapBodies, mapOperands, type Node };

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

interface Rewriting {
  expr(expr: Expr): Expr;
  body(body: Stmt[]): Stmt[];
}

function rewriting(rewriter: Rewriter): Rewriting {
  const expr = (node: Expr): Expr => {
    replaceChildren(node, expr, body);
    return rewriter.expr?.(node) ?? node;
  };
  const body = (stmts: Stmt[]): Stmt[] => {
    let changed: Stmt[] | undefined;
    for (let index = 0; index < stmts.length; index++) {
      const stmt = stmts[index];
      try {
        replaceChildren(stmt, expr, body);
        for (const clause of clausesOf(stmt)) replaceChildren(clause, expr, body);
        const replacement = rewriter.stmt?.(stmt) ?? stmt;
        if (replacement !== stmt) changed ??= stmts.slice(0, index);
        if (!Array.isArray(replacement)) changed?.push(replacement);
        else for (const part of replacement) changed!.push(part);
      } catch (error) {
        throw located(error, stmt.pos);
      }
    }
    return rewriter.body ? rewriter.body(changed ?? stmts) : (changed ?? stmts);
  };
  return { expr, body };
}

/** Rewrites statements in place, staying out of closures. */
export function rewriteBody(body: Stmt[], rewriter: Rewriter): Stmt[] {
  return rewriting(rewriter).body(body);
}

export function rewriteExpr(expr: Expr, rewriter: Rewriter): Expr {
  return rewriting(rewriter).expr(expr);
}

export function rewrite(routine: Routine, rewriter: Rewriter): void {
  const { expr, body } = rewriting(rewriter);
  for (const param of routine.params) param.fallback &&= expr(param.fallback);
  routine.body = body(routine.body);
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

const knownRoutines = new WeakMap<Declaration, Routine[]>();

/** Closures included, outermost first. The list is kept until `routinesChanged`. */
export function routinesIn(declaration: Declaration): Routine[] {
  let found = knownRoutines.get(declaration);
  if (!found) {
    found = [];
    for (const routine of routinesOf(declaration)) withClosures(routine, found);
    knownRoutines.set(declaration, found);
  }
  return found;
}

/** A pass that adds or merges routines ends with this. */
export function routinesChanged(declaration: Declaration): void {
  knownRoutines.delete(declaration);
}

export function allRoutines(tree: Tree): Routine[] {
  return declarationsOf(tree).flatMap(routinesIn);
}
