// Type assertions.
import type * as ast from "../../syntax/ast.ts";
import { fail, type Context } from "../context.ts";
import { operand, type Operand } from "../operand.ts";
import { isInterface } from "../predicates.ts";
import { whyImpossibleAssertion } from "../relations/implements.ts";
import { msg } from "../report/message.ts";
import { resolveValueType } from "../type-expr/type-expr.ts";
import { requireValue } from "./expression.ts";

export function checkTypeAssertion(
  ctx: Context,
  expr: ast.TypeAssert,
  base: Operand | undefined,
): Operand | undefined {
  const x = requireValue(ctx, base);
  if (!expr.type) return fail(ctx, expr, "invalid syntax: use of .(type) outside type switch");
  if (!x) return undefined;
  if (x.type.kind === "typeParam") {
    const hint = msg`convert it to an interface first: any(${x.expr}).(${expr.type})`;
    return fail(ctx, x, msg`invalid operation: cannot use type assertion on type parameter value ${x}`, {
      hint,
    });
  }
  if (!isInterface(x.type)) return fail(ctx, x, msg`invalid operation: ${x} is not an interface`);
  const type = resolveValueType(ctx, expr.type);
  const cause = whyImpossibleAssertion(x.type, type);
  if (cause) fail(ctx, expr, msg`impossible type assertion: ${expr}\n\t${cause}`);
  return operand("commaok", expr, type);
}
