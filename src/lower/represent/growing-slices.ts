// `s = append(s, v)` makes a new slice object each time. Where nothing else can hold the old one, it grows in place.
// Its structs then move to a larger array without being copied, so nothing else may hold one of those either.
import type { Generics } from "../../analyse/generics.ts";
import type { BuiltinCall, Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { core, elemOf, isString } from "../../ir/types.ts";
import { type Node, contains, forEachChild } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { type Step, eachRoutine } from "../pass.ts";

/** They read a slice that they are given, and keep nothing of it but its array. */
const READING_BUILTINS = new Set(["len", "cap", "copy", "clear"]);

interface History {
  /** How many loops are round its declaration. */
  depth: number;
  appends: BuiltinCall[];
  appendsInLoop: boolean;
  /** Another holder may have the object, for good or until these loops end. */
  shared: boolean;
  sharedIn: Set<Node>;
  appendsIn: Set<Node>;
  spoiled: boolean;
}

export function lowerGrowingSlices({ usage, generics }: Lowering): Step {
  return eachRoutine((routine) => {
    if (!contains(routine.body, (node) => node.kind === "builtin" && node.name === "append")) return;
    for (const [variable, history] of trace(routine, generics)) {
      const { captured, addressed } = usage.of(variable);
      const sharedBetweenAppends = [...history.sharedIn].some((loop) => history.appendsIn.has(loop));
      if (history.spoiled || sharedBetweenAppends || captured || addressed || !history.appendsInLoop)
        continue;
      for (const append of history.appends) append.name = "push";
    }
  });
}

function isNew(value: Expr | undefined): boolean {
  if (value?.kind === "builtin") return value.name === "make";
  return value?.kind === "zero" || value?.kind === "listLiteral";
}

function onlyReads(parent: Node, slice: Expr): boolean {
  if (parent.kind === "builtin")
    return READING_BUILTINS.has(parent.name) || (parent.name === "appendAll" && parent.args[1] === slice);
  if (parent.kind === "convert") return isString(parent.type);
  return parent.kind === "index" || parent.kind === "slicing" || parent.kind === "binary";
}

/** The slice whose array a pointer or a slice reaches into. */
function lenderOf(node: Node): Expr | undefined {
  if (node.kind === "slicing") return node.operand;
  if (node.kind !== "address") return undefined;
  let place = node.operand;
  while (place.kind === "field" || place.kind === "index") place = place.operand;
  return place;
}

function trace(routine: Routine, generics: Generics): Map<Variable, History> {
  const histories = new Map<Variable, History>();
  const loops: Node[] = [];
  const own = new Set<Expr>();
  const historyOf = (expr: Expr | undefined): History | undefined =>
    expr?.kind === "variable" ? histories.get(expr.variable) : undefined;

  const share = (history: History): void => {
    history.shared = true;
    for (const loop of loops.slice(history.depth)) history.sharedIn.add(loop);
  };

  const visit = (node: Node, parent: Node | undefined, leaving: boolean): void => {
    const isLoop = node.kind === "for" || node.kind === "forOf";
    const [place, value] = node.kind === "assign" ? [node.targets[0], node.values[0]] : [];
    const source =
      value?.kind === "builtin" && value.name.startsWith("append")
        ? value.args[0]
        : value?.kind === "slicing"
          ? value.operand
          : undefined;
    const growing = historyOf(place) === historyOf(source) ? historyOf(place) : undefined;
    if (growing) own.add(source!);

    if (isLoop) loops.push(node);
    const returns = node.kind === "return" && !contains(routine.body, ({ kind }) => kind === "try");
    forEachChild(node, (child) => visit(child, node, leaving || returns));
    if (isLoop) loops.pop();

    if (
      node.kind === "declare" &&
      node.variables.length === 1 &&
      node.variables[0]!.role !== "package" &&
      isNew(node.values[0]) &&
      core(node.values[0].type).kind === "slice"
    ) {
      const history = { appends: [], appendsInLoop: false, shared: false, spoiled: false };
      histories.set(node.variables[0]!, {
        ...history,
        depth: loops.length,
        sharedIn: new Set(),
        appendsIn: new Set(),
      });
    } else if (node.kind === "assign" && !growing) {
      for (const history of node.targets.map(historyOf)) if (history && !isNew(value)) history.spoiled = true;
    } else if (growing && value?.kind === "builtin" && value.name === "append" && value.args.length === 2) {
      growing.appends.push(value);
      growing.spoiled ||= growing.shared;
      growing.appendsInLoop ||= loops.length > growing.depth;
      for (const loop of loops.slice(growing.depth)) growing.appendsIn.add(loop);
    } else if (node.kind === "variable" && !leaving && !own.has(node) && !onlyReads(parent!, node)) {
      const history = historyOf(node);
      if (!history || (parent!.kind === "assign" && parent!.targets.includes(node))) return;
      share(history);
    }
    const lender = lenderOf(node);
    const lent = historyOf(lender);
    if (lent && !leaving && !own.has(lender!) && generics.mayBeAggregate(elemOf(lender!.type))) share(lent);
  };
  for (const stmt of routine.body) visit(stmt, undefined, false);
  return histories;
}
