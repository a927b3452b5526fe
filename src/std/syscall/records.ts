// Types that only calls to the system would fill.
import * as $ from "../../runtime/index.ts";
import { Timeval } from "./time.ts";

export type Sockaddr = unknown;
export const Sockaddr$type: $.Type<Sockaddr> = /* @__PURE__ */ $.named("syscall.Sockaddr", () => ({
  underlying: $.any,
}));

export class SockaddrInet4 extends $.Struct {
  static $type: $.Type<SockaddrInet4> = /* @__PURE__ */ $.struct(
    "syscall.SockaddrInet4",
    SockaddrInet4,
    () => ({
      fields: { Port: $.int, Addr: $.arrayOf($.byte, 4) },
    }),
  );

  Port = 0;
  Addr: $.FixedArray<number> = $.makeArray($.byte, 4);

  constructor(init: Partial<SockaddrInet4> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class SockaddrInet6 extends $.Struct {
  static $type: $.Type<SockaddrInet6> = /* @__PURE__ */ $.struct(
    "syscall.SockaddrInet6",
    SockaddrInet6,
    () => ({
      fields: { Port: $.int, ZoneId: $.uint32, Addr: $.arrayOf($.byte, 16) },
    }),
  );

  Port = 0;
  ZoneId = 0;
  Addr: $.FixedArray<number> = $.makeArray($.byte, 16);

  constructor(init: Partial<SockaddrInet6> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class SockaddrUnix extends $.Struct {
  static $type: $.Type<SockaddrUnix> = /* @__PURE__ */ $.struct("syscall.SockaddrUnix", SockaddrUnix, () => ({
    fields: { Name: $.string },
  }));

  Name = "";

  constructor(init: Partial<SockaddrUnix> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class Dirent extends $.Struct {
  static $type: $.Type<Dirent> = /* @__PURE__ */ $.struct("syscall.Dirent", Dirent, () => ({
    fields: { Reclen: $.uint16, Name: $.arrayOf($.byte, 256) },
  }));

  Reclen = 0;
  Name: $.FixedArray<number> = $.makeArray($.byte, 256);

  constructor(init: Partial<Dirent> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class Iovec extends $.Struct {
  static $type: $.Type<Iovec> = /* @__PURE__ */ $.struct("syscall.Iovec", Iovec, () => ({
    fields: {},
  }));
}

export class Rusage extends $.Struct {
  static $type: $.Type<Rusage> = /* @__PURE__ */ $.struct("syscall.Rusage", Rusage, () => ({
    fields: { Utime: Timeval.$type, Stime: Timeval.$type },
  }));

  Utime = new Timeval();
  Stime = new Timeval();

  constructor(init: Partial<Rusage> = {}) {
    super();
    Object.assign(this, init);
  }
}
