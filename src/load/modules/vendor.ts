// vendor/modules.txt, and whether it still says what go.mod does.
import path from "node:path";
import type { LoadContext } from "../context.ts";
import { BuildListError } from "../load-error.ts";
import { displayPath } from "../paths.ts";
import type { ModFile } from "./mod-file.ts";
import { describeSource, type ModuleSource, type Replacements } from "./replacements.ts";

/** From this version on, modules.txt records requirements and replacements, and is used without a flag. */
export const CHECKED_VENDORING = 14;

export interface VendorEntry {
  path: string;
  /** Absent in the record of a replacement of all versions. */
  version?: string;
  replacement?: ModuleSource;
  isExplicit: boolean;
  goVersion?: number;
  packages: string[];
}

export interface Vendor {
  dir: string;
  isForWorkspace: boolean;
  entries: VendorEntry[];
}

function entryOf(words: string[], top: string): VendorEntry {
  const arrow = words.indexOf("=>");
  const [to, version] = arrow < 0 ? [] : words.slice(arrow + 1);
  return {
    path: words[0],
    version: arrow === 1 ? undefined : words[1],
    replacement: version ? { path: to, version } : to ? { dir: path.resolve(top, to) } : undefined,
    isExplicit: false,
    packages: [],
  };
}

/** `top` holds go.mod or go.work. */
export function readVendor({ disk }: LoadContext, top: string): Vendor {
  const vendor: Vendor = { dir: path.join(top, "vendor"), isForWorkspace: false, entries: [] };
  for (const line of disk.readText(path.join(vendor.dir, "modules.txt"))?.split("\n") ?? []) {
    const [first, ...words] = line.trim().split(/[\s;]+/);
    const entry = vendor.entries.at(-1);
    if (first === "#") vendor.entries.push(entryOf(words, top));
    else if (!entry) vendor.isForWorkspace ||= first === "##" && words.includes("workspace");
    else if (first === "##") {
      entry.isExplicit ||= words.includes("explicit");
      entry.goVersion = Number(/\bgo 1\.(\d+)/.exec(line)?.[1]) || entry.goVersion;
    } else if (first) entry.packages.push(first);
  }
  return vendor;
}

function* discrepancies(
  { entries }: Vendor,
  mains: ModFile[],
  replacements: Replacements,
  isRecorded: boolean,
): Generator<string> {
  const recorded = new Map(entries.map((entry) => [describeSource(entry), entry]));
  const required = new Map(
    mains.flatMap(({ requires }) => requires.map((r) => [describeSource(r), r] as const)),
  );
  for (const [name, module] of required) {
    if (recorded.get(name)?.isExplicit) continue;
    const other = entries.find((entry) => entry.path === module.path && entry.packages.length > 0);
    if (isRecorded)
      yield `${name}: is explicitly required in go.mod, but not marked as explicit in vendor/modules.txt`;
    else if (other && other.version !== module.version)
      yield `${name}: is explicitly required in go.mod, but vendor/modules.txt indicates ${describeSource(other)}`;
  }
  for (const replacement of replacements.all) {
    const name = describeSource(replacement);
    const entry = recorded.get(name);
    const target = describeSource(replacements.find(replacement)!.target);
    if (!entry?.replacement) {
      const isMain = !replacement.version && mains.some(({ module }) => module === replacement.path);
      if (!isMain && (isRecorded || entry))
        yield `${name}: is replaced in go.mod, but not marked as replaced in vendor/modules.txt`;
    } else if (describeSource(entry.replacement) !== target)
      yield `${name}: is replaced by ${target} in go.mod, but marked as replaced by ${describeSource(entry.replacement)} in vendor/modules.txt`;
  }
  for (const [name, entry] of recorded) {
    if (entry.isExplicit && entry.packages.length > 0 && !required.has(name))
      yield `${name}: is marked as explicit in vendor/modules.txt, but not explicitly required in go.mod`;
    if (entry.replacement && !replacements.find(entry))
      yield `${name}: is marked as replaced in vendor/modules.txt, but not replaced in go.mod`;
  }
}

export function refuseStaleVendor(
  context: LoadContext,
  vendor: Vendor,
  { work, mains, replacements }: { work?: ModFile; mains: ModFile[]; replacements: Replacements },
): void {
  const isRecorded = work !== undefined || (mains[0].goVersion ?? 0) >= CHECKED_VENDORING;
  const faults = [...new Set(discrepancies(vendor, mains, replacements, isRecorded))];
  if (faults.length === 0) return;
  throw new BuildListError(
    [`inconsistent vendoring in ${displayPath(context.cwd, vendor.dir)}:`, ...faults].join("\n\t"),
    { hint: `run go ${work ? "work" : "mod"} vendor, or set GOFLAGS=-mod=readonly to ignore the folder` },
  );
}
