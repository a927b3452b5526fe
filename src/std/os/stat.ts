import * as $ from "../../runtime/index.ts";
import * as node from "../internal/node-fs.ts";
import type { FileInfo } from "../io/fs/interfaces.ts";
import { fileInfoMethods } from "../io/fs/methods.ts";
import * as modes from "../io/fs/mode.ts";
import { Base } from "../path/index.ts";
import { Stat_t } from "../syscall/stat.ts";
import { NsecToTimespec } from "../syscall/time.ts";
import { type Time, Unix } from "../time/index.ts";
import { attempt } from "./errors.ts";
import { hostPath } from "./working-directory.ts";

export type Found = [info: FileInfo | null, err: $.error];

class fileStat extends $.Struct {
  static $type: $.Type<fileStat> = /* @__PURE__ */ $.struct("os.fileStat", fileStat, () => ({
    fields: { name: $.string, mode: modes.FileMode$type, sys: Stat_t.$type },
    pointerMethods: fileInfoMethods(),
  }));

  name = "";
  mode = 0;
  sys = new Stat_t();

  Name(): string {
    return this.name;
  }

  Size(): bigint {
    return this.sys.Size;
  }

  Mode(): modes.FileMode {
    return this.mode;
  }

  ModTime(): Time {
    return Unix(...this.sys.Mtim.Unix());
  }

  IsDir(): boolean {
    return modes.FileMode.IsDir(this.mode);
  }

  Sys(): unknown {
    return this.sys;
  }
}

export function fileInfo(path: string, stats: node.Stats): FileInfo {
  const info = new fileStat();
  info.name = Base(path);
  info.mode = goMode(stats);
  const [Atim, Mtim, Ctim] = [stats.atimeNs, stats.mtimeNs, stats.ctimeNs].map(NsecToTimespec);
  info.sys = new Stat_t({
    Dev: stats.dev,
    Ino: stats.ino,
    Nlink: stats.nlink,
    Mode: Number(stats.mode),
    Uid: Number(stats.uid),
    Gid: Number(stats.gid),
    Rdev: stats.rdev,
    Size: stats.size,
    Blksize: stats.blksize,
    Blocks: stats.blocks,
    Atim,
    Mtim,
    Ctim,
    Atime: Atim.Sec,
    AtimeNsec: Atim.Nsec,
    Mtime: Mtim.Sec,
    MtimeNsec: Mtim.Nsec,
    Ctime: Ctim.Sec,
    CtimeNsec: Ctim.Nsec,
  });
  return info;
}

function specialBits(): [go: number, unix: number][] {
  return [
    [modes.ModeSetuid, 0o4000],
    [modes.ModeSetgid, 0o2000],
    [modes.ModeSticky, 0o1000],
  ];
}

function goMode(stats: node.Stats): modes.FileMode {
  const types: Record<number, number | undefined> = {
    [node.folderType]: modes.ModeDir,
    [node.symlinkType]: modes.ModeSymlink,
    [node.fifoType]: modes.ModeNamedPipe,
    [node.socketType]: modes.ModeSocket,
    [node.blockDeviceType]: modes.ModeDevice,
    [node.charDeviceType]: modes.ModeDevice | modes.ModeCharDevice,
  };
  const mode = Number(stats.mode);
  const basic = (types[node.fileType(stats)] ?? 0) + (mode & modes.ModePerm);
  return specialBits().reduce((sum, [go, unix]) => (mode & unix ? sum + go : sum), basic);
}

export function unixMode(mode: modes.FileMode): number {
  return specialBits().reduce((sum, [go, unix]) => (mode & go ? sum + unix : sum), mode & modes.ModePerm);
}

export function Stat(name: string): Found {
  return attempt("stat", name, () =>
    fileInfo(name, node.nodeFs().statSync(hostPath(name), { bigint: true })),
  );
}

export function Lstat(name: string): Found {
  return attempt("lstat", name, () =>
    fileInfo(name, node.nodeFs().lstatSync(hostPath(name), { bigint: true })),
  );
}

export function SameFile(fi1: FileInfo | null, fi2: FileInfo | null): boolean {
  return (
    fi1 instanceof fileStat &&
    fi2 instanceof fileStat &&
    fi1.sys.Dev === fi2.sys.Dev &&
    fi1.sys.Ino === fi2.sys.Ino
  );
}
