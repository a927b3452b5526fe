import type { SourceSet } from "../syntax/source.ts";
import type { Disk } from "./disk.ts";
import type { Edition } from "./edition.ts";
import type { Toolchain } from "./toolchain.ts";

/** What every step of one load needs. */
export interface LoadContext {
  cwd: string;
  disk: Disk;
  sources: SourceSet;
  tags: ReadonlySet<string>;
  edition?: Edition;
  toolchain: Toolchain;
  /** That of the toolchain's installation. */
  goRoot: string | undefined;
  /** encoding/json is read from there, and not bundled. */
  installedJson: boolean;
  /** Called with each package's import path as work on it starts. */
  onProgress?: (importPath: string) => void;
}
