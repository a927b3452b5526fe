// Checks what every pass relies on: the kinds of node that a stage may leave, targets that can be assigned, variables
// that are declared, jumps that stay inside their statements, and `await` only in `async`. A fault is the compiler's.
import type { Pos } from "../syntax/source.ts";
import type { Routine, Tree, Variable } from "./program.ts";
import type { Stmt } from "./statements.ts";
import { declaredBy } from "./usage.ts";
import { declarationsOf, forEachChild, type Node, routinesOf } from "./walk.ts";

export type NodeKind = Node["kind"];

/** In every dialect. */
export const SHARED: NodeKind[] = [
  "variable",
  "blank",
  "closure",
  "declare",
  "evaluate",
  "return",
  "if",
  "for",
  "block",
  "break",
  "continue",
  "comment",
  "blankLine",
  "clause",
];
/** In every dialect after desugaring. */
export const STRUCTURED: NodeKind[] = ["forOf", "switch", "try"];

/** What the tree may hold after a stage. */
export interface Dialect {
  name: string;
  kinds: ReadonlySet<Node["kind"]>;
  /** Says what else is wrong with a node, if anything. */
  faultOf(node: Node, routine: Routine): string | undefined;
  /** Marks are put on nodes, so none may stand in two places. */
  isTree: boolean;
}

export function verifyTree(tree: Tree, dialect: Dialect): void {
  const seen = new Set<Node>();
  // What a package variable's initialiser declares is in the scope of its module.
  const initializers = declarationsOf(tree).flatMap((found) =>
    found.kind === "var" ? found.routine.body : [],
  );
  const topLevel = new Set(initializers.flatMap(declaredBy));
  for (const declaration of declarationsOf(tree)) {
    for (const routine of routinesOf(declaration)) {
      // A library may wait for its own initialisation.
      const waits = declaration.kind === "code" || declaration.kind === "var";
      new Verifier(dialect, seen, topLevel).routine(waits ? { ...routine, async: true } : routine);
    }
  }
}

class Verifier {
  readonly #dialect: Dialect;
  readonly #seen: Set<Node>;
  readonly #topLevel: Set<Variable>;
  readonly #inScope = new Set<Variable>();
  /** In order of declaration. */
  readonly #declared: Variable[] = [];
  #enclosing: Stmt[] = [];
  #routine!: Routine;

  constructor(dialect: Dialect, seen: Set<Node>, topLevel: Set<Variable>) {
    this.#topLevel = topLevel;
    this.#dialect = dialect;
    this.#seen = seen;
  }

  routine(routine: Routine): void {
    const [outer, enclosing] = [this.#routine, this.#enclosing];
    [this.#routine, this.#enclosing] = [routine, []];
    this.#scoped(() => {
      // Until they are lowered, named results have no declaration.
      const results = this.#dialect.kinds.has("define") ? routine.results : [];
      this.#declare([routine.receiver, ...routine.params, ...results], routine.pos);
      for (const stmt of routine.body) this.#node(stmt);
    });
    [this.#routine, this.#enclosing] = [outer, enclosing];
  }

  #fail(fault: string, pos: Pos): never {
    const message = `in ${this.#routine.name}, the tree is not ${this.#dialect.name}: ${fault}`;
    throw Object.assign(new Error(message), { pos: pos || this.#routine.pos });
  }

  #scoped(check: () => void): void {
    const count = this.#declared.length;
    check();
    for (const variable of this.#declared.splice(count)) this.#inScope.delete(variable);
  }

  #declare(variables: (Variable | undefined)[], pos: Pos): void {
    for (const variable of variables) {
      if (!variable) continue;
      if (this.#inScope.has(variable)) this.#fail(`${variable.name} is declared twice`, pos);
      this.#inScope.add(variable);
      this.#declared.push(variable);
    }
  }

  #use(variable: Variable, pos: Pos): void {
    if (variable.role !== "package" && !this.#inScope.has(variable) && !this.#topLevel.has(variable))
      this.#fail(`${variable.name} is not declared`, pos);
  }

  #list(nodes: Node[], variables: (Variable | undefined)[] = []): void {
    this.#scoped(() => {
      this.#declare(variables, nodes[0]?.pos);
      for (const node of nodes) this.#node(node);
    });
  }

  #node(node: Node): void {
    const { kinds, faultOf, isTree } = this.#dialect;
    const fault = kinds.has(node.kind) ? faultOf(node, this.#routine) : `it has a ${node.kind} node`;
    if (fault) this.#fail(fault, node.pos);
    if (isTree && this.#seen.size === this.#seen.add(node).size)
      this.#fail(`a ${node.kind} node stands in two places`, node.pos);
    const isTarget = "target" in node && !["break", "continue", "goto", "label"].includes(node.kind);
    if (isTarget) this.#enclosing.push(node as Stmt);
    this.#parts(node);
    if (isTarget) this.#enclosing.pop();
  }

  #parts(node: Node): void {
    const visit = (child: Node): void => this.#node(child);
    switch (node.kind) {
      case "variable":
      case "renew":
        return this.#use(node.variable, node.pos);
      case "closure":
        return this.routine(node.routine);
      case "declare":
        // A function literal may call itself, and a variable's own value never names it otherwise.
        this.#declare(node.variables, node.pos);
        return node.values.forEach(visit);
      case "define":
        this.#declare(node.fresh, node.pos);
        return forEachChild(node, visit);
      case "break":
      case "continue": {
        const left = this.#enclosing.find((stmt) => "target" in stmt && stmt.target === node.target);
        if (!left) this.#fail(`a ${node.kind} is outside its statement`, node.pos);
        if (node.kind === "continue" && !["for", "forOf", "range"].includes(left.kind))
          this.#fail("a continue names no loop", node.pos);
        return;
      }
      case "if":
        visit(node.condition);
        return [node.then, node.else].forEach((body) => this.#list(body));
      case "for":
        return this.#scoped(() => {
          node.init.forEach(visit);
          if (node.condition) visit(node.condition);
          [node.body, node.post].forEach((body) => this.#list(body));
        });
      case "forOf":
        visit(node.operand);
        return this.#list(node.body, node.variables);
      case "try":
        this.#list(node.body);
        this.#list(node.handler, [node.caught]);
        return this.#list(node.finalizer);
      case "sequence":
        // The temporaries of a map's key serve its value too.
        return forEachChild(node, visit);
      case "guard":
        return this.#list(node.body, [node.stack]);
      case "schedule":
        if (node.stack) this.#use(node.stack, node.pos);
        return visit(node.closure);
      default:
        return this.#scoped(() => {
          this.#declare(declaredBy(node), node.pos);
          forEachChild(node, visit);
        });
    }
  }
}
