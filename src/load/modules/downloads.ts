// The module cache, checked against go.sum as the go command checks it in a build.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { digest, readCache, writeCache } from "../cache.ts";
import type { LoadContext } from "../context.ts";
import { moduleCacheDir } from "../go-environment.ts";
import { BuildListError } from "../load-error.ts";
import { displayPath, toSlashes } from "../paths.ts";
import type { ModuleVersion } from "./mod-file.ts";
import { escapeForCache } from "./versions.ts";

const sha256 = (data: string | Uint8Array, encoding: "hex" | "base64"): string =>
  createHash("sha256").update(data).digest(encoding);

/** The `h1:` hash of go.sum: a digest of what `sha256sum` prints for the files, in order of name. */
export function hashOfFiles(files: [name: string, data: string | Uint8Array][]): string {
  const lines = files
    .toSorted(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map(([name, data]) => `${sha256(data, "hex")}  ${name}\n`);
  return `h1:${sha256(lines.join(""), "base64")}`;
}

function hashOfFolder(dir: string, prefix: string): string {
  const names = fs.readdirSync(dir, { recursive: true, encoding: "utf8" });
  return hashOfFiles(
    names
      .filter((name) => fs.statSync(path.join(dir, name)).isFile())
      .map((name) => [`${prefix}/${toSlashes(name)}`, fs.readFileSync(path.join(dir, name))]),
  );
}

interface Sum {
  hash: string;
  file: string;
  text: string;
  offset: number;
}

export class Downloads {
  readonly #context: LoadContext;
  readonly #sumFiles: string[];
  readonly #needsSums: boolean;
  readonly #root = moduleCacheDir();
  #sums: Map<string, Sum[]> | undefined;

  /** Without `needsSums`, where Go would add a missing entry by itself, only the entries that exist are checked. */
  constructor(context: LoadContext, sumFiles: string[], needsSums: boolean) {
    this.#context = context;
    this.#sumFiles = sumFiles;
    this.#needsSums = needsSums;
  }

  folderOf(module: ModuleVersion): string {
    return path.join(this.#root, escapeForCache(`${module.path}@${module.version}`));
  }

  /** The name of a version's go.mod, which is downloaded apart from its code. */
  verifiedModFile(module: ModuleVersion): string {
    const { disk } = this.#context;
    const candidates = [this.#recordOf(module, "mod"), path.join(this.folderOf(module), "go.mod")];
    const file = candidates.find((candidate) => disk.kindOf(candidate) === "file");
    if (!file && !disk.kindOf(this.folderOf(module))) throw notDownloaded(module);
    // Go makes one up for a module that has none.
    const data = file ? disk.read(file)! : `module ${module.path}\n`;
    this.#verify(module, "/go.mod", () => hashOfFiles([["go.mod", data]]));
    return file ?? candidates[0];
  }

  /** Go records a download's hash once, so a build need not read the whole module. */
  verifyCode(module: ModuleVersion): void {
    const { disk } = this.#context;
    if (!disk.kindOf(this.folderOf(module)) || disk.kindOf(this.#recordOf(module, "partial")))
      throw notDownloaded(module);
    this.#verify(module, "", (expected) => {
      const recorded = disk.readText(this.#recordOf(module, "ziphash"))?.trim();
      if (recorded) return recorded;
      const dir = this.folderOf(module);
      const key = digest("verified module", dir, expected, String(fs.statSync(dir).ctimeMs));
      if (readCache(key)) return expected;
      const hash = hashOfFolder(dir, `${module.path}@${module.version}`);
      if (hash === expected) writeCache(key, "");
      return hash;
    });
  }

  sumOf({ path: name, version }: ModuleVersion): string {
    return (this.#sums ??= this.#readSums()).get(`${name}@${version}`)?.[0].hash ?? "";
  }

  #recordOf(module: ModuleVersion, extension: string): string {
    const name = escapeForCache(`${module.path}/@v/${module.version}`);
    return path.join(this.#root, "cache/download", `${name}.${extension}`);
  }

  #verify(module: ModuleVersion, suffix: string, actualHash: (expected: string) => string): void {
    const { cwd, sources } = this.#context;
    const name = `${module.path}@${module.version}${suffix}`;
    const sums = (this.#sums ??= this.#readSums()).get(name);
    if (!sums) {
      if (!this.#needsSums) return;
      throw new BuildListError(
        `missing go.sum entry for ${name}; to add it:\n\tgo mod download ${module.path}`,
      );
    }
    const actual = actualHash(sums[0].hash);
    const wrong = sums.find(({ hash }) => hash !== actual);
    if (!wrong) return;
    throw new BuildListError(
      `verifying ${name}: checksum mismatch\n\tdownloaded: ${actual}\n\t${path.basename(wrong.file)}:     ${wrong.hash}`,
      {
        pos: sources.add(displayPath(cwd, wrong.file), wrong.text).base + wrong.offset,
        hint: "the download is not the code that was recorded, and may have been tampered with; see go help module-auth",
      },
    );
  }

  #readSums(): Map<string, Sum[]> {
    const sums = new Map<string, Sum[]>();
    for (const file of this.#sumFiles) {
      const text = this.#context.disk.readText(file) ?? "";
      for (const line of text.matchAll(/^[ \t]*(\S+)[ \t]+(\S+)[ \t]+(h1:\S+)/gm)) {
        const name = `${line[1]}@${line[2]}`;
        sums.set(name, [...(sums.get(name) ?? []), { hash: line[3], file, text, offset: line.index }]);
      }
    }
    return sums;
  }
}

function notDownloaded({ path, version }: ModuleVersion): BuildListError {
  return new BuildListError(
    `module ${path}@${version} has not been downloaded; to download it:\n\tgo mod download ${path}@${version}`,
  );
}
