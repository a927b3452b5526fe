import type { Generics } from "../ir/generics.ts";
import type { Tree } from "../ir/program.ts";
import type { Usage } from "../ir/usage.ts";

export interface Desugaring {
  tree: Tree;
  generics: Generics;
  /** As the source has it. Desugaring changes how locals are used, so ask `within` about those. */
  usage: Usage;
}
