// A variable whose address is taken lives in a box, unless it is a struct or an array, which is its own.
import type { Expr } from "../ir/expressions.ts";
import type { Renew } from "../ir/go/statements.ts";
import { builtin, copyOf, declare, deref, temporary, use, zero } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Routine, Variable } from "../ir/program.ts";
import type { Declare, Stmt } from "../ir/statements.ts";
import { isAggregate, isBundled, pointerTo } from "../ir/types.ts";
import { rewrite, routinesIn } from "../ir/walk.ts";
import type { Lowering } from "./context.ts";
import * as js from "../ir/js/make.ts";

export function lowerBoxes({ usage, generics }: Lowering): Step {
  const boxes = new Map<Variable, Variable>();
  const boxOf = (variable: Variable): Variable | undefined => {
    // An importer cannot assign to a module's `let`.
    const { addressed, assignedByOtherPackage } = usage.of(variable);

    if (!(addressed || assignedByOtherPackage) || isAggregate(variable.type) || isBundled(variable.object))
      return undefined;
    if (!boxes.has(variable))
      boxes.set(variable, { ...variable, type: pointerTo(variable.type), nonNil: true, blocks: undefined });
    return boxes.get(variable);
  };
  const filled = (box: Variable, value: Expr): Expr => ({
    ...builtin("new", [value], box.type),
    nonNil: true,
  });

  /** The value arrives in a plain variable, and is boxed first thing. */
  const receive = (variable: Variable, prologue: Stmt[]): Variable => {
    const box = boxOf(variable);
    if (!box) return variable;
    const incoming: Variable = {
      ...temporary(variable.name, variable.type, variable.pos),
      role: variable.role,
    };
    if (variable.role === "package") incoming.role = "temporary";
    else box.name = `${variable.name}Ref`;
    prologue.push(declare(box, filled(box, use(incoming))));
    return incoming;
  };

  const lowerDeclaration = (stmt: Declare): Stmt[] => {
    const [variable] = stmt.variables;
    if (stmt.variables.length > 1 || !variable) {
      const after: Stmt[] = [];
      stmt.variables = stmt.variables.map((part) => part && receive(part, after));
      return [stmt, ...after];
    }
    const box = boxOf(variable);
    if (stmt.values.length === 0 && box) stmt.values = [zero(variable.type)];
    return [box ? { ...stmt, variables: [box], values: [filled(box, stmt.values[0])] } : stmt];
  };

  const renew = ({ variable, arrives }: Renew): Stmt[] | undefined => {
    const box = boxOf(variable);
    if (arrives && !box) return undefined;
    const current = box ? deref(use(box)) : use(variable);
    const next: Expr = generics.mayBeAggregate(variable.type) ? copyOf(current) : current;
    if (box) return [js.store(use(box), filled(box, next))];
    return next === current ? [] : [js.store(use(variable), next)];
  };

  const lowerRoutine = (routine: Routine): void => {
    rewrite(routine, {
      expr: (expr) => {
        if (expr.kind === "address" && expr.operand.kind === "deref" && expr.operand.operand.nonNil)
          return expr.operand.operand;
        const box = expr.kind === "variable" && boxOf(expr.variable);
        return box ? deref(use(box, expr.pos)) : undefined;
      },
      stmt: (stmt) => {
        if (stmt.kind === "declare") return lowerDeclaration(stmt);
        if (stmt.kind === "renew") return renew(stmt);
        if (stmt.kind !== "forOf") return undefined;
        const prologue: Stmt[] = [];
        stmt.variables = stmt.variables.map((variable) => variable && receive(variable, prologue));
        stmt.body.unshift(...prologue);
        return stmt;
      },
    });
    const prologue: Stmt[] = [];
    routine.params = routine.params.map((param) => receive(param, prologue));
    routine.receiver &&= receive(routine.receiver, prologue);
    routine.body.unshift(...prologue);
  };
  return (declaration) => {
    routinesIn(declaration).forEach(lowerRoutine);
    if (declaration.kind === "var")
      declaration.variables = declaration.variables.map((variable) => boxOf(variable) ?? variable);
  };
}
