// What is emitted for declarations whose own code is not.
import { builtin, declare, evaluate, routine as makeRoutine, text, zero } from "../../ir/make.ts";
import type { Declaration, Routine } from "../../ir/program.ts";
import { makeSignature, NOTHING } from "../../ir/types.ts";
import type { Unit } from "../declarations.ts";

/** A blank declaration leaves no code, but the project's own comments are all kept. */
export function commentsOnly(unit: Unit): Declaration[] {
  const body = unit.pkg.role === "root" ? unit.comments() : [];
  if (body.length === 0) return [];
  const [{ pos }] = body;
  return [
    {
      kind: "code",
      routine: makeRoutine("", makeSignature([], []), [], body, pos),
      notes: { leading: [] },
      pos,
    },
  ];
}

/** Code that nothing is known to call may be untranslatable. Its callers still need something to name. */
export function withoutBody(routine: Routine, reason: string): void {
  routine.body = [evaluate(builtin("fatal", [text(reason, routine.pos)], NOTHING))];
}

export function withoutValues(routine: Routine): void {
  routine.body = routine.body.flatMap((stmt) => {
    const variables =
      stmt.kind === "declare" ? stmt.variables.filter((variable) => variable !== undefined) : [];
    return variables.map((variable) => declare(variable, zero(variable.type)));
  });
}
