import { toBigInt } from "../check/constant/convert.ts";
import { lookupMember, type Member } from "../check/lookup.ts";
import type { Var } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type * as ast from "../syntax/ast.ts";
import type { Expr, Notes } from "../ir/expressions.ts";
import type { StructLiteral } from "../ir/go/expressions.ts";
import { core } from "../ir/types.ts";
import { buildExpr } from "./expressions.ts";
import type { Scope } from "./scope.ts";

export function buildComposite(scope: Scope, node: ast.CompositeLit, type: Type): Expr {
  const shape = core(type);
  const { pos, elements } = node;
  // An element of `[]*T{{…}}` stands for `&T{…}`.
  if (shape.kind === "pointer")
    return { kind: "address", operand: buildComposite(scope, node, shape.elem), type, pos };

  const notes: Notes[] = [];
  const values: Expr[] = [];
  for (const element of elements) {
    const [, around] = scope.comments.around(element, () => {
      if (element.kind === "KeyValue" && shape.kind === "map") values.push(buildExpr(scope, element.key));
      values.push(buildExpr(scope, element.kind === "KeyValue" ? element.value : element));
    });
    notes.push(around);
  }
  const multiline =
    elements.length > 0 && scope.comments.spansLines({ pos: node.openPos, end: elements[0].pos });
  const listed = { notes, multiline, type, pos };
  const keyed = elements.some((element) => element.kind === "KeyValue");

  if (shape.kind === "map") return { kind: "mapLiteral", entries: values, ...listed };
  if (shape.kind === "struct") {
    const fields = keyed
      ? keyedFields(scope, elements, shape)
      : { fields: shape.fields.slice(0, values.length) };
    return { kind: "structLiteral", ...fields, values, keyed, ...listed };
  }
  return { kind: "listLiteral", values, indices: keyed ? indicesOf(scope, elements) : undefined, ...listed };
}

function keyedFields(
  scope: Scope,
  elements: ast.Expr[],
  struct: Type,
): Pick<StructLiteral, "fields" | "paths"> {
  const members = elements.map((element) => {
    const { name, pkg } = scope.info.uses.get((element as ast.KeyValue).key as ast.Ident)!;
    return lookupMember(struct, name, pkg) as Member;
  });
  const fields = members.map(({ object }) => object as Var);
  const paths = members.map(({ path }) => path);
  return paths.some((path) => path.length > 0) ? { fields, paths } : { fields };
}

function indicesOf(scope: Scope, elements: ast.Expr[]): number[] {
  let next = 0;
  return elements.map((element) => {
    if (element.kind === "KeyValue") next = Number(toBigInt(scope.info.types.get(element.key)!.value!));
    return next++;
  });
}
