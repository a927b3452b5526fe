// The integers of a program as a graph: each node's range follows from those of its inputs.
import type { Range } from "../../ir/expressions.ts";
import { union, widened } from "./limits.ts";

/** Absent means that there is no value: the code does not run. */
type Rule = (...inputs: Range[]) => Range | undefined;

export class Value {
  readonly inputs: Value[];
  /** Without one, it is any of its inputs. Only such a node may gain inputs, so every cycle has one. */
  readonly rule: Rule | undefined;
  range: Range | undefined;

  // For the solver.
  order = 0;
  lowestReached = 0;
  nextInput = 0;
  isSolved = false;
  growths = 0;
  users: Value[] | undefined;

  constructor(inputs: Value[], rule?: Rule) {
    this.inputs = inputs;
    this.rule = rule;
  }
}

export function fixed(range: Range): Value {
  const value = new Value([], () => range);
  value.range = range;
  value.isSolved = true;
  return value;
}

export function anyOf(...inputs: Value[]): Value {
  return new Value(inputs);
}

function join(a: Range | undefined, b: Range | undefined): Range | undefined {
  return a && b ? union(a, b) : (a ?? b);
}

function compute({ inputs, rule }: Value): Range | undefined {
  const ranges = inputs.map(({ range }) => range);
  if (!rule) return ranges.reduce(join, undefined);
  return ranges.every((range) => range !== undefined) ? rule(...ranges) : undefined;
}

/** How often a node in a cycle may grow before it is widened. */
const PATIENCE = 3;
const NARROWING_ROUNDS = 2;

/** Grows the ranges of a cycle until they hold, and then takes back what widening overshot. */
function solveCycle(members: Value[]): void {
  for (const member of members) {
    for (const input of member.inputs) if (!input.isSolved) (input.users ??= []).push(member);
  }
  const grown = new Set<Value>();
  const grow = (value: Value, addition: Range | undefined): void => {
    const before = value.range;
    const after = join(before, addition);
    if (!after || (after[0] === before?.[0] && after[1] === before[1])) return;
    value.range = before && !value.rule && ++value.growths > PATIENCE ? widened(before, after) : after;
    grown.add(value);
  };
  for (const member of members) grow(member, compute(member));
  for (const value of grown) {
    grown.delete(value);
    for (const user of value.users ?? []) grow(user, user.rule ? compute(user) : value.range);
  }
  // What follows from true ranges is true, so this may stop at any point.
  for (let round = 0; round < NARROWING_ROUNDS; round++)
    for (const member of members) member.range = compute(member);
}

/** Solves what the root depends on, inputs first. This is Tarjan's search for cycles, with a stack of its own. */
export function solve(root: Value): Range | undefined {
  if (root.isSolved) return root.range;
  const [path, open, finished]: Value[][] = [[], [], []];
  let count = 0;
  const enter = (value: Value): void => {
    value.order = value.lowestReached = ++count;
    path.push(value);
    open.push(value);
  };
  enter(root);
  while (path.length > 0) {
    const value = path[path.length - 1];
    const input = value.inputs[value.nextInput];
    if (input && !input.isSolved && input.order === 0) enter(input);
    else if (input) {
      if (!input.isSolved) value.lowestReached = Math.min(value.lowestReached, input.lowestReached);
      value.nextInput++;
    } else {
      finished.push(path.pop()!);
      if (value.lowestReached < value.order) continue;
      // In the order of finishing, most members come after their inputs.
      const members = finished.splice(-open.splice(open.lastIndexOf(value)).length);
      if (members.length === 1) value.range = compute(value);
      else solveCycle(members);
      for (const member of members) member.isSolved = true;
    }
  }
  return root.range;
}
