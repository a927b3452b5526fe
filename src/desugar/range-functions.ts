// The body of a `range` over a function becomes the `yield` closure. Jumps out of it are noted, and made afterwards.
import type { Expr } from "../ir/expressions.ts";
import {
  assign,
  binary,
  boolean,
  closure,
  declare,
  evaluate,
  integer,
  lastStatement,
  routine as makeRoutine,
  returning,
  temporary,
  use,
  when,
  zero,
} from "../ir/make.ts";
import type { Routine, Variable } from "../ir/program.ts";
import { exits } from "../ir/queries.ts";
import type { ForOf, Jump, Return, Stmt, Target } from "../ir/statements.ts";
import { INT, NOTHING, resultTypes, signatureOf } from "../ir/types.ts";
import { inspect, type Node, rewrite, rewriteBody, routinesChanged, routinesIn } from "../ir/walk.ts";
import { forSourceWith, type Step } from "../ir/pass.ts";
import type { Pos } from "../syntax/source.ts";

export function lowerRangeFunctions(): Step {
  return forSourceWith(["range"], (declaration) => {
    for (const routine of routinesIn(declaration)) {
      const last = resultTypes(routine.signature).length === 0 ? lastStatement(routine.body) : undefined;
      const places: Pos[] = [];
      inspect(routine.body, (node) => void (isOverFunction(node) && places.push(node.pos)));
      const nameOf = ({ pos }: ForOf): string => `${routine.name}-range${places.indexOf(pos) + 1}`;
      rewrite(routine, {
        stmt: (stmt) =>
          isOverFunction(stmt) ? lowerLoop(stmt, nameOf(stmt), routine, stmt === last) : undefined,
      });
    }
    routinesChanged(declaration);
  });
}

function isOverFunction(node: Node): node is ForOf {
  return node.kind === "forOf" && node.draws === "yielded";
}

/** In a loop that `endsRoutine`, a bare `return` is just a `break`. */
function lowerLoop(loop: ForOf, name: string, outer: Routine, endsRoutine: boolean): Stmt[] {
  const { target, variables, operand, body, pos } = loop;
  const inner = new Set<Target>();
  inspect(body, (node) => {
    if ("target" in node && node.target && node.kind !== "break" && node.kind !== "continue")
      inner.add(node.target);
  });
  const exit = temporary("exit", INT, pos);
  const pendingExits: (Jump | Return)[] = [];
  let results: Variable[] = [];

  const leave = (stmt: Jump | Return): Stmt[] => {
    const steps: Stmt[] = [];
    const keepsValues = stmt.kind === "return" && stmt.values.length > 0 && !stmt.pending;
    if (keepsValues) {
      if (results.length === 0)
        results = resultTypes(outer.signature).map((type) => temporary("result", type, pos));
      steps.push({
        kind: "assign",
        targets: results.map((result) => use(result)),
        values: stmt.values,
        pos: stmt.pos,
      });
    }
    const isSame = (other: Jump | Return): boolean =>
      other.kind === stmt.kind && (other.kind === "return" || other.target === (stmt as Jump).target);
    if (!pendingExits.some(isSame)) {
      pendingExits.push(keepsValues ? { ...stmt, values: results.map((result) => use(result)) } : stmt);
    }
    return [
      ...steps,
      assign(use(exit), integer(pendingExits.findIndex(isSame) + 1)),
      returning([boolean(false)], stmt.pos),
    ];
  };
  const lowered = rewriteBody(body, {
    stmt: (stmt) => {
      if (stmt.kind === "return") return endsRoutine ? returning([boolean(false)], stmt.pos) : leave(stmt);
      if ((stmt.kind !== "break" && stmt.kind !== "continue") || inner.has(stmt.target)) return undefined;
      return stmt.target === target ? returning([boolean(stmt.kind === "continue")], stmt.pos) : leave(stmt);
    },
  });
  if (!exits(lowered)) lowered.push(returning([boolean(true)], pos));

  const signature = signatureOf(signatureOf(operand.type).params[0].type);
  const params = signature.params.map(
    ({ type }, index): Variable => variables[index] ?? { name: "_", type, pos, role: "param" },
  );
  const yielded = closure(makeRoutine(name, signature, params, lowered, pos));
  const call: Expr = { kind: "call", callee: operand, args: [yielded], iterates: true, type: NOTHING, pos };
  return [
    ...(pendingExits.length > 0 ? [declare(exit, integer(0))] : []),
    ...results.map((result) => declare(result, zero(result.type))),
    evaluate(call),
    ...pendingExits.map((jump, index) => when(binary(use(exit), "==", integer(index + 1)), [jump])),
  ];
}
