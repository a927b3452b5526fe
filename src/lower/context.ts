import type { Facts } from "../analyse/facts.ts";
import type { Usage } from "../ir/usage.ts";
import type { Func, TypeName } from "../check/objects.ts";
import type { Tree } from "../ir/program.ts";
import type { ClassUses } from "../translate/class-uses.ts";
import type { Demands } from "../translate/expectations.ts";
import type { SliceHolders } from "../optimise/slices/slice-holders.ts";

/** What the passes before analysis work with. */
export interface Desugaring {
  tree: Tree;
  /** As the source has it. Desugaring changes how locals are used, so ask `within` about those. */
  usage: Usage;
  spreadInto: Set<Func>;
}

/** What the passes after analysis work with. */
export interface Lowering extends Facts {
  tree: Tree;
  /** The named types whose descriptors the program needs. */
  described: Set<TypeName>;
  /** The classes whose constructors take their fields in order, rather than by name. */
  positional: Set<TypeName>;
  classUses: ClassUses;
  demands: Demands;
  sliceHolders: SliceHolders;
}
