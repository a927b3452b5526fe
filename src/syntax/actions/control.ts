// `if`, `switch`, `for` and `select`.
import type * as ast from "../ast.ts";
import type { Token } from "../tokens.ts";
import type { Action, ActionContext } from "./context.ts";

interface Header {
  init?: ast.Stmt;
  semicolon?: Token;
  /** The condition or tag, which the grammar takes as any simple statement. */
  subject?: ast.Stmt;
}

type LoopHeader = Omit<ast.For, "pos" | "end" | "body"> | Omit<ast.Range, "pos" | "end" | "body">;

function asValue(at: ActionContext, statement: ast.Stmt | undefined): ast.Expr | undefined {
  if (!statement || statement.kind === "ExprStmt") return statement?.expr;
  if (statement.kind === "Assign" && statement.operator === "=") {
    const side = (list: ast.Expr[]): string => {
      const text = at.quote({ pos: list[0].pos, end: list[list.length - 1].end });
      return list.length === 1 && list[0].kind === "Binary" ? `(${text})` : text;
    };
    at.syntaxError(
      statement.operatorPos,
      `cannot use assignment ${side(statement.left)} = ${side(statement.right)} as value`,
    );
  } else {
    const pos =
      statement.kind === "Assign"
        ? statement.operatorPos
        : statement.kind === "Send"
          ? statement.arrowPos
          : statement.pos;
    at.syntaxError(pos, `cannot use ${at.quote(statement)} as value`);
  }
  return undefined;
}

function typeSwitchGuard(
  subject: ast.Stmt | undefined,
): Pick<ast.TypeSwitch, "binding" | "operand"> | undefined {
  const defines = subject?.kind === "Assign" && subject.operator === ":=";
  if (defines && (subject.left.length > 1 || subject.right.length > 1)) return undefined;
  const guard = defines ? subject.right[0] : subject?.kind === "ExprStmt" ? subject.expr : undefined;
  if (guard?.kind !== "TypeAssert" || guard.type) return undefined;
  const binding = defines ? subject.left[0] : undefined;
  return !binding || binding.kind === "Ident" ? { binding, operand: guard.operand } : undefined;
}

function clauseParts(
  at: ActionContext,
  colon: Token,
  body: ast.Stmt[],
): Omit<ast.CaseClause, "kind" | "values"> {
  const colonPos = at.tokens.pos(colon);
  return { pos: at.pos, end: body.at(-1)?.end ?? colonPos + 1, colonPos, body };
}

function second<Part>(_at: ActionContext, _first: unknown, part: Part): Part {
  return part;
}

export const controlActions = {
  Header(_at, first?: ast.Stmt, semicolon?: Token, subject?: ast.Stmt): Header {
    return semicolon ? { init: first, semicolon, subject } : { subject: first };
  },

  IfStmt(at, first: ast.If, _elses: Token[], rest: ast.If[], _else?: Token, last?: ast.Block): ast.If {
    at.limitChain(rest.length + 1, "arms in one if statement");
    let following: ast.If | ast.Block | undefined = last;
    for (const arm of [first, ...rest].reverse()) {
      arm.else = following;
      arm.end = at.end;
      following = arm;
    }
    return first;
  },
  IfArm(at, keyword: Token, { init, semicolon, subject }: Header, then: ast.Block): ast.If {
    if (!subject) {
      const newline = semicolon && !at.tokens.text(semicolon);
      const message = newline
        ? "unexpected newline, expected { after if clause"
        : "missing condition in if statement";
      at.syntaxError(semicolon ? at.tokens.pos(semicolon) : then.pos, message);
    }
    // After an error the tree is dropped, so any expression will do.
    const condition = asValue(at, subject) ?? at.ident(keyword);
    return { kind: "If", pos: at.pos, end: at.end, init, condition, then, else: undefined };
  },

  SwitchStmt(
    at,
    _switch: Token,
    { init, subject }: Header,
    _open: Token,
    clauses: ast.CaseClause[],
  ): ast.Stmt {
    const { pos, end } = at;
    const guard = typeSwitchGuard(subject);
    if (guard) return { kind: "TypeSwitch", pos, end, init, ...guard, clauses };
    return { kind: "Switch", pos, end, init, tag: asValue(at, subject), clauses };
  },
  CaseClauses: second,
  SwitchCase: second,
  CaseClause(at, head: ast.Expr[] | Token, colon: Token, body: ast.Stmt[]): ast.CaseClause {
    return {
      kind: "CaseClause",
      values: typeof head === "number" ? undefined : head,
      ...clauseParts(at, colon, body),
    };
  },

  ForStmt(at, _for: Token, header: LoopHeader | ast.Stmt | undefined, body: ast.Block): ast.Stmt {
    const { pos, end } = at;
    if (header?.kind === "For" || header?.kind === "Range") return { ...header, pos, end, body };
    return { kind: "For", pos, end, condition: asValue(at, header), body };
  },
  ForCondition(at, condition?: ast.Stmt): ast.Expr | undefined {
    return asValue(at, condition);
  },
  ForClause(
    at,
    init: ast.Stmt | undefined,
    _semicolon: Token,
    condition: ast.Expr | undefined,
    post?: ast.Stmt,
  ): LoopHeader {
    if (post?.kind === "Assign" && post.operator === ":=") {
      at.syntaxError(post.operatorPos, "cannot declare in post statement of for loop");
    }
    return { kind: "For", init, condition, post };
  },
  RangeClause(
    at,
    targets: ast.Expr[] | undefined,
    operator: Token | undefined,
    _range: Token,
    operand: ast.Expr,
  ): LoopHeader {
    const define = operator !== undefined && at.tokens.spelling(operator) === ":=";
    return { kind: "Range", targets: targets ?? [], define, operand };
  },

  SelectStmt(at, _select: Token, _open: Token, clauses: ast.CommClause[]): ast.Select {
    return { kind: "Select", pos: at.pos, end: at.end, clauses };
  },
  CommClauses: second,
  CommCase: second,
  CommClause(at, head: ast.Stmt | Token, colon: Token, body: ast.Stmt[]): ast.CommClause {
    return {
      kind: "CommClause",
      comm: typeof head === "number" ? undefined : head,
      ...clauseParts(at, colon, body),
    };
  },
} satisfies Record<string, Action>;
