// Every read that a compilation depends on goes through here, so that it can be watched and revalidated.
import fs from "node:fs";
import path from "node:path";
import { digest } from "./cache.ts";
import { LoadError } from "./load-error.ts";

export type EntryKind = "file" | "directory";

export interface Entry {
  name: string;
  kind: EntryKind;
  isLink: boolean;
}

/** A question put to the disk, and a digest of the answer. */
export type Observation = [operation: "read" | "list" | "kindOf", path: string, answer: string];

const ABSENT = new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);

function unlessAbsent<T>(file: string, operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (ABSENT.has(code ?? "")) return undefined;
    throw new LoadError(`cannot read ${file}: ${code === "EACCES" ? "permission denied" : message}`);
  }
}

function kindOnDisk(file: string): EntryKind | undefined {
  const stats = unlessAbsent(file, () => fs.statSync(file, { throwIfNoEntry: false }));
  return stats && (stats.isDirectory() ? "directory" : "file");
}

export class Disk {
  readonly #observations = new Map<string, Observation>();
  readonly #listings = new Map<string, Entry[] | undefined>();
  readonly #inMemory: ReadonlyMap<string, Uint8Array>;

  /** `inMemory` holds files by absolute path, which hide those on the disk. */
  constructor(inMemory: ReadonlyMap<string, Uint8Array> = new Map()) {
    this.#inMemory = inMemory;
  }

  read(file: string): Uint8Array | undefined {
    const data = this.#inMemory.get(file) ?? unlessAbsent(file, () => fs.readFileSync(file));
    this.#observe("read", file, data ? digest(data) : "");
    return data;
  }

  readText(file: string): string | undefined {
    const data = this.read(file);
    return data && new TextDecoder().decode(data);
  }

  /** A folder's entries, sorted by name. */
  list(dir: string): Entry[] | undefined {
    if (this.#listings.has(dir)) return this.#listings.get(dir);
    const entries = unlessAbsent(dir, () => fs.readdirSync(dir, { withFileTypes: true }))
      ?.flatMap((entry): Entry[] => {
        const isLink = entry.isSymbolicLink();
        const plainKind = entry.isDirectory() ? "directory" : "file";
        const kind = isLink ? kindOnDisk(path.join(dir, entry.name)) : plainKind;
        return kind ? [{ name: entry.name, kind, isLink }] : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    this.#listings.set(dir, entries);
    this.#observe("list", dir, entries ? digest(JSON.stringify(entries)) : "");
    return entries;
  }

  kindOf(file: string): EntryKind | undefined {
    const kind = this.#inMemory.has(file) ? "file" : kindOnDisk(file);
    this.#observe("kindOf", file, kind ?? "");
    return kind;
  }

  get observations(): Observation[] {
    return [...this.#observations.values()];
  }

  /** Whether the disk still gives the answers that it gave to an earlier compilation. */
  confirms(earlier: Observation[]): boolean {
    return earlier.every(([operation, file, answer]) => {
      this[operation](file);
      return this.#observations.get(`${operation} ${file}`)![2] === answer;
    });
  }

  forget(): void {
    this.#observations.clear();
    this.#listings.clear();
  }

  /** The files that were read, or the folders that were listed. */
  touched(operation: "read" | "list"): string[] {
    return this.observations
      .filter(([done, file, answer]) => done === operation && answer !== "" && !this.#inMemory.has(file))
      .map(([, file]) => file);
  }

  #observe(...observation: Observation): void {
    this.#observations.set(`${observation[0]} ${observation[1]}`, observation);
  }
}
