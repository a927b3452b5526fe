import * as $ from "../../runtime/index.ts";

export class Timespec extends $.Struct {
  static $type: $.Type<Timespec> = /* @__PURE__ */ $.struct("syscall.Timespec", Timespec, () => ({
    fields: { Sec: $.int64, Nsec: $.int64 },
    pointerMethods: { Unix: $.funcOf([], [$.int64, $.int64]), Nano: $.funcOf([], [$.int64]) },
  }));

  Sec = 0n;
  Nsec = 0n;

  constructor(init: Partial<Timespec> = {}) {
    super();
    Object.assign(this, init);
  }

  Unix(): [sec: bigint, nsec: bigint] {
    return [this.Sec, this.Nsec];
  }

  Nano(): bigint {
    return BigInt.asIntN(64, this.Sec * 1_000_000_000n + this.Nsec);
  }
}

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

  constructor(init: Partial<Stat_t> = {}) {
    super();
    Object.assign(this, init);
  }
}
