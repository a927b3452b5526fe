// Where functions are used as values, and what each variable of a function type is given.
import type { Facts } from "../../analyse/facts.ts";
import type { Closure, Expr } from "../../ir/expressions.ts";
import type { Call, FunctionUse } from "../../ir/go/expressions.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine, Tree, Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import { core, originOf } from "../../ir/types.ts";
import { inspect, type Node } from "../../ir/walk.ts";
import { isFunctionType } from "../../library/calls.ts";

interface VariableUses {
  /** Absent for one that is not in sight. */
  values: (Expr | undefined)[];
  calls: Call[];
  /** How often it is mentioned other than to be called or assigned. */
  reads: number;
}

export class FunctionUses {
  /** Locals and parameters. */
  readonly variables = new Memo<Variable, VariableUses>(() => ({ values: [], calls: [], reads: 0 }));
  readonly #tree: Tree;
  readonly #uses = new Set<Call | Closure | FunctionUse>();
  /** The functions that are called or handed to the library on the spot. */
  readonly #consumed = new Set<Node>();

  constructor({ tree, calls }: Facts) {
    this.#tree = tree;
    for (const routine of calls.routines) {
      // Only the calls that name a function or a method say what its parameters are given.
      const isNamed = routine.object && !(routine.receiver && tree.dynamicMethods.has(routine.object.name));
      for (const param of routine.params) if (isNamed) this.#of(param);
      for (const param of [routine.receiver, ...(isNamed ? [] : routine.params)])
        this.#of(param)?.values.push(undefined);
      inspect(routine.body, (node) => this.#visit(node));
    }
  }

  /** The function values, and the calls of them, whose TypeScript type is that of their signature. */
  typedBySignature(): (Call | Closure | FunctionUse)[] {
    const own = new Set<Node | undefined>();
    for (const variable of this.onlyCalled()) {
      const { values, calls } = this.variables.of(variable);
      for (const node of [...values, ...calls]) own.add(node);
    }
    return [...this.#uses].filter((use) => !own.has(use));
  }

  /** The locals that only ever hold function literals, and are only ever called. */
  onlyCalled(): Variable[] {
    return [...this.variables].flatMap(([variable, { values, reads }]) => {
      const holdsLiterals =
        hasValue(values) && values.every((value) => value?.kind === "closure" || value?.kind === "zero");
      return variable.role === "local" && variable.type.kind === "signature" && holdsLiterals && reads === 0
        ? [variable]
        : [];
    });
  }

  /** Those among the variables that never block which TypeScript can see to be given no promising function. */
  plain(neverBlocks: (variable: Variable) => boolean): Set<Variable> {
    const plain = new Set(
      [...this.variables.keys()].filter(
        (variable) =>
          (variable.role === "param" || hasValue(this.variables.of(variable).values)) &&
          neverBlocks(variable),
      ),
    );
    const isPlain = (value: Expr | undefined): boolean => {
      if (value?.kind === "convert") return isPlain(value.operand);
      if (value?.kind === "variable") return plain.has(value.variable);
      return value?.kind === "closure" || value?.kind === "function" || value?.kind === "zero";
    };
    for (let size = -1; size !== plain.size;) {
      size = plain.size;
      for (const variable of plain)
        if (!this.variables.of(variable).values.every(isPlain)) plain.delete(variable);
    }
    return plain;
  }

  #of(variable: Variable | undefined): VariableUses | undefined {
    if (!variable || variable.role === "package" || core(variable.type).kind !== "signature")
      return undefined;
    return this.variables.of(variable);
  }

  #named(expr: Expr): VariableUses | undefined {
    return expr.kind === "variable" ? this.#of(expr.variable) : undefined;
  }

  #visit(node: Node): void {
    if (node.kind === "call") this.#visitCall(node);
    else if (node.kind === "schedule") this.#consumed.add(node.closure);
    else if ((node.kind === "closure" || node.kind === "function") && !this.#consumed.has(node)) {
      this.#uses.add(node);
      if (node.kind === "function") this.#giveAll(this.#tree.routines.get(node.object), []);
    } else if (node.kind === "variable") {
      const uses = this.#named(node);
      if (uses && !this.#consumed.has(node)) uses.reads++;
    } else if (node.kind === "address") this.#named(node.operand)?.values.push(undefined);
    else if (node.kind === "forOf")
      for (const variable of node.variables) this.#of(variable)?.values.push(undefined);
    else if (node.kind === "declare" && node.values.length > 0)
      node.variables.forEach((variable, index) => this.#of(variable)?.values.push(node.values[index]));
    else if (node.kind === "assign") {
      node.targets.forEach((target, index) => {
        if (this.#named(target)?.values.push(node.values[index])) this.#consumed.add(target);
      });
    }
  }

  #visitCall(call: Call): void {
    const { callee, args } = call;
    if (callee.kind !== "method") this.#consumed.add(callee);
    this.#named(callee)?.calls.push(call);
    const object = staticCallee(callee);
    if (!object && callee.kind !== "method" && callee.kind !== "closure") this.#uses.add(call);
    const routine = object && this.#tree.routines.get(object);
    if (routine) return this.#giveAll(routine, args.some(({ kind }) => kind === "expand") ? [] : args);
    // The library accepts a promise from any function that it is declared to take.
    (object ? originOf(object).type.params : []).forEach(({ type }, index) => {
      const given = args[index]?.kind === "convert" ? args[index].operand : args[index];
      if (isFunctionType(type) && given?.kind !== "variable") this.#consumed.add(given);
    });
  }

  #giveAll(routine: Routine | undefined, args: Expr[]): void {
    routine?.params.forEach((param, index) => this.#of(param)?.values.push(args[index]));
  }
}

/** TypeScript narrows a variable that is only ever nil, and it then needs a cast to its declared type. */
function hasValue(values: (Expr | undefined)[]): boolean {
  return values.some((value) => value?.kind !== "zero");
}
