import { host } from "../../runtime/host.ts";

export type HostPath = string | Uint8Array;

type StatField = "dev" | "ino" | "nlink" | "mode" | "uid" | "gid" | "rdev" | "size" | "blksize" | "blocks";

export type Stats = Record<StatField | "atimeNs" | "mtimeNs" | "ctimeNs", bigint>;

export interface Dirent {
  name: Uint8Array;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
  isFIFO(): boolean;
  isSocket(): boolean;
  isBlockDevice(): boolean;
  isCharacterDevice(): boolean;
}

/** The part of node:fs that the library uses. */
export interface NodeFs {
  constants: Record<string, number | undefined>;
  openSync(path: HostPath, flags: number, mode?: number): number;
  closeSync(fd: number): void;
  readSync(fd: number, into: Uint8Array, offset: number, length: number, position: number | null): number;
  writeSync(fd: number, from: Uint8Array, offset: number, length: number, position: number): number;
  fstatSync(fd: number, options: { bigint: true }): Stats;
  statSync(path: HostPath, options: { bigint: true }): Stats;
  lstatSync(path: HostPath, options: { bigint: true }): Stats;
  readdirSync(path: HostPath, options: { encoding: "buffer"; withFileTypes: true }): Dirent[];
  readlinkSync(path: HostPath, encoding: "buffer"): Uint8Array;
  realpathSync: { native(path: HostPath, encoding: "buffer"): Uint8Array };
  accessSync(path: HostPath, mode: number): void;
  mkdirSync(path: HostPath, mode: number): void;
  mkdtempSync(prefix: string): string;
  rmdirSync(path: HostPath): void;
  unlinkSync(path: HostPath): void;
  renameSync(from: HostPath, to: HostPath): void;
  linkSync(target: HostPath, path: HostPath): void;
  symlinkSync(target: HostPath, path: HostPath): void;
  chmodSync(path: HostPath, mode: number): void;
  chownSync(path: HostPath, uid: number, gid: number): void;
  lchownSync(path: HostPath, uid: number, gid: number): void;
  utimesSync(path: HostPath, accessed: number | string, modified: number | string): void;
  fchmodSync(fd: number, mode: number): void;
  fchownSync(fd: number, uid: number, gid: number): void;
  ftruncateSync(fd: number, size: number): void;
  fsyncSync(fd: number): void;
}

/** The file types in a Unix mode. */
const typeMask = 0o170000;
export const fifoType = 0o010000;
export const charDeviceType = 0o020000;
export const folderType = 0o040000;
export const blockDeviceType = 0o060000;
export const regularType = 0o100000;
export const symlinkType = 0o120000;
export const socketType = 0o140000;

export function fileType(stats: Stats): number {
  return Number(stats.mode) & typeMask;
}

let loaded: NodeFs | undefined;

export function nodeFs(): NodeFs {
  return (loaded ??= host().module<NodeFs>("fs") ?? fail("ENOSYS"));
}

/** Throws as Node does when a system call fails. */
export function fail(code: string): never {
  throw Object.assign(new Error(code), { code });
}

/** The code of a failed system call. Anything else that was thrown goes on its way. */
export function failureCode(thrown: unknown): string {
  const code = (thrown as { code?: unknown } | null)?.code;
  if (typeof code !== "string") throw thrown;
  return code;
}
