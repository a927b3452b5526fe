// `range` becomes a counting loop or `for…of`, and loops of Go before 1.22 share their variables.
import type { Type } from "../check/types.ts";
import { runeType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Range } from "../ir/go/statements.ts";
import { binary, builtin, declare, deref, evaluate, integer, temporary, use, zero } from "../ir/make.ts";
import { forSourceWith, type Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import { hasActions } from "../ir/queries.ts";
import type { For, ForOf, Stmt } from "../ir/statements.ts";
import { basicKind, core, elemOf, INT, isAggregate, isString, signatureOf } from "../ir/types.ts";
import { declaredBy, Usage } from "../ir/usage.ts";
import { rewrite, routinesIn } from "../ir/walk.ts";
import type { Desugaring } from "./context.ts";
import { fixValue } from "./spilling.ts";

export function lowerRange({ usage: source }: Desugaring): Step {
  return forSourceWith(["range", "for"], (declaration) => {
    const usage = source.within(declaration);
    for (const routine of routinesIn(declaration)) {
      rewrite(routine, {
        stmt: (stmt) => {
          if (stmt.kind === "range") return new RangeLowering(stmt, usage).lower();
          return stmt.kind === "for" ? settleLoopVariables(stmt, usage) : undefined;
        },
      });
    }
  });
}

function outlivesIteration(variable: Variable, usage: Usage): boolean {
  return usage.of(variable).captured || usage.of(variable).addressed;
}

function settleLoopVariables(loop: For, usage: Usage): Stmt[] {
  const escaping = loop.init.flatMap(declaredBy).filter((variable) => outlivesIteration(variable, usage));
  if (escaping.length > 0 && loop.sharesVariables) return [...loop.init, { ...loop, init: [] }];
  // JavaScript gives each iteration its own binding, but not its own box or struct.
  const stored = escaping.filter((variable) => {
    return usage.of(variable).addressed || isAggregate(variable.type) || variable.type.kind === "typeParam";
  });
  loop.post.unshift(...stored.map((variable): Stmt => ({ kind: "renew", variable, pos: loop.pos })));
  return [loop];
}

class RangeLowering {
  readonly #loop: Range;
  readonly #usage: Usage;
  readonly #before: Stmt[] = [];
  /** Whether the loop's own variables can be declared afresh in each iteration. */
  readonly #declares: boolean;
  readonly #targets: (Expr | undefined)[];

  constructor(loop: Range, usage: Usage) {
    this.#loop = loop;
    this.#usage = usage;
    this.#targets = loop.targets.map((target) => (target.kind === "blank" ? undefined : target));
    const variables = declaredBy(loop);
    const shared = loop.sharesVariables && variables.some((variable) => outlivesIteration(variable, usage));
    if (shared) this.#before.push(...variables.map((variable) => declare(variable, zero(variable.type))));
    this.#declares = loop.define && !shared;
  }

  lower(): Stmt[] {
    const loop = this.#lowerLoop();
    return [...this.#before, loop];
  }

  #lowerLoop(): Stmt {
    const { operand } = this.#loop;
    const shape = core(operand.type);
    const [key, value] = this.#targets;
    if (isString(operand.type)) {
      return key
        ? this.#drawing("runeEntries", operand, [INT, runeType])
        : this.#drawing("runes", operand, [runeType], [value]);
    }
    switch (shape.kind) {
      case "map":
        return this.#drawing("mapEntries", operand, [shape.key, shape.elem]);
      case "chan":
        return this.#drawing("received", operand, [shape.elem]);
      case "signature":
        return this.#drawing(
          "yielded",
          operand,
          signatureOf(shape.params[0].type).params.map((param) => param.type),
        );
      case "basic": {
        const type = operand.kind === "constant" && key && basicKind(key.type) ? key.type : operand.type;
        return this.#counting(this.#fixed({ ...operand, type }, "count"));
      }
      default:
        return this.#overElements(shape.kind === "pointer" ? core(shape.elem) : shape);
    }
  }

  #overElements(list: Type): Stmt {
    const { operand } = this.#loop;
    const [key, value] = this.#targets;
    const indirect = core(operand.type).kind === "pointer";
    if (list.kind === "array" && !value) {
      if (hasActions(operand)) this.#before.push(evaluate(operand));
      return this.#counting(integer(list.length));
    }
    if (!key && value && !indirect) {
      const source =
        list.kind === "array" && operand.kind !== "listLiteral" ? this.#fixed(operand, "items") : operand;
      return this.#drawing("elements", source, [elemOf(list)], [value]);
    }
    const items = this.#fixed(operand, "items");
    const limit = list.kind === "array" ? integer(list.length) : builtin("len", [{ ...items }], INT);
    return this.#counting(limit, (index) => {
      return {
        kind: "index",
        operand: indirect ? deref({ ...items }) : { ...items },
        index,
        type: elemOf(list),
        pos: operand.pos,
      };
    });
  }

  /** The operand is evaluated once. */
  #fixed(operand: Expr, name: string): Expr {
    return fixValue(operand, this.#before, operand.kind === "field" ? undefined : name);
  }

  #counting(limit: Expr, elementAt?: (index: Expr) => Expr): For {
    const { target, body, pos } = this.#loop;
    const [key, value] = this.#targets;
    const own = this.#declares && key?.kind === "variable" ? key.variable : undefined;
    const untouched = own && !this.#usage.of(own).assigned && !this.#usage.of(own).addressed;
    const counter = untouched ? own : temporary("i", limit.type, pos);
    const prologue = this.#bind(
      [untouched ? undefined : key, value],
      [use(counter), elementAt?.(use(counter))],
    );
    const step: Stmt = {
      kind: "assign",
      targets: [use(counter)],
      values: [integer(1, counter.type)],
      operator: "+",
      pos,
    };
    const init = [declare(counter, integer(0, counter.type))];
    return {
      kind: "for",
      target,
      init,
      condition: binary(use(counter), "<", limit),
      post: [step],
      body: [...prologue, ...body],
      pos,
    };
  }

  #drawing(draws: ForOf["draws"], operand: Expr, types: Type[], targets = this.#targets): ForOf {
    const { target, body, pos } = this.#loop;
    const variables = types.map((type, index) => {
      const place = targets[index];
      if (!place) return undefined;
      return this.#declares && place.kind === "variable" ? place.variable : temporary("item", type, pos);
    });
    const prologue = this.#declares
      ? []
      : this.#bind(
          targets,
          variables.map((variable) => variable && use(variable)),
        );
    return { kind: "forOf", target, variables, draws, operand, body: [...prologue, ...body], pos };
  }

  #bind(places: (Expr | undefined)[], given: (Expr | undefined)[]): Stmt[] {
    const targets = places.filter((place) => place !== undefined);
    const values = given.filter((_, index) => places[index] !== undefined) as Expr[];
    const { pos } = this.#loop;
    if (targets.length === 0) return [];
    if (!this.#declares) return [{ kind: "assign", targets, values, pos }];
    const variables = targets.map((place) => (place.kind === "variable" ? place.variable : undefined));
    return [{ kind: "declare", variables, values, pos }];
  }
}
