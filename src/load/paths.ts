import path from "node:path";

export function toSlashes(file: string): string {
  return file.split(path.sep).join("/");
}

/** `file` as seen from `dir`, with forward slashes: empty for `dir` itself, and nothing when it lies outside. */
export function within(dir: string, file: string): string | undefined {
  const relative = toSlashes(path.relative(dir, file));
  return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? undefined : relative;
}

/** A path as messages show it: relative when it lies under `cwd`. */
export function displayPath(cwd: string, file: string): string {
  const relative = within(cwd, file);
  return relative === undefined ? file : path.normalize(relative);
}

/** `dir` and each folder above it. */
export function ancestors(dir: string): string[] {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** The rest of an import path after `prefix`, if it is that path or one below it. */
export function belowPath(prefix: string, importPath: string): string | undefined {
  if (importPath === prefix) return "";
  return importPath.startsWith(`${prefix}/`) ? importPath.slice(prefix.length + 1) : undefined;
}

export function joinPath(prefix: string, rest: string): string {
  return rest === "" ? prefix : `${prefix}/${rest}`;
}
