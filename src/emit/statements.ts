import ts from "typescript";
import type { Expr } from "../ir/expressions.ts";
import { isTrivia } from "../ir/make.ts";
import type { Variable } from "../ir/program.ts";
import type { Declare, For, ForOf, If, Jump, Stmt, Switch, Target, Try } from "../ir/statements.ts";
import { partsOf } from "../ir/types.ts";
import { commentHolder, withLeadingComment, withTrailingComment } from "./comments.ts";
import type { Emitter, Enclosing } from "./emitter.ts";
import { emitExpr } from "./expressions.ts";
import { binary } from "./grouping.ts";
import { freeName } from "./reserved.ts";

const { factory } = ts;

export function emitStatements(emitter: Emitter, body: Stmt[]): ts.Statement[] {
  const { context } = emitter;
  const nodes: ts.Statement[] = [];
  let comments: string[] = [];
  const add = (node: ts.Statement): ts.Statement => {
    for (const comment of comments) withLeadingComment(node, comment);
    comments = [];
    nodes.push(node);
    return node;
  };
  for (const stmt of body) {
    if (stmt.kind === "blankLine") comments.push("");
    else if (stmt.kind !== "comment")
      context.printout.at(add(emitStatement(emitter, stmt)), stmt.pos, context.functionName);
    else if (stmt.trailing && nodes.length > 0 && comments.length === 0)
      withTrailingComment(nodes.at(-1)!, stmt.text);
    else comments.push(stmt.text);
  }
  if (comments.some((comment) => comment !== "")) add(commentHolder());
  return nodes;
}

export function emitBlock(emitter: Emitter, body: Stmt[]): ts.Block {
  return factory.createBlock(emitStatements(emitter, body), true);
}

export function emitReturned(emitter: Emitter, values: Expr[]): ts.Expression | undefined {
  const nodes = values.map((value) => emitExpr(emitter, value));
  return nodes.length > 1 ? factory.createArrayLiteralExpression(nodes) : nodes[0];
}

function emitStatement(emitter: Emitter, stmt: Stmt): ts.Statement {
  emitter.context.latestPos = stmt.pos;
  switch (stmt.kind) {
    case "declare":
      return factory.createVariableStatement(undefined, emitDeclarations(emitter, [stmt]));
    case "evaluate": {
      const value = emitExpr(emitter, stmt.value);
      const isUseful =
        ["invoke", "postfix", "prefix"].includes(stmt.value.kind) ||
        (stmt.value.kind === "infix" && /(^|[^!=<>]|<<|>>)=$/.test(stmt.value.operator));
      return factory.createExpressionStatement(isUseful ? value : factory.createVoidExpression(value));
    }
    case "return":
      return factory.createReturnStatement(emitReturned(emitter, stmt.values));
    case "throw":
      return factory.createThrowStatement(emitExpr(emitter, stmt.value));
    case "if":
      return emitIf(emitter, stmt);
    case "for":
      return labelled(emitter, stmt.target, "loop", () => emitFor(emitter, stmt));
    case "forOf":
      return labelled(emitter, stmt.target, "loop", () => emitForOf(emitter, stmt));
    case "switch":
      return labelled(emitter, stmt.target, "switch", () => emitSwitch(emitter, stmt));
    case "block": {
      const { target, body } = stmt;
      if (!target) return emitBlock(emitter, body);
      const isSingle = body.length === 1 && (body[0].kind === "if" || body[0].kind === "try");
      return labelled(emitter, target, "block", () =>
        isSingle ? emitStatement(emitter, body[0]) : emitBlock(emitter, body),
      );
    }
    case "break":
    case "continue":
      return emitJump(emitter, stmt);
    case "try":
      return emitTry(emitter, stmt);
    default:
      throw Object.assign(new Error(`a ${stmt.kind} statement was not lowered`), { pos: stmt.pos });
  }
}

function emitBinding({ context }: Emitter, variables: (Variable | undefined)[]): string | ts.BindingName {
  const nameOf = (variable: Variable): string =>
    variable.role === "package" ? context.names.of(variable.object!) : context.locals.of(variable);
  if (variables.length <= 1 && variables[0]) return nameOf(variables[0]);
  const named = variables.slice(0, variables.findLastIndex((variable) => variable !== undefined) + 1);
  if (named.length === 0) return "_$";
  return factory.createArrayBindingPattern(
    named.map((variable) =>
      variable
        ? factory.createBindingElement(undefined, undefined, nameOf(variable))
        : factory.createOmittedExpression(),
    ),
  );
}

function bindingFlags(variables: (Variable | undefined)[]): ts.NodeFlags {
  return variables.some((variable) => variable?.reassigned) ? ts.NodeFlags.Let : ts.NodeFlags.Const;
}

export function emitDeclarations(emitter: Emitter, declarations: Declare[]): ts.VariableDeclarationList {
  const { context, types } = emitter;
  const nodes = declarations.map(({ variables, values: [value], annotated }) => {
    const annotate = (): ts.TypeNode | undefined => {
      if (variables.length === 1) return types.variable(variables[0]!);
      const parts = partsOf(value.type).map(
        (type, index) => (variables[index] && types.variable(variables[index])) ?? types.type(type),
      );
      return ts.setEmitFlags(factory.createTupleTypeNode(parts), ts.EmitFlags.SingleLine);
    };
    const type = context.typed && annotated ? annotate() : undefined;
    return factory.createVariableDeclaration(
      emitBinding(emitter, variables),
      undefined,
      type,
      value && emitExpr(emitter, value),
    );
  });
  const isBare = declarations.some(({ values }) => values.length === 0);
  return factory.createVariableDeclarationList(
    nodes,
    isBare ? ts.NodeFlags.Let : bindingFlags(declarations.flatMap(({ variables }) => variables)),
  );
}

function emitIf(emitter: Emitter, stmt: If): ts.Statement {
  const condition = emitExpr(emitter, stmt.condition);
  const then = emitBlock(emitter, stmt.then);
  const [next] = stmt.else;
  if (stmt.else.length === 0) return factory.createIfStatement(condition, then);
  return factory.createIfStatement(
    condition,
    then,
    stmt.else.length === 1 && next.kind === "if" ? emitIf(emitter, next) : emitBlock(emitter, stmt.else),
  );
}

function emitFor(emitter: Emitter, { init, condition, post, body }: For): ts.Statement {
  const joined = (parts: Stmt[]): ts.Expression | undefined => {
    const values = parts.flatMap((part) => (part.kind === "evaluate" ? [emitExpr(emitter, part.value)] : []));
    return values.length > 0
      ? values.reduce((left, right) => binary(left, ts.SyntaxKind.CommaToken, right))
      : undefined;
  };
  const test = condition && emitExpr(emitter, condition);
  if (test && init.length === 0 && post.length === 0)
    return factory.createWhileStatement(test, emitBlock(emitter, body));
  const start = init[0]?.kind === "declare" ? emitDeclarations(emitter, init as Declare[]) : joined(init);
  return factory.createForStatement(start, test, joined(post), emitBlock(emitter, body));
}

function emitForOf(emitter: Emitter, { variables, awaits, operand, body }: ForOf): ts.Statement {
  const binding = factory.createVariableDeclarationList(
    [factory.createVariableDeclaration(emitBinding(emitter, variables))],
    bindingFlags(variables),
  );
  const modifier = awaits ? factory.createToken(ts.SyntaxKind.AwaitKeyword) : undefined;
  const source = emitExpr(emitter, operand);
  const isComma = operand.kind === "infix" && operand.operator === ",";
  return factory.createForOfStatement(
    modifier,
    binding,
    isComma ? factory.createParenthesizedExpression(source) : source,
    emitBlock(emitter, body),
  );
}

function emitSwitch(emitter: Emitter, { tag, clauses }: Switch): ts.Statement {
  const subject = emitExpr(emitter, tag);
  const nodes = clauses.flatMap(({ tests, body }): ts.CaseOrDefaultClause[] => {
    const values = tests?.map((test) => emitExpr(emitter, test));
    const hasScope =
      body.some((stmt) => stmt.kind === "declare") || (body.length > 0 && body.every(isTrivia));
    const statements = hasScope ? [emitBlock(emitter, body)] : emitStatements(emitter, body);
    // The printer puts a lone statement on the clause's own line, ahead of its markers.
    if (statements.length === 1) statements.push(commentHolder());
    if (!values) return [factory.createDefaultClause(statements)];
    return values.map((value, index) =>
      factory.createCaseClause(value, index === values.length - 1 ? statements : []),
    );
  });
  return factory.createSwitchStatement(subject, factory.createCaseBlock(nodes));
}

function emitTry(emitter: Emitter, { body, caught, handler, finalizer }: Try): ts.Statement {
  const attempt = emitBlock(emitter, body);
  const clause =
    caught && factory.createCatchClause(emitter.context.locals.of(caught), emitBlock(emitter, handler));
  return factory.createTryStatement(
    attempt,
    clause,
    clause && finalizer.length === 0 ? undefined : emitBlock(emitter, finalizer),
  );
}

function labelled(
  emitter: Emitter,
  target: Target,
  kind: Enclosing["kind"],
  emit: () => ts.Statement,
): ts.Statement {
  const enclosing: Enclosing = { target, kind };
  emitter.enclosing.push(enclosing);
  const node = emit();
  emitter.enclosing.pop();
  return enclosing.label ? factory.createLabeledStatement(enclosing.label, node) : node;
}

function emitJump({ enclosing, labels }: Emitter, { kind, target }: Jump): ts.Statement {
  const wanted = enclosing.findLast((candidate) => candidate.target === target)!;
  const nearest = enclosing.findLast(
    (candidate) => candidate.kind === "loop" || (kind === "break" && candidate.kind === "switch"),
  );
  if (wanted !== nearest && !wanted.label) {
    wanted.label = freeName(target.name, (name) => labels.has(name));
    labels.add(wanted.label);
  }
  const label = wanted === nearest ? undefined : wanted.label;
  return kind === "break" ? factory.createBreakStatement(label) : factory.createContinueStatement(label);
}
