// Finds generic code that would need endlessly many instances, such as an f[T] that calls f[*T].
import { msg } from "../report/message.ts";
import type { Place, Reporter } from "../report/reporter.ts";
import { partsOf } from "../type-parts.ts";
import type { Type, TypeParam } from "../types.ts";

/** One parameter is used in the argument for another. */
interface Edge {
  to: TypeParam;
  argument: Type;
  /** The argument is more than the bare parameter. */
  grows: boolean;
  at: Place;
}

export class TypeParamFlow {
  readonly #edges = new Map<TypeParam, Edge[]>();
  readonly #declared = new Map<TypeParam, TypeParam>();

  /** A method's copy of its receiver's parameter gets whatever the type's own parameter gets. */
  addReceiverParam(copy: TypeParam, declared: TypeParam): void {
    this.#declared.set(copy, declared);
  }

  addArgument(to: TypeParam, argument: Type, at: Place): void {
    const visit = (part: Type): void => {
      if (part.kind === "typeParam") {
        const from = this.#declared.get(part) ?? part;
        const edges = this.#edges.get(from) ?? [];
        edges.push({ to, argument, grows: part !== argument, at });
        this.#edges.set(from, edges);
      }
      // A type declared in a generic function is a different type in each instance of it.
      if (part.kind === "named") part.object.outerTypeParams?.forEach(visit);
      partsOf(part).forEach(visit);
    };
    visit(argument);
  }

  reportCycle(reporter: Reporter): void {
    for (const [from, edges] of this.#edges) {
      const edge = edges.find(({ grows, to }) => grows && this.#reaches(to, from));
      if (!edge) continue;
      const related = [{ pos: edge.at, message: msg`${edge.to} instantiated as ${edge.argument}` }];
      return reporter.error(edge.to.object, "instantiation cycle", { related });
    }
  }

  #reaches(start: TypeParam, goal: TypeParam): boolean {
    const reached = new Set([start]);
    for (const param of reached) for (const edge of this.#edges.get(param) ?? []) reached.add(edge.to);
    return reached.has(goal);
  }
}
