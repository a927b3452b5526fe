// How each variable is used: assigned, changed in place, addressed, captured.
import type { Package, Var } from "../check/objects.ts";
import type { Expr } from "./expressions.ts";
import type { Declaration, Module, Routine, Variable } from "./program.ts";
import { storageOf } from "./queries.ts";
import { isAggregate, isBundled, originOf } from "./types.ts";
import { type Node, contains, inspect, inspectDeep, routinesOf } from "./walk.ts";
import { borrowedBy } from "../analyse/lending.ts";

export interface VariableUsage {
  mentions: number;
  /** Given a whole new value after its declaration. */
  assigned: boolean;
  /** A field or element of its own storage is assigned. */
  mutated: boolean;
  /** Its storage, or part of it, has its address taken. */
  addressed: boolean;
  /** Such an address may outlive the statement that takes it. */
  escapes: boolean;
  captured: boolean;
  /** Assigned or mutated by another routine than the one that declares it. */
  changedElsewhere: boolean;
  assignedByOtherPackage: boolean;
}

const unused = (): VariableUsage => ({
  mentions: 0,
  assigned: false,
  mutated: false,
  addressed: false,
  escapes: false,
  captured: false,
  changedElsewhere: false,
  assignedByOtherPackage: false,
});
const UNUSED: Readonly<VariableUsage> = unused();
const NONE: never[] = [];

/** The places that a statement stores into, other than variables that it declares. */
export function targetsOf(node: Node): Expr[] {
  if (node.kind === "assign") return node.targets;
  return (node.kind === "range" || node.kind === "selectClause") && !node.define ? node.targets : NONE;
}

/** The variables that a node brings into being. */
export function declaredBy(node: Node): Variable[] {
  switch (node.kind) {
    case "declare":
    case "forOf":
      return node.variables.filter((variable) => variable !== undefined);
    case "range":
    case "selectClause":
      return node.define
        ? node.targets.flatMap((target) => (target.kind === "variable" ? [target.variable] : []))
        : [];
    case "typeClause":
      return node.variable ? [node.variable] : [];
    case "try":
      return node.caught ? [node.caught] : [];
    default:
      return NONE;
  }
}

export class Usage {
  readonly addressedFields = new Set<Var>();
  addressesElements = false;

  readonly #variables = new Map<Variable, VariableUsage>();

  /** Answers for package variables, when this is about one declaration's locals. */
  readonly #whole: Usage | undefined;

  constructor(whole?: Usage) {
    this.#whole = whole;
  }

  add(declaration: Declaration, module?: Module): void {
    for (const routine of routinesOf(declaration)) this.#scan(routine, module?.source.types);
  }

  /** With a fresh look at one declaration's local variables. */
  within(declaration: Declaration): Usage {
    const usage = new Usage(this);
    usage.add(declaration);
    return usage;
  }

  of(variable: Variable): Readonly<VariableUsage> {
    if (this.#whole && variable.role === "package") return this.#whole.of(variable);
    return this.#variables.get(variable) ?? UNUSED;
  }

  /** Whether code other than its own routine can change it. */
  isShared(variable: Variable): boolean {
    const { addressed, changedElsewhere } = this.of(variable);

    return addressed || changedElsewhere || (variable.role === "package" && isBundled(variable.object));
  }

  /** Whether the expression gives the same value whenever it runs, or at least throughout `region`. */
  isStable(expr: Expr, region?: Node[]): boolean {
    switch (expr.kind) {
      case "constant":
      case "zero":
      case "function":
      case "closure":
        return true;
      case "variable": {
        const { variable } = expr;
        const { assigned, mutated, captured } = this.of(variable);
        if (this.isShared(variable)) return false;
        if (!assigned && !mutated) return true;
        // Its owner may change it while a closure is suspended in the region.
        if (captured) return false;
        const changes = (node: Node): boolean =>
          targetsOf(node).some((target) => storageOf(target) === variable);
        return region !== undefined && !contains(region, changes, inspectDeep);
      }
      case "address":
        return this.#hasStableAddress(expr.operand, region);
      case "spread":
        return this.isStable(expr.operand, region);
      default:
        return false;
    }
  }

  #hasStableAddress(place: Expr, region?: Node[]): boolean {
    if (place.kind === "field") return this.#hasStableAddress(place.operand, region);
    return place.kind === "variable" || (place.kind === "deref" && this.isStable(place.operand, region));
  }

  #scan(routine: Routine, pkg: Package | undefined): void {
    const own = new Set([routine.receiver, ...routine.params, ...routine.results]);
    const record = (variable: Variable): VariableUsage => {
      let usage = this.#variables.get(variable);
      if (!usage) this.#variables.set(variable, (usage = unused()));
      return usage;
    };
    const lent = new Set<Node>();
    inspect(routine.body, (node) => {
      for (const operand of borrowedBy(node)) if (operand.kind === "slicing") lent.add(operand.operand);
      for (const variable of declaredBy(node)) own.add(variable);
      for (const target of targetsOf(node)) {
        const variable = storageOf(target);
        if (!variable || (node.kind === "assign" && node.fresh?.includes(variable))) continue;
        const usage = record(variable);
        usage[target.kind === "variable" ? "assigned" : "mutated"] = true;
        usage.changedElsewhere ||= !own.has(variable);
        usage.assignedByOtherPackage ||=
          variable.role === "package" && variable.object!.pkg !== pkg && !isAggregate(variable.type);
      }
      if (node.kind === "closure") this.#scan(node.routine, pkg);
      else if (node.kind === "variable") {
        const usage = record(node.variable);
        usage.mentions++;
        usage.captured ||= !own.has(node.variable);
      } else if (node.kind === "address") {
        const variable = storageOf(node.operand);
        if (variable) record(variable).addressed = true;
        if (variable && !lent.has(node)) record(variable).escapes = true;
        if (node.operand.kind === "field") this.addressedFields.add(originOf(node.operand.field));
        this.addressesElements ||= node.operand.kind === "index";
      }
    });
  }
}
