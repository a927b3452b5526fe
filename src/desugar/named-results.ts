// Named results become local variables, and naked returns say what they return.
import type { Expr } from "../ir/expressions.ts";
import { declare, temporary, zero } from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Routine } from "../ir/program.ts";
import type { Return, Stmt } from "../ir/statements.ts";
import { core } from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { contains, type Node, rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";
import { currentResults } from "./forms.ts";

export function lowerNamedResults({ tree, usage }: Desugaring): Step {
  return (declaration) => {
    const interrupted = tree.usedBuiltins.has("recover")
      ? routinesIn(declaration).filter(mayPanicAfterReturn)
      : [];
    for (const routine of interrupted)
      routine.results = routine.signature.results.map(
        ({ type }, index) => routine.results[index] ?? temporary("result", type),
      );
    const named = routinesIn(declaration).filter(({ results }) =>
      results.some((result) => result !== undefined),
    );
    const locals = named.length > 0 ? usage.within(declaration) : usage;
    for (const routine of named) lowerRoutine(routine, locals, interrupted.includes(routine));
  };
}

/** A `return` in a range over a function sets the results before the iterator finishes, which may yet panic. */
function mayPanicAfterReturn({ body, signature }: Routine): boolean {
  const returnsThroughIterator = (node: Node): boolean =>
    node.kind === "range" &&
    core(node.operand.type).kind === "signature" &&
    contains(node.body, ({ kind }) => kind === "return");
  return (
    signature.results.length > 0 &&
    contains(body, ({ kind }) => kind === "defer") &&
    contains(body, returnsThroughIterator)
  );
}

function lowerRoutine(routine: Routine, usage: Usage, interrupted: boolean): void {
  const visible =
    interrupted ||
    routine.results.some((result) => usage.of(result!).captured || usage.of(result!).addressed);
  // Others can then see the results, so `return` stores them first. Deferred calls may even change them.
  const pending = visible && contains(routine.body, (node) => node.kind === "defer");
  if (!visible)
    routine.results = routine.results.map((result) => (usage.of(result!).mentions > 0 ? result : undefined));
  for (const result of routine.results) if (result?.name === "_") result.name = "result";

  const isResult = (value: Expr | undefined, index: number): boolean =>
    value?.kind === "variable" && value.variable === routine.results[index];
  const lowerReturn = ({ values, pos }: Return): Stmt[] => {
    const leave: Stmt = { kind: "return", values: currentResults(routine), pending, pos };
    if (values.every(isResult)) return [leave];
    if (!visible) return [{ kind: "return", values, pos }];
    const changes = (_: Expr, index: number): boolean => !isResult(values[index], index);
    return [
      {
        kind: "assign",
        targets: currentResults(routine).filter(changes),
        values: values.filter(changes),
        pos,
      },
      leave,
    ];
  };
  rewrite(routine, { stmt: (stmt) => (stmt.kind === "return" ? lowerReturn(stmt) : undefined) });
  routine.body.unshift(
    ...routine.results.flatMap((result) => (result ? [declare(result, zero(result.type, result.pos))] : [])),
  );
}
