// Follows the control flow of one routine, once. A loop becomes a cycle in the value graph.
import type { Guard } from "../../ir/go/statements.ts";
import { integerShape } from "../../ir/integer-shapes.ts";
import type { Routine } from "../../ir/program.ts";
import type { For, ForOf, Stmt, Switch, Target, Try } from "../../ir/statements.ts";
import { declaredBy } from "../../ir/usage.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { mayBeInteger } from "./cells.ts";
import { ExpressionWalk, LENGTH } from "./expressions.ts";
import { affects, type Changes, type Fact, Knowledge, type Path } from "./knowledge.ts";
import { UNKNOWN } from "./operations.ts";
import type { Survey } from "./survey.ts";
import { anyOf, fixed } from "./value-graph.ts";

const RUNE = fixed([0n, 0x10ffffn]);

/** What is known where the jumps to one target arrive. */
interface Arrivals {
  break?: Knowledge;
  continue?: Knowledge;
  /** How many statements that run deferred code enclose the target. */
  depth: number;
}

export class RoutineWalk {
  readonly #survey: Survey;
  readonly #routine: Routine;
  readonly #walk: ExpressionWalk;
  readonly #arrivals = new Map<Target, Arrivals>();
  readonly #changes = new Map<Node, Changes>();
  /** For each enclosing statement that runs deferred code: what holds at every point of it. */
  readonly #throughout: Knowledge[] = [];

  constructor(survey: Survey, routine: Routine) {
    this.#survey = survey;
    this.#routine = routine;
    this.#walk = new ExpressionWalk(survey, (steps) => {
      this.#walk.known = this.#body(steps, this.#walk.known) ?? new Knowledge();
    });
  }

  run(hasKnownCallers: boolean): void {
    const { cells } = this.#survey;
    const { receiver, params, body } = this.#routine;
    for (const param of receiver ? [receiver, ...params] : params) {
      if (!integerShape(param.type)) continue;
      this.#walk.declare(param, hasKnownCallers ? cells.ofArguments(param) : UNKNOWN);
    }
    this.#body(body, this.#walk.known);
  }

  /** Each of these uses up what was known before, and gives what is known after: nothing, if control cannot get there. */
  #body(body: Stmt[], before: Knowledge | undefined): Knowledge | undefined {
    let known = before;
    for (const stmt of body) {
      if (!known) break;
      this.#walk.known = known;
      known = this.#statement(stmt);
    }
    return known;
  }

  #statement(stmt: Stmt): Knowledge | undefined {
    const walk = this.#walk;
    switch (stmt.kind) {
      case "declare": {
        const values = walk.evaluateAll(stmt.values);
        stmt.variables.forEach((variable, index) => {
          if (variable) walk.declare(variable, values[index] ?? (values.length > 0 ? UNKNOWN : undefined));
        });
        return walk.known;
      }
      case "assign":
        walk.assign(stmt);
        return walk.known;
      case "evaluate":
        walk.evaluate(stmt.value);
        return stmt.value.kind === "builtin" && stmt.value.name === "panic" ? undefined : walk.known;
      case "throw":
        walk.evaluate(stmt.value);
        return undefined;
      case "return": {
        const values = walk.evaluateAll(stmt.values);
        this.#survey.cells.ofResults(this.#routine).forEach((cell, index) => {
          if (mayBeInteger(this.#routine.signature.results[index].type))
            cell.inputs.push(values[index] ?? UNKNOWN);
        });
        return undefined;
      }
      case "if": {
        const [whenTrue, whenFalse] = walk.branch(stmt.condition);
        return Knowledge.merge(this.#body(stmt.then, whenTrue), this.#body(stmt.else, whenFalse));
      }
      case "block": {
        const arrivals = this.#expect(stmt.target);
        return Knowledge.merge(this.#body(stmt.body, walk.known), arrivals.break);
      }
      case "break":
      case "continue": {
        const arrivals = this.#arrivals.get(stmt.target)!;
        arrivals[stmt.kind] = Knowledge.merge(
          arrivals[stmt.kind],
          this.#throughout[arrivals.depth] ?? walk.known,
        );
        return undefined;
      }
      case "for":
        return this.#for(stmt);
      case "forOf":
        return this.#forOf(stmt);
      case "switch":
        return this.#switch(stmt);
      case "try":
      case "guard":
        return this.#deferring(stmt);
      case "schedule":
        walk.run(stmt);
        return walk.known;
      case "renew":
      case "comment":
      case "blankLine":
        return walk.known;
      default:
        throw new Error(`the range analysis met a ${stmt.kind} statement`);
    }
  }

  #expect(target: Target | undefined): Arrivals {
    const arrivals = { depth: this.#throughout.length };
    if (target) this.#arrivals.set(target, arrivals);
    return arrivals;
  }

  #changesIn(root: Node): Changes {
    let changes = this.#changes.get(root);
    if (changes) return changes;
    const found: Changes = (changes = { writes: 0n, assigned: new Set() });
    const { paths } = this.#walk;
    const visit = (node: Node): void => {
      if (node !== root && (node.kind === "for" || node.kind === "forOf")) {
        const inner = this.#changesIn(node);
        found.writes |= inner.writes;
        for (const path of inner.assigned) found.assigned.add(path);
        return;
      }
      found.writes |= this.#survey.facts.effects.writesOf(node);
      for (const variable of declaredBy(node)) found.assigned.add(paths.ofVariable(variable));
      for (const target of node.kind === "assign" ? node.targets : []) {
        const path = paths.of(target);
        if (path) found.assigned.add(path);
      }
      forEachChild(node, visit);
    };
    visit(root);
    this.#changes.set(root, changes);
    return changes;
  }

  /** Whatever the loop may change is, at its head, its value on entry or its value after a turn. */
  #loop(loop: For | ForOf, known: Knowledge, turn: () => Knowledge | undefined): void {
    const changes = this.#changesIn(loop);
    const changing = new Map<Path, Fact>();
    for (const [path, { value, cell }] of known.facts)
      if (affects(changes, path)) changing.set(path, { value: anyOf(value), cell, version: {} });
    for (const [path, fact] of changing) known.facts.set(path, fact);
    this.#walk.known = known;
    // The loop itself may wait, before its condition or after it.
    this.#walk.run(loop);
    const after = turn();
    if (after)
      for (const [path, { value, cell }] of changing) value.inputs.push(after.facts.get(path)?.value ?? cell);
  }

  #for(loop: For): Knowledge | undefined {
    const walk = this.#walk;
    const entry = this.#body(loop.init, walk.known);
    if (!entry) return undefined;
    const arrivals = this.#expect(loop.target);
    this.#loop(loop, entry, () => {
      if (loop.condition) [walk.known, arrivals.break] = walk.branch(loop.condition);
      walk.run(loop);
      const end = this.#body(loop.body, walk.known);
      return this.#body(loop.post, Knowledge.merge(end, arrivals.continue));
    });
    return arrivals.break;
  }

  #forOf(loop: ForOf): Knowledge | undefined {
    const walk = this.#walk;
    walk.evaluate(loop.operand);
    const arrivals = this.#expect(loop.target);
    const drawn = loop.draws === "runeEntries" ? [LENGTH, RUNE] : loop.draws === "runes" ? [RUNE] : [];
    this.#loop(loop, walk.known, () => {
      arrivals.break = walk.known.copy();
      loop.variables.forEach(
        (variable, index) => variable && walk.declare(variable, drawn[index] ?? UNKNOWN),
      );
      return Knowledge.merge(this.#body(loop.body, walk.known), arrivals.continue);
    });
    return arrivals.break;
  }

  #switch({ target, tag, clauses }: Switch): Knowledge | undefined {
    const walk = this.#walk;
    walk.evaluate(tag);
    const matches = clauses.map(({ tests }) => {
      let matched: Knowledge | undefined;
      for (const test of tests ?? []) {
        walk.evaluate(test);
        matched = Knowledge.merge(matched, walk.known);
      }
      return matched;
    });
    const unmatched = walk.known;
    const arrivals = this.#expect(target);
    if (clauses.every(({ tests }) => tests)) arrivals.break = unmatched;
    let fallen: Knowledge | undefined;
    clauses.forEach(({ tests, body }, index) => {
      fallen = this.#body(body, Knowledge.merge(tests ? matches[index] : unmatched, fallen));
    });
    return Knowledge.merge(fallen, arrivals.break);
  }

  /** A panic may come at any point, and deferred code runs on every way out, so only what never changes is kept. */
  #deferring(stmt: Try | Guard): Knowledge {
    const entry = this.#walk.known;
    const throughout = entry.copy();
    throughout.forget(this.#changesIn(stmt));
    if (stmt.kind === "guard") this.#expect(stmt.target);
    this.#throughout.push(throughout);
    this.#body(stmt.body, entry);
    if (stmt.kind === "try")
      for (const body of [stmt.handler, stmt.finalizer]) this.#body(body, throughout.copy());
    return this.#throughout.pop()!;
  }
}
