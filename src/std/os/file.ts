import * as $ from "../../runtime/index.ts";
import { fillable } from "../internal/byte-room.ts";
import { New } from "../errors/index.ts";
import type { ReadOutcome } from "../internal/inbox.ts";
import { fail, nodeFs } from "../internal/node-fs.ts";
import { pump } from "../io/copy.ts";
import { ErrClosed, ErrInvalid, pathError } from "../io/fs/errors.ts";
import { type DirEntry, type FileInfo, FileInfo$type } from "../io/fs/interfaces.ts";
import { readDirFileMethods } from "../io/fs/methods.ts";
import { type FileMode, FileMode$type } from "../io/fs/mode.ts";
import { EOF, type Reader, type ReaderFrom, ReaderFrom$type, type Writer } from "../io/index.ts";
import { ioMethods } from "../io/methods.ts";
import { errno } from "../syscall/errno.ts";
import { type RawConn, RawConn$type } from "../syscall/raw-conn.ts";
import { Time, Until } from "../time/index.ts";
import { Descriptor } from "./descriptor.ts";
import { attempt, ErrDeadlineExceeded, ErrNoDeadline } from "./errors.ts";
import { listFolder } from "./folder-entries.ts";
import { NilFileMethods } from "./nil-file.ts";
import { RawFile } from "./raw-file.ts";
import { fileInfo, type Found, unixMode } from "./stat.ts";
import type { Stream } from "./stream.ts";
import { enter } from "./working-directory.ts";

type Bytes = $.Slice<number>;
type Count = [n: number, err: $.error];

/** The open files whose descriptors the program has seen. */
export const filesByDescriptor = /* @__PURE__ */ new Map<number, File>();

export class File extends NilFileMethods {
  static $type: $.Type<File> = /* @__PURE__ */ $.struct("os.File", File, () => ({
    fields: { name: $.string },
    pointerMethods: {
      ...ioMethods("Write", "WriteString", "ReadAt", "WriteAt", "ReadFrom", "WriteTo", "Seek"),
      ...readDirFileMethods(),
      Name: $.funcOf([], [$.string]),
      Fd: $.funcOf([], [$.uintptr]),
      SyscallConn: $.funcOf([], [RawConn$type, $.error]),
      Sync: $.funcOf([], [$.error]),
      Chdir: $.funcOf([], [$.error]),
      Chmod: $.funcOf([FileMode$type], [$.error]),
      Chown: $.funcOf([$.int, $.int], [$.error]),
      Truncate: $.funcOf([$.int64], [$.error]),
      Readdir: $.funcOf([$.int], [FileInfo$type.slice, $.error]),
      Readdirnames: $.funcOf([$.int], [$.string.slice, $.error]),
      SetDeadline: $.funcOf([Time.$type], [$.error]),
      SetReadDeadline: $.funcOf([Time.$type], [$.error]),
      SetWriteDeadline: $.funcOf([Time.$type], [$.error]),
    },
  }));

  name: string;
  /** Where it was opened, as Node has no calls that take a folder's descriptor. */
  path: string;
  /** Null once closed. */
  stream: Stream | null;
  private unlisted: DirEntry[] | undefined;
  private isOverdue = false;
  private cancelDeadline: (() => void) | undefined;

  constructor(init: Partial<File> = {}) {
    super();
    this.name = init.name ?? "";
    this.path = init.path ?? "";
    this.stream = init.stream ?? null;
  }

  Name(): string {
    return this.name;
  }

  Fd(): number {
    const fd = this.stream?.fd ?? -1;
    if (fd >= 0) filesByDescriptor.set(fd, this);
    return $.toUint(fd);
  }

  SyscallConn(): [RawConn | null, $.error] {
    return [Object.assign(new RawFile(), { file: this }), null];
  }

  Read(b: Bytes): Count {
    if (this.stream === null) return [0, this.failure("read", "closed")];
    if (b.length === 0) return [0, null];
    return $.after(
      this.isOverdue ? "overdue" : this.stream.read(fillable(b)),
      (outcome: ReadOutcome): Count => {
        if (typeof outcome === "string") return [0, this.failure("read", outcome)];
        return [outcome, outcome === 0 ? EOF : null];
      },
    );
  }

  ReadAt(b: Bytes, off: bigint): Count {
    if (off < 0n) return [0, pathError("readat", this.name, New("negative offset"))];
    let done = 0;
    const [, err] = this.use("read", (stream) => {
      for (let n = 1; n > 0 && done < b.length; done += n)
        n = stream.readAt(fillable(b.slice(done)), Number(off) + done);
    });
    return [done, err ?? (done < b.length ? EOF : null)];
  }

  Write(b: Bytes): Count {
    return this.write($.view(b), b.length);
  }

  WriteString(s: string): Count {
    return this.write(s, $.len(s));
  }

  WriteAt(b: Bytes, off: bigint): Count {
    if (this.stream instanceof Descriptor && this.stream.appends) {
      return [0, New("os: invalid use of WriteAt on file opened with O_APPEND")];
    }
    if (off < 0n) return [0, pathError("writeat", this.name, New("negative offset"))];
    const [, err] = this.use("write", (stream) => stream.writeAt($.view(b), Number(off)));
    return [err ? 0 : b.length, err];
  }

  ReadFrom(r: Reader | null): [n: bigint, err: $.error] {
    return pump(this, r);
  }

  WriteTo(w: Writer | null): [n: bigint, err: $.error] {
    // Offered as a bare Reader, or a ReadFrom that calls io.Copy would come back here.
    if (ReaderFrom$type.is(w)) return (w as unknown as ReaderFrom).ReadFrom({ Read: (p) => this.Read(p) });
    return pump(w, this);
  }

  Seek(offset: bigint, whence: number): [ret: bigint, err: $.error] {
    this.unlisted = undefined;
    const [position, err] = this.use("seek", (stream) => stream.seek(Number(offset), whence));
    return [BigInt(position ?? 0), err];
  }

  Close(): $.error {
    this.cancelDeadline?.();
    return this.use("close", (stream) => {
      this.stream = null;
      filesByDescriptor.delete(stream.fd);
      stream.close();
    })[1];
  }

  Stat(): Found {
    return this.use("stat", (stream) => fileInfo(this.name, stream.stat()));
  }

  Sync(): $.error {
    return this.use("sync", ({ fd }) => nodeFs().fsyncSync(fd))[1];
  }

  Truncate(size: bigint): $.error {
    return this.use("truncate", ({ fd }) =>
      size < 0n ? fail("EINVAL") : nodeFs().ftruncateSync(fd, Number(size)),
    )[1];
  }

  Chmod(mode: FileMode): $.error {
    return this.use("chmod", ({ fd }) => nodeFs().fchmodSync(fd, unixMode(mode)))[1];
  }

  Chown(uid: number, gid: number): $.error {
    return this.use("chown", ({ fd }) => nodeFs().fchownSync(fd, uid, gid))[1];
  }

  Chdir(): $.error {
    return this.use("chdir", () => enter(this.path || fail("ENOTDIR")))[1];
  }

  ReadDir(n: number): [entries: $.Slice<DirEntry | null>, err: $.error] {
    const [entries, err] = this.list(n);
    return [$.slice<DirEntry | null>(entries), err];
  }

  Readdir(n: number): [infos: $.Slice<FileInfo | null>, err: $.error] {
    const [entries, err] = this.list(n);
    return [$.slice<FileInfo | null>(entries.flatMap((entry) => entry.Info()[0] ?? [])), err];
  }

  Readdirnames(n: number): [names: $.Slice<string>, err: $.error] {
    const [entries, err] = this.list(n);
    return [$.slice(entries.map((entry) => entry.Name())), err];
  }

  SetDeadline(t: Time): $.error {
    return this.SetReadDeadline(t);
  }

  SetReadDeadline(t: Time): $.error {
    const [inbox, err] = this.use("SetDeadline", (stream) => stream.inbox());
    if (!inbox) return err ?? ErrNoDeadline;
    const expire = (): void => {
      this.isOverdue = true;
      inbox.interrupt("overdue");
    };
    this.cancelDeadline?.();
    this.isOverdue = false;
    if (t.IsZero()) return null;
    const milliseconds = Number(Until(t)) / 1e6;
    if (milliseconds > 0) this.cancelDeadline = $.startTimer(milliseconds, expire);
    else expire();
    return null;
  }

  SetWriteDeadline(_t: Time): $.error {
    return ErrNoDeadline;
  }

  private write(data: string | Uint8Array, size: number): Count {
    const code = this.stream === null ? "closed" : this.stream.write(data);
    return code ? [0, this.failure("write", code)] : [size, null];
  }

  private list(n: number): [DirEntry[], $.error] {
    const [unlisted, err] = this.use(
      "readdirent",
      () => (this.unlisted ??= listFolder(this.path || fail("ENOTDIR")).reverse()),
    );
    if (unlisted === null) return [[], err];
    const entries = unlisted.splice(n > 0 ? -Number(n) : 0).reverse();
    return [entries, n > 0 && entries.length === 0 ? EOF : null];
  }

  private use<T>(op: string, act: (stream: Stream) => T): [T | null, $.error] {
    const { stream } = this;
    return stream === null ? [null, this.failure(op, "closed")] : attempt(op, this.name, () => act(stream));
  }

  private failure(op: string, code: string): $.error {
    if (code === "closed") return this.name === "" ? ErrInvalid : pathError(op, this.name, ErrClosed);
    return pathError(op, this.name, code === "overdue" ? ErrDeadlineExceeded : errno(code));
  }
}
