import { host } from "../../../../runtime/host.ts";
import * as $ from "../../../../runtime/index.ts";
import * as errors from "../../../errors/error-string.ts";
import { type Signatures, signatures, transfers } from "../../../internal/signatures.ts";
import * as fs from "../../../io/fs/index.ts";
import * as io from "../../../io/index.ts";
import * as os from "../../../os/index.ts";
import * as path from "../../../path/index.ts";

type Infos = $.Slice<fs.FileInfo | null>;

export interface File {
  Close(): $.error;
  Read(p: $.Slice<number>): [n: number, err: $.error];
  Seek(offset: bigint, whence: number): [bigint, $.error];
  Readdir(count: number): [Infos, $.error];
  Stat(): [fs.FileInfo | null, $.error];
}
export const File$type: $.Type<File | null> = /* @__PURE__ */ $.named("net/http.File", () => ({
  underlying: $.interfaceOf(fileMethods()),
}));

function fileMethods(): Signatures {
  return {
    ...signatures("Close", [], [$.error]),
    ...transfers("Read"),
    ...signatures("Readdir", [$.int], [fs.FileInfo$type.slice, $.error]),
    ...signatures("Seek", [$.int64, $.int], [$.int64, $.error]),
    ...signatures("Stat", [], [fs.FileInfo$type, $.error]),
  };
}

export interface FileSystem {
  Open(name: string): [File | null, $.error];
}
export const FileSystem$type: $.Type<FileSystem | null> = /* @__PURE__ */ $.named(
  "net/http.FileSystem",
  () => ({ underlying: $.interfaceOf(opener()) }),
);

function opener(): Signatures {
  return signatures("Open", [$.string], [File$type, $.error]);
}

export type Dir = string;
export const Dir = {
  Open(d: Dir, name: string): [File | null, $.error] {
    // Cleaned as a rooted path, a name cannot climb out of the folder.
    const inside = path.Clean("/" + name);
    if (inside.includes("\0") || (host().process?.platform === "win32" && /[\\:]/.test(inside)))
      return [null, errors.New("http: invalid or unsafe file path")];
    return os.Open(path.Join(d || ".", inside));
  },
};
export const Dir$type: $.Type<Dir> = /* @__PURE__ */ $.named("net/http.Dir", () => ({
  underlying: $.string,
  methods: opener(),
  holder: Dir,
}));

class AdaptedFile extends $.Struct {
  static $type: $.Type<AdaptedFile> = /* @__PURE__ */ $.struct("net/http.ioFile", AdaptedFile, () => ({
    fields: {},
    pointerMethods: fileMethods(),
  }));

  file: fs.File | null = null;

  Close(): $.error {
    return this.file!.Close();
  }
  Read(p: $.Slice<number>): [n: number, err: $.error] {
    return this.file!.Read(p);
  }
  Stat(): [fs.FileInfo | null, $.error] {
    return this.file!.Stat();
  }
  Readdir(count: number): [Infos, $.error] {
    return $.drive(this.list(count));
  }

  Seek(offset: bigint, whence: number): [bigint, $.error] {
    const [seeker] = io.Seeker$type.check(this.file);
    return seeker?.Seek(offset, whence) ?? [0n, errors.New("io.File missing Seek method")];
  }

  private *list(count: number): $.Task<[Infos, $.error]> {
    const [folder] = fs.ReadDirFile$type.check(this.file);
    if (!folder) return [$.nilSlice, errors.New("io.File directory missing ReadDir method")];
    const [entries, err] = yield* $.wait(folder.ReadDir(count));
    let infos: Infos = $.nilSlice;
    for (const entry of entries) {
      const [info, vanished] = yield* $.wait(entry!.Info());
      if (vanished === null) infos = infos.append(info, fs.FileInfo$type);
    }
    return [infos, err];
  }
}

class AdaptedFS extends $.Struct {
  static $type: $.Type<AdaptedFS> = /* @__PURE__ */ $.struct("net/http.ioFS", AdaptedFS, () => ({
    fields: {},
    pointerMethods: opener(),
  }));

  fsys: fs.FS | null = null;

  Open(name: string): [File | null, $.error] {
    return $.after(this.fsys!.Open(name === "/" ? "." : name.replace(/^\//, "")), ([file, err]) => [
      err ? null : Object.assign(new AdaptedFile(), { file }),
      err,
    ]);
  }
}

export function FS(fsys: fs.FS | null): FileSystem {
  return Object.assign(new AdaptedFS(), { fsys });
}
