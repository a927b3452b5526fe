// Takes out of a package the declarations that its replacement files stand in for.
import type * as ast from "../../syntax/ast.ts";
import type { Problem } from "../../syntax/problem.ts";
import { inspect } from "../../syntax/walk.ts";
import { applyEdits, type Edits, namesOf, type Unit, unitsOf } from "../declarations.ts";
import type { LoadedFile } from "../program.ts";
import type { ParsedFiles } from "../session.ts";
import { REPLACE_DIRECTIVE } from "./folders.ts";

interface Declared {
  /** A method is `Type.Method`. */
  name: string;
  ident: ast.Ident;
  isMarked: boolean;
}

function declaredBy(unit: Unit): Declared[] {
  if (unit.kind === "ImportSpec") return [];
  if (unit.kind === "ValueDecl") return unit.specs.flatMap(declaredBy);
  const isMarked = unit.directives?.some((line) => line.trim() === REPLACE_DIRECTIVE) ?? false;
  const idents = unit.kind === "ValueSpec" ? unit.names : [unit.name];
  return namesOf(unit).map((name, index) => ({ name, ident: idents[index], isMarked }));
}

const declaredIn = ({ syntax }: LoadedFile): Declared[] =>
  unitsOf(syntax)
    .flatMap(declaredBy)
    .filter(({ ident }) => ident.name !== "_");

/** Under the blank name a declaration makes no code, but is still checked, so that its type can be compared. */
function retired(unit: Unit, blank: (ident: ast.Ident) => ast.Ident): Unit | undefined {
  const withBlanks = (spec: ast.ValueSpec): ast.ValueSpec => ({ ...spec, names: spec.names.map(blank) });
  switch (unit.kind) {
    case "FuncDecl": {
      const span = { pos: unit.end, end: unit.end };
      const forever: ast.For = { kind: "For", ...span, body: { kind: "Block", ...span, statements: [] } };
      return {
        ...unit,
        name: blank(unit.name),
        directives: [],
        body: { kind: "Block", ...span, statements: [forever] },
      };
    }
    case "ValueDecl":
      return { ...unit, specs: unit.specs.map(withBlanks) };
    case "ValueSpec": {
      const spec = withBlanks(unit);
      if (spec.names.some(({ name }) => name !== "_")) return spec;
      return spec.type && { ...spec, values: [], directives: [] };
    }
    default:
      return undefined;
  }
}

function qualifiersIn({ syntax }: LoadedFile): Set<string> {
  const names = new Set<string>();
  for (const decl of syntax.decls) {
    inspect(decl, (node) => {
      if (node.kind === "Selector" && node.operand.kind === "Ident") names.add(node.operand.name);
      return true;
    });
  }
  return names;
}

/** An import that only replaced code used goes with it: it may be the very thing that does not compile. */
function withoutIdleImports(before: LoadedFile, after: LoadedFile): LoadedFile {
  const [used, stillUsed] = [before, after].map(qualifiersIn);
  const idle = after.syntax.imports.filter((spec) => {
    const name = namesOf(spec)[0].replace(/^go-|[-.]go$|\.v\d+$/g, "");
    return used.has(name) && !stillUsed.has(name);
  });
  return applyEdits([after], new Map(idle.map((spec) => [spec, undefined])))[0];
}

function unmatched({ name, ident }: Declared, importPath: string, originals: Declared[]): Problem {
  const lastPart = (text: string): string => text.replace(/.*\./, "").toLowerCase();
  const alike = originals.find((other) => lastPart(other.name) === lastPart(name));
  return {
    pos: ident.pos,
    message: `${importPath} has no ${name} to replace${alike ? ` (but has ${alike.name})` : ""}`,
    hint: `only the files built for js/wasm count; to add ${name} to the package, remove //${REPLACE_DIRECTIVE}`,
  };
}

export function applyReplacements(importPath: string, files: LoadedFile[]): ParsedFiles {
  const isReplacement = ({ standsIn }: LoadedFile): boolean => standsIn === "replacement";
  const originals = files.filter((file) => !isReplacement(file)).flatMap(declaredIn);
  const successors = new Map<ast.Ident, ast.Ident>();
  const problems: Problem[] = [];
  for (const declared of files.filter(isReplacement).flatMap(declaredIn)) {
    const { name, ident, isMarked } = declared;
    const namesakes = originals.filter((other) => other.name === name);
    if (isMarked && namesakes.length === 0) problems.push(unmatched(declared, importPath, originals));
    else if (isMarked) for (const other of namesakes) successors.set(other.ident, ident);
    else if (namesakes.length > 0 && name !== "init") {
      problems.push({
        pos: ident.pos,
        message: `${importPath} already has ${name}`,
        related: [{ pos: namesakes[0].ident.pos, message: `other declaration of ${name}` }],
        hint: `to replace it, put //${REPLACE_DIRECTIVE} on the line above`,
      });
    }
  }
  const edited = files.map((file): LoadedFile => {
    const replaced: NonNullable<LoadedFile["replaced"]> = [];
    const blank = (ident: ast.Ident): ast.Ident => {
      const successor = successors.get(ident);
      if (!successor) return ident;
      replaced.push({ original: { ...ident, name: "_" }, successor });
      return replaced.at(-1)!.original;
    };
    const gone = unitsOf(file.syntax).filter((unit) =>
      declaredBy(unit).some(({ ident }) => successors.has(ident)),
    );
    const edits: Edits = new Map(gone.map((unit) => [unit, retired(unit, blank)]));
    return gone.length === 0 ? file : { ...withoutIdleImports(file, applyEdits([file], edits)[0]), replaced };
  });
  return { files: edited, problems };
}
