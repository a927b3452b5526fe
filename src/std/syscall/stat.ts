import * as $ from "../../runtime/index.ts";
import { Timespec } from "./time.ts";

export class Stat_t extends $.Struct {
  static $type: $.Type<Stat_t> = /* @__PURE__ */ $.struct("syscall.Stat_t", Stat_t, () => ({
    fields: {
      Dev: $.uint64,
      Ino: $.uint64,
      Nlink: $.uint64,
      Mode: $.uint32,
      Uid: $.uint32,
      Gid: $.uint32,
      Rdev: $.uint64,
      Size: $.int64,
      Blksize: $.int64,
      Blocks: $.int64,
      Atim: Timespec.$type,
      Mtim: Timespec.$type,
      Ctim: Timespec.$type,
      Atime: $.int64,
      AtimeNsec: $.int64,
      Mtime: $.int64,
      MtimeNsec: $.int64,
      Ctime: $.int64,
      CtimeNsec: $.int64,
    },
  }));

  Dev = 0n;
  Ino = 0n;
  Nlink = 0n;
  Mode = 0;
  Uid = 0;
  Gid = 0;
  Rdev = 0n;
  Size = 0n;
  Blksize = 0n;
  Blocks = 0n;
  Atim = new Timespec();
  Mtim = new Timespec();
  Ctim = new Timespec();
  Atime = 0n;
  AtimeNsec = 0n;
  Mtime = 0n;
  MtimeNsec = 0n;
  Ctime = 0n;
  CtimeNsec = 0n;

  constructor(init: Partial<Stat_t> = {}) {
    super();
    Object.assign(this, init);
  }
}
