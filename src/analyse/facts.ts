import type { Package } from "../check/objects.ts";
import type { Named, Type } from "../check/types.ts";
import type { Tree } from "../ir/program.ts";
import { isWholeProgram } from "../ir/queries.ts";
import { directive } from "../ir/types.ts";
import { routinesIn } from "../ir/walk.ts";
import type { Program } from "../load/program.ts";
import { EffectAnalysis } from "./effects.ts";
import { BoundFunctions } from "./function-values.ts";
import { Generics } from "./generics.ts";
import { findImmutableClasses, noteChanges } from "./immutable-classes.ts";
import { Locations } from "./locations.ts";
import { MemberNames } from "./members.ts";
import { Nilness } from "./nilness.ts";
import { findReflectedClasses } from "./reflected-types.ts";
import { maySplitCharacters } from "./split-strings.ts";
import { Usage } from "./usage.ts";

/** What is known about the whole program, once its control flow is JavaScript's. */
export interface Facts {
  usage: Usage;
  generics: Generics;
  locations: Locations;
  effects: EffectAnalysis;
  nilness: Nilness;
  members: MemberNames;
  /** The classes that reflection may meet. */
  reflected: Set<Named>;
  splitsCharacters: boolean;
  exactInts: boolean;
}

/** Also annotates the tree: calls get their effects, routines `async`, and values `nonNil`. */
export function analyse(tree: Tree, program: Program, exactInts: boolean): Facts {
  const usage = new Usage();
  const bound = new BoundFunctions();
  const changed = new Set<Type>();
  const isWhole = isWholeProgram(tree);
  let splitsCharacters = false;
  // One loop, so that each declaration is fetched from memory once.
  for (const module of tree.modules) {
    for (const declaration of module.declarations) {
      usage.add(declaration, module);
      for (const routine of routinesIn(declaration)) {
        bound.add(routine);
        if (isWhole) noteChanges(routine, module, changed);
        splitsCharacters ||= maySplitCharacters(routine);
      }
    }
  }
  const generics = new Generics(tree);
  const marked = (name: string): Package[] =>
    program.packages
      .filter((pkg) => pkg.files.some((file) => directive(file.syntax, name)))
      .map((pkg) => pkg.types);
  const inspectors = marked("inspects");
  const reflected = inspectors.length > 0 ? findReflectedClasses(tree, generics) : new Set<Named>();
  generics.immutable = findImmutableClasses(tree, generics, changed, reflected);
  const locations = new Locations(usage, generics);

  const effects = new EffectAnalysis(
    tree,
    usage,
    generics,
    locations,
    bound.settle(usage),
    new Set(marked("pure")),
  );
  const makesPointers = tree.modules.some(({ source }) =>
    source.imports.some((pkg) => pkg.types.path === "reflect"),
  );
  const nilness = new Nilness(tree, usage, generics, makesPointers ? reflected : new Set());
  const members = new MemberNames(tree);
  return {
    usage,
    generics,
    locations,
    effects,
    nilness,
    members,
    reflected,
    splitsCharacters,
    exactInts,
  };
}
