// Copies the parts of the runtime and the bundled packages that an output imports.
import fs from "node:fs";
import path from "node:path";
import { distDir, sourceDir } from "../load/installation.ts";
import { within } from "../load/paths.ts";
import { rewriteImports } from "./imports.ts";
import { type Destination, libraryDir, libraryFile, relativeSpecifier, withExtension } from "./layout.ts";
import type { OutputFile } from "./options.ts";

/** The library's name for one of its source files, such as `std/fmt/index`. */
export function libraryName(file: string): string | undefined {
  return /^((?:runtime|std)\/.*)\.ts$/.exec(within(sourceDir, file) ?? "")?.[1];
}

export function copyLibrary(names: string[], destination: Destination): OutputFile[] {
  const dir = libraryDir(destination);
  const files: OutputFile[] = [];
  const needed = new Set(names);
  const vendored = new Set<string>();
  for (const name of needed) {
    const [source, copy] = [path.join(sourceDir, `${name}.ts`), libraryFile(name, destination)];
    const text = rewriteImports(fs.readFileSync(source, "utf8"), (specifier) => {
      if (specifier === "re2js") {
        vendored.add("re2js.mjs").add("re2js.d.mts");
        return relativeSpecifier(copy, path.join(dir, "vendor/re2js.mjs"));
      }
      const imported =
        specifier.startsWith(".") && libraryName(path.resolve(path.dirname(source), specifier));
      if (!imported) return undefined;
      needed.add(imported);
      return withExtension(relativeSpecifier(copy, libraryFile(imported, destination)), destination);
    });
    files.push({ path: copy, text, kind: "support" });
  }
  for (const name of vendored) {
    const text = fs.readFileSync(path.join(distDir, "vendor", name), "utf8");
    files.push({ path: path.join(dir, "vendor", name), text, kind: "support" });
  }
  return files;
}
