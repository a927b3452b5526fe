// A jump forwards becomes a `break` out of a labelled block, and a jump backwards a `continue`.
import { assign, binary, declare, integer, temporary, use, when } from "../ir/make.ts";
import { exits } from "../ir/queries.ts";
import type { Stmt, Target } from "../ir/statements.ts";
import { INT } from "../ir/types.ts";
import { contains, rewriteBody } from "../ir/walk.ts";
import { forSourceWith, rewriting, type Step } from "../ir/pass.ts";

export function lowerGoto(): Step {
  return forSourceWith(
    ["label"],
    rewriting({
      body: (body) => (body.some((stmt) => stmt.kind === "label") ? structure(body) : body),
    }),
  );
}

function goesTo(code: Stmt | Stmt[], target: Target): boolean {
  return contains(code, (node) => node.kind === "goto" && node.target === target);
}

function replaceGoto(body: Stmt[], target: Target, replace: (jump: Stmt) => Stmt | Stmt[]): Stmt[] {
  return rewriteBody(body, {
    stmt: (stmt) => (stmt.kind === "goto" && stmt.target === target ? replace(stmt) : undefined),
  });
}

function structure(body: Stmt[]): Stmt[] {
  const start = body.findIndex(
    (stmt, index) => stmt.kind === "label" && goesTo(body.slice(index), stmt.target),
  );
  const head = body[start];
  if (head?.kind !== "label") return structureForward(body);

  const { pos } = head;
  let before = body.slice(0, start);
  const rest = body.slice(start + 1);
  // A jump into the middle of the loop enters at its top, with a note of where to go on to.
  const entries = rest
    .filter((stmt) => stmt.kind === "label")
    .filter((label) => goesTo(before, label.target));
  const entry = temporary("entry", INT, pos);
  const onward = entries.map(({ target }, index) => {
    before = replaceGoto(before, target, () => [
      assign(use(entry), integer(index + 1)),
      { kind: "goto", target: head.target, pos },
    ]);
    return when(binary(use(entry), "==", integer(index + 1)), [
      assign(use(entry), integer(0)),
      { kind: "goto", target, pos },
    ]);
  });

  const target = { name: head.target.name };
  const inner = structure([
    ...onward,
    ...replaceGoto(rest, head.target, (jump) => ({ kind: "continue", target, pos: jump.pos })),
  ]);
  if (!exits(inner)) inner.push({ kind: "break", target, pos });
  const loop: Stmt = { kind: "for", target, init: [], post: [], body: inner, pos };
  return structureForward([
    ...(entries.length > 0 ? [declare(entry, integer(0))] : []),
    ...before,
    head,
    loop,
  ]);
}

/** Go forbids jumping over a variable's declaration, so only constants need moving out of the block. */
function structureForward(body: Stmt[]): Stmt[] {
  const result: Stmt[] = [];
  const isConstant = (stmt: Stmt): boolean =>
    stmt.kind === "declare" && stmt.variables[0]?.object?.kind === "const";
  for (const stmt of body) {
    if (stmt.kind !== "label") {
      result.push(stmt);
      continue;
    }
    const { target } = stmt;
    const first = result.findIndex((earlier) => goesTo(earlier, target));
    if (first < 0) continue;
    const skipped = replaceGoto(result.splice(first), target, ({ pos }) => ({ kind: "break", target, pos }));
    const block: Stmt = {
      kind: "block",
      target,
      body: skipped.filter((inner) => !isConstant(inner)),
      pos: skipped[0].pos,
    };
    result.push(...skipped.filter(isConstant), block);
  }
  return result;
}
