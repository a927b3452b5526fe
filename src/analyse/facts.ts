// What is known about the whole program. No analysis changes the tree, and each takes the worst of a node or a variable
// that it has not seen. Optimisations keep the program's meaning, so what is found before one still holds after it.
import type { Generics } from "../ir/generics.ts";
import type { Tree } from "../ir/program.ts";
import { Usage } from "../ir/usage.ts";
import { CallGraph } from "./calls/call-graph.ts";
import { Effects } from "./calls/effects.ts";
import { Exposure } from "./exposure.ts";
import { Storage } from "./storage.ts";

/** Each is worked out when it is first asked for. */
export class Facts {
  readonly tree: Tree;
  readonly generics: Generics;
  #usage?: Usage;
  #storage?: Storage;
  #exposure?: Exposure;
  #calls?: CallGraph;
  #effects?: Effects;

  constructor(tree: Tree, generics: Generics) {
    this.tree = tree;
    this.generics = generics;
  }

  get usage(): Usage {
    return (this.#usage ??= new Usage(this.tree.modules));
  }

  get storage(): Storage {
    return (this.#storage ??= new Storage(this.tree, this.usage, this.generics, this.exposure.unsafeTypes));
  }

  get exposure(): Exposure {
    return (this.#exposure ??= new Exposure(this.tree, this.generics));
  }

  get calls(): CallGraph {
    return (this.#calls ??= new CallGraph(this.tree, this.generics, this.exposure));
  }

  get effects(): Effects {
    return (this.#effects ??= new Effects(this.tree, this.calls, this.usage, this.storage));
  }
}
