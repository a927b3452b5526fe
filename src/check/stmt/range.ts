// `for range` statements.
import type * as ast from "../../syntax/ast.ts";
import { fail, requireVersion, type Context } from "../context.ts";
import { declareLocal, initialize, newVariable } from "../decl/variables.ts";
import { assign } from "../expr/assign.ts";
import { checkValue } from "../expr/expression.ts";
import { arrayOf } from "../expr/indexing.ts";
import { identical } from "../identical.ts";
import { valueOperand, type Operand } from "../operand.ts";
import { allBasic, BOOLEAN, INTEGER, isBasic, isInterface, isUntyped, STRING } from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import { whyNoCoreType } from "../report/no-core-type.ts";
import type { Signature, Type } from "../types.ts";
import { coreType } from "../underlying.ts";
import { basicTypes, invalidType, runeType } from "../universe.ts";
import { assignTo, checkTarget } from "./assignment.ts";
import { checkStatement } from "./statement.ts";

/** The context's scope is the one for the iteration variables. */
export function checkRange(ctx: Context, stmt: ast.Range): void {
  const { targets } = stmt;
  const existing = stmt.define ? [] : targets.map((target) => checkTarget(ctx, target));
  const x = checkValue(ctx, stmt.operand);
  const typed = typeOperand(ctx, x, existing.at(0));
  const types = x && typed && iterationTypes(ctx, x, typed.type);
  if (types && targets.length > types.length) {
    const limit = ["no iteration variables", "only one iteration variable"].at(types.length);
    const message = limit
      ? msg`range over ${x} permits ${limit}`
      : "range clause permits at most two iteration variables";
    fail(ctx, targets[types.length], message);
  }
  const sources = targets.map((target, index) => types?.[index] && valueOperand(target, types[index]));
  if (stmt.define) declareTargets(ctx, stmt, sources);
  else existing.forEach((target, index) => assignTo(ctx, target, sources[index]));
  checkStatement(ctx, stmt.body);
}

/** An untyped count takes the type of the variable that it is counted in. */
function typeOperand(ctx: Context, x: Operand | undefined, counter: Type | undefined): Operand | undefined {
  if (!x || !isUntyped(x.type)) return x;
  if (!isBasic(x.type, INTEGER | STRING)) return fail(ctx, x, msg`cannot range over ${x}`);
  const usesCounter = isBasic(x.type, INTEGER) && counter && counter !== invalidType && !isInterface(counter);
  const typed = assign(ctx, x, usesCounter ? counter : undefined, "range clause");
  if (!typed || !usesCounter || allBasic(counter, INTEGER)) return typed;
  return fail(ctx, x, msg`cannot use iteration variable of type ${counter}`);
}

function declareTargets(ctx: Context, stmt: ast.Range, sources: (Operand | undefined)[]): void {
  const variables = stmt.targets.flatMap((target, index) => {
    if (target.kind !== "Ident") return fail(ctx, target, msg`cannot declare ${target}`) ?? [];
    const variable = newVariable(ctx, target);
    initialize(ctx, variable, undefined, sources[index], "range clause");
    return [variable];
  });
  if (variables.every((variable) => variable.name === "_"))
    fail(ctx, stmt, "no new variables on left side of :=");
  for (const variable of variables) declareLocal(ctx, variable);
}

/** `type` is the one that `x` has ended up with. */
function iterationTypes(ctx: Context, x: Operand, type: Type): Type[] | undefined {
  const refuse = (cause?: Text): undefined =>
    fail(ctx, x, msg`cannot range over ${x}${cause ? msg`: ${cause}` : ""}`);
  const core = coreType(type);
  if (!core) return refuse(whyNoCoreType(x.type));
  if (isBasic(core, STRING)) return [basicTypes.int, runeType];
  if (isBasic(core, INTEGER)) {
    requireVersion(ctx, x, 22, msg`cannot range over ${x}:`);
    return [type];
  }
  switch (core.kind) {
    case "slice":
      return [basicTypes.int, core.elem];
    case "map":
      return [core.key, core.elem];
    case "chan":
      return core.direction === "send" ? refuse(msg`receive from send-only channel ${x.type}`) : [core.elem];
    case "signature": {
      requireVersion(ctx, x, 23, msg`cannot range over ${x}:`);
      const yielded = yieldedTypes(core);
      if (typeof yielded === "string") return refuse(`func must be func(yield func(...) bool): ${yielded}`);
      const callback = coreType(core.params[0].type) as Signature;
      return callback.variadic ? refuse(msg`yield func of type ${callback} cannot be variadic`) : yielded;
    }
    default: {
      const array = arrayOf(core);
      return array ? [basicTypes.int, array.elem] : refuse();
    }
  }
}

/** What an iterator yields, or what keeps the function from being one. */
function yieldedTypes(iterator: Signature): Type[] | string {
  if (iterator.params.length !== 1) return "wrong argument count";
  if (iterator.results.length !== 0) return "unexpected results";
  const callback = coreType(iterator.params[0].type);
  if (callback?.kind !== "signature") return "argument is not func";
  if (callback.params.length > 2) return "yield func has too many parameters";
  const result = callback.results.length === 1 ? callback.results[0].type : invalidType;
  if (identical(result, basicTypes.bool)) return callback.params.map((param) => param.type);
  return isBasic(result, BOOLEAN)
    ? "yield func returns user-defined boolean, not bool"
    : "yield func does not return bool";
}
