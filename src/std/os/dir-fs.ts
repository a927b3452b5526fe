import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { pump } from "../io/copy.ts";
import { pathError } from "../io/fs/errors.ts";
import * as fs from "../io/fs/index.ts";
import { fsMethods } from "../io/fs/methods.ts";
import { O_CREATE, O_EXCL, O_WRONLY } from "./constants.ts";
import { ReadDir } from "./folder-entries.ts";
import { Open, OpenFile, ReadFile } from "./open.ts";
import { MkdirAll, Readlink, Symlink } from "./operations.ts";
import { type Found, Lstat, Stat } from "./stat.ts";

/** Gives the host's path for a name; `follow` says whether a final link will be followed. */
type Locate = (name: string, follow: boolean) => [path: string, err: $.error];

class dirFS extends $.Struct {
  static $type: $.Type<dirFS> = /* @__PURE__ */ $.struct("os.dirFS", dirFS, () => ({
    fields: { dir: $.string },
    methods: fsMethods("ReadFile", "ReadDir", "ReadLink", "Stat", "Lstat"),
  }));

  dir = "";
  locate: Locate | undefined;

  Open(name: string): [fs.File | null, $.error] {
    return this.on("open", name, null, Open);
  }

  ReadFile(name: string): [$.Slice<number>, $.error] {
    return this.on<$.Slice<number>>("readfile", name, $.nilSlice, ReadFile);
  }

  ReadDir(name: string): [$.Slice<fs.DirEntry | null>, $.error] {
    return this.on<$.Slice<fs.DirEntry | null>>("readdir", name, $.nilSlice, ReadDir);
  }

  ReadLink(name: string): [string, $.error] {
    return this.on("readlink", name, "", Readlink);
  }

  Stat(name: string): Found {
    return this.on("stat", name, null, Stat);
  }

  Lstat(name: string): Found {
    return this.on("lstat", name, null, Lstat);
  }

  private on<T>(op: string, name: string, zero: T, act: (path: string) => [T, $.error]): [T, $.error] {
    if (this.dir === "") return [zero, pathError(op, name, New("os: DirFS with empty root"))];
    if (!isLocal(name)) return [zero, pathError(op, name, fs.ErrInvalid)];
    const [path, refusal] = this.locate?.(name, op !== "lstat" && op !== "readlink") ?? [
      below(this.dir, name),
      null,
    ];
    if (refusal !== null) return [zero, pathError(op, name, refusal)];
    const result = act(path);
    if (result[1] instanceof fs.PathError) result[1].Path = name;
    return result;
  }
}

function isLocal(name: string): boolean {
  return fs.ValidPath(name) && !name.includes("\0");
}

export function below(dir: string, name: string): string {
  return dir.endsWith("/") ? dir + name : `${dir}/${name}`;
}

export function folderFS(dir: string, locate?: Locate): fs.FS {
  return dirFS.$type.box<fs.FS>(Object.assign(new dirFS(), { dir, locate }));
}

export function DirFS(dir: string): fs.FS {
  return folderFS(dir);
}

export function CopyFS(dir: string, fsys: fs.FS | null): $.error {
  function* copyEntry(name: string, entry: fs.DirEntry): $.Task<$.error> {
    if (!isLocal(name)) return New("invalid path");
    const type = yield* $.wait(entry.Type());
    if (type === fs.ModeDir) return MkdirAll(below(dir, name), 0o777);
    if (type === 0) return yield* copyFile(fsys!, name, below(dir, name));
    if (type !== fs.ModeSymlink) return pathError("CopyFS", name, fs.ErrInvalid);
    const [target, err] = yield* $.wait(fs.ReadLink(fsys, name));
    return err ?? Symlink(target, below(dir, name));
  }
  return fs.WalkDir(fsys, ".", (name, entry, err) => err ?? $.drive(copyEntry(name, entry!)));
}

function* copyFile(fsys: fs.FS, name: string, path: string): $.Task<$.error> {
  const [source, openError] = yield* $.wait(fsys.Open(name));
  if (openError !== null) return openError;
  try {
    const [info, statError] = yield* $.wait(source!.Stat());
    if (statError !== null) return statError;
    const permissions = 0o666 | ((yield* $.wait(info!.Mode())) & 0o777);
    const [copy, createError] = OpenFile(path, O_CREATE | O_EXCL | O_WRONLY, permissions);
    if (copy === null) return createError;
    const [, copyError] = yield* $.wait(pump(copy, source));
    const closeError = copy.Close();
    return copyError ? pathError("Copy", path, copyError) : closeError;
  } finally {
    yield* $.wait(source!.Close());
  }
}
