// JavaScript nodes of the tree as factory nodes. The factory and `grouping.ts` add the parentheses.
import ts from "typescript";
import type { Expr } from "../ir/expressions.ts";
import type { ArrayLiteral, Cast, Invoke, ObjectLiteral, Prefix } from "../ir/js/expressions.ts";
import { typeParamsOf, typeParamsOfFunc } from "../ir/types.ts";
import { markedPure, withNotes } from "./comments.ts";
import { dottedValue } from "./context.ts";
import type { Emitter } from "./emitter.ts";
import { emitArrow } from "./functions.ts";
import { binary, cast, construction } from "./grouping.ts";
import { emitLiteral } from "./literals.ts";
import { propertyName, propertyOf } from "./properties.ts";

const { factory, SyntaxKind } = ts;

const OPERATORS = new Map<string, ts.BinaryOperator>([["instanceof", SyntaxKind.InstanceOfKeyword]]);
for (let kind: number = SyntaxKind.CommaToken; kind <= SyntaxKind.LastAssignment; kind++) {
  OPERATORS.set(ts.tokenToString(kind) ?? "", kind);
}

export function emitExpr(emitter: Emitter, expr: Expr): ts.Expression {
  const { context } = emitter;
  const path = context.pathOf(expr);
  if (path) return dottedValue(path);
  const emit = (child: Expr): ts.Expression => emitExpr(emitter, child);
  switch (expr.kind) {
    case "variable":
      return factory.createIdentifier(context.locals.of(expr.variable));
    case "literal":
      return emitLiteral(expr);
    case "this":
      return factory.createThis();
    case "blank":
      return factory.createOmittedExpression();
    case "member":
      return propertyOf(emit(expr.operand), expr.name);
    case "invoke":
      return emitInvoke(emitter, expr);
    case "infix": {
      const { left, operator, right } = expr;
      return binary(
        emit(left),
        OPERATORS.get(operator)!,
        right.kind === "literal" ? emitLiteral(right, operator !== "=") : emit(right),
      );
    }
    case "prefix":
      return emitPrefixed(emitter, expr);
    case "postfix":
      return (expr.operator === "++" ? factory.createPostfixIncrement : factory.createPostfixDecrement)(
        emit(expr.operand),
      );
    case "array":
      return emitArray(emitter, expr);
    case "object":
      return emitObject(emitter, expr);
    case "closure":
      return emitArrow(emitter, expr.routine);
    case "cast":
      return context.typed ? emitCast(emitter, expr) : emit(expr.operand);
    case "nonNull":
      if (expr.enforced)
        return factory.createCallExpression(dottedValue(context.runtimePath("notNil")), undefined, [
          emit(expr.operand),
        ]);
      return context.typed ? factory.createNonNullExpression(emit(expr.operand)) : emit(expr.operand);
    default:
      throw Object.assign(new Error(`a ${expr.kind} expression was not lowered`), { pos: expr.pos });
  }
}

/** Only JavaScript that is run as it is has a use for the library's frames. */
function needsMark({ context }: Emitter, { openPos, frames }: Invoke): boolean {
  return !!openPos && (context.movesTo(openPos) || (!!frames && !context.typed));
}

function emitPrefixed(emitter: Emitter, { operator, operand }: Prefix): ts.Expression {
  // Once the callee has waited, an engine places its caller at the `await`.
  const call = operator === "await" && operand.kind === "invoke" ? operand : undefined;
  const isMarked = call && needsMark(emitter, call);
  const makers = {
    "-": factory.createPrefixMinus,
    "!": factory.createLogicalNot,
    "~": factory.createBitwiseNot,
    typeof: factory.createTypeOfExpression,
    void: factory.createVoidExpression,
    await: factory.createAwaitExpression,
    "...": factory.createSpreadElement,
  };
  const node = makers[operator](emitExpr(emitter, operand));
  if (isMarked) emitter.context.mark(node, call.openPos!, call.frames);
  return node;
}

function emitCast(emitter: Emitter, { operand, type, nonNil, viaUnknown }: Cast): ts.Expression {
  const value = emitExpr(emitter, operand);
  const loosened = viaUnknown ? cast(value, factory.createKeywordTypeNode(SyntaxKind.UnknownKeyword)) : value;
  const blocks = operand.kind === "variable" && operand.type === type ? operand.variable.blocks : undefined;
  return cast(loosened, emitter.types.type(type, nonNil, blocks));
}

function emitInvoke(emitter: Emitter, call: Invoke): ts.Expression {
  const callee = emitExpr(emitter, call.callee);
  // An engine places a method's call at its name.
  if (call.openPos && call.callee.kind === "closure" && !emitter.context.typed)
    emitter.context.markAfter(callee, call.openPos);
  else if (needsMark(emitter, call))
    emitter.context.mark(
      ts.isPropertyAccessExpression(callee) ? callee.name : callee,
      call.openPos!,
      call.frames,
    );
  const args = call.args.map((arg, index) =>
    withNotes(
      emitExpr(emitter, arg),
      call.notes?.[index] && {
        ...call.notes[index],
        blankBefore: false,
        leading: call.notes[index].leading.filter(Boolean),
      },
    ),
  );
  const typeArgs = emitter.context.typed ? emitTypeArguments(emitter, call) : undefined;
  const node = call.construct
    ? construction(callee, typeArgs, args)
    : factory.createCallExpression(callee, typeArgs, args);
  return call.pure ? markedPure(node) : node;
}

function emitTypeArguments(
  { types }: Emitter,
  { typeArgs, generic, callee, nonNil }: Invoke,
): ts.TypeNode[] | undefined {
  if (!typeArgs?.length) return undefined;
  // A descriptor's method takes the type of its result.
  if (!generic)
    return typeArgs.map((type) =>
      types.type(type, callee.kind === "member" && (callee.name === "box" || nonNil)),
    );
  const { object } = generic;
  const params = object.kind === "typeName" ? typeParamsOf(object) : typeParamsOfFunc(object);
  const nodes = types.typeArguments(params.slice(-typeArgs.length), typeArgs);
  return nodes.length > 0 ? nodes : undefined;
}

/** Comments need lines of their own. */
function isMultiline({ multiline, notes }: ArrayLiteral | ObjectLiteral): boolean {
  return (
    !!notes?.some((note) => note && (note.leading.length > 0 || note.trailing || note.blankBefore)) ||
    !!multiline
  );
}

function emitArray(emitter: Emitter, array: ArrayLiteral): ts.Expression {
  const values = array.values.slice(0, array.values.findLastIndex((value) => value.kind !== "blank") + 1);
  const elements = values.map((value, index) => withNotes(emitExpr(emitter, value), array.notes?.[index]));
  return factory.createArrayLiteralExpression(elements, isMultiline(array));
}

function emitObject(emitter: Emitter, object: ObjectLiteral): ts.Expression {
  const properties = object.values.map((value, index): ts.ObjectLiteralElementLike => {
    if (value.kind === "prefix" && value.operator === "...")
      return factory.createSpreadAssignment(emitExpr(emitter, value.operand));
    const name = object.names[index];
    const node = emitExpr(emitter, value);
    if (ts.isIdentifier(node) && node.text === name) return factory.createShorthandPropertyAssignment(name);
    return factory.createPropertyAssignment(
      typeof name === "number" ? factory.createNumericLiteral(name) : propertyName(name),
      node,
    );
  });
  return factory.createObjectLiteralExpression(
    properties.map((property, index) => withNotes(property, object.notes?.[index])),
    isMultiline(object),
  );
}
