// `s = append(s, v)` and `s = s[1:]` make a new slice object each time. Where nothing else can hold a local's old one, it
// changes in place. Its structs then move to a larger array without being copied, so nothing else may hold one of those either.
//
// Safe because the variable is declared here with an object of its own, is only ever given such objects, and between
// its updates is used only by operations that are known to let go of it.
import { Facts } from "../../analyse/facts.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Generics } from "../../ir/generics.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { core, elemOf } from "../../ir/types.ts";
import { contains, forEachChild, type Node } from "../../ir/walk.ts";
import {
  isNew,
  isNewObject,
  isPush,
  isReslice,
  onlyReads,
  pointedSlice,
  updatedSlice,
  updateInPlace,
} from "./slice-uses.ts";

interface History {
  /** How many loops are round its declaration. */
  depth: number;
  updates: Assign[];
  updatesInLoop: boolean;
  /** Another holder may have the object, for good or until these loops end. */
  shared: boolean;
  sharedIn: Set<Node>;
  updatesIn: Set<Node>;
  spoiled: boolean;
}

export function growSlicesInPlace({ usage, generics }: Facts): Step {
  return eachRoutine((routine) => {
    if (!contains(routine.body, (node) => updatedSlice(node)?.kind === "variable")) return;
    for (const [variable, history] of trace(routine, generics)) {
      const { captured, addressed } = usage.of(variable);
      const sharedBetweenUpdates = [...history.sharedIn].some((loop) => history.updatesIn.has(loop));
      if (history.spoiled || sharedBetweenUpdates || captured || addressed || !history.updatesInLoop)
        continue;
      history.updates.forEach(updateInPlace);
    }
  });
}

function trace(routine: Routine, generics: Generics): Map<Variable, History> {
  const histories = new Map<Variable, History>();
  const loops: Node[] = [];
  const own = new Set<Expr>();
  const historyOf = (expr: Expr | undefined): History | undefined =>
    expr?.kind === "variable" ? histories.get(expr.variable) : undefined;

  // Plain elements stay where they are, so others may have the array.
  const isOwn = (value: Expr | undefined): value is Expr =>
    value !== undefined &&
    core(value.type).kind === "slice" &&
    (isNew(value) || (isNewObject(value) && !generics.mayBeAggregate(elemOf(value.type))));

  const share = (slice: Expr | undefined): void => {
    const history = historyOf(slice);
    if (!history) return;
    history.shared = true;
    for (const loop of loops.slice(history.depth)) history.sharedIn.add(loop);
  };

  const update = (history: History, stmt: Assign): void => {
    history.updates.push(stmt);
    history.spoiled ||= history.shared;
    history.updatesInLoop ||= loops.length > history.depth;
    for (const loop of loops.slice(history.depth)) history.updatesIn.add(loop);
  };

  const visit = (node: Node, parent: Node | undefined, leaving: boolean): void => {
    const isLoop = node.kind === "for" || node.kind === "forOf";
    const source = updatedSlice(node);
    const updated = historyOf(source);
    if (updated) own.add(source!);

    // A loop's header declares its variables once, for all the rounds.
    const header: Node[] = node.kind === "for" ? node.init : [];
    for (const stmt of header) visit(stmt, node, leaving);
    if (isLoop) loops.push(node);
    const returns = node.kind === "return" && !contains(routine.body, ({ kind }) => kind === "try");
    forEachChild(node, (child) => void (header.includes(child) || visit(child, node, leaving || returns)));
    if (isLoop) loops.pop();

    if (
      node.kind === "declare" &&
      node.variables.length === 1 &&
      node.variables[0]!.role !== "package" &&
      isOwn(node.values[0])
    ) {
      const history = { updates: [], updatesInLoop: false, shared: false, spoiled: false };
      histories.set(node.variables[0]!, {
        ...history,
        depth: loops.length,
        sharedIn: new Set(),
        updatesIn: new Set(),
      });
    } else if (node.kind === "assign" && updated) {
      if (isPush(node) || isReslice(node)) update(updated, node);
    } else if (node.kind === "assign") {
      for (const history of node.targets.map(historyOf))
        if (history && !(node.targets.length === 1 && isOwn(node.values[0]))) history.spoiled = true;
    } else if (leaving) {
      return;
    } else if (node.kind === "variable" && historyOf(node) && !own.has(node)) {
      if (parent!.kind === "assign" && parent!.targets.includes(node)) return;
      const lendsElements = parent!.kind === "slicing" || parent!.kind === "forOf";
      if (!onlyReads(parent!, node) || (lendsElements && generics.mayBeAggregate(elemOf(node.type))))
        share(node);
    } else share(pointedSlice(node));
  };
  for (const stmt of routine.body) visit(stmt, undefined, false);
  return histories;
}
