// What is known, at one point of a routine, of the integers in its variables and in the fields that they lead to.
import type { Expr } from "../../ir/expressions.ts";
import { use } from "../../ir/make.ts";
import type { Variable } from "../../ir/program.ts";
import { EVERYWHERE, type Storage } from "../storage.ts";
import { type Value, anyOf } from "./value-graph.ts";

/** A variable, or a field or the target of a pointer within or behind another path. Compared by identity. */
export interface Path {
  readonly parent?: Path;
  /** The storage that reading it depends on. */
  readonly reads: bigint;
  readonly children: Map<string, Path>;
}

export class Paths {
  readonly #storage: Storage;
  readonly #roots = new Map<Variable, Path>();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  ofVariable(variable: Variable): Path {
    let path = this.#roots.get(variable);
    if (!path) {
      // Even a package variable that is never assigned changes when its initialiser runs.
      const reads = this.#storage.reads(use(variable)) || (variable.role === "package" ? EVERYWHERE : 0n);
      this.#roots.set(variable, (path = { reads, children: new Map() }));
    }
    return path;
  }

  of(place: Expr): Path | undefined {
    if (place.kind === "variable") return this.ofVariable(place.variable);
    if (place.kind !== "field" && place.kind !== "deref") return undefined;
    const parent = this.of(place.operand);
    if (!parent) return undefined;
    const step = place.kind === "field" ? `${place.field.pkg?.path} ${place.field.name}` : "*";
    let path = parent.children.get(step);
    if (!path)
      parent.children.set(step, (path = { parent, reads: this.#readsOf(place), children: new Map() }));
    return path;
  }

  /** Of a struct on the way, only the next field is read. */
  #readsOf(place: Expr): bigint {
    let reads = this.#storage.reads(place);
    for (let part = place; part.kind === "field" || part.kind === "deref"; part = part.operand) {
      if (part.kind === "deref") reads |= this.of(part.operand)!.reads;
    }
    return reads;
  }
}

/** What some code may change. */
export interface Changes {
  writes: bigint;
  assigned: Set<Path>;
}

export function affects({ writes, assigned }: Changes, path: Path): boolean {
  if ((path.reads & writes) !== 0n) return true;
  for (let part: Path | undefined = path; part; part = part.parent) if (assigned.has(part)) return true;
  return false;
}

export interface Fact {
  readonly value: Value;
  /** All that the path can hold at any time. */
  readonly cell: Value;
  /** The same for as long as the path holds the same value, however much is learnt of it. */
  readonly version: object;
}

/** This keeps the work for each branch constant. What is forgotten falls back on its cell. */
const MAX_FACTS = 100;

export class Knowledge {
  readonly facts: Map<Path, Fact>;

  constructor(facts?: Map<Path, Fact>) {
    this.facts = new Map(facts);
  }

  copy(): Knowledge {
    return new Knowledge(this.facts);
  }

  set(path: Path, fact: Fact): void {
    this.facts.delete(path);
    if (this.facts.size >= MAX_FACTS) this.facts.delete(this.facts.keys().next().value!);
    this.facts.set(path, fact);
  }

  forget(changes: Changes): void {
    for (const path of this.facts.keys()) if (affects(changes, path)) this.facts.delete(path);
  }

  /** What holds where two routes meet. Either may be absent, if control cannot come that way. It uses up the first. */
  static merge(first: Knowledge | undefined, second: Knowledge | undefined): Knowledge | undefined {
    if (!first || !second) return first ?? second?.copy();
    for (const [path, fact] of first.facts) {
      const other = second.facts.get(path);
      if (other === fact) continue;
      if (!other) first.facts.delete(path);
      else {
        const version = fact.version === other.version ? fact.version : {};
        first.facts.set(path, { value: anyOf(fact.value, other.value), cell: fact.cell, version });
      }
    }
    return first;
  }
}
