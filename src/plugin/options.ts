import type { CommonOptions } from "../compile/options.ts";

export interface PluginOptions extends CommonOptions {
  /** Whether to write `name.d.go.ts` beside each imported `name.go`. The default is true. */
  declarations?: boolean;
  /** Folders of imported Go packages that a search of the project's source would not find. */
  packages?: string[];
}
