// Minimal version selection over the module graph, pruned as https://go.dev/ref/mod#graph-pruning describes.
import type { ModuleVersion } from "./mod-file.ts";
import { compareVersions } from "./versions.ts";

export interface Requirements {
  requires: ModuleVersion[];
  /** Whether they name every module that the module's packages need, so that theirs in turn can go unread. */
  areComplete: boolean;
}

const keyOf = ({ path, version }: ModuleVersion): string => `${path}@${version}`;

export class ModuleGraph {
  /** The highest version of each module that anything in the graph requires. */
  readonly selected = new Map<string, string>();
  readonly #read: (module: ModuleVersion) => Requirements;
  readonly #covered = new Set<string>();
  readonly #followed = new Set<string>();

  constructor(read: (module: ModuleVersion) => Requirements) {
    this.#read = (module) => {
      this.#covered.add(keyOf(module));
      return read(module);
    };
  }

  /** Whether what that version requires is in the graph too, and not pruned out. */
  covers(module: ModuleVersion): boolean {
    return this.#covered.has(keyOf(module));
  }

  /** Adds what a main module requires. */
  add({ requires, areComplete }: Requirements): void {
    this.#note(requires);
    for (const module of requires) this.#follow(module, !areComplete);
  }

  /**
   * No go.mod records the versions that a workspace selects. So where a main module gets a higher version than it
   * asked for, that version counts as a main module does.
   */
  addUpgrades(mains: Map<string, Requirements>): void {
    const promoted = new Map<string, ModuleVersion>();
    const current = ({ path }: ModuleVersion): ModuleVersion => ({ path, version: this.selected.get(path)! });
    const upgradesOf = ({ requires }: Requirements): ModuleVersion[] =>
      requires
        .filter(({ path, version }) => !mains.has(path) && this.selected.get(path) !== version)
        .map(current);
    for (;;) {
      const ofPromoted = [...promoted.values()]
        .map(current)
        .flatMap((module) => (promoted.has(keyOf(module)) ? upgradesOf(this.#read(module)) : [module]));
      const fresh = [...[...mains.values()].flatMap(upgradesOf), ...ofPromoted].filter(
        (module) => !promoted.has(keyOf(module)),
      );
      if (fresh.length === 0) return;
      for (const module of fresh) {
        promoted.set(keyOf(module), module);
        this.add(this.#read(module));
      }
    }
  }

  #note(requires: ModuleVersion[]): void {
    for (const { path, version } of requires) {
      const known = this.selected.get(path);
      if (known === undefined || compareVersions(version, known) > 0) this.selected.set(path, version);
    }
  }

  /** Below a module whose requirements are incomplete, everything is followed. */
  #follow(module: ModuleVersion, toAnyDepth: boolean): void {
    const key = `${keyOf(module)} ${toAnyDepth}`;
    if (this.#followed.has(key)) return;
    this.#followed.add(key);
    const { requires, areComplete } = this.#read(module);
    this.#note(requires);
    if (toAnyDepth || !areComplete) for (const next of requires) this.#follow(next, true);
  }
}
