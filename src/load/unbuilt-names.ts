// Finds a name among a folder's Go files, built or not. Only messages depend on it, so its reads are not recorded.
import fs from "node:fs";
import path from "node:path";
import { SourceFile } from "../syntax/source.ts";
import { findConstraint, nameMatches, satisfies } from "./constraints.ts";
import type { LoadContext } from "./context.ts";
import { namesOf, type Unit, unitsOf } from "./declarations.ts";
import { isTestFile } from "./package-files.ts";
import { parseCached } from "./parse-cache.ts";

interface Candidate {
  name: string;
  text: string;
  /** Whether Go would build it for js/wasm. */
  isBuilt: boolean;
  declared?: Set<string>;
}

const folders = new WeakMap<LoadContext, Map<string, Candidate[]>>();

function namesWithMembers(unit: Unit): string[] {
  if (unit.kind !== "TypeSpec") return unit.kind === "ImportSpec" ? [] : namesOf(unit);
  const { type, name } = unit;
  const members =
    type.kind === "StructType" ? type.fields : type.kind === "InterfaceType" ? type.elements : [];
  return [name.name, ...members.flatMap(({ names }) => names).map((member) => `${name.name}.${member.name}`)];
}

/** The built ones come first. */
function candidatesIn({ tags }: LoadContext, dir: string): Candidate[] {
  try {
    const names = fs.readdirSync(dir).filter((name) => /^[^._].*\.go$/.test(name) && !isTestFile(name));
    const candidates = names.map((name) => {
      const text = fs.readFileSync(path.join(dir, name), "utf8");
      const constraint = findConstraint(text);
      const isChosen = nameMatches(name, tags) && (!constraint || satisfies(constraint, tags));
      return { name, text, isBuilt: isChosen && !/^\s*(import\s+)?"C"/m.test(text) };
    });
    return candidates.sort((a, b) => Number(b.isBuilt) - Number(a.isBuilt));
  } catch {
    return [];
  }
}

/** A member of a type is `Type.Member`. */
export function fileDeclaring(
  context: LoadContext,
  dir: string,
  name: string,
): Pick<Candidate, "name" | "isBuilt"> | undefined {
  if (!folders.has(context)) folders.set(context, new Map());
  const known = folders.get(context)!;
  if (!known.has(dir)) known.set(dir, candidatesIn(context, dir));
  // Parsing is slow, so a file must first seem to declare it.
  const declaration = new RegExp(
    `^(\\t|func (\\(.*?\\) )?|type |var |const )(\\w+, )*${name.replace(/.*\./, "")}\\b`,
    "m",
  );
  return known.get(dir)!.find((candidate) => {
    if (!declaration.test(candidate.text)) return false;
    if (!candidate.declared) {
      const { file } = parseCached(new SourceFile(candidate.name, candidate.text, 1));
      candidate.declared = new Set(file ? unitsOf(file).flatMap(namesWithMembers) : []);
    }
    return candidate.declared.has(name);
  });
}
