import type { TypeName } from "../check/objects.ts";
import type { Generics } from "../ir/generics.ts";
import type { Tree } from "../ir/program.ts";
import { Usage } from "../ir/usage.ts";
import type { ClassUses } from "./class-uses.ts";
import { MemberNames } from "./members.ts";
import type { Demands } from "./typing/expectations.ts";

/** What the passes from Go to JavaScript work with. They know nothing of the program but the marks on its tree. */
export interface Lowering {
  tree: Tree;
  generics: Generics;
  /** As of the start of the current group of passes. */
  usage: Usage;
  members: MemberNames;
  exactInts: boolean;
  /** The named types whose descriptors the program needs. */
  described: Set<TypeName>;
  /** The classes whose constructors take their fields in order, rather than by name. */
  positional: Set<TypeName>;
  classUses: ClassUses;
  demands: Demands;
}
