// Syntax to typed tree: top-level declarations, each built when something first needs it.
import type { Constant } from "../check/constant/value.ts";
import type { Const, Func, GoObject, TypeName, Var } from "../check/objects.ts";
import type { Expr, Notes } from "../ir/expressions.ts";
import { located } from "../ir/internal-error.ts";
import { declare, returning, routine, zero } from "../ir/make.ts";
import type { Declaration, Routine, TypeDeclaration, Variable } from "../ir/program.ts";
import { isMain } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { traceName, tracePath } from "../ir/trace-names.ts";
import { isExported, makeSignature } from "../ir/types.ts";
import type { LoadedFile, LoadedPackage, Program } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";
import { inspect } from "../syntax/walk.ts";
import { linkedRoutine, missingBody } from "./bodiless.ts";
import { CommentCursor } from "./comments.ts";
import { embeddedValue } from "./embeds.ts";
import { buildExpr } from "./expressions.ts";
import { buildRoutine } from "./routines.ts";
import type { Scope } from "./scope.ts";
import { constantValue } from "./statements.ts";
import type * as ast from "../syntax/ast.ts";

export interface Built {
  /** The declaration itself, after any local types from inside it. A method has only those. */
  declarations: Declaration[];
  method?: Routine;
  refusals: Problem[];
}

export interface Unit {
  pkg: LoadedPackage;
  objects: GoObject[];
  /** The initialiser of a variable. */
  value?: ast.Expr;
  build(): Built;
  /** For a unit that is left out of the code. */
  comments(): Stmt[];
}

type VariableFor = Scope["variableFor"];

export function unitsOf(pkg: LoadedPackage, { sources, links }: Program, variableFor: VariableFor): Unit[] {
  const units: Unit[] = [];
  const turns = new Map(pkg.info.initOrder.map(({ value }, turn) => [value, turn]));
  // The function literals of all initialisers are numbered together.
  const literalsBefore = new Map<ast.Expr | undefined, number>();
  let literals = 0;
  for (const value of turns.keys()) {
    literalsBefore.set(value, literals);
    literals += countLiterals(value);
  }
  const objectsOf = (names: ast.Ident[]): GoObject[] => names.map((name) => pkg.info.defs.get(name)!);

  for (const file of pkg.files) {
    const source = sources.fileOf(file.syntax.name.pos)!;
    let previousEnd = file.syntax.name.end;
    const cursorAt = (from: Pos): CommentCursor => {
      const cursor = new CommentCursor(source, file.syntax.comments, from);
      if (from !== file.syntax.name.end) cursor.trailing(from);
      return cursor;
    };
    const commentsBetween = (pos: Pos, end: Pos): Stmt[] => {
      const cursor = cursorAt(pos);
      const texts = [...cursor.leftOver(end), cursor.trailing(end)];
      return texts.flatMap((text): Stmt[] => (text ? [{ kind: "comment", text, pos }] : []));
    };
    const add = (node: ast.Node, objects: GoObject[], build: Builder, value?: ast.Expr): void => {
      const from = previousEnd;
      const open = (): Built => {
        try {
          return buildUnit(pkg, file, cursorAt(from), variableFor, node, (scope, notes) => {
            scope.routine.literals = literalsBefore.get(value) ?? 0;
            return build(scope, notes);
          });
        } catch (error) {
          throw located(error, node.pos);
        }
      };
      units.push({ pkg, objects, value, build: open, comments: () => commentsBetween(from, node.end) });
      previousEnd = node.end;
    };

    for (const decl of file.syntax.decls) {
      if (decl.kind === "FuncDecl")
        add(decl, objectsOf([decl.name]), functionBuilder(pkg, file, decl, links));
      else if (decl.kind === "TypeDecl") {
        for (const spec of decl.specs) {
          add(spec, objectsOf([spec.name]), (scope, notes) => buildType(scope, spec, notes));
        }
      } else {
        for (const spec of decl.specs) {
          const together = spec.values.length === 1 && decl.keyword === "var";
          (together ? [spec.names] : spec.names.map((name) => [name])).forEach((names, index) => {
            const objects = objectsOf(names);
            const found = links.get(objects[0] as Var);
            const [link, initial] = found && "initial" in found ? [undefined, found.initial] : [found];
            // Its uses are those of the variable that it stands for.
            if (link && !(pkg.role === "root" && isExported(objects[0]) && !isMain(pkg.types))) return;
            const value = decl.keyword === "var" ? spec.values[index] : undefined;
            const build =
              decl.keyword === "const"
                ? constantBuilder(spec, index)
                : variableBuilder(pkg, objects as Var[], value, value && turns.get(value), initial);
            add(
              index === 0 ? spec : { ...spec, pos: previousEnd },
              objects,
              link ? refusingExport(build) : build,
              value,
            );
          });
        }
      }
    }
    // The comments that end the file.
    units.push({
      pkg,
      objects: [],
      build: () => ({ declarations: [], refusals: [] }),
      comments: () => commentsBetween(previousEnd, Infinity),
    });
  }
  return units;
}

type Builder = (scope: Scope, notes: Notes) => Declaration | Routine;

function buildUnit(
  pkg: LoadedPackage,
  file: LoadedFile,
  comments: CommentCursor,
  variableFor: VariableFor,
  node: ast.Node,
  build: Builder,
): Built {
  const built: Built = { declarations: [], refusals: [] };
  const scope: Scope = {
    info: pkg.info,
    comments,
    goVersion: file.goVersion,
    routine: { name: `${tracePath(pkg.types)}.init`, literals: 0 },
    labels: new Map(),
    variableFor,
    declareLocalType: (spec, notes) => {
      if (spec.name.name !== "_") built.declarations.push(buildType(scope, spec, notes));
    },
    refuse: (problem) => built.refusals.push(problem),
  };
  const notes = comments.notesBefore(node.pos);
  const result = build(scope, notes);
  notes.leading.push(...comments.leftOver(node.end));
  notes.trailing = comments.trailing(node.end);
  if ("kind" in result) built.declarations.push(result);
  else built.method = result;
  return built;
}

/** Go numbers a package's `init` functions in the order of the source. */
function functionName(pkg: LoadedPackage, decl: ast.FuncDecl, object: Func): string {
  if (object.name !== "init" || decl.receiver) return traceName(object);
  const inits = pkg.files
    .flatMap(({ syntax }) => syntax.decls)
    .filter((other) => other.kind === "FuncDecl" && other.name.name === "init" && !other.receiver);
  return `${traceName(object)}.${inits.indexOf(decl)}`;
}

function countLiterals(value: ast.Expr): number {
  let count = 0;
  inspect(value, (node) => {
    if (node.kind === "FuncLit") count++;
    return node.kind !== "FuncLit";
  });
  return count;
}

function functionBuilder(
  pkg: LoadedPackage,
  file: LoadedFile,
  decl: ast.FuncDecl,
  links: Program["links"],
): Builder {
  return (scope, notes) => {
    const object = scope.info.defs.get(decl.name) as Func;
    const { pos, end } = decl;
    if (!decl.body) {
      const isServed = pkg.companion && (file.standsIn === "replacement") === pkg.companionReplaces;
      if (isServed && !decl.receiver) return { kind: "function", object, notes, pos };
      const link = links.get(object);
      if (link && "target" in link) {
        const routine = linkedRoutine(traceName(object), object, link.target as Func);
        return { kind: "function", object, routine, notes, pos };
      }
      scope.refuse(
        link && "refusal" in link ? { ...link.refusal, pos: decl.name.pos } : missingBody(pkg, object),
      );
    }
    const body = decl.body ?? { kind: "Block", statements: [], pos: end, end };
    const built = { ...buildRoutine(scope, functionName(pkg, decl, object), object.type, body, pos), object };
    return decl.receiver ? { ...built, notes } : { kind: "function", object, routine: built, notes, pos };
  };
}

function buildType(scope: Scope, spec: ast.TypeSpec, notes: Notes): TypeDeclaration {
  const memberNotes = new Map<Pos, Notes>();
  const { type } = spec;
  const members =
    type.kind === "StructType" ? type.fields : type.kind === "InterfaceType" ? type.elements : [];
  for (const member of members) {
    const [, around] = scope.comments.around(member, () => undefined);
    // What an interface embeds has no member of its own to carry a comment.
    if (type.kind === "InterfaceType" && member.names.length === 0)
      notes.leading.push(...[...around.leading, around.trailing ?? ""].filter(Boolean));
    else memberNotes.set(member.pos, around);
  }
  const object = scope.info.defs.get(spec.name) as TypeName;
  return { kind: "type", object, methods: [], support: [], kept: [], memberNotes, notes, pos: spec.pos };
}

function constantBuilder(spec: ast.ValueSpec, index: number): Builder {
  return (scope, notes) => {
    const object = scope.info.defs.get(spec.names[index]) as Const;
    const { pos } = object;
    const body = [returning([constantValue(scope, spec, index)], pos)];
    const value = routine(scope.routine.name, makeSignature([], [object.type]), [], body, pos);
    return { kind: "const", object, routine: value, notes, pos };
  };
}

function variableBuilder(
  pkg: LoadedPackage,
  objects: Var[],
  value?: ast.Expr,
  turn?: number,
  linked?: Constant,
): Builder {
  return (scope, notes) => {
    const [{ pos, type }] = objects;
    const slots = objects.map((object) => (object.name === "_" ? undefined : scope.variableFor(object)));
    const variables = slots.filter((slot): slot is Variable => slot !== undefined);
    const initial = (): Expr =>
      linked
        ? { kind: "constant", value: linked, type, pos }
        : (embeddedValue(pkg, objects[0]) ?? zero(type, pos));
    const body: Stmt[] = value
      ? [{ kind: "declare", variables: slots, values: [buildExpr(scope, value)], pos }]
      : variables.map((variable) => declare(variable, initial()));
    const initializer = routine(scope.routine.name, makeSignature([], []), [], body, pos);
    return { kind: "var", variables, routine: initializer, turn, notes, pos };
  };
}

/** A module cannot export another's variable as its own. */
function refusingExport(build: Builder): Builder {
  return (scope, notes) => {
    const built = build(scope, notes);
    scope.refuse({
      pos: built.pos,
      message: "//go:linkname on an exported variable of a library is not supported by go2ts",
    });
    return built;
  };
}
