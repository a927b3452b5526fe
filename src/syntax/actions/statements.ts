import type * as ast from "../ast.ts";
import type { Token } from "../tokens.ts";
import type { Action, ActionContext } from "./context.ts";
import { controlActions } from "./control.ts";

/** What follows the first expressions of an assignment or a send. */
interface Tail {
  operator: Token;
  values: ast.Expr[];
}

function asStatement(node: ast.Stmt | ast.GenDecl): ast.Stmt {
  if (node.kind !== "ValueDecl" && node.kind !== "TypeDecl") return node;
  return { kind: "DeclStmt", pos: node.pos, end: node.end, decl: node };
}

function assignOrSend(
  at: ActionContext,
  left: ast.Expr[],
  { operator: token, values: right }: Tail,
): ast.Stmt {
  const { pos, end, tokens } = at;
  const spelling = tokens.spelling(token);
  const operatorPos = tokens.pos(token);
  if (spelling === "<-")
    return { kind: "Send", pos, end, channel: left[0], arrowPos: operatorPos, value: right[0] };
  const operator = (
    spelling === "=" || spelling === ":=" ? spelling : spelling.slice(0, -1)
  ) as ast.Assign["operator"];
  return { kind: "Assign", pos, end, operator, operatorPos, left, right };
}

function checkedCall(at: ActionContext, keyword: string, call: ast.Expr): ast.Expr {
  if (call.kind === "Paren") at.error(call.pos, `expression in ${keyword} must not be parenthesized`);
  else if (call.kind !== "Call") at.error(call.pos, `expression in ${keyword} must be function call`);
  return call;
}

function branch(at: ActionContext, token: Token, label?: ast.Ident): ast.Branch {
  const keyword = at.tokens.spelling(token) as ast.Branch["keyword"];
  return { kind: "Branch", pos: at.pos, end: at.end, keyword, label };
}

export const statementActions = {
  ...controlActions,
  Block(at, _open: Token, statements: ast.Stmt[]): ast.Block {
    return { kind: "Block", pos: at.pos, end: at.end, statements };
  },
  StatementList(
    _at,
    _postponed: undefined,
    _semicolons: Token[],
    items: (ast.Stmt | ast.GenDecl)[],
  ): ast.Stmt[] {
    return items.map(asStatement);
  },
  LabeledStmt(at, label: ast.Ident, _colon: Token, labeled?: ast.Stmt | ast.GenDecl): ast.Labeled {
    const { pos, end } = at;
    const statement: ast.Stmt = labeled ? asStatement(labeled) : { kind: "Empty", pos: end, end };
    return { kind: "Labeled", pos, end, label, statement };
  },
  SimpleStmt_single(at, expr: ast.Expr, tail?: Tail | Token): ast.Stmt {
    if (typeof tail === "object") return assignOrSend(at, [expr], tail);
    const { pos, end } = at;
    if (tail === undefined) return { kind: "ExprStmt", pos, end, expr };
    return { kind: "IncDec", pos, end, operator: at.tokens.spelling(tail) as "++" | "--", operand: expr };
  },
  SimpleStmt_multiple: assignOrSend,
  Assignment(_at, operator: Token, values: ast.Expr[]): Tail {
    return { operator, values };
  },
  Update(_at, operator: Token, value: ast.Expr): Tail {
    return { operator, values: [value] };
  },
  GoStmt(at, _go: Token, call: ast.Expr): ast.Go {
    return { kind: "Go", pos: at.pos, end: at.end, call: checkedCall(at, "go", call) };
  },
  DeferStmt(at, _defer: Token, call: ast.Expr): ast.Defer {
    return { kind: "Defer", pos: at.pos, end: at.end, call: checkedCall(at, "defer", call) };
  },
  ReturnStmt(at, _return: Token, results: ast.Expr[] = []): ast.Return {
    return { kind: "Return", pos: at.pos, end: at.end, results };
  },
  BranchStmt_loop: branch,
  BranchStmt_goto: branch,
  FallthroughStmt: branch,
} satisfies Record<string, Action>;
