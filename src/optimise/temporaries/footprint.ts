// What running some code does, as far as it matters for running other code before or after it.
import type { Facts } from "../../analyse/facts.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinCall } from "../../ir/go/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { acts, isPlaceOf, mayBeNil, mayPanic, mentions, staticCallee, storageOf } from "../../ir/queries.ts";
import { core, isBundled, possibleShapes } from "../../ir/types.ts";
import { contains, forEachChild, isExpr, type Node } from "../../ir/walk.ts";

export interface Footprint {
  reads: bigint;
  writes: bigint;
  /** It calls or communicates, so it may read anything and be seen from outside. */
  acts: boolean;
  /** It calls Go code, or changes something that Go code can read. */
  runsGo: boolean;
  mayPanic: boolean;
  /** It makes a store that a callee, or code that runs after a panic, could see. */
  stores: boolean;
  /** It looks up a method on a pointer that may be nil, which Go lets the method itself find. */
  selectsOnNil: boolean;
  /** The variables in whose storage it stores. */
  assigns: readonly Variable[];
}

export const NO_FOOTPRINT: Readonly<Footprint> = {
  reads: 0n,
  writes: 0n,
  acts: false,
  runsGo: false,
  mayPanic: false,
  stores: false,
  selectsOnNil: false,
  assigns: [],
};

export function combined(a: Footprint, b: Footprint): Footprint {
  if (a === NO_FOOTPRINT || b === NO_FOOTPRINT) return a === NO_FOOTPRINT ? b : a;
  return {
    reads: a.reads | b.reads,
    writes: a.writes | b.writes,
    acts: a.acts || b.acts,
    runsGo: a.runsGo || b.runsGo,
    mayPanic: a.mayPanic || b.mayPanic,
    stores: a.stores || b.stores,
    selectsOnNil: a.selectsOnNil || b.selectsOnNil,
    assigns: b.assigns.length === 0 ? a.assigns : [...a.assigns, ...b.assigns],
  };
}

/**
 * Whether a value that is computed before some code can be computed after it instead. The specification leaves open
 * whether a call comes before or after an operand's panic, and which of two panics comes first.
 */
export function canFollow(value: Expr, own: Footprint, passed: Footprint): boolean {
  if ((own.writes & (passed.reads | passed.writes)) !== 0n || (own.reads & passed.writes) !== 0n)
    return false;
  if ((own.acts || own.mayPanic) && (passed.acts || passed.stores)) return false;
  if (own.runsGo && passed.selectsOnNil) return false;
  return !passed.assigns.some((variable) => mentions(value, variable));
}

export class Footprints {
  readonly #facts: Facts;
  readonly #routine: Routine;
  #survivesPanic: boolean | undefined;

  constructor(facts: Facts, routine: Routine) {
    this.#facts = facts;
    this.#routine = routine;
  }

  /** Of a node with all that is in it. */
  whole(node: Node, parent?: Node): Footprint {
    let total = this.own(node, parent);
    forEachChild(node, (child) => void (total = combined(total, this.whole(child, node))));
    return total;
  }

  /** Of the node itself, apart from its operands. */
  own(node: Node, parent?: Node): Footprint {
    if (node.kind === "assign") return this.#ofStores(node);
    if (!isExpr(node) || node.kind === "constant") return NO_FOOTPRINT;
    const { storage, effects, tree } = this.#facts;
    let reads = parent && isPlaceOf(parent, node) ? 0n : storage.reads(node);
    if (node.kind === "builtin" && node.args[0])
      reads = readsBehind(node) ? storage.readsBehind(node.args[0].type) : 0n;
    else if (node.kind === "convert" && !isInterface(node.type))
      reads = storage.readsBehind(node.operand.type);
    const isActing =
      acts(node) ||
      (node.kind === "builtin" &&
        node.name === "len" &&
        !!possibleShapes(node.args[0].type)?.some(({ kind }) => kind === "chan"));
    const panics = mayPanic(node);
    const selectsOnNil =
      node.kind === "method" &&
      !!tree.routines.get(staticCallee(node)!)?.neverNilReceiver &&
      mayBeNil(node.receiver);
    if (reads === 0n && !isActing && !panics && !selectsOnNil) return NO_FOOTPRINT;
    const writes = isActing ? effects.writesOf(node) : 0n;
    const runsGo = node.kind === "call" && (writes !== 0n || !isBundled(staticCallee(node.callee)));
    return { ...NO_FOOTPRINT, reads, writes, acts: isActing, runsGo, mayPanic: panics, selectsOnNil };
  }

  #ofStores({ targets }: Assign): Footprint {
    const places = targets.filter(({ kind }) => kind !== "blank");
    return {
      ...NO_FOOTPRINT,
      writes: places.reduce((writes, place) => writes | this.#facts.storage.writes(place), 0n),
      stores: !places.every((place) => this.#isPrivate(storageOf(place))),
      assigns: places.flatMap((place) => storageOf(place) ?? []),
    };
  }

  #isPrivate(variable: Variable | undefined): boolean {
    if (!variable || variable.role === "package" || this.#facts.usage.isShared(variable)) return false;
    return !(this.#survivesPanic ??= contains(
      this.#routine.body,
      ({ kind }) => kind === "guard" || kind === "try",
    ));
  }
}

/** The length of a slice is part of its value. */
function readsBehind({ name, args: [first] }: BuiltinCall): boolean {
  return (name !== "len" && name !== "cap") || core(first.type).kind !== "slice";
}
