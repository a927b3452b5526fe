// Follows one lock through a routine, along every way but that of a panic.
import type { Call } from "../../ir/go/expressions.ts";
import type { Guard } from "../../ir/go/statements.ts";
import { callsWith } from "../../ir/go/waits.ts";
import type { Routine } from "../../ir/program.ts";
import type { For, ForOf, Stmt, Target, Try } from "../../ir/statements.ts";
import { contains, inspect, type Node } from "../../ir/walk.ts";

/** `deferred`: it may be held, and then a deferred call gives it back. Absent where no way leads. */
type State = "free" | "held" | "deferred" | undefined;

/** A way out of the statements in hand. */
interface Exit {
  kind: "return" | "break" | "continue";
  target?: Target;
  state: State;
}

export class Holding {
  /** What may run while the lock is held. */
  readonly held = new Set<Node>();
  /** The calls that take it and give it back. */
  readonly operations = new Set<Call>();
  readonly #isThisLock: (call: Call) => boolean;
  #exits: Exit[] = [];
  #guard: Guard | undefined;
  #isBalanced = true;

  constructor(isThisLock: (call: Call) => boolean) {
    this.#isThisLock = isThisLock;
  }

  /** Says whether the routine takes the lock only when it does not hold it, and always gives it back. */
  follow(routine: Routine): boolean {
    return (this.#call(routine, "free") ?? "free") === "free" && this.#isBalanced;
  }

  #call({ body }: Routine, state: State): State {
    const [outer, guard] = [this.#exits, this.#guard];
    this.#exits = [];
    const end = this.#resume(this.#run(body, state), "return");
    [this.#exits, this.#guard] = [outer, guard];
    return end;
  }

  #run(body: Stmt[], state: State): State {
    return body.reduce((before: State, stmt) => before && this.#step(stmt, before), state);
  }

  #step(stmt: Stmt, state: State): State {
    // prettier-ignore
    switch (stmt.kind) {
      case "evaluate": return this.#evaluate(stmt, state);
      case "return": case "break": case "continue":
        this.#note(stmt, state);
        this.#exits.push({ kind: stmt.kind, target: stmt.kind === "return" ? undefined : stmt.target, state });
        return undefined;
      case "if":
        this.#note(stmt.condition, state);
        return this.#join(this.#run(stmt.then, state), this.#run(stmt.else, state));
      case "block": return this.#resume(this.#run(stmt.body, state), "break", stmt.target);
      case "switch": {
        this.#note([stmt.tag, ...stmt.clauses.flatMap(({ tests }) => tests ?? [])], state);
        const end = stmt.clauses.reduce((above: State, { body }) => this.#run(body, this.#join(above, state)), undefined);
        const skipped = stmt.clauses.every(({ tests }) => tests) ? state : undefined;
        return this.#resume(this.#join(end, skipped), "break", stmt.target);
      }
      case "for": case "forOf": return this.#loop(stmt, state);
      case "try": return this.#attempt(stmt, state);
      case "guard": {
        this.#guard = stmt;
        const finish = (inner: State): State => {
          if (inner !== "free") this.held.add(stmt);
          return inner === "deferred" ? "free" : inner;
        };
        const end = this.#finally(() => this.#run(stmt.body, state), finish, state);
        // After a recovered panic, it goes on from here.
        return this.#resume(end, "break", stmt.target) ?? state;
      }
      case "schedule": {
        const { routine } = stmt.closure;
        if (!stmt.stack || !contains(routine.body, (code) => this.#is(code, "unlocks")) || state !== "held") return state;
        // A panic runs the deferred calls too, where no other way may lead.
        if (this.#guard) this.held.add(this.#guard);
        return this.#expect(stmt.stack === this.#guard?.stack && this.#call(routine, state) === "free", "deferred");
      }
      default:
        this.#note(stmt, state);
        return state;
    }
  }

  #evaluate({ value }: Stmt & { kind: "evaluate" }, state: State): State {
    this.#note(value, state);
    if (value.kind === "builtin" && value.name === "panic") return undefined;
    if (value.kind !== "call") return state;
    const { callee } = value;
    if (callee.kind === "closure" && state === "held") return this.#call(callee.routine, state);
    const [takes, gives] = [this.#is(value, "locks"), this.#is(value, "unlocks")];
    if (!takes && !gives) return state;
    this.operations.add(value);
    return takes ? this.#expect(state === "free", "held") : this.#expect(state === "held", "free");
  }

  #loop(loop: For | ForOf, before: State): State {
    const [head, post] = loop.kind === "for" ? [loop.condition, loop.post] : [loop.operand, []];
    const round = (start: State): State => {
      if (head) this.#note(head, start);
      const end = this.#run(post, this.#resume(this.#run(loop.body, start), "continue", loop.target));
      // The loop itself may yield, or receive, between rounds.
      if (start !== "free" || end === "deferred") this.held.add(loop);
      return this.#join(start, end);
    };
    const start = loop.kind === "for" ? this.#run(loop.init, before) : before;
    const again = round(start);
    if (again !== start) round(again);
    return this.#resume(head ? again : undefined, "break", loop.target);
  }

  #attempt({ body, caught, handler, finalizer }: Try, state: State): State {
    const attempt = (): State => this.#join(this.#run(body, state), caught && this.#run(handler, state));
    return this.#finally(attempt, (inner) => this.#run(finalizer, inner), state);
  }

  /** Every way out of the body goes through `finish`. If there is none, a panic does. */
  #finally(body: () => State, finish: (state: State) => State, before: State): State {
    const first = this.#exits.length;
    const end = body();
    const exits = this.#exits.slice(first);
    for (const exit of exits) exit.state &&= finish(exit.state);
    if (!end && exits.length === 0) finish(before);
    return end && finish(end);
  }

  /** Joins in the jumps that arrive here. */
  #resume(state: State, kind: Exit["kind"], target?: Target): State {
    const arrives = (exit: Exit): boolean => exit.kind === kind && exit.target === target;
    const joined = this.#exits.filter(arrives).reduce((known, exit) => this.#join(known, exit.state), state);
    this.#exits = this.#exits.filter((exit) => !arrives(exit));
    return joined;
  }

  #join(a: State, b: State): State {
    if (!a || !b || a === b) return a ?? b;
    return this.#expect(a !== "held" && b !== "held", "deferred");
  }

  #expect(holds: boolean, state: State): State {
    this.#isBalanced &&= holds;
    return state;
  }

  #is(code: Node, name: "locks" | "unlocks"): boolean {
    return code.kind === "call" && callsWith(code, name) && this.#isThisLock(code);
  }

  #note(code: Node | Node[], state: State): void {
    if (state !== "free") inspect(code, (node) => void this.held.add(node));
  }
}
