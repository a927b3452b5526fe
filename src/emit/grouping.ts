// The parentheses that TypeScript's factory leaves out. Prettier keeps every one of them that changes the meaning.
import ts from "typescript";

const { factory, SyntaxKind } = ts;

const SHIFTS = new Set([
  SyntaxKind.LessThanLessThanToken,
  SyntaxKind.GreaterThanGreaterThanToken,
  SyntaxKind.GreaterThanGreaterThanGreaterThanToken,
]);
const BITWISE = new Set([...SHIFTS, SyntaxKind.AmpersandToken, SyntaxKind.BarToken, SyntaxKind.CaretToken]);

export function operatorOf(node: ts.Node): ts.BinaryOperator | undefined {
  return ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
}

export function isAssignment(operator: ts.SyntaxKind | undefined): boolean {
  return !!operator && operator >= SyntaxKind.FirstAssignment && operator <= SyntaxKind.LastAssignment;
}

function isUnary(node: ts.Expression): boolean {
  return (
    ts.isPrefixUnaryExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node)
  );
}

function needsParentheses(operand: ts.Expression, operator: ts.BinaryOperator, isLeft: boolean): boolean {
  // The type after `as` would swallow an operator such as `<=` or `|`, and so would the body of an arrow.
  if (ts.isAsExpression(operand) || ts.isArrowFunction(operand))
    return operator !== SyntaxKind.CommaToken && (isLeft || !isAssignment(operator));
  const inner = operatorOf(operand);
  if (!inner) return isLeft && operator === SyntaxKind.AsteriskAsteriskToken && isUnary(operand);
  // Bare, `a << b >> (c)` reads as type arguments.
  if (SHIFTS.has(inner) && BITWISE.has(operator)) return true;
  // The factory takes `a * (b * c)` and the like to be associative.
  return !isLeft && inner === operator && !isAssignment(operator);
}

export function binary(
  left: ts.Expression,
  operator: ts.BinaryOperator,
  right: ts.Expression,
): ts.BinaryExpression {
  return factory.createBinaryExpression(
    needsParentheses(left, operator, true) ? factory.createParenthesizedExpression(left) : left,
    operator,
    needsParentheses(right, operator, false) ? factory.createParenthesizedExpression(right) : right,
  );
}

export function construction(
  callee: ts.Expression,
  typeArgs: ts.TypeNode[] | undefined,
  args: ts.Expression[],
): ts.Expression {
  const enclosed = ts.isLeftHandSideExpression(callee)
    ? callee
    : factory.createParenthesizedExpression(callee);
  return factory.createNewExpression(enclosed, typeArgs, args);
}

export function cast(operand: ts.Expression, type: ts.TypeNode): ts.Expression {
  const isLoose = ts.isBinaryExpression(operand) || ts.isArrowFunction(operand);
  return factory.createAsExpression(isLoose ? factory.createParenthesizedExpression(operand) : operand, type);
}
