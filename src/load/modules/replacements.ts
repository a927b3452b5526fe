// The `replace` directives that are in force.
import { BuildListError } from "../load-error.ts";
import type { ModFile, ModuleVersion, Replacement } from "./mod-file.ts";

export type ModuleSource = Replacement["target"];

export function describeSource(source: ModuleSource | { path: string; version?: string }): string {
  return "dir" in source ? source.dir : source.version ? `${source.path}@${source.version}` : source.path;
}

const differ = (a: Replacement, b: Replacement): boolean =>
  describeSource(a.target) !== describeSource(b.target);

function conflict(first: Replacement, second: Replacement, advice = ""): BuildListError {
  const targets = [first, second].map(({ target }) => `\n\t${describeSource(target)}`).join("");
  return new BuildListError(`conflicting replacements for ${describeSource(second)}:${targets}${advice}`, {
    pos: second.locate(),
  });
}

function refuseConflicts(replacements: Replacement[], advise?: (name: string) => string): void {
  const seen = new Map<string, Replacement>();
  for (const replacement of replacements) {
    const name = describeSource(replacement);
    const earlier = seen.get(name);
    if (earlier && differ(earlier, replacement)) throw conflict(earlier, replacement, advise?.(name));
    seen.set(name, replacement);
  }
}

const overrideAdvice = (name: string): string =>
  `\n\tuse "go work edit -replace ${name}=[override]" to resolve`;

/** Within a file, the replacement of one version wins over that of all. */
function replacementIn({ replaces }: ModFile, module: Partial<ModuleVersion>): Replacement | undefined {
  const ofPath = replaces.filter(({ path }) => path === module.path);
  return ofPath.find(({ version }) => version === module.version) ?? ofPath.find(({ version }) => !version);
}

export class Replacements {
  readonly #work: ModFile | undefined;
  readonly #mains: ModFile[];

  constructor(work: ModFile | undefined, mains: ModFile[]) {
    this.#work = work;
    this.#mains = mains;
    const overrides = work?.replaces ?? [];
    for (const { replaces } of mains) refuseConflicts(replaces);
    refuseConflicts(overrides);
    const open = mains
      .flatMap(({ replaces }) => replaces)
      .filter((r) => !overrides.some((o) => o.path === r.path));
    refuseConflicts(open, overrideAdvice);
    const own = overrides.find(
      ({ path, version }) => !version && mains.some(({ module }) => module === path),
    );
    if (own) {
      throw new BuildListError(
        `workspace module ${own.path} is replaced at all versions in the go.work file`,
        {
          pos: own.locate(),
          hint: "remove the replacement, or give the version to replace",
        },
      );
    }
  }

  get all(): Replacement[] {
    return [...this.#mains, this.#work].flatMap((file) => file?.replaces ?? []);
  }

  find(module: { path: string; version?: string }): Replacement | undefined {
    const override = this.#work && replacementIn(this.#work, module);
    if (override) return override;
    // Go lets a later module's replacement of all versions win, but not one of a single version.
    return this.#mains
      .flatMap((file) => replacementIn(file, module) ?? [])
      .reduce<Replacement | undefined>((earlier, later) => {
        if (earlier && later.version && differ(earlier, later))
          throw conflict(earlier, later, overrideAdvice(describeSource(later)));
        return later;
      }, undefined);
  }

  sourceOf(module: ModuleVersion): ModuleSource {
    return this.find(module)?.target ?? module;
  }
}
