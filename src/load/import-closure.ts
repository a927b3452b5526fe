// The packages of the pattern `all`.
import { parseHeader } from "../syntax/header.ts";
import type { LoadContext } from "./context.ts";
import { LoadError } from "./load-error.ts";
import { selectFiles } from "./package-files.ts";
import { displayPath } from "./paths.ts";
import type { PackageSource, Resolver } from "./resolver.ts";

/** Adds what packages import at any depth, outside the standard library. The tests of `own` count too. */
export function withImports(
  context: LoadContext,
  resolver: Resolver,
  own: PackageSource[],
  others: PackageSource[],
): PackageSource[] {
  const found = new Map([...others, ...own].map((source) => [source.dir, source]));
  for (const source of found.values()) {
    for (const { path, text } of selectFiles(context, source, own.includes(source) ? "all" : "code")) {
      const { imports } = parseHeader(context.sources.add(displayPath(context.cwd, path), text));
      for (const spec of imports) {
        if (spec.path === "C" || spec.path === "unsafe") continue;
        try {
          const imported = resolver.resolve(spec.path, source);
          const isStandard = imported.origin === "standard" || imported.origin === "bundled";
          if (!isStandard && !found.has(imported.dir)) found.set(imported.dir, imported);
        } catch (error) {
          if (error instanceof LoadError) error.problem.pos ||= spec.pathPos;
          throw error;
        }
      }
    }
  }
  return [...found.values()].sort((a, b) => (a.importPath < b.importPath ? -1 : 1));
}
