// The one implementation behind every bundler's plugin.
import path from "node:path";
import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginOptions,
} from "unplugin";
import { formatDiagnostic } from "../compile/diagnostic.ts";
import { bundlerError } from "./bundler-error.ts";
import { GoModules, type Served } from "./go-modules.ts";
import type { PluginOptions } from "./options.ts";
import type { Compiled } from "./program.ts";
import { DeclarationWriter, writePlaceholders } from "./side-files.ts";
import { type ViteLink, viteHooks } from "./vite-hooks.ts";

/** Imports that ask for a file's text or address rather than its code. */
const ASSET_QUERY = /[?&](raw|url|inline)\b/;

const withoutQuery = (id: string): string => id.replace(/\?.*/s, "");

function watchInputs(context: UnpluginBuildContext, { compiled, errors }: Served): void {
  for (const file of compiled.files) context.addWatchFile(file);
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== "webpack" && native?.framework !== "rspack") return;
  // A module's code depends on which other packages are imported, which no file that it watches shows.
  native.loaderContext?.cacheable(false);
  // A new file may be what mends the error.
  if (errors.length > 0)
    for (const folder of compiled.folders) native.loaderContext?.addContextDependency(folder);
}

export const unplugin = createUnplugin((options: PluginOptions | undefined = {}, meta): UnpluginOptions => {
  const modules = new GoModules(options, "path");
  const link: ViteLink = { modules, isServing: false };
  const declarations = new DeclarationWriter(modules.imported);

  /** What is done once for each compilation. */
  function adopt(compiled: Compiled, context: UnpluginContext): void {
    link.latest = compiled;
    writePlaceholders(compiled);
    for (const note of compiled.notes) context.warn(formatDiagnostic(note));
    if (options.declarations !== false) declarations.update(compiled);
  }

  const useContextOf = (compiler: { context: string }): void => void (modules.root = compiler.context);

  return {
    name: "go2ts",
    enforce: "pre",
    buildStart() {
      declarations.postpone();
      if (!link.isServing) modules.reset();
    },
    loadInclude: (id) => !id.startsWith("\0") && !ASSET_QUERY.test(id) && modules.handles(withoutQuery(id)),
    async load(id) {
      const served = await modules.load(withoutQuery(id));
      if (served.compiled !== link.latest) adopt(served.compiled, this);
      watchInputs(this, served);
      const { module, errors } = served;
      if (module) return { code: module.code, map: module.map && JSON.parse(module.map) };
      const error = bundlerError(errors, modules.root);
      if (meta.framework === "webpack" || meta.framework === "rspack")
        throw Object.assign(error, { hideStack: true });
      this.error(error);
      // esbuild goes on after an error. A CommonJS module draws no further ones about missing exports.
      return "module.exports = {};";
    },
    buildEnd: () => declarations.written,
    esbuild: {
      loader: "js",
      onLoadFilter: /\.(go|ts)$/,
      config: ({ absWorkingDir }) => void (modules.root = path.resolve(absWorkingDir ?? ".")),
    },
    webpack: useContextOf,
    rspack: useContextOf,
    vite: viteHooks(link),
  };
});
