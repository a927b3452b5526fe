// The order in which package-level variables are initialised.
import type * as ast from "../../syntax/ast.ts";
import type { Initializer } from "../info.ts";
import type { Func, GoObject, Var } from "../objects.ts";
import type { Reporter } from "../report/reporter.ts";
import { invalidType } from "../universe.ts";
import { reportCycle } from "./cycles.ts";

interface Step {
  variable: Var;
  index: number;
  initializer: Initializer | undefined;
  /** How many of the variables that it needs are still to be initialised. */
  waitingFor: number;
  dependents: Step[];
}

export class InitGraph {
  readonly #references = new Map<GoObject, Set<GoObject>>();
  readonly #steps = new Map<GoObject, Step>();

  /** Call in the order of declaration. The references are filled in as the value is checked. */
  addVariables(variables: Var[], value: ast.Expr | undefined, references: Set<GoObject>): void {
    const initializer = value && { variables, value };
    for (const variable of variables) {
      this.#references.set(variable, references);
      this.#steps.set(variable, {
        variable,
        index: this.#steps.size,
        initializer,
        waitingFor: 0,
        dependents: [],
      });
    }
  }

  addFunction(func: Func, references: Set<GoObject>): void {
    this.#references.set(func, references);
  }

  /** Always takes the earliest variable that is ready. */
  order(reporter: Reporter): Initializer[] {
    const steps = [...this.#steps.values()];
    for (const step of steps) {
      for (const object of this.#reach(step.variable, false).keys()) {
        const needed = this.#steps.get(object);
        needed?.dependents.push(step);
        if (needed) step.waitingFor++;
      }
    }
    const order = new Set<Initializer>();
    const done = new Set<Step>();
    for (let next = 0; next < steps.length;) {
      const step = steps[next++];
      if (step.waitingFor > 0 || done.has(step)) continue;
      done.add(step);
      if (step.initializer) order.add(step.initializer);
      for (const dependent of step.dependents) {
        if (--dependent.waitingFor === 0) next = Math.min(next, dependent.index);
      }
    }
    this.#reportCycles(
      reporter,
      steps.filter((step) => !done.has(step)),
    );
    return [...order];
  }

  /** What `start` refers to, each with what led there. Goes on through functions, and through variables if asked. */
  #reach(start: GoObject, throughVariables: boolean): Map<GoObject, GoObject> {
    const reached = new Map<GoObject, GoObject>();
    const follow = (from: GoObject): void => {
      for (const to of this.#references.get(from) ?? []) if (!reached.has(to)) reached.set(to, from);
    };
    follow(start);
    for (const object of reached.keys()) if (throughVariables || object.kind === "func") follow(object);
    return reached;
  }

  #reportCycles(reporter: Reporter, stuck: Step[]): void {
    const reported = new Set<GoObject>();
    for (const { variable } of stuck) {
      // A cycle that left the variable without a type has been reported already.
      if (reported.has(variable) || variable.type === invalidType) continue;
      const reached = this.#reach(variable, true);
      if (!reached.has(variable)) continue;
      const backwards: GoObject[] = [];
      for (let at = reached.get(variable); at && at !== variable; at = reached.get(at)) backwards.push(at);
      for (const member of backwards) reported.add(member);
      reportCycle(reporter, [variable, ...backwards.reverse()], true);
    }
  }
}
