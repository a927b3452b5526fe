// Whether a method does anything with a nil receiver but panic.
import type { Expr } from "../../ir/expressions.ts";
import type { Routine, Tree } from "../../ir/program.ts";
import { acts, mayPanic, staticCallee } from "../../ir/queries.ts";
import { isAggregate } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";

/** `undecided`: the code ran to its end without using the receiver or doing anything that can be seen. */
type Outcome = "panics" | "tolerates" | "undecided";

export class NilTolerance {
  readonly #tree: Tree;
  readonly #known = new Map<Routine, boolean>();

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  tolerates(method: Routine): boolean {
    if (!this.#known.has(method)) {
      this.#known.set(method, true);
      this.#known.set(method, this.#first(method.body, method) !== "panics");
    }
    return this.#known.get(method)!;
  }

  #first(nodes: Node[], method: Routine): Outcome {
    for (const node of nodes) {
      const outcome = this.#outcome(node, method);
      if (outcome !== "undecided") return outcome;
    }
    return "undecided";
  }

  #outcome(node: Node, method: Routine): Outcome {
    const isReceiver = (expr: Expr): boolean => expr.kind === "variable" && expr.variable === method.receiver;
    const optional = (nodes: Node[]): Outcome =>
      this.#first(nodes, method) === "tolerates" ? "tolerates" : "undecided";
    const then = (first: Outcome, next: () => Outcome): Outcome => (first === "undecided" ? next() : first);
    switch (node.kind) {
      case "if":
        return then(this.#outcome(node.condition, method), () => {
          const [yes, no] = [this.#first(node.then, method), this.#first(node.else, method)];
          return yes === "tolerates" || no === "tolerates" ? "tolerates" : yes === no ? yes : "undecided";
        });
      case "for": {
        const head = node.condition ? [...node.init, node.condition] : [...node.init, ...node.body];
        return then(this.#first(head, method), () => optional([...node.body, ...node.post]));
      }
      case "forOf":
        return then(this.#outcome(node.operand, method), () =>
          node.draws === "received" ? "tolerates" : optional(node.body),
        );
      case "switch":
        return then(this.#outcome(node.tag, method), () => {
          return node.clauses.some((clause) => optional([clause]) === "tolerates")
            ? "tolerates"
            : "undecided";
        });
      case "binary":
        if (node.operator !== "&&" && node.operator !== "||") break;
        return then(this.#outcome(node.left, method), () => optional([node.right]));
      case "try":
      case "guard":
        return "tolerates";
      case "address":
        // Pointing to a plain field does not fail by itself.
        if (node.operand.kind === "field" && !isAggregate(node.operand.type)) return "tolerates";
        break;
      case "field":
      case "copy":
        if (node.operand.kind === "deref" && isReceiver(node.operand.operand)) return "panics";
        break;
      case "deref":
        if (isReceiver(node.operand)) return "tolerates";
    }
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    if (node.kind === "assign") {
      if (node.targets.some(({ kind }) => kind === "blank") && node.values.every((value) => !acts(value)))
        return "tolerates";
      // The values come first, and a store through the receiver is then the last thing to happen.
      const stores = node.targets.some(
        (target) => target.kind !== "variable" || target.variable.role === "package",
      );
      return then(this.#first([...node.values, ...node.targets], method), () => {
        return stores || node.targets.some(isReceiver) ? "tolerates" : "undecided";
      });
    }
    return then(this.#first(children, method), () => {
      if (node.kind === "call" && node.callee.kind === "method" && isReceiver(node.callee.receiver)) {
        const callee = this.#tree.routines.get(staticCallee(node.callee)!);
        return callee && !this.tolerates(callee) ? "panics" : "tolerates";
      }
      if (node.kind === "builtin" && node.name === "variadic") return "undecided";
      if (
        node.kind === "builtin" &&
        node.name === "make" &&
        node.args.every(({ kind }) => kind === "constant")
      )
        return "undecided";
      // Another nil pointer gives the same panic.
      const failsOtherwise = mayPanic(node) && node.kind !== "deref";
      const leaves = ["return", "break", "continue", "throw", "schedule"].includes(node.kind);
      const escapes = node.kind === "address" && isReceiver(node.operand);
      return acts(node) || failsOtherwise || leaves || escapes ? "tolerates" : "undecided";
    });
  }
}
