// Which variables and results are never nil. Nil flows from where it may arise, through assignments, calls and returns.
import { isInterface } from "../../check/predicates.ts";
import type { Named, Type } from "../../check/types.ts";
import { errorType } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Generics } from "../../ir/generics.ts";
import type { Call } from "../../ir/go/expressions.ts";
import type { Routine, Tree, Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import { classOf, isBundled, isEmptyInterface, isNullable, namedOf, pointedClass } from "../../ir/types.ts";
import type { Usage } from "../../ir/usage.ts";
import { declarationsOf, inspect, type Node, routinesIn, routinesOf } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { PRINTING_METHODS } from "../../library/printing.ts";
import { Exposure } from "../exposure.ts";
import { Facts } from "../facts.ts";
import { findCheckedUses } from "./checked-uses.ts";
import { NilTolerance } from "./nil-receivers.ts";

/** A variable, a result, the receiver that a method is called with, or a class's pointers in interfaces. */
type Slot = object;
/** Where nil may come from: anywhere, nowhere, or a slot. */
type Source = boolean | Slot;

/** `error` and `any` have no spelling without `null` that is worth reading. */
function isTracked(type: Type): boolean {
  return isNullable(type) && type !== errorType && !isEmptyInterface(type) && type.kind !== "typeParam";
}

export class Nilness {
  readonly #tree: Tree;
  readonly #usage: Usage;
  readonly #generics: Generics;
  readonly #tolerance: NilTolerance;
  readonly #nil = new Set<Slot>();
  readonly #flowsTo = new Map<Slot, Slot[]>();
  readonly #results = new Map<Routine, Slot[]>();
  readonly #known = new Set<Variable>();
  readonly #checked = new Set<Expr>();
  readonly #exposure: Exposure;
  /** Reflection may make nil pointers. */
  readonly #mirrors: boolean;

  constructor({ tree, usage, generics, exposure }: Facts) {
    this.#tree = tree;
    this.#usage = usage;
    this.#generics = generics;
    this.#exposure = exposure;
    this.#tolerance = new NilTolerance(tree);
    this.#mirrors = tree.modules.some(({ source }) =>
      source.imports.some(({ types }) => directive(types, "mirrors")),
    );
    const panicsOnNil = (callee: Expr): boolean => {
      const method = tree.routines.get(staticCallee(callee)!);
      return method ? !this.#tolerance.tolerates(method) : !staticCallee(callee);
    };
    for (const declaration of declarationsOf(tree)) {
      for (const routine of routinesOf(declaration))
        findCheckedUses(routine, usage, panicsOnNil, this.#checked);
      for (const routine of routinesIn(declaration)) this.#scan(routine);
    }
    for (const type of generics.allArguments()) this.#entersInterface(true, type);
    for (const variable of this.#known) this.#flow(usage.of(variable).addressed, variable);
    for (const slot of this.#flowsTo.keys()) if (this.#isUnknown(slot)) this.#nil.add(slot);
    for (const slot of this.#nil) for (const next of this.#flowsTo.get(slot) ?? []) this.#nil.add(next);
  }

  /** The variables that are never nil. */
  variables(): Variable[] {
    return [...this.#known].filter((variable) => isTracked(variable.type) && !this.#nil.has(variable));
  }

  /** For each result, whether it is never nil. */
  results(routine: Routine): boolean[] {
    const slots = this.#results.get(routine);
    return routine.signature.results.map(
      ({ type }, index) => isTracked(type) && !!slots && !this.#nil.has(slots[index]),
    );
  }

  isNeverNil(expr: Expr): boolean {
    return isNullable(expr.type) && !this.#mayBeNil(this.#sourceOf(expr));
  }

  /** Whether control flow shows that this use of a variable is not nil. */
  isChecked(use: Expr): boolean {
    return this.#checked.has(use);
  }

  /** Whether a method may be called on nil, and would then do something other than fail on it. */
  runsOnNil(method: Routine): boolean {
    return !this.#results.has(method) || this.#nil.has(method);
  }

  #isUnknown(slot: Slot): boolean {
    return "role" in slot && !this.#known.has(slot as Variable);
  }

  /** Whether an interface may hold a nil pointer to the class. */
  hasTypedNil(type: Named): boolean {
    return this.#mayBeNil(this.#typedNil(type));
  }

  #typedNil({ origin }: Named): Source {
    return (this.#mirrors && this.#exposure.canReflectOn(origin)) || isBundled(origin.object) || origin;
  }

  #mayBeNil(source: Source): boolean {
    return typeof source === "boolean" ? source : this.#nil.has(source) || this.#isUnknown(source);
  }

  #flow(source: Source, slot: Slot | undefined): void {
    if (!slot || source === false) return;
    if (source === true) this.#nil.add(slot);
    else if (this.#flowsTo.has(source)) this.#flowsTo.get(source)!.push(slot);
    else this.#flowsTo.set(source, [slot]);
  }

  #entersInterface(source: Source, type: Type): void {
    if (type.kind !== "pointer") return this.#flow(source, pointedClass(type)?.origin);
    for (const pointed of this.#generics.instancesOf(type.elem)) this.#flow(source, classOf(pointed)?.origin);
  }

  #resultsOf(routine: Routine): Slot[] {
    if (!this.#results.has(routine))
      this.#results.set(
        routine,
        routine.signature.results.map(() => ({})),
      );
    return this.#results.get(routine)!;
  }

  /** Agrees with the type that TypeScript will see. `index` picks from several results. */
  #sourceOf(expr: Expr, index = 0): Source {
    switch (expr.kind) {
      case "address":
      case "closure":
      case "function":
        return false;
      case "builtin":
        return expr.name !== "new" && expr.name !== "recovering";
      case "variable": {
        const { variable } = expr;
        const object = variable.role === "package" ? variable.object : undefined;
        if (object && isBundled(object))
          return !directive(object, "nonnil") || this.#usage.of(variable).assigned;
        return !isTracked(variable.type) || variable;
      }
      case "convert":
        if (expr.operand.type.kind === "typeParam") return !expr.transient;
        if (isInterface(expr.type) && !isInterface(expr.operand.type)) return false;
        return (
          !isNullable(expr.operand.type) ||
          isEmptyInterface(expr.operand.type) ||
          this.#sourceOf(expr.operand)
        );
      case "tuple":
        return this.#sourceOf(expr.values[index]);
      case "sequence":
        return this.#sourceOf(expr.value, index);
      case "assert":
      case "unbox": {
        const pointed = pointedClass(expr.type);
        return pointed ? this.#typedNil(pointed) : !(isInterface(expr.type) && isTracked(expr.type));
      }
      case "call": {
        const object = staticCallee(expr.callee);
        const result = object?.type.results[index];
        if (!result || !isTracked(result.type)) return true;
        const routine = this.#tree.routines.get(object);
        return routine ? this.#resultsOf(routine)[index] : !directive(object, "nonnil");
      }
      default:
        return true;
    }
  }

  /** What is true when the program runs, which may be more than TypeScript sees. */
  #actualSourceOf(expr: Expr): Source {
    return this.#checked.has(expr) ? false : this.#sourceOf(expr);
  }

  #scan(routine: Routine): void {
    for (const param of routine.params) this.#known.add(param);
    this.#resultsOf(routine);
    this.#scanEntry(routine);
    const distribute = (values: Expr[], slots: (Slot | undefined)[]): void => {
      if (values.length === 0) return;
      const several = values.length === slots.length;
      slots.forEach((slot, index) =>
        this.#flow(several ? this.#sourceOf(values[index]) : this.#sourceOf(values[0], index), slot),
      );
    };
    inspect(routine.body, (node: Node) => {
      switch (node.kind) {
        case "forOf":
        case "declare":
          for (const variable of node.variables) if (variable) this.#known.add(variable);
          if (node.kind === "declare") return distribute(node.values, node.variables);
          return node.variables.forEach((variable) => this.#flow(true, variable));
        case "assign":
          return distribute(
            node.values,
            node.targets.map((target) => (target.kind === "variable" ? target.variable : undefined)),
          );
        case "return":
          return distribute(node.values, this.#resultsOf(routine));
        case "call":
          return this.#scanCall(node);
        case "convert":
          if (isInterface(node.type))
            this.#entersInterface(this.#actualSourceOf(node.operand), node.operand.type);
      }
    });
  }

  /** Accounts for the callers that are out of sight. */
  #scanEntry(routine: Routine): void {
    const { object, receiver } = routine;
    const name = (object ?? routine.promoted)?.name ?? "";
    const isDynamic = receiver && (this.#tree.dynamicMethods.has(name) || this.#tree.reflects);
    const isOpen = this.#exposure.canCall(routine);
    if (isOpen) for (const param of routine.params) this.#flow(true, param);
    if (!receiver) return;

    this.#known.add(receiver);
    const owner = classOf(namedOf(receiver.type)!);
    if (!owner) return this.#flow(isOpen, receiver);
    if (!isNullable(receiver.type) || !this.#tolerance.tolerates(routine)) return;
    this.#flow(routine, receiver);
    // Printing calls these on nil pointers that it finds in fields.
    if (isDynamic) this.#flow(PRINTING_METHODS.has(name) || this.#typedNil(owner), receiver);
    if (isDynamic && routine.typeParams.length > 0) this.#flow(this.#typedNil(owner), routine);
  }

  #scanCall({ callee, args }: Call): void {
    const routine = this.#tree.routines.get(staticCallee(callee)!);
    if (!routine) return;
    const expanded = args.some((arg) => arg.kind === "expand");
    routine.params.forEach((param, index) =>
      this.#flow(expanded || !args[index] || this.#sourceOf(args[index]), param),
    );
    if (callee.kind !== "method" || !isNullable(callee.receiver.type)) return;
    if (!pointedClass(routine.receiver!.type)) this.#flow(this.#sourceOf(callee.receiver), routine.receiver);
    else if (this.#tolerance.tolerates(routine)) this.#flow(this.#actualSourceOf(callee.receiver), routine);
  }
}
