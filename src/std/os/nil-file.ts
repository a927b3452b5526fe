import * as $ from "../../runtime/index.ts";
import { ErrInvalid } from "../io/fs/errors.ts";
import type { DirEntry, FileInfo, FileMode } from "../io/fs/index.ts";
import type { Reader, Writer } from "../io/index.ts";
import type { RawConn } from "../syscall/raw-conn.ts";
import type { Time } from "../time/index.ts";
import type { File } from "./file.ts";

type Bytes = $.Slice<number>;
type Count = [n: number, err: $.error];

/** The static forms of File's methods, which it inherits: a nil File is an error and not a panic. */
export class NilFileMethods extends $.Struct {
  static Fd(f: File | null): number {
    return f ? f.Fd() : $.toUint(-1);
  }

  static SyscallConn(f: File | null): [RawConn | null, $.error] {
    return f ? f.SyscallConn() : [null, ErrInvalid];
  }

  static Read(f: File | null, b: Bytes): Count {
    return f ? f.Read(b) : [0, ErrInvalid];
  }

  static ReadAt(f: File | null, b: Bytes, off: bigint): Count {
    return f ? f.ReadAt(b, off) : [0, ErrInvalid];
  }

  static Write(f: File | null, b: Bytes): Count {
    return f ? f.Write(b) : [0, ErrInvalid];
  }

  static WriteString(f: File | null, s: string): Count {
    return f ? f.WriteString(s) : [0, ErrInvalid];
  }

  static WriteAt(f: File | null, b: Bytes, off: bigint): Count {
    return f ? f.WriteAt(b, off) : [0, ErrInvalid];
  }

  static ReadFrom(f: File | null, r: Reader | null): [bigint, $.error] {
    return f ? f.ReadFrom(r) : [0n, ErrInvalid];
  }

  static WriteTo(f: File | null, w: Writer | null): [bigint, $.error] {
    return f ? f.WriteTo(w) : [0n, ErrInvalid];
  }

  static Seek(f: File | null, offset: bigint, whence: number): [bigint, $.error] {
    return f ? f.Seek(offset, whence) : [0n, ErrInvalid];
  }

  static Close(f: File | null): $.error {
    return f ? f.Close() : ErrInvalid;
  }

  static Stat(f: File | null): [FileInfo | null, $.error] {
    return f ? f.Stat() : [null, ErrInvalid];
  }

  static Sync(f: File | null): $.error {
    return f ? f.Sync() : ErrInvalid;
  }

  static Truncate(f: File | null, size: bigint): $.error {
    return f ? f.Truncate(size) : ErrInvalid;
  }

  static Chmod(f: File | null, mode: FileMode): $.error {
    return f ? f.Chmod(mode) : ErrInvalid;
  }

  static Chown(f: File | null, uid: number, gid: number): $.error {
    return f ? f.Chown(uid, gid) : ErrInvalid;
  }

  static Chdir(f: File | null): $.error {
    return f ? f.Chdir() : ErrInvalid;
  }

  static ReadDir(f: File | null, n: number): [$.Slice<DirEntry | null>, $.error] {
    return f ? f.ReadDir(n) : [$.nilSlice, ErrInvalid];
  }

  static Readdir(f: File | null, n: number): [$.Slice<FileInfo | null>, $.error] {
    return f ? f.Readdir(n) : [$.nilSlice, ErrInvalid];
  }

  static Readdirnames(f: File | null, n: number): [$.Slice<string>, $.error] {
    return f ? f.Readdirnames(n) : [$.nilSlice, ErrInvalid];
  }

  static SetDeadline(f: File | null, t: Time): $.error {
    return f ? f.SetDeadline(t) : ErrInvalid;
  }

  static SetReadDeadline(f: File | null, t: Time): $.error {
    return f ? f.SetReadDeadline(t) : ErrInvalid;
  }

  static SetWriteDeadline(f: File | null, t: Time): $.error {
    return f ? f.SetWriteDeadline(t) : ErrInvalid;
  }
}
