// Carries facts along the paths of a routine whose control flow is already JavaScript's.
import type { Closure, Expr } from "./expressions.ts";
import type { Stmt, Switch, Target } from "./statements.ts";
import { type Node, forEachChild, isExpr } from "./walk.ts";

export type Facts<Key, Fact> = Map<Key, Fact>;

export interface FlowRules<Key, Fact> {
  /** Called on each expression and simple statement, after its operands. */
  visit(node: Node, facts: Facts<Key, Fact>): void;
  /** Learns from a condition that is not `&&`, `||` or `!`. */
  assume(condition: Expr, holds: boolean, facts: Facts<Key, Fact>): void;
  /** Learns that a switch took one of its `case` clauses. */
  matched?(stmt: Switch, facts: Facts<Key, Fact>): void;
  /** Drops the facts that running some code may end. */
  forget(code: Node[], facts: Facts<Key, Fact>): void;
  /** Whether a fact still holds inside a closure, which runs later. */
  lasts(key: Key): boolean;
}

/** A fact holds at a join when it holds on every path there. Unreachable code gets no facts. */
export function walkFlow<Key, Fact>(body: Stmt[], rules: FlowRules<Key, Fact>): void {
  type State = Facts<Key, Fact>;
  const breaks = new Map<Target, State | undefined>();

  const join = (a: State | undefined, b: State | undefined): State | undefined => {
    if (!a || !b) return a ?? b;
    for (const [key, fact] of a) if (b.get(key) !== fact) a.delete(key);
    return a;
  };

  const branch = (condition: Expr, state: State): [State, State] => {
    if ((condition.kind === "unary" || condition.kind === "prefix") && condition.operator === "!") {
      const [yes, no] = branch(condition.operand, state);
      return [no, yes];
    }
    if (isLogical(condition)) {
      const [yes, no] = branch(condition.left, state);
      const [bothYes, bothNo] = branch(condition.right, condition.operator === "&&" ? yes : no);
      return condition.operator === "&&" ? [bothYes, join(no, bothNo)!] : [join(yes, bothYes)!, bothNo];
    }
    const yes = expression(condition, state);
    const no = new Map(yes);
    rules.assume(condition, true, yes);
    rules.assume(condition, false, no);
    return [yes, no];
  };

  const enter = (closure: Closure, state: State): void => {
    list(closure.routine.body, new Map([...state].filter(([key]) => rules.lasts(key))));
  };

  const expression = (node: Node, state: State): State => {
    if (isExpr(node) && isLogical(node)) return join(...branch(node, state))!;
    if (node.kind === "closure") enter(node, state);
    forEachChild(node, (child) => (state = expression(child, state)));
    rules.visit(node, state);
    return state;
  };

  /** Every way out of a `try` passes its finalizer. `earlier` holds the breaks from before it. */
  const leaving = (finalizer: Stmt[], earlier: typeof breaks, end: State | undefined): State | undefined => {
    for (const state of [end, ...breaks.values()]) if (state) rules.forget(finalizer, state);
    for (const [target, state] of earlier) breaks.set(target, join(state, breaks.get(target)));
    return end;
  };

  const list = (stmts: Stmt[], start: State | undefined): State | undefined => {
    let state = start;
    for (const stmt of stmts) {
      const after = statement(stmt, state ?? new Map());
      state &&= after;
    }
    return state;
  };

  const statement = (stmt: Stmt, state: State): State | undefined => {
    switch (stmt.kind) {
      case "if": {
        const [yes, no] = branch(stmt.condition, state);
        return join(list(stmt.then, yes), list(stmt.else, no));
      }
      case "for": {
        const head = list(stmt.init, state)!;
        rules.forget([...stmt.body, ...stmt.post, ...(stmt.condition ? [stmt.condition] : [])], head);
        const [yes, no] = stmt.condition ? branch(stmt.condition, head) : [head, undefined];
        const beforePost = new Map(yes);
        list(stmt.body, yes);
        rules.forget(stmt.body, beforePost);
        list(stmt.post, beforePost);
        return join(no, breaks.get(stmt.target));
      }
      case "forOf": {
        const head = expression(stmt.operand, state);
        rules.forget(stmt.body, head);
        list(stmt.body, new Map(head));
        return head;
      }
      case "switch": {
        const head = expression(stmt.tag, state);
        rules.visit(stmt, head);
        let fallen: State | undefined;
        for (const clause of stmt.clauses) {
          const entry = new Map(head);
          for (const test of clause.tests ?? []) expression(test, new Map(head));
          if (clause.tests) rules.matched?.(stmt, entry);
          fallen = list(clause.body, join(entry, fallen));
        }
        const unmatched = stmt.clauses.every((clause) => clause.tests) ? head : undefined;
        return join(join(fallen, unmatched), breaks.get(stmt.target));
      }
      case "block":
        return join(list(stmt.body, state), stmt.target && breaks.get(stmt.target));
      case "guard":
      case "try": {
        const earlier = new Map(breaks);
        breaks.clear();
        const completed = list(stmt.body, new Map(state));
        rules.forget(stmt.body, state);
        if (stmt.kind === "guard") return leaving([], earlier, state);
        const handled = stmt.caught && list(stmt.handler, new Map(state));
        rules.forget(stmt.handler, state);
        list(stmt.finalizer, state);
        return leaving(stmt.finalizer, earlier, join(completed, handled));
      }
      case "break":
        breaks.set(stmt.target, join(state, breaks.get(stmt.target)));
        return undefined;
      default: {
        const after = expression(stmt, state);
        const panics =
          stmt.kind === "evaluate" && stmt.value.kind === "builtin" && stmt.value.name === "panic";
        return panics || ["continue", "return", "throw"].includes(stmt.kind) ? undefined : after;
      }
    }
  };

  list(body, new Map());
}

function isLogical(
  expr: Expr,
): expr is Extract<Expr, { kind: "binary" | "infix" }> & { operator: "&&" | "||" } {
  return (
    (expr.kind === "binary" || expr.kind === "infix") && (expr.operator === "&&" || expr.operator === "||")
  );
}
