import type { SourceSet } from "../syntax/source.ts";
import type { Disk } from "./disk.ts";

/** What every step of one load needs. */
export interface LoadContext {
  cwd: string;
  disk: Disk;
  sources: SourceSet;
  tags: ReadonlySet<string>;
  goRoot: string | undefined;
  /** Called with each package's import path as work on it starts. */
  onProgress?: (importPath: string) => void;
}
