// GOFLAGS, as far as it changes which code the go command builds.
import { goSetting } from "./go-environment.ts";
import { LoadError } from "./load-error.ts";

/** Each flag's value by its name. A flag without one is `true`. */
export function goFlags(): Map<string, string> {
  const words = (goSetting("GOFLAGS") ?? "").match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  return new Map(
    words.flatMap((word): [string, string][] => {
      const [, name, value = "true"] =
        /^--?([^=]+)(?:=(.*))?$/s.exec(word.replace(/^(["'])(.*)\1$/s, "$2")) ?? [];
      return name ? [[name, value]] : [];
    }),
  );
}

export function tagsInGoFlags(): string[] {
  return (goFlags().get("tags") ?? "").split(/[,\s]+/).filter(Boolean);
}

/** Stops at a flag that would make Go build a different program. */
export function refuseUnsupportedGoFlags(): void {
  const flags = goFlags();
  const unsupported = {
    "-overlay": !!flags.get("overlay"),
    "-ldflags=-X": /(^|[\s=])--?X\b/.test(flags.get("ldflags") ?? ""),
    "-gcflags=-lang": /(^|[\s=])--?lang\b/.test(flags.get("gcflags") ?? ""),
  };
  for (const [flag, isGiven] of Object.entries(unsupported)) {
    if (isGiven)
      throw new LoadError(`${flag} in GOFLAGS is not supported by go2ts`, { hint: "run go2ts without it" });
  }
}
