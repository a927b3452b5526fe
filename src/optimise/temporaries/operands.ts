// A temporary that computes an operand in its turn goes back to the one place where it is used.
//
// Safe because the use is certain to run, once, and `canFollow` holds between the value and everything that now runs
// before it: the statements in between, and the operands that JavaScript evaluates first.
import type { Facts } from "../../analyse/facts.ts";
import type { Expr, VariableUse } from "../../ir/expressions.ts";
import { evaluate, returning, sequence } from "../../ir/make.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Variable } from "../../ir/program.ts";
import { isConditional, isImmutable } from "../../ir/queries.ts";
import type { Declare, Evaluate, Return, Stmt } from "../../ir/statements.ts";
import { Usage } from "../../ir/usage.ts";
import { forEachChild, isExpr, mapOperands, type Node, rewrite } from "../../ir/walk.ts";
import { canFollow, combined, type Footprint, Footprints, NO_FOOTPRINT } from "./footprint.ts";

export function inlineOperands(facts: Facts): Step {
  return eachRoutine((routine) => {
    const inliner = new Inliner(new Footprints(facts, routine), facts.usage);
    rewrite(routine, {
      body: (body) => (body.some(operandOf) ? inliner.run(body) : body),
      expr(expr) {
        if (expr.kind === "mapLiteral") inlineInEntries(expr.entries, inliner);
        if (expr.kind !== "sequence" || !expr.steps.some(operandOf)) return undefined;
        const last = evaluate(expr.value) as Evaluate;
        return sequence(inliner.run([...expr.steps, last]).slice(0, -1), last.value);
      },
    });
  });
}

/** A key has the temporaries of its value too. */
function inlineInEntries(entries: Expr[], inliner: Inliner): void {
  for (let index = 0; index < entries.length; index += 2) {
    const key = entries[index];
    if (key.kind !== "sequence") continue;
    const pair = returning([key.value, entries[index + 1]], key.pos) as Return;
    const steps = inliner.run([...key.steps, pair]).slice(0, -1);
    entries.splice(index, 2, sequence(steps, pair.values[0]), pair.values[1]);
  }
}

function operandOf(stmt: Stmt): Variable | undefined {
  const variable = stmt.kind === "declare" && stmt.values.length === 1 ? stmt.variables[0] : undefined;
  return variable?.fixes === "operand" ? variable : undefined;
}

/** A use of a temporary. */
interface Opening {
  use: VariableUse;
  parent: Node;
  /** What its statement does first. */
  before: Footprint;
  /** The translation writes it twice. */
  repeated: boolean;
}

/** A statement that values may move into, or past. */
interface Host {
  total: Footprint;
  /** In order of evaluation. */
  openings: Opening[];
}

const STRAIGHT = new Set(["evaluate", "declare", "assign", "comment", "blankLine"]);
/** These evaluate their operands once, before anything else. */
const HEADED = new Set(["return", "if", "switch", "forOf"]);

class Inliner {
  readonly #footprints: Footprints;
  readonly #usage: Usage;

  constructor(footprints: Footprints, usage: Usage) {
    this.#footprints = footprints;
    this.#usage = usage;
  }

  /** From the last to the first, so that values which all move stay in their order. */
  run(body: Stmt[]): Stmt[] {
    const kept: Stmt[] = [];
    const hosts = new Map<Stmt, Host>();
    const hostOf = (stmt: Stmt): Host => {
      if (!hosts.has(stmt)) hosts.set(stmt, this.#survey(stmt));
      return hosts.get(stmt)!;
    };
    const move = (temporary: Variable, value: Expr): boolean => {
      const own = this.#footprints.whole(value);
      for (let at = kept.length - 1; at >= 0; at--) {
        const stmt = kept[at];
        if (!STRAIGHT.has(stmt.kind) && !HEADED.has(stmt.kind)) return false;
        const host = hostOf(stmt);
        const index = host.openings.findLastIndex(({ use }) => use.variable === temporary);
        if (index < 0) {
          if (STRAIGHT.has(stmt.kind) && canFollow(value, own, host.total)) continue;
          return false;
        }
        const { before, repeated } = host.openings[index];
        const fits = canFollow(value, own, before) && !(repeated && own.acts);
        const [opening] = host.openings.splice(index, 1);
        if (!fits) return false;
        // What comes after it in the statement now has more before it.
        if (index < host.openings.length) hosts.delete(stmt);
        this.#fill(host, opening, value);
        host.total = combined(host.total, own);
        return true;
      }
      return false;
    };
    for (const stmt of body.toReversed()) {
      const temporary = operandOf(stmt);
      const isSingle = temporary && this.#usage.of(temporary).mentions === 1;
      if (!isSingle || !move(temporary, (stmt as Declare).values[0])) kept.push(stmt);
    }
    return kept.reverse();
  }

  #fill({ openings }: Host, { use, parent, before, repeated }: Opening, value: Expr): void {
    // The temporary's copy was only needed while the value waited in it.
    const isUsedUp =
      ["copy", "assign"].includes(parent.kind) || (value.kind === "copy" && isImmutable(value.operand));
    const filling = value.kind === "copy" && isUsedUp ? value.operand : value;
    mapOperands(parent, (operand) => (operand === use ? filling : operand));
    this.#walk(filling, parent, before, repeated, openings);
  }

  #survey(stmt: Stmt): Host {
    const openings: Opening[] = [];
    let total: Footprint = NO_FOOTPRINT;
    const walk = (operand: Expr, repeated = false): void =>
      void (total = this.#walk(operand, stmt, total, repeated, openings));
    if (stmt.kind === "assign" && stmt.targets.length > 1) {
      // JavaScript finds each target of a pattern after it has stored into those before.
      stmt.values.forEach((value) => walk(value));
      for (const target of stmt.targets) {
        walk(target);
        total = combined(total, this.#footprints.own({ ...stmt, targets: [target] }));
      }
    } else if (stmt.kind === "assign") {
      walk(stmt.targets[0], stmt.targets[0].type.kind === "typeParam");
      walk(stmt.values[0]);
    } else forEachChild(stmt, (child) => void (isExpr(child) && walk(child)));
    return { total: combined(total, this.#footprints.own(stmt)), openings };
  }

  /** Gives what has been done once the expression has been evaluated too. */
  #walk(expr: Expr, parent: Node, before: Footprint, repeated: boolean, openings: Opening[]): Footprint {
    if (expr.kind === "variable" && expr.variable.fixes === "operand")
      openings.push({ use: expr, parent, before, repeated });
    if (expr.kind === "sequence") return combined(before, this.#footprints.whole(expr));
    let total = before;
    forEachChild(expr, (child) => {
      const mayBeSkipped = expr.kind === "binary" && isConditional(expr) && child === expr.right;
      total = mayBeSkipped
        ? combined(total, this.#footprints.whole(child))
        : this.#walk(child as Expr, expr, total, repeated, openings);
    });
    return combined(total, this.#footprints.own(expr, parent));
  }
}
