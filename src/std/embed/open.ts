import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { EOF } from "../io/errors.ts";
import { ErrInvalid, pathError } from "../io/fs/errors.ts";
import type { DirEntry, FileInfo } from "../io/fs/interfaces.ts";
import { fileMethods, readDirFileMethods } from "../io/fs/methods.ts";
import { ioMethods } from "../io/methods.ts";
import { Entry } from "./entry.ts";

type Count = [n: number, err: $.error];

class Opened extends $.Struct {
  entry = new Entry();
  path = "";
  position = 0;

  Stat(): [FileInfo, $.error] {
    return this.entry.Info();
  }

  Close(): $.error {
    return null;
  }
}

export class OpenFile extends Opened {
  static $type: $.Type<OpenFile> = /* @__PURE__ */ $.struct("embed.openFile", OpenFile, () => ({
    fields: { path: $.string },
    pointerMethods: { ...fileMethods(), ...ioMethods("Seek", "ReadAt") },
  }));

  Read(p: $.Slice<number>): Count {
    if (this.position >= this.entry.Size()) return [0, EOF];
    const [n] = this.ReadAt(p, BigInt(this.position));
    this.position += n;
    return [n, null];
  }

  ReadAt(p: $.Slice<number>, off: bigint): Count {
    if (off < 0n || off > this.entry.Size()) return [0, pathError("read", this.path, ErrInvalid)];
    const n = $.copy(p, $.bytes(this.entry.data!).slice(Number(off)));
    return [n, n < p.length ? EOF : null];
  }

  Seek(offset: bigint, whence: number): [position: bigint, err: $.error] {
    const position = offset + ([0n, BigInt(this.position), this.entry.Size()][whence] ?? 0n);
    if (position < 0n || position > this.entry.Size()) return [0n, pathError("seek", this.path, ErrInvalid)];
    this.position = Number(position);
    return [position, null];
  }
}

export class OpenFolder extends Opened {
  static $type: $.Type<OpenFolder> = /* @__PURE__ */ $.struct("embed.openDir", OpenFolder, () => ({
    fields: { path: $.string },
    pointerMethods: readDirFileMethods(),
  }));

  Read(_p: $.Slice<number>): Count {
    return [0, pathError("read", this.path, New("is a directory"))];
  }

  ReadDir(n: number): [entries: $.Slice<DirEntry | null>, err: $.error] {
    const all = [...this.entry.children.values()].sort((a, b) => $.compare(a.name, b.name));
    const entries = all.slice(this.position, n > 0 ? this.position + Number(n) : undefined);
    this.position += entries.length;
    return entries.length > 0 ? [$.slice<DirEntry | null>(entries), null] : [$.nilSlice, n > 0 ? EOF : null];
  }
}
