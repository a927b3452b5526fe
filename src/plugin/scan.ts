// Finds the Go files that a project's JavaScript imports. Compilation is whole-program, so the set has to be known
// before the bundler has met every import.
import fs from "node:fs";
import path from "node:path";
import { ancestors, toSlashes } from "../load/paths.ts";

const SCRIPT = /(?<!\.d(\.go)?)\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html)$/;
const SKIPPED_FOLDER = /^(\..*|node_modules|vendor|testdata|dist|coverage)$/;
const GO_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+\.go)["'`]/g;
const MOST_ENTRIES = 50_000;
const LARGEST_SCRIPT = 1 << 20;

const scanned = new Map<string, { modified: number; specifiers: string[] }>();

function goSpecifiersIn(file: string): string[] {
  const { mtimeMs, size } = fs.statSync(file);
  if (scanned.get(file)?.modified !== mtimeMs) {
    const text = size > LARGEST_SCRIPT ? "" : fs.readFileSync(file, "utf8");
    scanned.set(file, {
      modified: mtimeMs,
      specifiers: [...text.matchAll(GO_IMPORT)].map((match) => match[1]),
    });
  }
  return scanned.get(file)!.specifiers;
}

export function importsGo(file: string): boolean {
  return SCRIPT.test(file) && fs.existsSync(file) && goSpecifiersIn(file).length > 0;
}

/** The nearest folder at or above `dir` that has a package.json. */
export function projectDirOf(dir: string): string | undefined {
  return ancestors(dir).find((ancestor) => fs.existsSync(path.join(ancestor, "package.json")));
}

export function scanForGoImports(projectDir: string): string[] {
  const goFiles: string[] = [];
  const imported = new Set<string>();
  const aliased = new Set<string>();
  const folders = [projectDir];
  let entries = 0;
  for (const dir of folders) {
    try {
      for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
        const file = path.join(dir, entry.name);
        entries++;
        if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) folders.push(file);
        if (!entry.isFile()) continue;
        if (entry.name.endsWith(".go")) goFiles.push(file);
        for (const specifier of SCRIPT.test(entry.name) ? goSpecifiersIn(file) : []) {
          if (specifier.startsWith(".")) imported.add(path.resolve(dir, specifier));
          else aliased.add(specifier.slice(specifier.indexOf("/")));
        }
      }
    } catch {
      // What cannot be read cannot be bundled either.
    }
    if (entries > MOST_ENTRIES) break;
  }
  // An alias such as `@/rules/rules.go` is matched by its ending.
  for (const file of goFiles)
    if ([...aliased].some((ending) => toSlashes(file).endsWith(ending))) imported.add(file);
  return [...imported].filter((file) => fs.existsSync(file)).map((file) => fs.realpathSync(file));
}
