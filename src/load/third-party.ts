// How messages speak of code that is not the user's.
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";
import { REPLACE_DIRECTIVE, REPLACEMENTS_FOLDER } from "./replacing/folders.ts";
import type { PackageSource } from "./resolver.ts";

export interface ThirdParty {
  /** The module, or the standard package. Refusals are grouped by it. */
  title: string;
  importPath: string;
}

export type Step = NonNullable<Problem["related"]>[number];

const MOST_STEPS = 10;
const MOST_OTHERS = 5;

export function thirdPartyOf({ origin, module, importPath }: PackageSource): ThirdParty | undefined {
  if (origin === "standard") return { title: `Go's package ${importPath}`, importPath };
  return module?.version ? { title: `module ${module.path}@${module.version}`, importPath } : undefined;
}

/** Keeps both ends of a long chain. */
export function shortened(chain: Step[]): Step[] {
  if (chain.length <= MOST_STEPS) return chain;
  const gap = { pos: 0, message: `... ${chain.length - MOST_STEPS} more steps` };
  return [...chain.slice(0, MOST_STEPS / 2), gap, ...chain.slice(-MOST_STEPS / 2)];
}

export interface Refusal {
  owner: ThirdParty;
  cause: Problem;
  /** The declaration that holds the cause, if one does. */
  within?: string;
  /** From the user's code down to that declaration. */
  chain: Step[];
  /** The last place in the user's code on that way. */
  entry?: Pos;
}

function describe({ cause, within }: Refusal, prefix = ""): Step {
  const text = `${cause.message.split("\n")[0]}${cause.hint ? ` (${cause.hint})` : ""}`;
  return { pos: cause.pos, message: `${prefix}${within ? `in ${within}: ` : ""}${text}` };
}

function advice({ owner, within, chain }: Refusal): string {
  const what = within ? `${within}${chain.length > 1 ? ", or a step on the way to it," : ""}` : "the package";
  const how = `mark it //${REPLACE_DIRECTIVE} in ${REPLACEMENTS_FOLDER}/${owner.importPath}/`;
  return `you can replace ${what} with your own Go or TypeScript, without a fork: ${how} (see go2ts's docs/replacing.md)`;
}

/** One problem for each module, which tells the shortest way to one of its refusals and lists the others. */
export function summarise(refusals: Refusal[]): Problem[] {
  return [...new Set(refusals.map(({ owner }) => owner.title))].map((title) => {
    const [first, ...rest] = refusals
      .filter(({ owner }) => owner.title === title)
      .sort((a, b) => a.chain.length - b.chain.length);
    const placeOf = ({ within, cause }: Refusal): string => `${within} ${cause.message}`;
    const others = [...new Map(rest.map((refusal) => [placeOf(refusal), refusal])).values()].filter(
      (refusal) => placeOf(refusal) !== placeOf(first),
    );
    const unlisted = others.length - MOST_OTHERS;
    return {
      pos: first.entry ?? first.cause.pos,
      message: `cannot compile ${title}: ${first.cause.message}`,
      related: [
        ...shortened(first.chain),
        describe(first),
        ...others.slice(0, MOST_OTHERS).map((other) => describe(other, "also ")),
        ...(unlisted > 0 ? [{ pos: 0, message: `and ${unlisted} more` }] : []),
      ],
      hint: advice(first),
    };
  });
}
