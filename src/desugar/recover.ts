// `recover` works only in the deferred function itself, so that function is handed it, and no other can reach it.
import type { Expr } from "../ir/expressions.ts";
import type { Call } from "../ir/go/expressions.ts";
import { builtin, declare, evaluate, temporary, use } from "../ir/make.ts";
import type { Routine, Tree, Variable } from "../ir/program.ts";
import { calleesIn, staticCallee } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { NOTHING, UNTYPED } from "../ir/types.ts";
import { allRoutines, cloneExpr, contains, rewrite } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";
import { asCatch, type Catch } from "./recovery-idiom.ts";

function recoverVariable(): Variable {
  return { ...temporary("recover", UNTYPED), holds: "inferred" };
}

export class Recovery {
  readonly #tree: Tree;
  /** The routines that call `recover`, with the variable through which they do. */
  readonly #recovering = new Map<Routine, Variable>();
  readonly #methodNames = new Set<string>();
  readonly #offeredNames = new Set<string>();
  #hasRecoveringValues = false;
  /** A deferred call may look at the panicking frames, or run during `Goexit`. Only a stack of calls shows either. */
  watchesUnwinding = false;

  constructor(tree: Tree) {
    this.#tree = tree;
    if (!tree.usedBuiltins.has("recover")) return;
    this.watchesUnwinding = [...tree.usedFunctions].some((object) => directive(object, "unwinds"));
    const routines = allRoutines(tree);
    for (const routine of routines) {
      if (!contains(routine.body, (node) => node.kind === "builtin" && node.name === "recover")) continue;
      this.#recovering.set(routine, recoverVariable());
      if (routine.receiver) this.#methodNames.add(routine.object!.name);
    }
    for (const routine of routines) this.#rewrite(routine);
  }

  #rewrite(routine: Routine): void {
    const callees = calleesIn(routine.body);
    rewrite(routine, {
      expr: (expr) => {
        if (expr.kind === "builtin" && expr.name === "recover") {
          return builtin("callRecover", [use(this.#recovering.get(routine)!, expr.pos)], expr.type);
        }
        if (
          (expr.kind !== "closure" && expr.kind !== "function") ||
          callees.has(expr) ||
          !this.#recovers(expr)
        )
          return undefined;
        this.#hasRecoveringValues = true;
        return builtin("recovering", [expr], expr.type);
      },
      // Every name that is offered must be known before any method is finished.
      stmt: (stmt) => void (stmt.kind === "defer" && this.mayRecover(stmt.call)),
    });
  }

  /** Whether a callee whose code is known, or an interface's method, may call `recover` itself. */
  #recovers(callee: Expr): boolean {
    if (callee.kind === "closure") {
      const { routine } = callee;
      const forwards =
        routine.forwards &&
        contains(routine.body, (node) => node.kind === "call" && this.#recovers(node.callee));
      return forwards || this.#recovering.has(routine);
    }
    const object = staticCallee(callee);
    if (object) return this.#recovering.has(this.#tree.routines.get(object)!);
    if (callee.kind !== "method" || !this.#methodNames.has(callee.object.name)) return false;
    this.#offeredNames.add(callee.object.name);
    return true;
  }

  #isValue(callee: Expr): boolean {
    return !["closure", "function", "method"].includes(callee.kind);
  }

  mayRecover(call: Expr): boolean {
    if (call.kind !== "call") return false;
    return this.#isValue(call.callee) ? this.#hasRecoveringValues : this.#recovers(call.callee);
  }

  /** The `catch` that a deferred call amounts to, if it does. */
  catchFor(call: Expr): Catch | undefined {
    const literal =
      call.kind === "call" && call.args.length === 0 && call.callee.kind === "closure"
        ? call.callee.routine
        : undefined;
    const recover = literal && this.#recovering.get(literal);
    return recover &&
      literal.signature.results.length === 0 &&
      !this.watchesUnwinding &&
      !this.#tree.nilPanics
      ? asCatch(literal, recover)
      : undefined;
  }

  /** The parameters of a function literal that is itself the deferred call. */
  parametersFor(deferred: Routine): Variable[] {
    const variable = this.#recovering.get(deferred);
    this.#recovering.delete(deferred);
    return variable ? [variable] : [];
  }

  /** Passes `recover` on to the call that a deferred closure is about to make. */
  offer({ callee }: Call): { parameter: Variable; statement: Stmt } {
    const parameter = recoverVariable();
    const value = this.#isValue(callee) ? [cloneExpr(callee)] : [];
    return { parameter, statement: evaluate(builtin("offerRecover", [use(parameter), ...value], NOTHING)) };
  }

  /** Any other routine that calls `recover` takes what was offered to it, if anything. */
  finish(routine: Routine): void {
    const variable = this.#recovering.get(routine);
    if (variable) routine.body.unshift(declare(variable, builtin("takeRecover", [], UNTYPED)));
    // A method that is offered it through an interface and does not want it must not leave it to its callees.
    else if (routine.receiver && routine.object && this.#offeredNames.has(routine.object.name))
      routine.body.unshift(evaluate(builtin("takeRecover", [], UNTYPED)));
  }
}
