// A temporary that keeps a value for later is replaced by the variable that the value came from, as in `range s`,
// `switch x` and `defer mu.Unlock()`.
//
// Safe because nothing changes that variable between the two places: it is not shared, and it is either never assigned,
// or not in the statements up to the temporary's last use, which must then not be in a closure.
import type { Facts } from "../../analyse/facts.ts";
import type { Expr, VariableUse } from "../../ir/expressions.ts";
import { builtin, evaluate } from "../../ir/make.ts";
import type { Step } from "../../ir/pass.ts";
import type { Variable } from "../../ir/program.ts";
import { storageOf } from "../../ir/queries.ts";
import type { Declare, Evaluate, Stmt } from "../../ir/statements.ts";
import { core } from "../../ir/types.ts";
import { targetsOf, Usage } from "../../ir/usage.ts";
import {
  cloneExpr,
  contains,
  inspect,
  inspectDeep,
  isExpr,
  mapBodies,
  type Node,
  rewrite,
  rewriteBody,
  type Rewriter,
  routinesIn,
} from "../../ir/walk.ts";

export function reuseStableValues({ usage: whole }: Facts): Step {
  return (declaration) => {
    let locals: Usage | undefined;
    const usage = (): Usage => (locals ??= whole.within(declaration));
    // Outermost first, so that a temporary has all its uses still when its turn comes.
    const visit = (node: Node): void => {
      if (node.kind === "sequence") {
        const last = evaluate(node.value) as Evaluate;
        node.steps = withoutTemporaries([...node.steps, last], usage()).slice(0, -1);
        node.value = last.value;
      } else if (!isExpr(node)) {
        // The variables of a loop's header are used outside their list.
        mapBodies(node, (body) =>
          node.kind === "for" && body === node.init ? body : withoutTemporaries(body, usage()),
        );
      }
    };
    for (const routine of routinesIn(declaration)) {
      if (!contains(routine.body, keepsValue)) continue;
      routine.body = withoutTemporaries(routine.body, usage());
      inspect(routine.body, (node) => void (node.kind === "clause" || visit(node)));
      rewrite(routine, {
        expr: (expr) => (expr.kind === "sequence" && expr.steps.length === 0 ? expr.value : undefined),
      });
    }
  };
}

function keepsValue(node: Node): node is Declare {
  return node.kind === "declare" && node.variables[0]?.fixes === "value";
}

function withoutTemporaries(body: Stmt[], usage: Usage): Stmt[] {
  if (!body.some(keepsValue)) return body;
  return body.flatMap((stmt, index): Stmt[] => {
    if (!keepsValue(stmt)) return [stmt];
    const [temporary, [written]] = [stmt.variables[0]!, stmt.values];
    const value = written.kind === "copy" ? written.operand : written;
    const source = sourceOf(value);
    const { assigned, mutated, addressed, captured, mentions } = usage.of(temporary);
    if (!source || assigned || mutated || addressed) return [stmt];
    const region = regionOf(temporary, mentions, body, index + 1);
    if (source.read && !staysTheSame(source.read.variable, captured ? undefined : region, usage))
      return [stmt];
    replaceUses(region, temporary, value);
    // Go finds a nil pointer here, and not where the address is used.
    return source.followed ? [evaluate(builtin("notNil", [{ ...source.read! }], source.read!.type))] : [];
  });
}

/** The one variable whose value an expression depends on, if it has none or only that. */
function sourceOf(value: Expr): { read?: VariableUse; followed?: boolean } | undefined {
  if (value.kind === "variable") return { read: value };
  if (value.kind === "builtin" && value.name === "len") {
    const [measured] = value.args;
    return measured.kind === "variable" && core(measured.type).kind === "slice"
      ? { read: measured }
      : undefined;
  }
  if (value.kind !== "address") return undefined;
  let place = value.operand;
  while (place.kind === "field") place = place.operand;
  if (place.kind === "variable") return {};
  return place.kind === "deref" && place.operand.kind === "variable"
    ? { read: place.operand, followed: true }
    : undefined;
}

/** The statements from `start` up to the last that uses the variable. */
function regionOf(variable: Variable, mentions: number, body: Stmt[], start: number): Stmt[] {
  let [end, left] = [start, mentions];
  while (left > 0 && end < body.length) {
    inspectDeep(
      body[end++],
      (node) => void (node.kind === "variable" && node.variable === variable && left--),
    );
  }
  return body.slice(start, end);
}

/** Throughout the region or, with none, for good. */
function staysTheSame(variable: Variable, region: Stmt[] | undefined, usage: Usage): boolean {
  const { assigned, mutated } = usage.of(variable);
  if (usage.isShared(variable)) return false;
  const changes = (node: Node): boolean => targetsOf(node).some((target) => storageOf(target) === variable);
  return (!assigned && !mutated) || (region !== undefined && !contains(region, changes));
}

function replaceUses(region: Stmt[], temporary: Variable, value: Expr): void {
  const rewriter: Rewriter = {
    expr(expr) {
      if (expr.kind === "closure") rewrite(expr.routine, rewriter);
      return expr.kind === "variable" && expr.variable === temporary
        ? { ...cloneExpr(value), pos: expr.pos }
        : undefined;
    },
  };
  rewriteBody(region, rewriter);
}
