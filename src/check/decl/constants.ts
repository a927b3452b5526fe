// Constant declarations.
import type * as ast from "../../syntax/ast.ts";
import { UNKNOWN } from "../constant/arithmetic.ts";
import { define, fail, type Context } from "../context.ts";
import { assign } from "../expr/assign.ts";
import { checkValue } from "../expr/expression.ts";
import type { Const } from "../objects.ts";
import { CONSTANT_TYPE, isBasic, isInvalid } from "../predicates.ts";
import { msg } from "../report/message.ts";
import { resolveType } from "../type-expr/type-expr.ts";
import { invalidType } from "../universe.ts";

/** Calls `introduce` with the constants of each line, which are worked out on demand. */
export function declareConstants(
  ctx: Context,
  decl: ast.ValueDecl,
  introduce: (constants: Const[]) => void,
): void {
  let source = decl.specs[0];
  for (const [index, spec] of decl.specs.entries()) {
    if (spec.values.length > 0 || spec.type) source = spec;
    const { type, values } = source;
    const isRepeat = source !== spec;
    checkCounts(ctx, spec, source);
    const constants = spec.names.map((ident, position) => {
      const object = define<Const>(ctx, ident, {
        kind: "const",
        name: ident.name,
        pos: ident.pos,
        pkg: ctx.pkg,
        type: invalidType,
        value: UNKNOWN,
        local: ctx.func !== undefined,
        directives: spec.directives,
      });
      ctx.agenda.onDemand([object], () => {
        const inner = {
          ...ctx,
          iota: BigInt(index),
          reporter: isRepeat ? ctx.reporter.movedTo(ident.pos) : ctx.reporter,
        };
        if (position < values.length) evaluate(inner, object, type, values[position]);
      });
      return object;
    });
    introduce(constants);
  }
}

function checkCounts(ctx: Context, spec: ast.ValueSpec, source: ast.ValueSpec): void {
  const { names } = spec;
  const { values } = source;
  if (names.length > values.length)
    fail(ctx, names[values.length], `missing init expr for ${names[values.length].name}`);
  if (names.length >= values.length) return;
  if (source === spec) fail(ctx, values[names.length], msg`extra init expr ${values[names.length]}`);
  else fail(ctx, spec, `extra init expr at ${ctx.reporter.locate(values[names.length].pos)}`);
}

function evaluate(ctx: Context, object: Const, typeExpr: ast.Expr | undefined, expr: ast.Expr): void {
  const type = typeExpr && resolveType(ctx, typeExpr);
  if (type && isInvalid(type)) return;
  if (type && !isBasic(type, CONSTANT_TYPE)) return fail(ctx, typeExpr, msg`invalid constant type ${type}`);
  const x = checkValue(ctx, expr);
  if (x && !x.value) return fail(ctx, x, msg`${x} is not constant`);
  const typed = type ? assign(ctx, x, type, "constant declaration") : x;
  if (!typed?.value) return;
  object.type = type ?? typed.type;
  object.value = typed.value;
}
