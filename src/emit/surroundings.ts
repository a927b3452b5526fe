// All that a module's text depends on, other than its own tree. The answers are kept, so that a later build can
// ask again and see whether the text still holds.
import type { Func, GoObject, Package, Var } from "../check/objects.ts";
import type { Signature, Type } from "../check/types.ts";
import type { LoweredProgram } from "../lower/lower-program.ts";
import type { ModuleNames } from "./module-names.ts";

export interface Surroundings {
  lowered: LoweredProgram;
  names: Map<Package, ModuleNames>;
}

const QUESTIONS = {
  mayBeAggregate: ({ lowered }: Surroundings, type: Type): boolean => lowered.generics.mayBeAggregate(type),
  signatureBlocks: ({ lowered }: Surroundings, type: Signature): boolean =>
    lowered.tree.awaitable.signature(type),
  methodBlocks: ({ lowered }: Surroundings, method: Func): boolean => lowered.tree.awaitable.method(method),
  methodName: ({ lowered }: Surroundings, method: Func): string => lowered.members.of(method),
  fieldName: ({ lowered }: Surroundings, field: Var, index: number): string =>
    lowered.members.ofField(field, index),
  /** Asking also makes the other module export it. */
  exportedName: ({ names }: Surroundings, object: GoObject, suffix: string): string | undefined =>
    names.get(object.pkg!)?.exportedAs(object, suffix),
};

type Questions = typeof QUESTIONS;
export type Question = keyof Questions;
export type Subject<Asked extends Question> =
  Parameters<Questions[Asked]> extends [Surroundings, ...infer Rest] ? Rest : never;
export type Answer<Asked extends Question> = ReturnType<Questions[Asked]>;

function answerTo(surroundings: Surroundings, question: Question, subject: unknown[]): unknown {
  return (QUESTIONS[question] as (...args: unknown[]) => unknown)(surroundings, ...subject);
}

export class Answers {
  readonly #given: [Question, subject: unknown[], answer: unknown][] = [];

  ask<Asked extends Question>(
    surroundings: Surroundings,
    question: Asked,
    subject: Subject<Asked>,
  ): Answer<Asked> {
    const answer = answerTo(surroundings, question, subject);
    this.#given.push([question, subject, answer]);
    return answer as Answer<Asked>;
  }

  holdIn(surroundings: Surroundings): boolean {
    return this.#given.every(
      ([question, subject, answer]) => answerTo(surroundings, question, subject) === answer,
    );
  }
}
