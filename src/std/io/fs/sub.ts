import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/index.ts";
import { Join, Match } from "../../path/index.ts";
import { ErrInvalid, PathError, pathError } from "./errors.ts";
import { Glob } from "./glob.ts";
import { type File, type FileInfo, type FS, FS$type, type SubFS, SubFS$type } from "./interfaces.ts";
import { fsMethods } from "./methods.ts";
import { type Entries, Lstat, ReadDir, ReadFile, ReadLink } from "./read.ts";
import { ValidPath } from "./valid-path.ts";

class subFS extends $.Struct {
  static $type: $.Type<subFS> = /* @__PURE__ */ $.struct("io/fs.subFS", subFS, () => ({
    fields: { fsys: FS$type, dir: $.string },
    pointerMethods: fsMethods("ReadDir", "ReadFile", "ReadLink", "Lstat", "Glob", "Sub"),
  }));

  fsys: FS | null = null;
  dir = "";

  Open(name: string): [File | null, $.error] {
    return this.delegate("open", name, null, (fsys, path) => fsys!.Open(path));
  }

  ReadDir(name: string): Entries {
    return this.delegate<Entries[0]>("read", name, $.nilSlice, ReadDir);
  }

  ReadFile(name: string): [$.Slice<number>, $.error] {
    return this.delegate<$.Slice<number>>("read", name, $.nilSlice, ReadFile);
  }

  ReadLink(name: string): [string, $.error] {
    return this.delegate("readlink", name, "", ReadLink);
  }

  Lstat(name: string): [FileInfo | null, $.error] {
    return this.delegate("lstat", name, null, Lstat);
  }

  Sub(dir: string): [FS | null, $.error] {
    if (dir === ".") return [this, null];
    return this.delegate<FS | null>("sub", dir, null, (fsys, path) => [below(fsys, path), null]);
  }

  Glob(pattern: string): [$.Slice<string>, $.error] {
    const [, malformed] = Match(pattern, "");
    if (malformed !== null) return [$.nilSlice, malformed];
    if (pattern === ".") return [$.slice(["."]), null];
    return $.after(Glob(this.fsys, `${this.dir}/${pattern}`), ([paths, err]): [$.Slice<string>, $.error] => {
      for (const [i, path] of paths.toArray().entries()) {
        const name = this.relative(path);
        if (name === undefined) {
          return [$.nilSlice, New(`invalid result from inner fsys Glob: ${path} not in ${this.dir}`)];
        }
        paths.set(i, name);
      }
      return [paths, this.relativeError(err)];
    });
  }

  private delegate<T>(
    op: string,
    name: string,
    zero: T,
    act: (fsys: FS | null, path: string) => [T, $.error],
  ): [T, $.error] {
    if (!ValidPath(name)) return [zero, pathError(op, name, ErrInvalid)];
    return $.after(act(this.fsys, Join(this.dir, name)), ([value, err]): [T, $.error] => [
      value,
      this.relativeError(err),
    ]);
  }

  private relative(path: string): string | undefined {
    if (path === this.dir) return ".";
    return (path.startsWith(`${this.dir}/`) && path.slice(this.dir.length + 1)) || undefined;
  }

  private relativeError(err: $.error): $.error {
    if (err instanceof PathError) err.Path = this.relative(err.Path) ?? err.Path;
    return err;
  }
}

function below(fsys: FS | null, dir: string): FS {
  return Object.assign(new subFS(), { fsys, dir });
}

export function Sub(fsys: FS | null, dir: string): [sub: FS | null, err: $.error] {
  if (!ValidPath(dir)) return [null, pathError("sub", dir, ErrInvalid)];
  if (dir === ".") return [fsys, null];
  return SubFS$type.is(fsys) ? (fsys as SubFS).Sub(dir) : [below(fsys, dir), null];
}
