// `defer` becomes `try` with `finally` or `catch`, over a stack of closures where those alone will not do.
import type { Postponed } from "../ir/go/statements.ts";
import { evaluate, isTrivia, lastStatement, returning, temporary } from "../ir/make.ts";
import { forSourceWith, type Step } from "../ir/pass.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { jumpsTo } from "../ir/queries.ts";
import type { Stmt, Target } from "../ir/statements.ts";
import { UNTYPED } from "../ir/types.ts";
import { contains, inspectDeep, type Node, rewrite, routinesChanged, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";
import { currentResults } from "./forms.ts";
import { Recovery } from "./recover.ts";
import type { Catch } from "./recovery-idiom.ts";
import { literalOf, schedule, type Site } from "./scheduling.ts";
import { fixCall } from "./spilling.ts";

/** More calls than this read better as a stack. */
const MAX_NESTED = 2;

export function lowerDefer({ tree }: Desugaring): Step {
  const recovery = new Recovery(tree);
  const postpones = ({ body }: Routine): boolean =>
    contains(body, ({ kind }) => kind === "defer" || kind === "go");
  const postpone = forSourceWith(["defer", "go"], (declaration) => {
    // Innermost first, so that a literal is finished before its body moves.
    const postponing = routinesIn(declaration).filter(postpones).reverse();

    for (const routine of postponing) new DeferLowering({ routine, recovery }).run();
    routinesChanged(declaration);
  });
  return (declaration, module) => {
    postpone(declaration, module);
    for (const routine of routinesIn(declaration)) recovery.finish(routine);
  };
}

function isDefer(node: Node): node is Postponed {
  return node.kind === "defer";
}

function panics(code: Node): boolean {
  return contains(code, (node) => node.kind === "builtin" && node.name === "panic", inspectDeep);
}

function isPendingReturn(node: Node): boolean {
  return node.kind === "return" && !!node.pending;
}

class DeferLowering {
  readonly #routine: Routine;
  readonly #site: Site;
  /** The `defer` statements that are a `catch`. */
  readonly #handlers = new Map<Stmt, Catch>();

  constructor(site: Site) {
    this.#routine = site.routine;
    this.#site = site;
  }

  run(): void {
    const routine = this.#routine;
    rewrite(routine, { stmt: (stmt) => (stmt.kind === "go" ? schedule(stmt, this.#site) : undefined) });
    if (!contains(routine.body, isDefer)) return;
    this.#findHandlers();
    if (!this.#suitsBareFinally()) routine.body = this.#guard();
    else if (this.#handlers.size > 0 || contains(routine.body, isPendingReturn))
      routine.body = this.#nestThenReturn();
    else routine.body = this.#nest(routine.body);
  }

  #findHandlers(): void {
    const { body, signature } = this.#routine;
    const deferred = body.filter(isDefer);
    // If a later call panics after `return`, the values that were being returned must survive.
    const losesResults = signature.results.length > 0 && !contains(body, isPendingReturn);
    for (const stmt of losesResults ? deferred.slice(-1) : deferred) {
      const found = this.#site.recovery.catchFor(stmt.call);
      if (found) this.#handlers.set(stmt, found);
    }
  }

  /** Each call is deferred exactly once, and none but a `catch` can recover or add to a panic's report. */
  #suitsBareFinally(): boolean {
    if (this.#routine.body.filter(isDefer).length > MAX_NESTED) return false;
    return this.#routine.body.every((stmt) => {
      if (stmt.kind !== "defer") return !contains(stmt, isDefer);
      return (this.#handlers.has(stmt) || !this.#site.recovery.mayRecover(stmt.call)) && !panics(stmt);
    });
  }

  #nest(body: Stmt[]): Stmt[] {
    const at = body.findIndex(isDefer);
    const stmt = body[at];
    if (stmt?.kind !== "defer") return body;
    const { before = [], caught, handler = [], finalizer: finish } = this.#handlers.get(stmt) ?? {};
    const steps = [...body.slice(0, at), ...before];
    const finalizer = caught ? (finish?.() ?? []) : this.#finalizer(stmt, steps);
    const rest = body.slice(at + 1);
    if (rest[0]?.kind === "comment" && rest[0].trailing)
      (caught && finalizer.length === 0 ? handler : finalizer).push(rest.shift()!);
    while (rest[0]?.kind === "blankLine") rest.shift();
    if (!caught && rest.every(isTrivia)) return [...steps, ...rest, ...finalizer];
    return [...steps, { kind: "try", body: this.#nest(rest), caught, handler, finalizer, pos: stmt.pos }];
  }

  #finalizer({ call, pos }: Postponed, steps: Stmt[]): Stmt[] {
    const literal = literalOf(call, steps);
    if (!literal) return [evaluate(fixCall(call, steps))];
    const { body } = literal.routine;
    const inlines = !contains(body, (node) => node.kind === "return" || node.kind === "guard");
    return inlines ? body : [evaluate({ kind: "call", callee: literal, args: [], type: call.type, pos })];
  }

  /** Deferred calls may change the results, which are therefore read after them. */
  #nestThenReturn(): Stmt[] {
    const onlyCatches = this.#routine.body
      .filter(isDefer)
      .every((stmt) => this.#handlers.has(stmt) && !this.#handlers.get(stmt)!.finalizer);
    return this.#beforeReturning((body, target) => {
      const nested = this.#nest(body);
      return jumpsTo(nested, target)
        ? [{ kind: "block", target, body: nested, pos: this.#routine.pos }]
        : nested;
    }, onlyCatches);
  }

  #guard(): Stmt[] {
    const routine = this.#routine;
    const stack: Variable = { ...temporary("defers", UNTYPED), holds: "inferred" };
    const watchesPanic = (node: Node): boolean =>
      node.kind === "defer" && (this.#site.recovery.mayRecover(node.call) || panics(node));
    const catches = this.#site.recovery.watchesUnwinding || contains(routine.body, watchesPanic);
    return this.#beforeReturning((_, target) => {
      rewrite(routine, {
        stmt: (stmt) => (stmt.kind === "defer" ? schedule(stmt, this.#site, stack) : undefined),
      });
      return [{ kind: "guard", stack, catches, target, body: routine.body, pos: routine.pos }];
    });
  }

  /** Encloses the code from the first `defer` on. Its pending returns break to the target, and so to one last `return`. */
  #beforeReturning(enclose: (body: Stmt[], target: Target) => Stmt[], onlyCatches = false): Stmt[] {
    const routine = this.#routine;
    const target = { name: "body" };
    let start = routine.body.findIndex((stmt) => contains(stmt, isDefer));
    while (routine.body[start - 1]?.kind === "comment") start--;
    const before = routine.body.splice(0, start);
    const last = lastStatement(routine.body);
    rewrite(routine, {
      stmt: (stmt) => {
        if (!isPendingReturn(stmt)) return undefined;
        if (stmt === last) return [];
        // A `catch` does not run after `return`.
        return onlyCatches ? stmt : { kind: "break", target, pos: stmt.pos };
      },
    });
    const after =
      routine.signature.results.length > 0 ? [returning(currentResults(routine), routine.pos)] : [];
    return [...before, ...enclose(routine.body, target), ...after];
  }
}
