import type { Facts } from "../analyse/facts.ts";
import type { Usage } from "../analyse/usage.ts";
import type { TypeName } from "../check/objects.ts";
import type { Tree, Variable } from "../ir/program.ts";

/** What the passes before analysis work with. */
export interface Desugaring {
  tree: Tree;
  /** As the source has it. Desugaring changes how locals are used, so ask `within` about those. */
  usage: Usage;
}

/** What the passes after analysis work with. */
export interface Lowering extends Facts {
  tree: Tree;
  /** The named types whose descriptors the program needs. */
  described: Set<TypeName>;
  /** The classes whose constructors take their fields in order, rather than by name. */
  positional: Set<TypeName>;
  /** The variables that the finished JavaScript assigns to. */
  reassigned: Set<Variable>;
}
