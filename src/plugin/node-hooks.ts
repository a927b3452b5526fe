// Node's module hooks for `.go` files.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { formatDiagnostic } from "../compile/diagnostic.ts";
import type { CommonOptions } from "../compile/options.ts";
import { within } from "../load/paths.ts";
import { GoModules } from "./go-modules.ts";

const { GO2TS_INT, GO2TS_TAGS, GO2TS_OPTIMIZE, GO2TS_SKIP_OPTIMIZATIONS } = process.env;
const modules = new GoModules(
  {
    int: (GO2TS_INT || undefined) as CommonOptions["int"],
    tags: GO2TS_TAGS?.split(","),
    optimize: GO2TS_OPTIMIZE !== "false",
    skipOptimizations: GO2TS_SKIP_OPTIMIZATIONS?.split(",").filter(Boolean),
  },
  "url",
);

const goFileOf = (url: string): string | undefined =>
  url.startsWith("file:") && modules.handles(fileURLToPath(url)) ? fileURLToPath(url) : undefined;

export const initialize: InitializeHook<{ entry?: string }> = ({ entry }) => {
  if (entry && within(modules.root, path.resolve(entry)) === undefined) modules.root = path.dirname(entry);
};

/** Node can be told of a placeholder, so none is written. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const file = goFileOf(specifier);
  const isPlaceholder = file && within(modules.placeholderDir, file) !== undefined;
  return isPlaceholder ? { url: specifier, shortCircuit: true } : next(specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  const file = goFileOf(url);
  if (!file) return next(url, context);
  const { module, errors } = await modules.load(file);
  if (!module) {
    const message = errors.map(formatDiagnostic).join("\n");
    throw Object.assign(new Error(message), { stack: message });
  }
  const map =
    module.map &&
    `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(module.map).toString("base64")}\n`;
  return { format: "module", source: module.code + (map ?? ""), shortCircuit: true };
};
