// Whether a loop may be waiting for another goroutine by asking again and again.
import { staticCallee } from "../../ir/queries.ts";
import type { For, Stmt } from "../../ir/statements.ts";
import { contains, type Node } from "../../ir/walk.ts";

export function maySpin(loop: For, polls: (node: Node) => boolean): boolean {
  const counts = loop.condition !== undefined && loop.post.length > 0;
  const watched = [...(loop.condition ? [loop.condition] : []), ...(counts ? [] : loop.body)];
  const waits = (node: Node): boolean => node.kind === "receive" || (node.kind === "choose" && node.waits);
  const waitsEachTime = loop.body.some(
    (stmt) => ["evaluate", "declare", "assign"].includes(stmt.kind) && contains(stmt, waits),
  );
  const leaves = (node: Node): boolean =>
    node.kind === "return" || (node.kind === "break" && node.target === loop.target);
  const isCancellable =
    contains(loop.body, leaves) && contains(loop.body, (node) => polls(node) && checksForSignal(node));
  return (
    !waitsEachTime &&
    (isCancellable || contains(watched, polls)) &&
    !(contains(loop.body, isRetry) && swapsEachTime(loop.body))
  );
}

/** A compare-and-swap that failed succeeds the next time, as nothing else ran, unless it awaits a fixed value. */
function isRetry(node: Node): boolean {
  return (
    node.kind === "call" &&
    /^CompareAndSwap/.test(staticCallee(node.callee)?.name ?? "") &&
    !["constant", "zero"].includes(node.args.at(-2)?.kind ?? "")
  );
}

/** Whether every way round a loop passes a retry. One that can be skipped is how a spin lock waits. */
function swapsEachTime(body: Stmt[]): boolean {
  const isReached = (node: Node): boolean =>
    node.kind === "binary" && node.operator === "&&" ? isReached(node.left) : contains(node, isRetry);
  for (const stmt of body) {
    if (stmt.kind === "return") return true;
    if (stmt.kind === "block" && swapsEachTime(stmt.body)) return true;
    if (stmt.kind === "if" && (isReached(stmt.condition) || [stmt.then, stmt.else].every(swapsEachTime)))
      return true;
    if ((stmt.kind === "declare" || stmt.kind === "assign") && stmt.values.some(isReached)) return true;
    if (contains(stmt, ({ kind }) => kind === "continue")) return false;
  }
  return false;
}

/** The ways in which a long computation asks whether it should stop. */
function checksForSignal(node: Node): boolean {
  if (node.kind !== "call") return node.kind === "choose";
  const object =
    node.callee.kind === "method" || node.callee.kind === "function" ? node.callee.object : undefined;
  return ["context", "sync/atomic"].includes(object?.pkg?.path ?? "");
}
