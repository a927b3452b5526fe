// Names each variable, keeping Go's name unless JavaScript's scopes would make it mean another.
import type { Expr } from "../ir/expressions.ts";
import type { Routine, Variable } from "../ir/program.ts";
import type { Stmt } from "../ir/statements.ts";
import { type Node, forEachChild, isExpr, mapBodies } from "../ir/walk.ts";
import { freeName } from "./reserved.ts";

class Scope {
  readonly parent: Scope | undefined;
  readonly children: Scope[] = [];
  readonly declared: Variable[] = [];
  /** What the code inside refers to that is declared outside. */
  readonly outer = new Set<Variable | string>();

  constructor(parent?: Scope) {
    this.parent = parent;
    parent?.children.push(this);
  }
}

export class LocalNames {
  readonly #names = new Map<Variable, string>();
  readonly #scopes = new Map<Variable, Scope>();
  /** The top-level name that an expression starts with, if it is not a local variable. */
  readonly #topLevelName: (expr: Expr) => string | undefined;

  constructor(topLevelName: (expr: Expr) => string | undefined) {
    this.#topLevelName = topLevelName;
  }

  of(variable: Variable): string {
    const name = this.#names.get(variable);
    if (name === undefined)
      throw Object.assign(new Error(`${variable.name} is not declared`), { pos: variable.pos });
    return name;
  }

  set(variable: Variable, name: string): void {
    this.#names.set(variable, name);
  }

  /** Variables that already have names, such as those at the top level, keep them. */
  name(routine: Routine): void {
    const root = new Scope();
    this.#routine(routine, root);
    this.#assign(root);
  }

  #declare(variables: (Variable | undefined)[], scope: Scope): void {
    for (const variable of variables) {
      if (!variable || this.#names.has(variable)) continue;
      scope.declared.push(variable);
      this.#scopes.set(variable, scope);
    }
  }

  #routine({ params, body }: Routine, parent: Scope): void {
    const scope = new Scope(parent);
    this.#declare(params, scope);
    for (const { fallback } of params) if (fallback) this.#refer(fallback, scope);
    for (const stmt of body) this.#statement(stmt, scope);
  }

  #statement(stmt: Stmt, outer: Scope): void {
    const scope =
      stmt.kind === "for" || stmt.kind === "forOf" || stmt.kind === "try" ? new Scope(outer) : outer;
    if (stmt.kind === "declare" || stmt.kind === "forOf") this.#declare(stmt.variables, scope);
    if (stmt.kind === "try") this.#declare([stmt.caught], scope);
    if (stmt.kind === "for") for (const part of stmt.init) this.#statement(part, scope);
    forEachChild(stmt, (child) => {
      if (isExpr(child)) this.#refer(child, scope);
      else if (child.kind === "clause") for (const test of child.tests ?? []) this.#refer(test, scope);
    });
    mapBodies(stmt, (body) => {
      const inner = new Scope(scope);
      if (stmt.kind !== "for" || body !== stmt.init) for (const part of body) this.#statement(part, inner);
      return body;
    });
  }

  #refer(node: Node, scope: Scope): void {
    if (node.kind === "closure") return this.#routine(node.routine, scope);
    const target = this.#topLevelName(node as Expr) ?? (node.kind === "variable" ? node.variable : undefined);
    const home = typeof target === "object" ? this.#scopes.get(target) : undefined;
    for (
      let at: Scope | undefined = scope;
      target && at && at !== home && !at.outer.has(target);
      at = at.parent
    ) {
      at.outer.add(target);
    }
    forEachChild(node, (child) => this.#refer(child, scope));
  }

  #assign(scope: Scope): void {
    if (scope.declared.length > 0) {
      const taken = new Set(
        [...scope.outer].map((target) => (typeof target === "string" ? target : this.of(target))),
      );
      const counts = new Map<string, number>();
      const isInvented = (variable: Variable): number => Number(variable.role === "temporary");
      for (const variable of scope.declared.toSorted((a, b) => isInvented(a) - isInvented(b))) {
        // Counting on from the last keeps thousands of temporaries of one name cheap.
        const count = counts.get(variable.name) ?? 0;
        const name = freeName(count > 20 ? `${variable.name}_${count}` : variable.name, (found) =>
          taken.has(found),
        );
        counts.set(variable.name, count + 1);
        taken.add(name);
        this.#names.set(variable, name);
      }
    }
    for (const child of scope.children) this.#assign(child);
  }
}
