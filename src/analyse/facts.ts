import type { Named, Type } from "../check/types.ts";
import { Generics } from "../ir/generics.ts";
import type { Tree } from "../ir/program.ts";
import { isWholeProgram } from "../ir/queries.ts";
import { Usage } from "../ir/usage.ts";
import { routinesIn } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";
import type { Program } from "../load/program.ts";
import { findImmutableClasses, noteChanges } from "../optimise/copies/shared-structs.ts";
import { maySplitCharacters } from "../optimise/strings/whole-characters.ts";
import { MemberNames } from "../translate/members.ts";
import { EffectAnalysis } from "./calls/effects.ts";
import { BoundFunctions } from "./calls/function-values.ts";
import { Locations } from "./locations.ts";
import { Nilness } from "./nilness/nilness.ts";
import { findReflectedClasses } from "./reflected-types.ts";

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
  const reflected = program.packages.some(({ types }) => directive(types, "inspects"))
    ? findReflectedClasses(tree, generics)
    : new Set<Named>();
  generics.immutable = findImmutableClasses(tree, generics, changed, reflected);
  const locations = new Locations(usage, generics);

  const effects = new EffectAnalysis(tree, usage, generics, locations, bound.settle(usage));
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
