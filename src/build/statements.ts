// Syntax to typed tree: simple statements and statement lists.
import type { Const, Var } from "../check/objects.ts";
import { defaultType } from "../check/predicates.ts";
import type * as ast from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { Expr } from "../ir/expressions.ts";
import { builtin, declare, evaluate, integer, zero } from "../ir/make.ts";
import type { Variable } from "../ir/program.ts";
import type { Stmt, Target } from "../ir/statements.ts";
import { NOTHING } from "../ir/types.ts";
import { buildConstant } from "./constants.ts";
import { buildControl } from "./control.ts";
import { buildExpr } from "./expressions.ts";
import type { Scope } from "./scope.ts";

export function buildBlock(scope: Scope, block: ast.Block): Stmt[] {
  return buildList(scope, block.statements, block.end - 1);
}

/** Takes the comments up to `end` too. */
export function buildList(scope: Scope, statements: ast.Stmt[], end: Pos): Stmt[] {
  const body = statements.flatMap((node) => withComments(scope, node, () => buildStmt(scope, node)));
  body.push(...scope.comments.statementsBefore(end));
  while (body[0]?.kind === "blankLine") body.shift();
  while (body.at(-1)?.kind === "blankLine") body.pop();
  return body;
}

function withComments(scope: Scope, node: { pos: Pos; end: Pos }, build: () => Stmt[]): Stmt[] {
  const { pos, end } = node;
  const before = scope.comments.statementsBefore(pos);
  const built = build();
  const inner = scope.comments.leftOver(end).map((text): Stmt => ({ kind: "comment", text, pos }));
  const text = scope.comments.trailing(end);
  const after: Stmt[] = text ? [{ kind: "comment", text, trailing: true, pos }] : [];
  return [...before, ...inner, ...built, ...after];
}

function labelTargets(scope: Scope, label: ast.Ident): { place: Target; statement: Target } {
  const object = (scope.info.defs.get(label) ?? scope.info.uses.get(label))!;
  const targets = scope.labels.get(object) ?? {
    place: { name: label.name },
    statement: { name: label.name },
  };
  scope.labels.set(object, targets);
  return targets;
}

export function buildStmt(scope: Scope, node: ast.Stmt, labelled?: Target): Stmt[] {
  const { pos } = node;
  const build = (child: ast.Expr): Expr => buildExpr(scope, child);
  switch (node.kind) {
    case "Empty":
      return [];
    case "Block":
      return [{ kind: "block", body: buildBlock(scope, node), pos }];
    case "DeclStmt":
      return buildLocalDeclaration(scope, node.decl);
    case "Labeled": {
      if (node.label.name === "_") return buildStmt(scope, node.statement);
      const { place, statement } = labelTargets(scope, node.label);
      return [{ kind: "label", target: place, pos }, ...buildStmt(scope, node.statement, statement)];
    }
    case "ExprStmt":
      return [evaluate(build(node.expr))];
    case "Send":
      return [evaluate(builtin("send", [build(node.channel), build(node.value)], NOTHING, pos))];
    case "IncDec": {
      const target = build(node.operand);
      const operator = node.operator === "++" ? "+" : "-";
      return [{ kind: "assign", targets: [target], values: [integer(1, target.type)], operator, pos }];
    }
    case "Assign": {
      const [targets, values] = [node.left.map(build), node.right.map(build)];
      if (node.operator === ":=")
        return [{ kind: "define", targets, fresh: freshIn(scope, node.left), values, pos }];
      return [
        { kind: "assign", targets, values, operator: node.operator === "=" ? undefined : node.operator, pos },
      ];
    }
    case "Go":
      return [{ kind: "go", call: build(node.call), pos }];
    case "Defer":
      return [{ kind: "defer", call: build(node.call), pos }];
    case "Return":
      return [{ kind: "return", values: node.results.map(build), pos }];
    case "Branch":
      return buildBranch(scope, node);
    default:
      return [buildControl(scope, node, labelled)];
  }
}

function buildBranch(scope: Scope, { keyword, label, pos }: ast.Branch): Stmt[] {
  // The clause records a `fallthrough`.
  if (keyword === "fallthrough") return [];
  if (keyword === "goto") return [{ kind: "goto", target: labelTargets(scope, label!).place, pos }];
  const innermost = keyword === "break" ? scope.breakTo : scope.continueTo;
  return [{ kind: keyword, target: label ? labelTargets(scope, label).statement : innermost!, pos }];
}

function freshIn(scope: Scope, names: ast.Expr[]): Variable[] {
  return names.flatMap((name) => {
    const object = name.kind === "Ident" && name.name !== "_" ? scope.info.defs.get(name) : undefined;
    return object ? [scope.variableFor(object as Var)] : [];
  });
}

function buildLocalDeclaration(scope: Scope, decl: ast.GenDecl): Stmt[] {
  if (decl.kind === "TypeDecl") {
    for (const spec of decl.specs) scope.declareLocalType(spec, scope.comments.notesBefore(spec.pos));
    return [];
  }
  const build = decl.keyword === "const" ? buildLocalConstants : buildVariables;
  return decl.specs.flatMap((spec) => withComments(scope, spec, () => build(scope, spec)));
}

export function constantValue(scope: Scope, spec: ast.ValueSpec, index: number): Expr {
  const { type, value, pos } = scope.info.defs.get(spec.names[index]) as Const;
  const written = spec.values[index];
  return written ? buildConstant(scope, written, type, value) : { kind: "constant", value, type, pos };
}

function buildLocalConstants(scope: Scope, spec: ast.ValueSpec): Stmt[] {
  return spec.names.flatMap((name, index) => {
    if (name.name === "_") return [];
    return [
      declare(scope.variableFor(scope.info.defs.get(name) as Const), constantValue(scope, spec, index)),
    ];
  });
}

function buildVariables(scope: Scope, spec: ast.ValueSpec): Stmt[] {
  const objects = spec.names.map((name) => scope.info.defs.get(name) as Var);
  if (spec.values.length === 0) {
    const named = objects.filter((object) => object.name !== "_");
    return named.map((object) =>
      declare(scope.variableFor(object), zero(defaultType(object.type), object.pos)),
    );
  }
  const variables = objects.map((object) => (object.name === "_" ? undefined : scope.variableFor(object)));
  return [
    {
      kind: "declare",
      variables,
      values: spec.values.map((value) => buildExpr(scope, value)),
      pos: spec.pos,
    },
  ];
}
