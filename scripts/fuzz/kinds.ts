// Every kind of case. The head of each generator says what its programs are about.
import { compareWithGo } from "./compare.ts";
import { generateCalls } from "./generators/calls.ts";
import { generateHiddenWrites } from "./generators/hidden-writes.ts";
import { generateLibrary } from "./generators/library.ts";
import { generateLocks } from "./generators/locks.ts";
import { generateNils } from "./generators/nils.ts";
import { generateOrder } from "./generators/order.ts";
import { generatePackages } from "./generators/packages.ts";
import { generatePolling } from "./generators/polling.ts";
import { generateProgram } from "./generators/programs.ts";
import { generateRanges } from "./generators/ranges.ts";
import { generateSharing } from "./generators/sharing.ts";
import { generateSpelling } from "./generators/spelling.ts";
import { generateStorage } from "./generators/storage.ts";
import { generateStrayBytes } from "./generators/stray-bytes.ts";
import { generateViews } from "./generators/views.ts";
import { tryMutation } from "./mutations.ts";
import { movedToPackage, type Program } from "./program.ts";
import type { Random } from "./random.ts";
import type { Workspace } from "./workspace.ts";

/** Tries one case, and describes its fault if it has one. */
type Attempt = (workspace: Workspace, random: Random) => Promise<string | undefined>;

function comparing(generate: (random: Random) => Program): Attempt {
  return (workspace, random) => {
    const program = generate(random);
    const moves = !program.driver && random.chance(0.3);
    return compareWithGo(workspace, moves ? movedToPackage(program) : program, random);
  };
}

export const KINDS: Record<string, Attempt> = {
  mutations: tryMutation,
  programs: comparing(generateProgram),
  sharing: comparing(generateSharing),
  storage: comparing(generateStorage),
  order: comparing(generateOrder),
  ranges: comparing(generateRanges),
  "hidden-writes": comparing(generateHiddenWrites),
  "stray-bytes": comparing(generateStrayBytes),
  calls: comparing(generateCalls),
  locks: comparing(generateLocks),
  polling: comparing(generatePolling),
  nils: comparing(generateNils),
  packages: comparing(generatePackages),
  library: comparing(generateLibrary),
  spelling: comparing(generateSpelling),
  views: comparing(generateViews),
};
