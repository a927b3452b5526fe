import type * as ast from "../ast.ts";
import type { Pos } from "../source.ts";
import type { Token } from "../tokens.ts";
import type { Action, ActionContext } from "./context.ts";

/** A selector, index or argument list, waiting for what it follows. */
type Suffix = (operand: ast.Expr) => ast.Expr;

const PRECEDENCE = new Map(
  ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^"].flatMap((operators, level) =>
    operators.split(" ").map((operator) => [operator, level] as const),
  ),
);

function foldByPrecedence(
  at: ActionContext,
  first: ast.Expr,
  operators: Token[],
  rest: ast.Expr[],
): ast.Expr {
  const { tokens } = at;
  let next = 0;
  function fold(left: ast.Expr, lowest: number): ast.Expr {
    while (next < operators.length) {
      const operator = tokens.spelling(operators[next]) as ast.BinaryOperator;
      const level = PRECEDENCE.get(operator)!;
      if (level < lowest) break;
      const operatorPos = tokens.pos(operators[next]);
      const right = fold(rest[next++], level + 1);
      left = { kind: "Binary", pos: left.pos, end: right.end, operator, operatorPos, left, right };
    }
    return left;
  }
  return fold(first, 0);
}

function arrowAfter({ tokens, first }: ActionContext, chanPos: Pos): Pos {
  let token = first;
  while (tokens.pos(token) <= chanPos) token++;
  return tokens.pos(token);
}

/** An arrow before a channel type belongs to the type, and pushes any arrow after `chan` on to the element. */
function receiveOnly(at: ActionContext, pos: Pos, type: ast.ChanType): ast.ChanType {
  let { elem } = type;
  if (type.direction === "receive") at.syntaxError(type.pos, "unexpected <-, expected chan");
  else if (type.direction === "send") {
    if (elem.kind === "ChanType") elem = receiveOnly(at, arrowAfter(at, type.pos), elem);
    else at.syntaxError(elem.pos, `unexpected ${at.quote(elem)}, expected chan`);
  }
  return { kind: "ChanType", pos, end: type.end, direction: "receive", elem };
}

function applyPrefix(at: ActionContext, token: Token, operand: ast.Expr): ast.Expr {
  const operator = at.tokens.spelling(token) as ast.UnaryOperator | "*";
  const pos = at.tokens.pos(token);
  if (operator === "*") return { kind: "Star", pos, end: operand.end, operand };
  if (operator === "<-" && operand.kind === "ChanType") return receiveOnly(at, pos, operand);
  return { kind: "Unary", pos, end: operand.end, operator, operand };
}

function typedLiteral(type: ast.Expr, literal: ast.CompositeLit | undefined): ast.Expr {
  if (!literal) return type;
  literal.pos = type.pos;
  literal.type = type;
  return literal;
}

export const expressionActions = {
  ExpressionList(_at, first: ast.Expr, _commas: Token[], rest: ast.Expr[]): ast.Expr[] {
    return [first, ...rest];
  },
  BinaryExpr(at, first: ast.Expr, operators: Token[], rest: ast.Expr[]): ast.Expr {
    if (rest.length === 0) return first;
    at.limitChain(rest.length + 1, "operands in one expression");
    return foldByPrecedence(at, first, operators, rest);
  },
  PrefixedExpr(at, operators: Token[], operand: ast.Expr): ast.Expr {
    return operators.reduceRight((inner, operator) => applyPrefix(at, operator, inner), operand);
  },
  PrimaryExpr(at, operand: ast.Expr, suffixes: Suffix[]): ast.Expr {
    at.limitChain(suffixes.length, "selectors and calls in a row");
    for (const suffix of suffixes) operand = suffix(operand);
    return operand;
  },

  NamedOperand(
    _at,
    name: ast.Ident,
    selector?: Suffix,
    index?: Suffix,
    literal?: ast.CompositeLit,
  ): ast.Expr {
    const qualified = selector ? selector(name) : name;
    return typedLiteral(index ? index(qualified) : qualified, literal);
  },
  ParenExpr(at, _open: Token, operand: ast.Expr, _close: Token, literal?: ast.CompositeLit): ast.Paren {
    if (literal) at.syntaxError(literal.pos, "cannot parenthesize type in composite literal");
    return { kind: "Paren", pos: at.pos, end: at.end, operand };
  },
  FunctionLit(at, type: ast.FuncType, body?: ast.Block): ast.Expr {
    return body ? { kind: "FuncLit", pos: at.pos, end: at.end, type, body } : type;
  },
  CompositeLit(_at, type: ast.Expr, literal?: ast.CompositeLit): ast.Expr {
    return typedLiteral(type, literal);
  },
  LiteralValue({ pos, end }, _open: Token, elements: ast.Expr[]): ast.CompositeLit {
    return { kind: "CompositeLit", pos, end, type: undefined, openPos: pos, elements };
  },
  KeyedElement(at, key: ast.Expr, _colon?: Token, value?: ast.Expr): ast.Expr {
    return value ? { kind: "KeyValue", pos: at.pos, end: at.end, key, value } : key;
  },

  Selector({ end }, _dot: Token, name: ast.Ident): Suffix {
    return (operand) => ({ kind: "Selector", pos: operand.pos, end, operand, name });
  },
  Index({ end }, _open: Token, first: ast.Expr, _commas: Token[], rest: ast.Expr[]): Suffix {
    return (operand) => ({ kind: "Index", pos: operand.pos, end, operand, indices: [first, ...rest] });
  },
  Slice(
    at,
    _open: Token,
    low: ast.Expr | undefined,
    _colon: Token,
    high?: ast.Expr,
    secondColon?: Token,
    max?: ast.Expr,
  ): Suffix {
    const { end } = at;
    if (secondColon && !high) at.error(at.tokens.pos(secondColon), "middle index required in 3-index slice");
    else if (secondColon && !max) at.error(end - 1, "final index required in 3-index slice");
    return (operand) => ({ kind: "SliceExpr", pos: operand.pos, end, operand, low, high, max });
  },
  TypeAssertion({ end }, _dot: Token, _open: Token, asserted: ast.Expr | Token): Suffix {
    const type = typeof asserted === "number" ? undefined : asserted;
    return (operand) => ({ kind: "TypeAssert", pos: operand.pos, end, operand, type });
  },
  Arguments(
    at,
    _open: Token,
    first?: ast.Expr,
    _commas?: Token[],
    rest: ast.Expr[] = [],
    dots?: Token,
  ): Suffix {
    const { pos: openPos, end } = at;
    const args = first ? [first, ...rest] : [];
    const spreadPos = dots && at.tokens.pos(dots);
    return (callee) => ({ kind: "Call", pos: callee.pos, end, callee, openPos, args, spreadPos });
  },
} satisfies Record<string, Action>;
