// Parses a package together with the files that stand in for parts of it.
import path from "node:path";
import { parseHeader } from "../syntax/header.ts";
import { SourceFile } from "../syntax/source.ts";
import type { LoadContext } from "./context.ts";
import { applyOverlay } from "./declarations.ts";
import { type DebugSettings, spellSettings } from "./godebug.ts";
import { linkedBodies } from "./linknames.ts";
import { type GoFile, selectFiles } from "./package-files.ts";
import type { LoadedFile } from "./program.ts";
import { applyReplacements } from "./replacing/apply.ts";
import { REPLACE_DIRECTIVE } from "./replacing/folders.ts";
import type { PackageSource } from "./resolver.ts";
import type { ParsedFiles, Session } from "./session.ts";

const headerOf = ({ path, text }: GoFile): ReturnType<typeof parseHeader> =>
  parseHeader(new SourceFile(path, text, 1));

function replacesWholePackage(file: GoFile): boolean {
  return headerOf(file).comments.some(({ text }) => text.trim() === `//${REPLACE_DIRECTIVE}`);
}

/** The packages of Go's library read their settings through this one. */
function debugDefaults({ importPath, dir, goVersion }: PackageSource, settings: DebugSettings): GoFile[] {
  if (importPath !== "internal/godebug" || settings.size === 0) return [];
  const text = `package godebug\nconst defaults = ${JSON.stringify(spellSettings(settings))}\n`;
  return [{ path: path.join(dir, "defaults.go"), text, goVersion }];
}

export function parsePackage(
  context: LoadContext,
  session: Session,
  { id, source, settings }: { id: string; source: PackageSource; settings: DebugSettings },
): ParsedFiles {
  const { cwd, sources } = context;
  const { importPath, replacement } = source;
  const files = selectFiles(context, source, "code");
  const replacing = replacement
    ? selectFiles(context, { importPath, origin: "local", ...replacement }, "code")
    : [];
  const isWhole = replacing.some(replacesWholePackage);
  const made = [
    ...(source.origin === "standard" ? [] : files.flatMap((file) => linkedBodies(file) ?? [])),
    ...debugDefaults(source, settings),
  ];
  if (!source.overlayDir && made.length + replacing.length === 0) return session.parse(id, cwd, files);

  const marked = (file: LoadedFile): LoadedFile => {
    const name = path.resolve(cwd, sources.fileOf(file.syntax.packagePos)!.name);
    if (path.dirname(name) === replacement?.dir) return { ...file, standsIn: "replacement" };
    const isOverlay = path.dirname(name) === source.overlayDir || made.some((other) => other.path === name);
    return isOverlay ? { ...file, standsIn: "overlay" } : file;
  };
  const combine = (parsed: LoadedFile[]): ParsedFiles => {
    const all = parsed.map(marked);
    const own = all.filter(({ standsIn }) => standsIn === "replacement");
    const wanted = files.length > 0 ? headerOf(files[0]).name?.name : undefined;
    const misnamed = own.map(({ syntax }) => syntax.name).find(({ name }) => name !== (wanted ?? name));
    if (misnamed) {
      const message = `package ${misnamed.name} cannot replace code in ${importPath}, which is package ${wanted}`;
      return { files: all, problems: [{ pos: misnamed.pos, message }] };
    }
    if (isWhole) return { files: all, problems: [] };
    const overlaid = applyOverlay(
      all.filter((file) => !own.includes(file)),
      ({ standsIn }) => standsIn === "overlay",
    );
    return own.length === 0
      ? { files: overlaid, problems: [] }
      : applyReplacements(importPath, [...overlaid, ...own]);
  };
  return session.parse(id, cwd, isWhole ? replacing : [...files, ...made, ...replacing], combine);
}
