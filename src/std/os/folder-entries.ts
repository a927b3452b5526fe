import * as $ from "../../runtime/index.ts";
import { type Dirent, nodeFs } from "../internal/node-fs.ts";
import { FormatDirEntry } from "../io/fs/entries.ts";
import type { DirEntry } from "../io/fs/interfaces.ts";
import { dirEntryMethods } from "../io/fs/methods.ts";
import * as modes from "../io/fs/mode.ts";
import { attempt } from "./errors.ts";
import { type Found, Lstat } from "./stat.ts";
import { hostPath } from "./working-directory.ts";

class unixDirent extends $.Struct {
  static $type: $.Type<unixDirent> = /* @__PURE__ */ $.struct("os.unixDirent", unixDirent, () => ({
    fields: { parent: $.string, name: $.string, type: modes.FileMode$type },
    pointerMethods: { ...dirEntryMethods(), String: $.funcOf([], [$.string]) },
  }));

  parent = "";
  name = "";
  type = 0;

  Name(): string {
    return this.name;
  }

  IsDir(): boolean {
    return this.type === modes.ModeDir;
  }

  Type(): modes.FileMode {
    return this.type;
  }

  Info(): Found {
    return Lstat(`${this.parent}/${this.name}`);
  }

  String(): string {
    return FormatDirEntry(this);
  }
}

function typeOf(entry: Dirent): modes.FileMode {
  if (entry.isDirectory()) return modes.ModeDir;
  if (entry.isSymbolicLink()) return modes.ModeSymlink;
  if (entry.isFIFO()) return modes.ModeNamedPipe;
  if (entry.isSocket()) return modes.ModeSocket;
  if (entry.isBlockDevice()) return modes.ModeDevice;
  return entry.isCharacterDevice() ? modes.ModeDevice | modes.ModeCharDevice : 0;
}

/** In order of name. Throws as Node does. */
export function listFolder(parent: string): DirEntry[] {
  return nodeFs()
    .readdirSync(hostPath(parent), { encoding: "buffer", withFileTypes: true })
    .map((entry) =>
      Object.assign(new unixDirent(), { parent, name: $.decode(entry.name), type: typeOf(entry) }),
    )
    .sort((a, b) => $.compare(a.name, b.name));
}

export function ReadDir(name: string): [entries: $.Slice<DirEntry | null>, err: $.error] {
  const [entries, err] = attempt("open", name, () => listFolder(name));
  return [entries ? $.slice<DirEntry | null>(entries) : $.nilSlice, err];
}
