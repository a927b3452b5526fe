// Syntax to typed tree: statements that have bodies.
import type * as ast from "../syntax/ast.ts";
import type { Expr } from "../ir/expressions.ts";
import type { SelectClause, TypeClause } from "../ir/go/statements.ts";
import type { Clause, Evaluate, Stmt, Target } from "../ir/statements.ts";
import { partsOf } from "../ir/types.ts";
import type { Pos } from "../syntax/source.ts";
import { buildExpr } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { buildBlock, buildList, buildStmt } from "./statements.ts";

type Control = ast.If | ast.For | ast.Range | ast.Switch | ast.TypeSwitch | ast.Select;

const PER_ITERATION_VERSION = 22;

export function buildControl(scope: Scope, node: Control, labelled?: Target): Stmt {
  const { pos } = node;
  const init = "init" in node && node.init ? buildStmt(scope, node.init) : [];
  const headed = (stmt: Stmt): Stmt => (init.length > 0 ? { kind: "headed", init, body: [stmt], pos } : stmt);
  const build = (child: ast.Expr): Expr => buildExpr(scope, child);
  if (node.kind === "If") {
    const condition = build(node.condition);
    const then = buildBlock(scope, node.then);
    const rest =
      node.else?.kind === "If" ? [buildControl(scope, node.else)] : node.else && buildBlock(scope, node.else);
    return headed({ kind: "if", condition, then, else: rest ?? [], pos });
  }

  const isLoop = node.kind === "For" || node.kind === "Range";
  const target = labelled ?? { name: isLoop ? "loop" : "cases" };
  const inner: Scope = { ...scope, breakTo: target, continueTo: isLoop ? target : scope.continueTo };
  const sharesVariables = scope.goVersion < PER_ITERATION_VERSION;
  switch (node.kind) {
    case "For": {
      const condition = node.condition && build(node.condition);
      const post = node.post ? buildStmt(scope, node.post) : [];
      return {
        kind: "for",
        target,
        init,
        condition,
        post,
        body: buildBlock(inner, node.body),
        sharesVariables,
        pos,
      };
    }
    case "Range": {
      const [targets, operand] = [node.targets.map(build), build(node.operand)];
      const body = buildBlock(inner, node.body);
      return { kind: "range", target, targets, define: node.define, sharesVariables, operand, body, pos };
    }
    case "Switch": {
      const tag = node.tag && build(node.tag);
      return headed({ kind: "goSwitch", target, tag, clauses: eachClause(inner, node, buildClause), pos });
    }
    case "TypeSwitch": {
      const operand = build(node.operand);
      return headed({
        kind: "typeSwitch",
        target,
        operand,
        clauses: eachClause(inner, node, buildTypeClause),
        pos,
      });
    }
    case "Select":
      return { kind: "select", target, clauses: eachClause(inner, node, buildSelectClause), pos };
  }
}

/** Comments above a clause move to the start of its body. */
function eachClause<Written extends ast.CaseClause | ast.CommClause, Built>(
  scope: Scope,
  node: { clauses: Written[]; end: Pos },
  build: (scope: Scope, clause: Written, body: () => Stmt[]) => Built,
): Built[] {
  return node.clauses.map((clause, index) => {
    const end = index === node.clauses.length - 1 ? node.end - 1 : scope.comments.endOfIndented(clause);
    return build(scope, clause, () => buildList(scope, clause.body, end));
  });
}

function endsInFallthrough(body: ast.Stmt[]): boolean {
  let last = body.at(-1);
  while (last?.kind === "Labeled") last = last.statement;
  return last?.kind === "Branch" && last.keyword === "fallthrough";
}

function buildClause(scope: Scope, clause: ast.CaseClause, body: () => Stmt[]): Clause {
  const tests = clause.values?.map((value) => buildExpr(scope, value));
  return {
    kind: "clause",
    tests,
    body: body(),
    fallsThrough: endsInFallthrough(clause.body),
    pos: clause.pos,
  };
}

function buildTypeClause(scope: Scope, clause: ast.CaseClause, body: () => Stmt[]): TypeClause {
  const types = clause.values?.map((value) => {
    const known = scope.info.types.get(value);
    return known?.mode === "type" ? known.type : null;
  });
  const object = scope.info.clauseVariables.get(clause);
  return {
    kind: "typeClause",
    types,
    variable: object && scope.variableFor(object),
    body: body(),
    pos: clause.pos,
  };
}

function buildSelectClause(scope: Scope, { comm, pos }: ast.CommClause, body: () => Stmt[]): SelectClause {
  if (comm?.kind !== "Assign") {
    const operation = comm && (buildStmt(scope, comm)[0] as Evaluate).value;
    return { kind: "selectClause", operation, targets: [], define: false, body: body(), pos };
  }
  const received = buildExpr(scope, comm.right[0]);
  const operation = { ...received, type: partsOf(received.type)[0] };
  const targets = comm.left.map((target) => buildExpr(scope, target));
  return { kind: "selectClause", operation, targets, define: comm.operator === ":=", body: body(), pos };
}
