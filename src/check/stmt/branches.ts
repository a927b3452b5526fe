// Labels, and where break, continue, goto and fallthrough may go, within one function body.
import type * as ast from "../../syntax/ast.ts";
import type { Pos } from "../../syntax/source.ts";
import { define, fail, type Context } from "../context.ts";
import type { Label } from "../objects.ts";

/** A statement's place: its list and index there, and the place of the statement that holds the list. */
interface Site {
  list: ast.Stmt[];
  index: number;
  /** Where the list's block starts. */
  blockPos: Pos;
  /** The statement that holds the list, without its labels. */
  owner: ast.Stmt | undefined;
  outer: Site | undefined;
}

interface LabelSite {
  object: Label;
  site: Site;
  statement: ast.Stmt;
}

/** Gives the statements that some `break` leaves. */
export function checkBranches(ctx: Context, body: ast.Block): Set<ast.Stmt> {
  const labels = new Map<string, LabelSite>();
  const branches = new Map<ast.Branch, Site>();

  function visitList(list: ast.Stmt[], blockPos: Pos, owner?: ast.Stmt, outer?: Site): void {
    list.forEach((stmt, index) => visit(stmt, { list, index, blockPos, owner, outer }));
  }

  function visit(stmt: ast.Stmt, site: Site): void {
    switch (stmt.kind) {
      case "Labeled":
        addLabel(ctx, labels, stmt, site);
        return visit(stmt.statement, site);
      case "Branch":
        return void branches.set(stmt, site);
      case "Block":
        return visitList(stmt.statements, stmt.pos, stmt, site);
      case "If":
        for (
          let arm: ast.If | ast.Block | undefined = stmt;
          arm;
          arm = arm.kind === "If" ? arm.else : undefined
        ) {
          visit(arm.kind === "If" ? arm.then : arm, site);
        }
        return;
      case "For":
      case "Range":
        return visitList(stmt.body.statements, stmt.body.pos, stmt, site);
      case "Switch":
      case "TypeSwitch":
      case "Select":
        for (const clause of stmt.clauses) visitList(clause.body, clause.pos, stmt, site);
    }
  }

  visitList(body.statements, body.pos);
  const brokenOutOf = new Set<ast.Stmt>();
  const unused = new Set(labels.values());
  for (const [branch, site] of branches) {
    const label = branch.label && labels.get(branch.label.name);
    if (branch.label && label) ctx.info.uses.set(branch.label, label.object);
    if (label) unused.delete(label);
    if (branch.keyword === "fallthrough") checkFallthrough(ctx, branch, site);
    else if (branch.keyword === "goto") checkGoto(ctx, branch.label, label, site);
    else {
      const target = findTarget(ctx, branch, label, site);
      if (target && branch.keyword === "break") brokenOutOf.add(target);
    }
  }
  for (const { object } of unused) fail(ctx, object.pos, `label ${object.name} defined and not used`);
  return brokenOutOf;
}

export function withoutLabels(stmt: ast.Stmt): ast.Stmt {
  let inner = stmt;
  while (inner.kind === "Labeled") inner = inner.statement;
  return inner;
}

function addLabel(ctx: Context, labels: Map<string, LabelSite>, stmt: ast.Labeled, site: Site): void {
  const { name, pos } = stmt.label;
  const object = define<Label>(ctx, stmt.label, { kind: "label", name, pos, pkg: ctx.pkg });
  const earlier = labels.get(name);
  if (earlier) fail(ctx, pos, `label ${name} already defined at ${ctx.reporter.locate(earlier.object.pos)}`);
  else if (name !== "_") labels.set(name, { object, site, statement: stmt.statement });
}

function findTarget(
  ctx: Context,
  branch: ast.Branch,
  label: LabelSite | undefined,
  from: Site,
): ast.Stmt | undefined {
  const { keyword } = branch;
  if (branch.label && !label)
    return fail(ctx, branch.label, `${keyword} label not defined: ${branch.label.name}`);
  for (let site: Site | undefined = from; site?.owner; site = site.outer) {
    const { owner } = site;
    const isLoop = owner.kind === "For" || owner.kind === "Range";
    const suits = isLoop || (keyword === "break" && owner.kind !== "Block");
    if (suits && (!label || label.statement === owner)) return owner;
  }
  if (branch.label) return fail(ctx, branch.label, `invalid ${keyword} label ${branch.label.name}`);
  return fail(
    ctx,
    branch,
    keyword === "break" ? "break is not in a loop, switch, or select" : "continue is not in a loop",
  );
}

function checkFallthrough(ctx: Context, branch: ast.Branch, { list, index, owner }: Site): void {
  const isLast = index === list.length - 1;
  if (isLast && owner?.kind === "TypeSwitch") fail(ctx, branch, "cannot fallthrough in type switch");
  else if (!isLast || owner?.kind !== "Switch") fail(ctx, branch, "fallthrough statement out of place");
  else if (owner.clauses.at(-1)?.body === list) fail(ctx, branch, "cannot fallthrough final case in switch");
}

function checkGoto(
  ctx: Context,
  name: ast.Ident | undefined,
  label: LabelSite | undefined,
  from: Site,
): void {
  if (!name) return;
  if (!label) return fail(ctx, name, `label ${name.name} not defined`);
  const { list, index, blockPos } = label.site;
  let site: Site | undefined = from;
  while (site && site.list !== list) site = site.outer;
  if (!site)
    return fail(ctx, name, `goto ${name.name} jumps into block starting at ${ctx.reporter.locate(blockPos)}`);
  for (let at = site.index + 1; at < index; at++) {
    const stmt = withoutLabels(list[at]);
    const variable = declaredVariable(stmt);
    if (variable?.kind !== "Ident") continue;
    const where = ctx.reporter.locate(stmt.kind === "Assign" ? stmt.operatorPos : variable.pos);
    return fail(ctx, name, `goto ${name.name} jumps over declaration of ${variable.name} at ${where}`);
  }
}

function declaredVariable(stmt: ast.Stmt): ast.Expr | undefined {
  if (stmt.kind === "Assign") return stmt.operator === ":=" ? stmt.left[0] : undefined;
  const decl = stmt.kind === "DeclStmt" ? stmt.decl : undefined;
  return decl?.kind === "ValueDecl" && decl.keyword === "var" ? decl.specs.at(0)?.names[0] : undefined;
}
