// Calls that take a descriptor. Node cannot seek, so each goes through the one file that follows its offset.
import * as $ from "../../runtime/index.ts";
import { nodeFs } from "../internal/node-fs.ts";
import { EOF } from "../io/errors.ts";
import { cause } from "../os/errors.ts";
import { type File, filesByDescriptor } from "../os/file.ts";
import { NewFile, openWithUnixMode } from "../os/open.ts";
import { errno, systemCall } from "./errno.ts";
import { fill } from "./paths.ts";
import type { Stat_t } from "./stat.ts";

type Bytes = $.Slice<number>;
type Count = [n: number, err: $.error];

/** An entry is its length in two bytes, and then its name, as for js/wasm. */
const ENTRY_HEADER = 2;
const LONGEST_NAME = 255;

function using<T>(fd: number, failed: T, act: (file: File) => [T, $.error]): [T, $.error] {
  const file = fd < 0 ? null : (filesByDescriptor.get(fd) ?? NewFile(fd, "descriptor"));
  if (!file) return [failed, errno("EBADF")];
  file.Fd();
  return $.after(act(file), ([value, err]) =>
    err === null || err === EOF ? [value, null] : [failed, cause(err)],
  );
}

function changing(fd: number, act: (file: File) => $.error): $.error {
  return using(fd, null, (file) => [null, act(file)])[1];
}

export function Open(path: string, openmode: number, perm: number): [fd: number, err: $.error] {
  const [file, err] = openWithUnixMode(path, openmode, perm);
  return [file?.Fd() ?? -1, cause(err)];
}

export function Close(fd: number): $.error {
  return changing(fd, (file) => file.Close());
}

/** Node passes on only the descriptors that it is told to. */
export function CloseOnExec(_fd: number): void {}

export function Fchdir(fd: number): $.error {
  return changing(fd, (file) => file.Chdir());
}

export function Fchmod(fd: number, mode: number): $.error {
  return fd < 0 ? errno("EBADF") : systemCall(() => nodeFs().fchmodSync(fd, mode))[1];
}

export function Fchown(fd: number, uid: number, gid: number): $.error {
  return changing(fd, (file) => file.Chown(uid, gid));
}

export function Fstat(fd: number, st: Stat_t | null): $.error {
  return changing(fd, (file) => fill(st, file.Stat()));
}

export function Fsync(fd: number): $.error {
  return changing(fd, (file) => file.Sync());
}

export function Ftruncate(fd: number, length: bigint): $.error {
  return changing(fd, (file) => file.Truncate(length));
}

export function Read(fd: number, b: Bytes): Count {
  return using(fd, -1, (file) => file.Read(b));
}

export function Write(fd: number, b: Bytes): Count {
  return using(fd, -1, (file) => file.Write(b));
}

export function Pread(fd: number, b: Bytes, offset: bigint): Count {
  return using(fd, -1, (file) => (offset < 0n ? [-1, errno("EINVAL")] : file.ReadAt(b, offset)));
}

export function Pwrite(fd: number, b: Bytes, offset: bigint): Count {
  return using(fd, -1, (file) => (offset < 0n ? [-1, errno("EINVAL")] : file.WriteAt(b, offset)));
}

export function Seek(fd: number, offset: bigint, whence: number): [bigint, $.error] {
  return using(fd, -1n, (file) => file.Seek(offset, whence));
}

export function ReadDirent(fd: number, buf: Bytes): Count {
  const room = Math.floor(buf.length / (ENTRY_HEADER + LONGEST_NAME));
  return using(fd, -1, (file) => {
    if (room === 0) return [-1, errno("EINVAL")];
    const [names, err] = file.Readdirnames(room);
    let end = 0;
    for (const name of names) {
      const size = ENTRY_HEADER + $.copyString(buf.slice(end + ENTRY_HEADER), name);
      $.view(buf).set([size & 0xff, size >> 8], end);
      end += size;
    }
    return [end, err];
  });
}

export function ParseDirent(
  buf: Bytes,
  max: number,
  names: $.Slice<string>,
): [consumed: number, count: number, newnames: $.Slice<string>] {
  let [start, count] = [0, 0];
  while (count !== max && start + ENTRY_HEADER <= buf.length) {
    const end = start + buf.at(start) + (buf.at(start + 1) << 8);
    if (end < start + ENTRY_HEADER || end > buf.length) return [buf.length, count, names];
    names = names.append($.fromBytes(buf.slice(start + ENTRY_HEADER, end)));
    [start, count] = [end, count + 1];
  }
  return [start, count, names];
}
