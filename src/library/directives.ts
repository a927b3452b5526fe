// What a declaration that is written in TypeScript says about itself. docs/adding-a-package.md explains each directive.

export type DirectiveName =
  | "adapts"
  | "blocks"
  | "callback"
  | "calls"
  | "describes"
  | "frames"
  | "inert"
  | "inspects"
  | "keeps"
  | "locks"
  | "makes"
  | "mirrors"
  | "nilsafe"
  | "nonnil"
  | "outgrown"
  | "polls"
  | "prints"
  | "pure"
  | "range"
  | "reflects"
  | "refuses"
  | "result"
  | "sentinel"
  | "settable"
  | "shared"
  | "signals"
  | "spawns"
  | "stores"
  | "swaps"
  | "synchronizes"
  | "text"
  | "tries"
  | "types"
  | "unasked"
  | "unguarded"
  | "unlocks"
  | "unsupported"
  | "unwinds";

/** The words after `//go2ts:name`, or nothing when the declaration or package has no such line. */
export function directive(
  source: { directives?: string[] } | undefined,
  name: DirectiveName,
): string[] | undefined {
  const lines = source?.directives
    ?.filter((line) => line.includes(name))
    .map((line) => line.trim().split(/\s+/));
  const found = lines?.filter(([first]) => first === `go2ts:${name}`);
  return found?.length ? found.flatMap((words) => words.slice(1)) : undefined;
}
