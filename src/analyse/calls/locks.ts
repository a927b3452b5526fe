// A lock blocks only if one of its holders can block.
import type { Var } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import type { Call, Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { qualifiedName, staticCallee } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { core, namedOf, originOf } from "../../ir/types.ts";
import { type Node, contains, inspect, mapBodies } from "../../ir/walk.ts";
import type { EffectGraph, EffectNode } from "./effect-graph.ts";

const ACQUIRE = /^sync\.(Mutex|RWMutex)\.R?Lock$/;
const RELEASE = /^sync\.(Mutex|RWMutex)\.R?Unlock$/;
const TRY = /^sync\.(Mutex|RWMutex)\.TryR?Lock$/;

function receiverIf(pattern: RegExp, node: Node): Expr | undefined {
  if (node.kind !== "call" || node.callee.kind !== "method") return undefined;
  const callee = staticCallee(node.callee);
  return callee?.pkg?.path === "sync" && pattern.test(qualifiedName(callee))
    ? node.callee.receiver
    : undefined;
}

export function acquiresLock(node: Node): boolean {
  return receiverIf(ACQUIRE, node) !== undefined;
}

function isLockAddress(node: Node): node is Extract<Expr, { kind: "address" }> {
  const object = node.kind === "address" ? namedOf(node.operand.type)?.object : undefined;
  return object?.pkg?.path === "sync" && object.name.endsWith("Mutex");
}

function pointedFields(type: Type): Var[] {
  const shape = core(type);
  const pointed = shape.kind === "pointer" ? core(shape.elem) : undefined;
  return pointed?.kind === "struct" ? pointed.fields : [];
}

export class Locks {
  readonly #graph: EffectGraph;
  /** All the locks that are reached through pointers. */
  readonly #shared: EffectNode;
  readonly #byPlace = new Map<object, EffectNode>();

  constructor(graph: EffectGraph) {
    this.#graph = graph;
    this.#shared = graph.add();
  }

  /** Blocks if the lock may be held while its holder is suspended. */
  #lockAt(pointer: Expr): EffectNode {
    const place = pointer.kind === "address" ? pointer.operand : undefined;
    const key =
      place?.kind === "field" ? originOf(place.field) : place?.kind === "variable" && place.variable;
    return key ? this.#lockIn(key) : this.#shared;
  }

  #lockIn(key: Var | Variable): EffectNode {
    if (!this.#byPlace.has(key)) this.#byPlace.set(key, this.#graph.add());
    return this.#byPlace.get(key)!;
  }

  /** For locks that are taken where we cannot see, as through `sync.Locker`. */
  assumeSharedLocksBlock(): void {
    this.#shared.blocks = true;
  }

  scan(routine: Routine, effectsOf: (node: Node) => EffectNode | undefined): void {
    const receivers = new Set<Node>();
    const understood = new Set<Node>();
    const scanList = (body: Stmt[], parent?: Stmt): Stmt[] => {
      body.forEach((stmt, index) => {
        mapBodies(stmt, (nested) => scanList(nested, stmt));
        const pointer = stmt.kind === "evaluate" && receiverIf(ACQUIRE, stmt.value);
        const lock = pointer && this.#lockAt(pointer);
        const held =
          lock &&
          (this.#heldOver(lock, body.slice(index + 1), routine) ?? this.#heldToEnd(lock, body, parent));
        if (!held) return;
        understood.add(stmt.value);
        inspect(held, (node) => {
          // Either another goroutine releases it, or the release that was found is of another instance.
          const again = receiverIf(ACQUIRE, node);
          if (again && node !== stmt.value && this.#lockAt(again) === lock) lock.blocks = true;
          const effects = node === stmt.value ? undefined : effectsOf(node);
          if (effects) lock.waitsFor(effects);
        });
      });
      return body;
    };
    if (contains(routine.body, acquiresLock)) scanList(routine.body);

    inspect(routine.body, (node) => {
      const acquired = receiverIf(ACQUIRE, node);
      const pointer = acquired ?? receiverIf(TRY, node);
      receivers.add(pointer ?? receiverIf(RELEASE, node) ?? routine.body[0]);
      if (pointer && !understood.has(node)) this.#lockAt(pointer).blocks = true;
      if (acquired) ((node as Call).effects as EffectNode).waitsFor(this.#lockAt(acquired));
      if (isLockAddress(node) && !receivers.has(node)) this.#share(this.#lockAt(node));
      // After a conversion between pointers, one lock is a field of two structs.
      if (node.kind === "convert" && !isInterface(node.type)) {
        const [from, to] = [node.operand.type, node.type].map(pointedFields);
        for (const field of from[0] === to[0] || from.length !== to.length ? [] : [...from, ...to])
          this.#share(this.#lockIn(originOf(field)));
      }
    });
  }

  #share(lock: EffectNode): void {
    this.#shared.waitsFor(lock);
    lock.waitsFor(this.#shared);
  }

  #isRelease(lock: EffectNode, stmt: Stmt): boolean {
    const pointer = stmt.kind === "evaluate" && receiverIf(RELEASE, stmt.value);
    return !!pointer && this.#lockAt(pointer) === lock;
  }

  /** For a release that was deferred just before the lock was taken. */
  #heldToEnd(lock: EffectNode, body: Stmt[], parent: Stmt | undefined): Stmt[] | undefined {
    const releases =
      parent?.kind === "try" &&
      parent.body === body &&
      parent.finalizer.some((stmt) => this.#isRelease(lock, stmt));
    return releases ? [parent] : undefined;
  }

  /** The code that runs with the lock held, or nothing if the routine may keep it. */
  #heldOver(lock: EffectNode, rest: Stmt[], routine: Routine): Stmt[] | undefined {
    const releasesAtOnce = (stmt: Stmt): boolean => this.#isRelease(lock, stmt);
    const leavesHolding = (body: Stmt[], inner: Set<object>): boolean => {
      const released = body.findIndex(releasesAtOnce);
      return (released < 0 ? body : body.slice(0, released)).some((stmt) => {
        if (stmt.kind === "return") return true;
        if (stmt.kind === "break" || stmt.kind === "continue") return !inner.has(stmt.target);
        if ("target" in stmt && stmt.target) inner.add(stmt.target);
        let leaves = false;
        mapBodies(stmt, (nested) => ((leaves ||= leavesHolding(nested, inner)), nested));
        return leaves;
      });
    };
    const postponed = (stmt: Stmt): boolean => {
      if (stmt.kind === "block" && stmt.body[0]?.kind === "try") return postponed(stmt.body[0]);
      if (stmt.kind === "try") return stmt.finalizer.some(releasesAtOnce);
      const first = stmt.kind === "guard" ? stmt.body.find((inner) => inner.kind === "schedule") : stmt;
      return (
        first?.kind === "schedule" &&
        first.stack !== undefined &&
        first.closure.routine.body.some(releasesAtOnce)
      );
    };
    const end = rest.findIndex((stmt) => releasesAtOnce(stmt) || postponed(stmt));
    if (end < 0 || leavesHolding(rest.slice(0, end), new Set())) return undefined;
    const release = rest[end];
    if (release.kind !== "schedule") return rest.slice(0, end + 1);
    // The body of a `range` over a function defers to the routine around it.
    const runsIt = contains(routine.body, (node) => node.kind === "guard" && node.stack === release.stack);
    return runsIt ? routine.body : undefined;
  }
}
