import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { rawConnMethods, type Visitor } from "../syscall/raw-conn.ts";
import type { File } from "./file.ts";

/** What `File.SyscallConn` gives. */
export class RawFile extends $.Struct {
  static $type: $.Type<RawFile> = /* @__PURE__ */ $.struct("os.rawConn", RawFile, () => ({
    pointerMethods: rawConnMethods(),
  }));

  declare file: File;

  Control(f: Visitor<void>): $.error {
    return this.Read((fd) => $.after(f!(fd), () => true));
  }

  Read(f: Visitor<boolean>): $.error {
    if (this.file.stream === null) return New("use of closed file");
    return $.after(f!(this.file.Fd()), (done) => (done ? null : New("waiting for unsupported file type")));
  }

  Write(f: Visitor<boolean>): $.error {
    return this.Read(f);
  }
}
