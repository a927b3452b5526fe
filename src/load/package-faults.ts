// What Go rejects in a package, apart from its syntax and its types.
import path from "node:path";
import type { Package } from "../check/objects.ts";
import type { Problem } from "../syntax/problem.ts";
import type { LoadContext } from "./context.ts";
import { misusedDebugDirectives } from "./godebug.ts";
import { misusedLinknames } from "./links.ts";
import { LoadError } from "./load-error.ts";
import { isTestFile } from "./package-files.ts";
import { displayPath } from "./paths.ts";
import type { LoadedFile } from "./program.ts";
import type { PackageSource } from "./resolver.ts";

export function faultInFileSet(
  { cwd, disk, sources }: LoadContext,
  source: PackageSource,
  files: LoadedFile[],
): Problem | undefined {
  const dir = displayPath(cwd, source.dir);
  if (files.length === 0) {
    const names = (source.files ?? disk.list(source.dir)?.map(({ name }) => name) ?? []).filter((n) =>
      n.endsWith(".go"),
    );
    if (names.length === 0) return new LoadError(`no Go files in ${dir}`).problem;
    if (names.every(isTestFile)) return new LoadError(`no non-test Go files in ${dir}`).problem;
    return new LoadError(`build constraints exclude all Go files in ${dir}`, {
      hint: "files are chosen as for GOOS=js GOARCH=wasm; --tags adds tags",
    }).problem;
  }
  const other = files.find((file) => file.syntax.name.name !== files[0].syntax.name.name);
  if (!other) return undefined;
  const [first, second] = [files[0], other].map(
    ({ syntax }) => `${syntax.name.name} (${path.basename(sources.fileOf(syntax.packagePos)!.name)})`,
  );
  return { pos: other.syntax.name.pos, message: `found packages ${first} and ${second} in ${dir}` };
}

export function misusedDirectives(
  { sources, toolchain }: LoadContext,
  files: LoadedFile[],
  types: Package,
): Problem[] {
  const code = files.filter(({ syntax }) => !isTestFile(sources.fileOf(syntax.packagePos)!.name));
  return [...misusedLinknames(files, types), ...misusedDebugDirectives(code, toolchain.release)];
}
