// What debug.ReadBuildInfo tells of a build, in the form that `go version -m` prints.
import path from "node:path";
import { type DebugSettings, spellSettings } from "./godebug.ts";
import type { Workspace } from "./modules/workspace.ts";
import { toSlashes } from "./paths.ts";
import type { PackageSource } from "./resolver.ts";

const UNVERSIONED = "(devel)";
const FLAGS = ["-buildmode=exe", "-compiler=gc"];
const TARGET = ["CGO_ENABLED=0", "GOARCH=wasm", "GOOS=js"];

function moduleLines(
  label: string,
  module: NonNullable<PackageSource["module"]>,
  workspace: Workspace,
): string[][] {
  const { path: name, version } = module;
  if (!version) return [[label, name, UNVERSIONED, ""]];
  const { replacement, sum } = workspace.provenanceOf({ path: name, version });
  if (!replacement) return [[label, name, version, sum]];
  if (!("dir" in replacement))
    return [
      [label, name, version],
      ["=>", replacement.path, replacement.version, sum],
    ];
  const folder = toSlashes(
    path.relative((workspace.workFile ?? workspace.mainFiles[0]).dir, replacement.dir),
  );
  return [
    [label, name, version],
    ["=>", folder.startsWith("..") ? folder : `./${folder}`, UNVERSIONED, ""],
  ];
}

export function describeBuild(
  name: string,
  root: PackageSource,
  sources: PackageSource[],
  workspace: Workspace,
  godebug: DebugSettings,
): string {
  // Files that are named one by one belong to no module.
  const main = root.files ? undefined : root.module;
  const modules = new Map(
    sources.flatMap(({ module, files }) => (module && !files ? [[module.path, module]] : [])),
  );
  const dependencies = [...modules.keys()].filter((other) => other !== main?.path).sort();
  const lines = [
    ["path", name],
    ...(main ? moduleLines("mod", main, workspace) : []),
    ...dependencies.flatMap((other) => moduleLines("dep", modules.get(other)!, workspace)),
    ...[...FLAGS, ...(godebug.size > 0 ? [`DefaultGODEBUG=${spellSettings(godebug)}`] : []), ...TARGET].map(
      (setting) => ["build", setting],
    ),
  ];
  return lines.map((columns) => `${columns.join("\t")}\n`).join("");
}
