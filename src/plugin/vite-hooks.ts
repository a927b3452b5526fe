// What Vite's development server needs beyond a build.
import path from "node:path";
import type { EnvironmentModuleGraph, EnvironmentModuleNode, Plugin } from "vite";
import type { GoModules } from "./go-modules.ts";
import type { Compiled } from "./program.ts";

export interface ViteLink {
  modules: GoModules;
  isServing: boolean;
  latest?: Compiled;
}

export function viteHooks(link: ViteLink): Partial<Plugin> {
  const { modules } = link;
  const affectsGo = (file: string): boolean =>
    link.latest !== undefined &&
    (link.latest.files.has(path.normalize(file)) || /(\.go|\/go\.(mod|work))$/.test(file));
  const invalidate = (graph: EnvironmentModuleGraph): EnvironmentModuleNode[] => {
    const nodes = [...graph.idToModuleMap.values()].filter(({ file }) => file && modules.handles(file));
    for (const node of nodes) graph.invalidateModule(node);
    return nodes;
  };
  return {
    // Pre-bundling would make a second copy of the runtime.
    config: () => ({ optimizeDeps: { exclude: ["go2ts"] } }),
    configResolved({ root, command }) {
      modules.root = path.resolve(root);
      link.isServing = command === "serve";
    },
    configureServer(server) {
      modules.onOutdated = () => {
        for (const environment of Object.values(server.environments ?? {})) {
          invalidate(environment.moduleGraph);
          environment.hot.send({ type: "full-reload" });
        }
      };
    },
    watchChange(file) {
      if (affectsGo(file)) modules.reset();
      else if (link.isServing && link.latest && modules.noticeScript(path.normalize(file))) {
        modules.reset();
        modules.onOutdated?.();
      }
    },
    hotUpdate({ file, modules: changed }) {
      if (!affectsGo(file)) return undefined;
      const nodes = invalidate(this.environment.moduleGraph);
      // A module that never loaded has no place in the page to update.
      if (link.latest!.failures.size > 0) this.environment.hot.send({ type: "full-reload" });
      return [...new Set([...changed, ...nodes])];
    },
  };
}
