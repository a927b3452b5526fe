// Finds local variables and imports that are never used.
import type * as ast from "../../syntax/ast.ts";
import type { Pos } from "../../syntax/source.ts";
import { inspect } from "../../syntax/walk.ts";
import type { Info } from "../info.ts";
import type { GoObject, PackageName } from "../objects.ts";
import type { Reporter } from "../report/reporter.ts";

interface Expectation {
  /** Using any one will do: a type switch declares its variable once for each clause. */
  objects: GoObject[];
  name: string;
  pos: Pos;
  /** No use can lie past this. */
  end: Pos;
  message?: string;
}

export class Usage {
  readonly #used = new Set<GoObject>();
  readonly #expected: Expectation[] = [];

  markUsed(object: GoObject): void {
    this.#used.add(object);
  }

  expectVariable(
    { name, pos }: { name: string; pos: Pos },
    objects: GoObject[],
    end: Pos,
    message?: string,
  ): void {
    if (name !== "_") this.#expected.push({ objects, name, pos, end, message });
  }

  expectImport(object: PackageName, spec: ast.ImportSpec, end: Pos): void {
    const { name } = object;
    const isPlain = name === "." || name === spec.path.slice(spec.path.lastIndexOf("/") + 1);
    const message = `${JSON.stringify(spec.path)} imported ${isPlain ? "" : `as ${name} `}and not used`;
    this.#expected.push({ objects: [object], name, pos: spec.pos, end, message });
  }

  report(reporter: Reporter, files: ast.File[], info: Info): void {
    const unused = this.#expected.filter(({ objects }) => !objects.some((object) => this.#used.has(object)));
    const skipped = unused.length > 0 && reporter.hasErrors ? skippedNames(files, info) : undefined;
    for (const { name, pos, end, message } of unused) {
      if (skipped?.get(name)?.some((at) => at > pos && at < end)) continue;
      reporter.error(pos, message ?? `declared and not used: ${name}`);
    }
  }
}

/** Where each name occurs in code that an error kept from being checked, and so may well be used. */
function skippedNames(files: ast.File[], info: Info): Map<string, Pos[]> {
  const skipped = new Map<string, Pos[]>();
  const notUses = new Set<ast.Node | undefined>();
  for (const file of files) {
    inspect(file, (node) => {
      if (node.kind === "Selector") notUses.add(node.name);
      if (node.kind === "TypeSwitch") notUses.add(node.binding);
      if (node.kind !== "Ident" || info.uses.has(node) || info.defs.has(node) || notUses.has(node)) return;
      const places = skipped.get(node.name) ?? [];
      places.push(node.pos);
      skipped.set(node.name, places);
    });
  }
  return skipped;
}
