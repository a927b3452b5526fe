import * as $ from "../../runtime/index.ts";
import { nodeFs } from "../internal/node-fs.ts";
import type { FileMode } from "../io/fs/mode.ts";
import * as unix from "../syscall/constants.ts";
import { Descriptor } from "./descriptor.ts";
import { attempt } from "./errors.ts";
import { File, filesByDescriptor } from "./file.ts";
import { unixMode } from "./stat.ts";
import { anchored, hostPath } from "./working-directory.ts";

function hostFlags(flag: number): number {
  const { O_CREAT, O_EXCL, O_NOCTTY, O_TRUNC, O_APPEND, O_NONBLOCK, O_DIRECTORY, O_NOFOLLOW, O_SYNC } = unix;
  const bits = { O_CREAT, O_EXCL, O_NOCTTY, O_TRUNC, O_APPEND, O_NONBLOCK, O_DIRECTORY, O_NOFOLLOW, O_SYNC };
  const access = flag & (unix.O_WRONLY | unix.O_RDWR);
  return Object.entries(bits).reduce(
    (all, [name, bit]) => (flag & bit ? all | (nodeFs().constants[name] ?? 0) : all),
    access,
  );
}

export function OpenFile(name: string, flag: number, perm: FileMode): [file: File | null, err: $.error] {
  return openWithUnixMode(name, flag, unixMode(perm));
}

export function openWithUnixMode(name: string, flag: number, mode: number): [File | null, $.error] {
  return attempt("open", name, () => {
    const fd = nodeFs().openSync(hostPath(name), hostFlags(flag), mode);
    return new File({ name, path: anchored(name), stream: new Descriptor(fd, (flag & unix.O_APPEND) !== 0) });
  });
}

export function Open(name: string): [file: File | null, err: $.error] {
  return OpenFile(name, unix.O_RDONLY, 0);
}

export function Create(name: string): [file: File | null, err: $.error] {
  return OpenFile(name, unix.O_RDWR | unix.O_CREAT | unix.O_TRUNC, 0o666);
}

export function NewFile(fd: number, name: string): File | null {
  if (fd > 0x7fffffff) return null;
  const known = filesByDescriptor.get(fd);
  return new File({ name, path: known?.path, stream: known?.stream ?? new Descriptor(fd) });
}

export function ReadFile(name: string): [data: $.Slice<number>, err: $.error] {
  const [fd, openError] = attempt("open", name, () => nodeFs().openSync(hostPath(name), unix.O_RDONLY));
  if (fd === null) return [$.nilSlice, openError];
  let store = new Uint8Array(0);
  let used = 0;
  const [, err] = attempt("read", name, () => {
    // The size is only a hint: the file may grow, and some report none.
    const expected = Number(nodeFs().fstatSync(fd, { bigint: true }).size);
    for (let n = 1; n > 0; used += n) {
      if (used === store.length) {
        const filled = store;
        (store = new Uint8Array(Math.max(expected + 1, used * 2, 512))).set(filled);
      }
      n = nodeFs().readSync(fd, store, used, Math.min(store.length - used, 1 << 30), null);
    }
  });
  nodeFs().closeSync(fd);
  return [$.bytes(store).slice(0, used), err];
}

export function WriteFile(name: string, data: $.Slice<number>, perm: FileMode): $.error {
  const [file, err] = OpenFile(name, unix.O_WRONLY | unix.O_CREAT | unix.O_TRUNC, perm);
  if (file === null) return err;
  const [, writeError] = file.Write(data);
  const closeError = file.Close();
  return writeError ?? closeError;
}
