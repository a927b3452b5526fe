import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { pathError } from "../io/fs/errors.ts";
import * as fs from "../io/fs/index.ts";
import { errno } from "../syscall/errno.ts";
import { Time } from "../time/index.ts";
import { O_CREATE, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC } from "./constants.ts";
import { below, folderFS } from "./dir-fs.ts";
import { cause, LinkError } from "./errors.ts";
import { File } from "./file.ts";
import { OpenFile, ReadFile, WriteFile } from "./open.ts";
import * as operations from "./operations.ts";
import { type Found, Lstat, Stat } from "./stat.ts";
import { anchored } from "./working-directory.ts";

type Opened = [file: File | null, err: $.error];

const maxLinks = 8;
const errMode = /* @__PURE__ */ New("unsupported file mode");
const errEscapes = /* @__PURE__ */ New("path escapes from parent");

/** Follows a name one element at a time, to see that no link or ".." leads out of the folder. */
function findEscape(folder: string, name: string, followLast: boolean): $.error {
  const inside: string[] = [];
  const ahead = name.split("/").reverse();
  if (name.startsWith("/")) return errEscapes;
  for (let links = 0; ahead.length > 0;) {
    const element = ahead.pop()!;
    if (element === "" || element === ".") continue;
    if (element === "..") {
      if (inside.pop() === undefined) return errEscapes;
      continue;
    }
    const [target] =
      ahead.length > 0 || followLast ? operations.Readlink([folder, ...inside, element].join("/")) : [""];
    if (target === "") inside.push(element);
    else if (target.startsWith("/")) return errEscapes;
    else if (++links > maxLinks) return errno("ELOOP");
    else ahead.push(...target.split("/").reverse());
  }
  return null;
}

export class Root extends $.Struct {
  static $type: $.Type<Root> = /* @__PURE__ */ $.struct("os.Root", Root, () => {
    const named = (more: $.Type[], ...results: $.Type[]): $.Type =>
      $.funcOf([$.string, ...more], [...results, $.error]);
    const mode = fs.FileMode$type;
    return {
      fields: { name: $.string },
      pointerMethods: {
        Name: $.funcOf([], [$.string]),
        Close: $.funcOf([], [$.error]),
        FS: $.funcOf([], [fs.FS$type]),
        Open: named([], File.$type.ptr),
        Create: named([], File.$type.ptr),
        OpenFile: named([$.int, mode], File.$type.ptr),
        OpenRoot: named([], Root.$type.ptr),
        ReadFile: named([], $.byte.slice),
        WriteFile: named([$.byte.slice, mode]),
        Stat: named([], fs.FileInfo$type),
        Lstat: named([], fs.FileInfo$type),
        Readlink: named([], $.string),
        Mkdir: named([mode]),
        MkdirAll: named([mode]),
        Chmod: named([mode]),
        Chown: named([$.int, $.int]),
        Lchown: named([$.int, $.int]),
        Chtimes: named([Time.$type, Time.$type]),
        Remove: named([]),
        RemoveAll: named([]),
        Rename: named([$.string]),
        Link: named([$.string]),
        Symlink: named([$.string]),
      },
    };
  });

  name: string;
  /** Empty once closed. */
  folder: string;

  constructor(init: Partial<Root> = {}) {
    super();
    this.name = init.name ?? "";
    this.folder = init.folder ?? "";
  }

  Name(): string {
    return this.name;
  }

  Close(): $.error {
    this.folder = "";
    return null;
  }

  FS(): fs.FS {
    return folderFS(this.name, (name, follow) => this.locate(name, follow));
  }

  Open(name: string): Opened {
    return this.OpenFile(name, O_RDONLY, 0);
  }

  Create(name: string): Opened {
    return this.OpenFile(name, O_RDWR | O_CREATE | O_TRUNC, 0o666);
  }

  OpenFile(name: string, flag: number, perm: fs.FileMode): Opened {
    if (perm > fs.ModePerm) return [null, pathError("openat", name, errMode)];
    const follow = (flag & (O_CREATE | O_EXCL)) !== (O_CREATE | O_EXCL);
    const opened = this.query("openat", name, follow, null, (path) => OpenFile(path, flag, perm));
    if (opened[0]) opened[0].name = below(this.name, name);
    return opened;
  }

  OpenRoot(name: string): [root: Root | null, err: $.error] {
    const opened = this.query("openat", name, true, null, OpenRoot);
    if (opened[0]) opened[0].name = below(this.name, name);
    return opened;
  }

  ReadFile(name: string): [data: $.Slice<number>, err: $.error] {
    return this.query<$.Slice<number>>("openat", name, true, $.nilSlice, ReadFile);
  }

  WriteFile(name: string, data: $.Slice<number>, perm: fs.FileMode): $.error {
    return this.change("openat", name, true, (path) => WriteFile(path, data, perm));
  }

  Stat(name: string): Found {
    return this.query("statat", name, true, null, Stat);
  }

  Lstat(name: string): Found {
    return this.query("statat", name, false, null, Lstat);
  }

  Readlink(name: string): [target: string, err: $.error] {
    return this.query("readlinkat", name, false, "", operations.Readlink);
  }

  Mkdir(name: string, perm: fs.FileMode): $.error {
    if (perm > fs.ModePerm) return pathError("mkdirat", name, errMode);
    return this.change("mkdirat", name, false, (path) => operations.Mkdir(path, perm));
  }

  MkdirAll(name: string, perm: fs.FileMode): $.error {
    if (perm > fs.ModePerm) return pathError("mkdirat", name, errMode);
    return this.change("mkdirat", name, true, (path) => operations.MkdirAll(path, perm));
  }

  Chmod(name: string, mode: fs.FileMode): $.error {
    return this.change("chmodat", name, true, (path) => operations.Chmod(path, mode));
  }

  Chown(name: string, uid: number, gid: number): $.error {
    return this.change("chownat", name, true, (path) => operations.Chown(path, uid, gid));
  }

  Lchown(name: string, uid: number, gid: number): $.error {
    return this.change("lchownat", name, false, (path) => operations.Lchown(path, uid, gid));
  }

  Chtimes(name: string, atime: Time, mtime: Time): $.error {
    return this.change("chtimesat", name, true, (path) => operations.Chtimes(path, atime, mtime));
  }

  Remove(name: string): $.error {
    return this.change("removeat", name, false, operations.Remove);
  }

  RemoveAll(name: string): $.error {
    return this.change("RemoveAll", name.replace(/(?<=[^/])\/+$/, ""), false, operations.RemoveAll);
  }

  Rename(oldname: string, newname: string): $.error {
    return this.link("renameat", oldname, newname, this.locate(oldname, false), operations.Rename);
  }

  Link(oldname: string, newname: string): $.error {
    return this.link("linkat", oldname, newname, this.locate(oldname, false), operations.Link);
  }

  Symlink(oldname: string, newname: string): $.error {
    return this.link("symlinkat", oldname, newname, [oldname, null], operations.Symlink);
  }

  private locate(name: string, follow: boolean): [path: string, err: $.error] {
    if (this.folder === "") return ["", fs.ErrClosed];
    if (name === "") return ["", New("empty path")];
    return [below(this.folder, name), findEscape(this.folder, name, follow)];
  }

  private query<T>(
    op: string,
    name: string,
    follow: boolean,
    zero: T,
    act: (path: string) => [T, $.error],
  ): [T, $.error] {
    const [path, refusal] = this.locate(name, follow);
    const [result, err] = refusal ? [zero, refusal] : act(path);
    // MkdirAll may fail at a folder on the way.
    const isBelow =
      err instanceof fs.PathError && path.startsWith(err.Path) && err.Path.length > this.folder.length;
    return [
      result,
      err && pathError(op, isBelow ? err.Path.slice(path.length - name.length) : name, cause(err)),
    ];
  }

  private change(op: string, name: string, follow: boolean, act: (path: string) => $.error): $.error {
    return this.query(op, name, follow, null, (path) => [null, act(path)])[1];
  }

  private link(
    Op: string,
    Old: string,
    New: string,
    [from, oldRefusal]: [string, $.error],
    act: (from: string, to: string) => $.error,
  ): $.error {
    const [to, newRefusal] = this.locate(New, false);
    const Err = oldRefusal ?? newRefusal ?? cause(act(from, to));
    return Err && new LinkError({ Op, Old, New, Err });
  }
}

export function OpenRoot(name: string): [root: Root | null, err: $.error] {
  const [info, err] = Stat(name);
  if (!info?.IsDir()) return [null, pathError("open", name, cause(err) ?? errno("ENOTDIR"))];
  return [new Root({ name, folder: anchored(name) }), null];
}

export function OpenInRoot(dir: string, name: string): Opened {
  const [root, err] = OpenRoot(dir);
  return root ? root.Open(name) : [null, err];
}
