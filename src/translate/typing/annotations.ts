// Marks the declarations whose type TypeScript would infer wrongly from the value alone.
import { identical } from "../../check/identical.ts";
import { isInterface, isUntyped } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import { eachRoutine, type Step } from "../../ir/pass.ts";
import type { Variable } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import type { Declare } from "../../ir/statements.ts";
import {
  core,
  isAggregate,
  isEmptyInterface,
  isInteger,
  isNullable,
  isString,
  partsOf,
} from "../../ir/types.ts";
import { inspect } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import type { Lowering } from "../context.ts";

export function markAnnotations(lowering: Lowering): Step {
  return eachRoutine((routine) => {
    inspect(routine.body, (node) => {
      if (node.kind === "declare") node.annotated = needsAnnotation(node, lowering);
    });
  });
}

function needsAnnotation({ variables, values: [value] }: Declare, { usage, tree }: Lowering): boolean {
  if (!value) return true;
  const mayBecomeNil = (variable: Variable): boolean =>
    isNullable(variable.type) && !variable.nonNil && usage.of(variable).assigned;
  const callee = value.kind === "call" ? staticCallee(value.callee) : undefined;
  const neverNil = (index: number): boolean =>
    !!callee && (tree.routines.get(callee)?.nonNilResults?.[index] ?? !!directive(callee, "nonnil"));
  if (variables.length > 1) {
    return variables.some((variable, index) => {
      if (!variable) return false;
      return (
        (mayBecomeNil(variable) && neverNil(index)) ||
        (isInterface(variable.type) && !identical(variable.type, partsOf(value.type)[index]))
      );
    });
  }
  const variable = variables[0]!;
  if (variable.holds) return false;
  // The type of `this` is narrower than its class.
  if (value.kind === "variable" && value.variable.role === "receiver" && usage.of(variable).assigned)
    return true;
  if (mayBeHashMap(variable.type) && value.kind !== "call" && usage.of(variable).assigned) return true;
  // `unknown ?? null` is narrower than `unknown`.
  if (value.kind === "mapIndex" && isEmptyInterface(variable.type) && usage.of(variable).assigned)
    return true;
  if (variable.object?.kind === "const")
    return !isUntyped(variable.object.type) && variable.type.kind === "named";
  if (core(variable.type).kind === "signature" && usage.of(variable).assigned) return true;
  if (
    mayBecomeNil(variable) &&
    (value.nonNil || neverNil(0) || value.kind === "variable" || value.kind === "field")
  )
    return true;
  return hidesType(value);
}

function mayBeHashMap(type: Type): boolean {
  const shape = core(type);
  return shape.kind === "map" && !isInteger(shape.key) && !isString(shape.key);
}

function hidesType(value: Expr): boolean {
  switch (value.kind) {
    case "zero":
      return core(value.type).kind !== "basic" && !isAggregate(value.type)
        ? core(value.type).kind !== "typeParam"
        : isAnonymous(value);
    case "convert":
      return (
        isInterface(value.type) ||
        value.type.kind === "struct" ||
        (value.type.kind === "named" &&
          core(value.operand.type).kind !== "struct" &&
          hidesType(value.operand))
      );
    case "structLiteral":
      return isAnonymous(value);
    case "builtin":
      return value.name === "new" && hidesType(value.args[0]) && isAggregate(value.args[0].type);
    case "address":
    case "copy":
      return hidesType(value.operand);
    default:
      return false;
  }
}

function isAnonymous({ type }: Expr): boolean {
  return type.kind === "struct" || (type.kind === "basic" && type.basic === "unsafe.Pointer");
}
