// What the text does to each variable: assigns it, changes it in place, takes its address, captures it.
import type { Package } from "../check/objects.ts";
import type { Expr } from "./expressions.ts";
import type { Declaration, Module, Routine, Variable } from "./program.ts";
import { isLibrary, storageOf } from "./queries.ts";
import { isAggregate, isBundled, isExported } from "./types.ts";
import { contains, inspect, type Node, routinesOf } from "./walk.ts";

export interface VariableUsage {
  mentions: number;
  /** Given a whole new value after its declaration. */
  assigned: boolean;
  /** A field or element of its own storage is assigned. */
  mutated: boolean;
  /** Its storage, or part of it, has its address taken. */
  addressed: boolean;
  captured: boolean;
  /** Assigned or mutated, other than by the step of its own loop, which works on the next round's copy. */
  changed: boolean;
  /** Assigned or mutated by another routine than the one that declares it. */
  changedElsewhere: boolean;
  assignedByOtherPackage: boolean;
}

function everything(holds: boolean): VariableUsage {
  return {
    mentions: holds ? Infinity : 0,
    assigned: holds,
    mutated: holds,
    addressed: holds,
    captured: holds,
    changed: holds,
    changedElsewhere: holds,
    assignedByOtherPackage: holds,
  };
}

const UNKNOWN: Readonly<VariableUsage> = everything(true);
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
  readonly #variables = new Map<Variable, VariableUsage>();
  /** Answers for package variables, when this is about one declaration's locals. */
  #whole: Usage | undefined;

  constructor(modules: Module[]) {
    for (const module of modules) {
      for (const declaration of module.declarations) {
        for (const routine of routinesOf(declaration)) this.#scan(routine, module.source.types);
        if (declaration.kind === "var" && isLibrary(module)) this.#noteExports(declaration.variables);
      }
    }
  }

  /** With a fresh look at one declaration's local variables. */
  within(declaration: Declaration): Usage {
    const usage = new Usage([]);
    usage.#whole = this;
    for (const routine of routinesOf(declaration)) usage.#scan(routine, undefined);
    return usage;
  }

  /** Anything may happen to a variable that was made after this look at the tree. */
  of(variable: Variable): Readonly<VariableUsage> {
    if (this.#whole && variable.role === "package") return this.#whole.of(variable);
    return this.#variables.get(variable) ?? UNKNOWN;
  }

  /** Whether it can change while a routine that uses it is in a call or a wait. */
  isShared(variable: Variable): boolean {
    const { addressed, changed, captured, changedElsewhere } = this.of(variable);
    if (variable.role === "package" && isBundled(variable.object)) return true;
    return addressed || changedElsewhere || (captured && changed);
  }

  #record(variable: Variable): VariableUsage {
    let usage = this.#variables.get(variable);
    if (!usage) this.#variables.set(variable, (usage = everything(false)));
    return usage;
  }

  /** TypeScript cannot assign to an export, but can change its fields and elements. */
  #noteExports(variables: Variable[]): void {
    for (const variable of variables) {
      if (isExported(variable.object!) && isAggregate(variable.type))
        this.#record(variable).changedElsewhere = true;
    }
  }

  #scan(routine: Routine, pkg: Package | undefined): void {
    const own = new Set<Variable>();
    const declare = (variable: Variable | undefined): void => {
      if (variable) this.#record(variable);
      if (variable) own.add(variable);
    };
    [routine.receiver, ...routine.params, ...routine.results].forEach(declare);
    const steps = new Map<Node, Variable[]>();
    inspect(routine.body, (node) => {
      if (node.kind === "for" && !contains(node.post, ({ kind }) => kind === "closure")) {
        for (const step of node.post) steps.set(step, node.init.flatMap(declaredBy));
      }
      for (const variable of declaredBy(node)) declare(variable);
      for (const target of targetsOf(node)) {
        const variable = storageOf(target);
        if (!variable) continue;
        const usage = this.#record(variable);
        usage.mutated ||= target.kind !== "variable" || (node.kind === "assign" && !!node.overwrites);
        if (node.kind === "assign" && node.fresh?.includes(variable)) continue;
        usage.assigned ||= target.kind === "variable";
        usage.changed ||= target.kind !== "variable" || !steps.get(node)?.includes(variable);
        usage.changedElsewhere ||= !own.has(variable);
        usage.assignedByOtherPackage ||=
          variable.role === "package" && variable.object!.pkg !== pkg && !isAggregate(variable.type);
      }
      if (node.kind === "closure") this.#scan(node.routine, pkg);
      else if (node.kind === "variable") {
        const usage = this.#record(node.variable);
        usage.mentions++;
        usage.captured ||= !own.has(node.variable);
      } else if (node.kind === "address") {
        const variable = storageOf(node.operand);
        if (variable) this.#record(variable).addressed = true;
      }
    });
  }
}
