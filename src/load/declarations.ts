// Top-level declarations as units that can be found by position and taken out. Trees are shared, so edits copy.
import type * as ast from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { LoadedFile } from "./program.ts";

/** Constants go by the group, because taking one out would change `iota` for the rest. */
export type Unit = ast.ImportSpec | ast.FuncDecl | ast.TypeSpec | ast.ValueSpec | ast.ValueDecl;

/** What each unit becomes; `undefined` takes it out. */
export type Edits = Map<Unit, Unit | undefined>;

export function unitsOf(file: ast.File): Unit[] {
  const declared = file.decls.flatMap((decl): Unit[] =>
    decl.kind === "FuncDecl" || (decl.kind === "ValueDecl" && decl.keyword === "const") ? [decl] : decl.specs,
  );
  return [...file.imports, ...declared];
}

export function unitAt(units: Unit[], pos: Pos): Unit | undefined {
  return units.find((unit) => unit.pos <= pos && pos <= unit.end);
}

export function receiverName(decl: ast.FuncDecl): string | undefined {
  let type = decl.receiver?.type;
  while (type && (type.kind === "Star" || type.kind === "Paren" || type.kind === "Index"))
    type = type.operand;
  return type?.kind === "Ident" ? type.name : undefined;
}

/** The names that a unit declares. A method is `Type.Method`. */
export function namesOf(unit: Unit): string[] {
  switch (unit.kind) {
    case "ImportSpec":
      return [unit.name?.name ?? unit.path.replace(/\/v\d+$/, "").replace(/.*\//, "")];
    case "FuncDecl":
      return [unit.receiver ? `${receiverName(unit)}.${unit.name.name}` : unit.name.name];
    case "TypeSpec":
      return [unit.name.name];
    case "ValueSpec":
      return unit.names.map(({ name }) => name);
    case "ValueDecl":
      return unit.specs.flatMap(namesOf);
  }
}

export function applyEdits(files: LoadedFile[], edits: Edits): LoadedFile[] {
  const edit = <T extends Unit>(unit: T): T[] => {
    const edited = edits.has(unit) ? edits.get(unit) : unit;
    return edited ? [edited as T] : [];
  };
  const editDecl = (decl: ast.Decl): ast.Decl[] => {
    if (decl.kind === "FuncDecl" || (decl.kind === "ValueDecl" && decl.keyword === "const"))
      return edit(decl);
    if (!decl.specs.some((spec) => edits.has(spec))) return [decl];
    const specs = (decl.specs as Unit[]).flatMap(edit);
    return specs.length === 0 ? [] : [{ ...decl, specs } as ast.Decl];
  };
  return files.map((file) => {
    const { syntax } = file;
    const edited = unitsOf(syntax).filter((unit) => edits.has(unit));
    if (edited.length === 0) return file;
    const comments = syntax.comments.filter((comment) => !unitAt(edited, comment.pos));
    return {
      ...file,
      syntax: {
        ...syntax,
        imports: syntax.imports.flatMap(edit),
        decls: syntax.decls.flatMap(editDecl),
        comments,
      },
    };
  });
}

/** Takes out of the original files whatever the overlay's files declare again. An `init` replaces all. */
export function applyOverlay(files: LoadedFile[], isOverlay: (file: LoadedFile) => boolean): LoadedFile[] {
  const declared = (file: LoadedFile): Unit[] =>
    unitsOf(file.syntax).filter((unit) => unit.kind !== "ImportSpec");
  const replaced = new Set(files.filter(isOverlay).flatMap(declared).flatMap(namesOf));
  replaced.delete("_");
  const originals = files.filter((file) => !isOverlay(file)).flatMap(declared);
  const gone = originals.filter((unit) => namesOf(unit).some((name) => replaced.has(name)));
  return applyEdits(files, new Map(gone.map((unit) => [unit, undefined])));
}

/** An api.go as a release has it: a declaration marked `//go2ts:since N` replaces its namesake from Go 1.N on. */
export function asOfRelease(file: LoadedFile, release: number): LoadedFile {
  const since = (unit: Unit): number => {
    const [marked] = unit.kind === "ValueDecl" ? unit.specs : [unit];
    const lines = "directives" in marked ? marked.directives : undefined;
    return Number(lines?.find((line) => line.startsWith("go2ts:since "))?.split(" ")[1] ?? 0);
  };
  const units = unitsOf(file.syntax);
  const replaced = units.filter((unit) => since(unit) > 0 && since(unit) <= release).flatMap(namesOf);
  const isGone = (unit: Unit): boolean =>
    since(unit) > 0 ? since(unit) > release : namesOf(unit).some((name) => replaced.includes(name));
  return applyEdits([file], new Map(units.filter(isGone).map((unit) => [unit, undefined])))[0];
}
