// What is emitted for declarations whose own code is not.
import type { Unit } from "../declarations.ts";
import * as js from "../../ir/js.ts";
import { declare, routine as makeRoutine, zero } from "../../ir/make.ts";
import type { Declaration, Routine } from "../../ir/program.ts";
import { makeSignature } from "../../ir/types.ts";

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
  const value = js.helper("fatal", js.literal(reason));
  routine.body = [{ kind: "throw", value, pos: routine.pos }];
}

export function withoutValues(routine: Routine): void {
  routine.body = routine.body.flatMap((stmt) => {
    const variables =
      stmt.kind === "declare" ? stmt.variables.filter((variable) => variable !== undefined) : [];
    return variables.map((variable) => declare(variable, zero(variable.type)));
  });
}
