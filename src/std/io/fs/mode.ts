import * as $ from "../../../runtime/index.ts";

export type FileMode = number;

export const ModeDir = 0x80000000;
export const ModeAppend = 0x40000000;
export const ModeExclusive = 0x20000000;
export const ModeTemporary = 0x10000000;
export const ModeSymlink = 0x8000000;
export const ModeDevice = 0x4000000;
export const ModeNamedPipe = 0x2000000;
export const ModeSocket = 0x1000000;
export const ModeSetuid = 0x800000;
export const ModeSetgid = 0x400000;
export const ModeCharDevice = 0x200000;
export const ModeSticky = 0x100000;
export const ModeIrregular = 0x80000;
export const ModeType = 0x8f280000;
export const ModePerm = 0o777;

export const FileMode = {
  String(m: FileMode): string {
    const kinds = [..."dalTLDpSugct?"].filter((_, i) => m & (ModeDir >>> i)).join("");
    const permissions = [..."rwxrwxrwx"].map((letter, i) => (m & (0o400 >> i) ? letter : "-")).join("");
    return (kinds || "-") + permissions;
  },
  IsDir: (m: FileMode): boolean => (m & ModeDir) !== 0,
  IsRegular: (m: FileMode): boolean => (m & ModeType) === 0,
  Perm: (m: FileMode): FileMode => m & ModePerm,
  Type: (m: FileMode): FileMode => (m & ModeType) >>> 0,
};

export const FileMode$type: $.Type<FileMode> = /* @__PURE__ */ $.named("io/fs.FileMode", () => ({
  underlying: $.uint32,
  methods: {
    String: $.funcOf([], [$.string]),
    IsDir: $.funcOf([], [$.bool]),
    IsRegular: $.funcOf([], [$.bool]),
    Perm: $.funcOf([], [FileMode$type]),
    Type: $.funcOf([], [FileMode$type]),
  },
  holder: FileMode,
}));
