// `User{ID: 1}`, where an embedded `Base` declares `ID`, becomes `User{Base: Base{ID: 1}}`.
import type { Var } from "../check/objects.ts";
import type { Expr, Notes } from "../ir/expressions.ts";
import type { StructLiteral } from "../ir/go/expressions.ts";
import { sequence } from "../ir/make.ts";
import { forSourceWith, rewriting, type Step } from "../ir/pass.ts";
import { hasActions } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { spillActions } from "./spilling.ts";

interface Element {
  /** From the literal's own field down to the one that the key names. */
  path: Var[];
  value: Expr;
  notes?: Notes;
}

export function lowerPromotedKeys(): Step {
  return forSourceWith(
    ["structLiteral"],
    rewriting({ expr: (expr) => (expr.kind === "structLiteral" && expr.paths ? lower(expr) : undefined) }),
  );
}

function lower({ paths, fields, values, notes, ...literal }: StructLiteral): Expr {
  const elements = fields.map((field, index): Element => {
    return { path: [...paths![index], field], value: values[index], notes: notes?.[index] };
  });
  const steps: Stmt[] = [];
  const acting = elements.filter(({ value }) => hasActions(value));
  // Calls run in the order of the source, even where nesting brings later elements forward.
  if (
    inNestedOrder(elements)
      .filter((element) => acting.includes(element))
      .some((element, index) => element !== acting[index])
  )
    for (const element of acting) element.value = spillActions(element.value, steps);
  return sequence(steps, nested(elements, literal, 0));
}

function groupedByField(elements: Element[], depth: number): Element[][] {
  const fields = new Set(elements.map(({ path }) => path[depth]));
  return [...fields].map((field) => elements.filter(({ path }) => path[depth] === field));
}

function endsAt(group: Element[], depth: number): boolean {
  return group[0].path.length === depth + 1;
}

function inNestedOrder(elements: Element[], depth = 0): Element[] {
  return groupedByField(elements, depth).flatMap((group) =>
    endsAt(group, depth) ? group : inNestedOrder(group, depth + 1),
  );
}

function nested(elements: Element[], literal: Omit<StructLiteral, "fields" | "values">, depth: number): Expr {
  const groups = groupedByField(elements, depth);
  const fields = groups.map((group) => group[0].path[depth]);
  const values = groups.map((group, index) =>
    endsAt(group, depth)
      ? group[0].value
      : nested(group, { ...literal, type: fields[index].type }, depth + 1),
  );
  const notes = groups.map((group) => (endsAt(group, depth) ? group[0].notes : undefined));
  return { ...literal, fields, values, notes };
}
