// Interface types, and the unions that they and constraints are made of.
import type * as ast from "../../syntax/ast.ts";
import type { Pos } from "../../syntax/source.ts";
import { define, enterScope, fail, requireVersion, type Context } from "../context.ts";
import { identical } from "../identical.ts";
import { memberKey } from "../names.ts";
import type { Func } from "../objects.ts";
import { operand } from "../operand.ts";
import { isInterface, isInvalid } from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { termCovers, typeSetOf, typeSetOfElement } from "../type-set.ts";
import type { Interface, Term, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { comparableType, invalidType } from "../universe.ts";
import { forbidEndlessInterface } from "./restrictions.ts";
import { resolveSignature } from "./signature.ts";
import { resolveType } from "./type-expr.ts";

const MAX_UNION_TERMS = 100;

export function resolveInterface(ctx: Context, expr: ast.InterfaceType): Interface {
  const iface: Interface = { kind: "interface", methods: [], embedded: [] };
  const embeddedExprs: ast.Expr[] = [];
  if (expr.elements.length > 0) forbidEndlessInterface(ctx, expr, iface);
  for (const { names, type } of expr.elements) {
    if (names.length === 0 || type.kind !== "FuncType") {
      iface.embedded.push(resolveElement(ctx, type, "term cannot be a type parameter"));
      embeddedExprs.push(type);
      continue;
    }
    const [{ name, pos }] = names;
    const signature = resolveSignature(enterScope(ctx), type);
    const method = define<Func>(ctx, names[0], { kind: "func", name, pos, pkg: ctx.pkg, type: signature });
    if (name === "_") fail(ctx, pos, "methods must have a unique non-blank name");
    else iface.methods.push(method);
  }
  if (expr.elements.length > 0) ctx.agenda.later(expr, () => checkElements(ctx, iface, embeddedExprs));
  return iface;
}

function checkElements(ctx: Context, iface: Interface, embeddedExprs: ast.Expr[]): void {
  const seen = new Map<string, { method: Func; pos: Pos }>();
  const add = (method: Func, pos: Pos, mayRepeat: boolean): void => {
    const earlier = seen.get(memberKey(method));
    if (!earlier) seen.set(memberKey(method), { method, pos });
    else if (!mayRepeat || !identical(earlier.method.type, method.type)) {
      const related = [{ pos: earlier.pos, message: `other declaration of method ${method.name}` }];
      fail(ctx, pos, `duplicate method ${method.name}`, { related });
    }
  };
  for (const method of iface.methods) add(method, method.pos, false);
  for (const [index, type] of iface.embedded.entries()) {
    const expr = embeddedExprs[index];
    for (const method of typeSetOfElement(type).methods) add(method, expr.pos, ctx.file.goVersion >= 14);
    if (isInterface(type) || isInvalid(type)) continue;
    const what = type.kind === "union" ? "interface element" : "non-interface type";
    requireVersion(ctx, expr, 18, msg`embedding ${what} ${type}`);
  }
}

/** A constraint or something embedded in an interface: a type, or a union of terms. */
export function resolveElement(ctx: Context, expr: ast.Expr, typeParamFault: string): Type {
  const termExprs: ast.Expr[] = [];
  let rest = expr;
  for (; rest.kind === "Binary" && rest.operator === "|"; rest = rest.left) termExprs.push(rest.right);
  termExprs.push(rest);
  termExprs.reverse();
  if (termExprs.length > MAX_UNION_TERMS) {
    const message = `cannot handle more than ${MAX_UNION_TERMS} union terms (implementation limitation)`;
    return fail(ctx, termExprs[MAX_UNION_TERMS], message) ?? invalidType;
  }
  const terms = termExprs.map((each) =>
    resolveTerm(ctx, each, termExprs.length > 1 ? "term cannot be a type parameter" : typeParamFault),
  );
  if (terms.length === 1 && !terms[0].tilde) return terms[0].type;
  if (terms.some((term) => term.type === invalidType)) return invalidType;
  ctx.agenda.later(expr, () => {
    for (const [index, term] of terms.entries()) {
      const fault = termFault(term, terms.slice(0, index));
      if (fault) fail(ctx, termExprs[index], fault);
    }
  });
  const union: Type = { kind: "union", terms };
  ctx.info.types.set(expr, operand("type", expr, union));
  return union;
}

function resolveTerm(ctx: Context, expr: ast.Expr, typeParamFault: string): Term {
  const tilde = expr.kind === "Unary" && expr.operator === "~";
  const typeExpr = tilde ? expr.operand : expr;
  const type = resolveType(ctx, typeExpr);
  if (type.kind !== "typeParam") return { tilde, type };
  fail(ctx, typeExpr, tilde ? msg`type in term ${expr} cannot be a type parameter` : typeParamFault);
  return { tilde, type: invalidType };
}

function termFault(term: Term, earlier: Term[]): Text | undefined {
  const { tilde, type } = term;
  const under = underlying(type);
  if (isInvalid(type)) return undefined;
  if (tilde && under.kind === "interface") return msg`invalid use of ~ (${type} is an interface)`;
  if (tilde && !identical(under, type)) return msg`invalid use of ~ (underlying type of ${type} is ${under})`;
  if (under.kind === "interface") {
    if (typeSetOf(under).methods.length > 0)
      return msg`cannot use ${type} in union (${type} contains methods)`;
    if (type === comparableType) return "cannot use comparable in union";
    return typeSetOf(under).comparable
      ? msg`cannot use ${type} in union (${type} embeds comparable)`
      : undefined;
  }
  const overlap = earlier.find(
    (other) => !isInterface(other.type) && (termCovers(other, term) || termCovers(term, other)),
  );
  return (
    overlap &&
    msg`overlapping terms ${{ kind: "union", terms: [term] }} and ${{ kind: "union", terms: [overlap] }}`
  );
}
