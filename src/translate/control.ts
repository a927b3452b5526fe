// What is left of Go's statements becomes JavaScript's: loops over collections, deferred calls, goroutines, panics.
import type { Expr } from "../ir/expressions.ts";
import type { Guard } from "../ir/go/statements.ts";
import { declare, evaluate, temporary, use } from "../ir/make.ts";
import { rewriting, type Step } from "../ir/pass.ts";
import { jumpsTo } from "../ir/queries.ts";
import type { For, ForOf, Stmt } from "../ir/statements.ts";
import { classOf, core, elemOf, UNTYPED } from "../ir/types.ts";
import * as js from "../ir/js/make.ts";

export function lowerControl(): Step {
  return rewriting({ stmt: lowerStatement });
}

function lowerStatement(stmt: Stmt): Stmt | Stmt[] | undefined {
  const { pos } = stmt;
  switch (stmt.kind) {
    case "evaluate":
      if (stmt.value.kind !== "builtin") return undefined;
      if (stmt.value.name !== "panic" && stmt.value.name !== "fatal") return undefined;
      return { kind: "throw", value: js.helper(stmt.value.name, stmt.value.args[0]), pos };
    case "schedule":
      return {
        ...evaluate(
          stmt.stack ? js.method(use(stmt.stack), "push", stmt.closure) : js.helper("go", stmt.closure),
        ),
        pos,
      };
    case "guard":
      return lowerGuard(stmt);
    case "for":
      if (stmt.spins) addPreemption(stmt);
      return undefined;
    case "forOf":
      return lowerForOf(stmt);
    default:
      return undefined;
  }
}

/** A loop that ends the first time round was not waiting, and may hold a spin lock that others would queue for. */
function addPreemption({ condition, body, post }: For): void {
  const pause = evaluate(js.prefix("await", js.helper("preempt")));
  if (condition && post.length === 0) body.unshift(pause);
  else post.push(pause);
}

function lowerGuard({ stack, catches, waits, target, body, pos }: Guard): Stmt[] {
  const caught = catches ? temporary("e", UNTYPED, pos) : undefined;
  const handler = caught ? [evaluate(js.method(use(stack), "unwind", use(caught)))] : [];
  const run = waits ? js.prefix("await", js.method(use(stack), "runAsync")) : js.method(use(stack), "run");
  const attempt: Stmt = { kind: "try", body, caught, handler, finalizer: [evaluate(run)], pos };
  return [
    declare(stack, js.construct(js.runtime("Defers"), [])),
    jumpsTo(body, target) ? { kind: "block", target, body: [attempt], pos } : attempt,
  ];
}

/** A literal that is only looped over can be JavaScript's, where TypeScript infers its type. */
function plainElements(list: Expr): Expr | undefined {
  if (list.kind !== "listLiteral" || list.indices || list.values.length === 0) return undefined;
  const [shape, elem] = [core(list.type), elemOf(list.type)];
  const isWhole = shape.kind !== "array" || shape.length === list.values.length;
  if (!isWhole || !(core(elem).kind === "basic" || classOf(elem))) return undefined;
  return { ...js.array(list.values), notes: list.notes, multiline: list.multiline } as Expr;
}

function lowerForOf(loop: ForOf): ForOf {
  const { draws, operand, variables, visits } = loop;
  const done = { ...loop, draws: undefined };
  if (draws === "received") return { ...done, awaits: true };
  if (draws === "runes" || draws === "runeEntries") return { ...done, operand: js.helper(draws, operand) };
  if (draws === "elements") return { ...done, operand: plainElements(operand) ?? operand };

  if (visits === "one") return { ...done, operand: js.helper("anyEntry", operand) };
  // JavaScript visits every entry that a loop adds, so such a loop might never end.
  if (visits !== "existing") return { ...done, operand: js.helper("range", operand) };
  const [key, value] = variables;
  if (key && value) return done;
  return { ...done, variables: [key ?? value], operand: js.method(operand, value ? "values" : "keys") };
}
