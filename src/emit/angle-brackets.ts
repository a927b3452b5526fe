// TypeScript reads `f(x < lo, x > (a + b) / 2)` as a call of `x<lo, x>`. Its parser recovers from errors as it tries,
// so `f(a << 2, c > (d))` is taken for type arguments too, and so is a `>` after which prettier breaks the line.
// Parentheses alone are no cure, because prettier drops them. So a `<` or `<<` that some later `>` might close is
// written in a form whose parentheses are required.
import ts from "typescript";
import { binary, cast, isAssignment, operatorOf } from "./grouping.ts";

const { factory, SyntaxKind } = ts;

/** How many angle brackets an operator may close. */
const CLOSES = new Map([
  [SyntaxKind.GreaterThanToken, 1],
  [SyntaxKind.GreaterThanGreaterThanToken, 2],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, 3],
]);

/** No attempt at a type gets past these. */
const ENDS_TYPES = new Set([
  SyntaxKind.PlusToken,
  SyntaxKind.SlashToken,
  SyntaxKind.PercentToken,
  SyntaxKind.CaretToken,
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanEqualsToken,
]);

interface Opener {
  node: ts.BinaryExpression;
  isShift: boolean;
  /** How many lists it is in. In a deeper one, anything may pass for a parameter or an element. */
  depth: number;
  /** Whether the scan has passed its right operand. */
  isComplete: boolean;
}

/** Goes through code in the order of its text. */
class Scan {
  readonly ambiguous = new Map<ts.Node, Opener>();
  #open: Opener[] = [];
  #depth = 0;

  readonly visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) return;
    if (ts.isTypeParameterDeclaration(node)) this.#typeArguments();
    else if (ts.isTypeNode(node)) this.#type(node);
    else if (ts.isBinaryExpression(node)) this.#binary(node);
    else if (ts.isParenthesizedExpression(node)) {
      const operator = operatorOf(node.expression);
      this.#enclosed([node.expression], operator === SyntaxKind.CommaToken || isAssignment(operator));
    } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      // After `new`, parentheses pass for the parameters of a constructor type.
      if (ts.isNewExpression(node)) this.#enclosed([node.expression]);
      else this.visit(node.expression);
      if (node.typeArguments) this.#typeArguments();
      // No type goes on with `(`, but `<<` starts a function type, which does.
      if (ts.isCallExpression(node) && !this.#open.some(({ isShift }) => isShift)) this.#endTypes();
      this.#enclosed(node.arguments ?? []);
    } else if (ts.isArrayLiteralExpression(node)) this.#enclosed(node.elements);
    else if (ts.isObjectLiteralExpression(node) || (!ts.isExpression(node) && !isListed(node)))
      ts.forEachChild(node, this.#visitApart);
    else ts.forEachChild(node, this.visit);
  };

  readonly #visitApart = (node: ts.Node): void => this.#enclosed([node]);

  /** What opens inside brackets cannot be closed outside them. */
  #enclosed(nodes: readonly ts.Node[], isList = true): void {
    const outer = this.#open;
    this.#depth += Number(isList);
    nodes.forEach(this.visit);
    this.#depth -= Number(isList);
    if (this.#open !== outer) this.#open = this.#open.filter((opener) => outer.includes(opener));
  }

  #endTypes(): void {
    if (this.#open.length > 0) this.#open = this.#open.filter(({ depth }) => depth < this.#depth);
  }

  #close(count: number): void {
    // The second bracket of `<<` is open only to a `>` in the same list as the shift.
    const brackets = this.#open.reduce(
      (sum, { isShift, isComplete }) => sum + (isShift && isComplete ? 2 : 1),
      0,
    );
    if (brackets < count) return;
    for (const opener of this.#open) this.ambiguous.set(opener.node, { ...opener });
    this.#open = [];
  }

  #type(node: ts.Node): void {
    if (this.#open.length === 0) return;
    if (ts.isTypeReferenceNode(node) && node.typeArguments) this.#typeArguments();
    else ts.forEachChild(node, (child) => this.#type(child));
  }

  /** Where it takes code for parameters, the parser skips a true `<` and then finds its `>`. */
  #typeArguments(): void {
    if (this.#open.some(({ isShift, depth }) => isShift || depth < this.#depth)) this.#close(1);
  }

  #binary(node: ts.BinaryExpression): void {
    this.visit(node.left);
    const operator = node.operatorToken.kind;
    const isShift = operator === SyntaxKind.LessThanLessThanToken;
    if (isShift || operator === SyntaxKind.LessThanToken) {
      const opener = { node, isShift, depth: this.#depth, isComplete: false };
      this.#open = [...this.#open, opener];
      this.visit(node.right);
      opener.isComplete = true;
      return;
    }
    if (ENDS_TYPES.has(operator)) this.#endTypes();
    else if (CLOSES.has(operator)) this.#close(CLOSES.get(operator)!);
    this.visit(node.right);
  }
}

/** Whether only a comma parts it from the code that follows. */
function isListed(node: ts.Node): boolean {
  return ts.isVariableDeclarationList(node) || ts.isVariableDeclaration(node) || ts.isParameter(node);
}

function guarded(node: ts.BinaryExpression, { isShift, isComplete }: Opener): ts.Expression {
  // The `>` is in its own operand, so something that is no type has to come between them.
  if (!isComplete) {
    const operand = binary(factory.createTrue(), SyntaxKind.AmpersandAmpersandToken, node.right);
    return factory.updateBinaryExpression(node, node.left, node.operatorToken, operand);
  }
  const enclosed = isShift
    ? factory.createNonNullExpression(node)
    : cast(node, factory.createKeywordTypeNode(SyntaxKind.BooleanKeyword));
  return ts.moveSyntheticComments(enclosed, node);
}

/** An operand may have become a cast. */
function regrouped(node: ts.BinaryExpression): ts.Expression {
  const { left, right } = binary(node.left, node.operatorToken.kind, node.right);
  return factory.updateBinaryExpression(node, left, node.operatorToken, right);
}

export function withoutFalseTypeArguments(statement: ts.Statement): ts.Statement {
  const { visit, ambiguous } = new Scan();
  visit(statement);
  if (ambiguous.size === 0) return statement;
  const rewrite = (node: ts.Node): ts.Node => {
    const visited = ts.visitEachChild(node, rewrite, undefined);
    const rewritten = visited !== node && ts.isBinaryExpression(visited) ? regrouped(visited) : visited;
    const opener = ambiguous.get(node);
    return opener ? guarded(rewritten as ts.BinaryExpression, opener) : rewritten;
  };
  return rewrite(statement) as ts.Statement;
}
