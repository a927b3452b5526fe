// A bundled package cannot mention types that are compiled from Go. Members that must are declared in a shim,
// which is loaded only for the packages that use them.
import type { Package } from "../check/objects.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceSet } from "../syntax/source.ts";
import type { LoadedFile } from "./program.ts";

const EXTENSIONS = new Map([["crypto/rand", { shim: "internal/randbig", members: ["Int", "Prime"] }]]);

const unions = new WeakMap<Package, Package>();

/** The imports through which the files use an extension, each with the path of its shim. */
export function extensionsUsed(
  sources: SourceSet,
  files: LoadedFile[],
): { spec: ast.ImportSpec; shim: string }[] {
  return files.flatMap(({ syntax }) =>
    syntax.imports.flatMap((spec) => {
      const extension = EXTENSIONS.get(spec.path);
      if (!extension) return [];
      const name = spec.name?.name ?? spec.path.replace(/.*\//, "");
      const use = new RegExp(`${name === "." ? "\\b" : `${name}\\.`}(${extension.members.join("|")})\\b`);
      const { text } = sources.fileOf(spec.pos)!;
      return use.test(text.replace(/^\s*\/\/.*/gm, "")) ? [{ spec, shim: extension.shim }] : [];
    }),
  );
}

/** `base` as its importer sees it, with the members of its extension. */
export function extended(base: Package, extension: Package): Package {
  if (!unions.has(extension))
    unions.set(extension, { ...base, members: new Map([...extension.members, ...base.members]) });
  return unions.get(extension)!;
}
