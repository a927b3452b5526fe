// Signatures for the descriptors of types that implement this package's interfaces.
import * as $ from "../../../runtime/index.ts";
import { Time } from "../../time/index.ts";
import { ioMethods } from "../methods.ts";
import { DirEntry$type, File$type, FileInfo$type, FS$type } from "./interfaces.ts";
import { FileMode$type } from "./mode.ts";

type Methods = Record<string, $.Type>;

/** Open, and the given optional methods of a file system. */
export function fsMethods(
  ...optional: ("Glob" | "ReadDir" | "ReadFile" | "ReadLink" | "Lstat" | "Stat" | "Sub")[]
): Methods {
  const results = {
    Open: File$type,
    Glob: $.string.slice,
    ReadDir: DirEntry$type.slice,
    ReadFile: $.byte.slice,
    ReadLink: $.string,
    Lstat: FileInfo$type,
    Stat: FileInfo$type,
    Sub: FS$type,
  };
  const names = ["Open" as const, ...optional];
  return Object.fromEntries(names.map((name) => [name, $.funcOf([$.string], [results[name], $.error])]));
}

export function fileMethods(): Methods {
  return { ...ioMethods("Read", "Close"), Stat: $.funcOf([], [FileInfo$type, $.error]) };
}

export function readDirFileMethods(): Methods {
  return { ...fileMethods(), ReadDir: $.funcOf([$.int], [DirEntry$type.slice, $.error]) };
}

export function dirEntryMethods(): Methods {
  return {
    Name: $.funcOf([], [$.string]),
    IsDir: $.funcOf([], [$.bool]),
    Type: $.funcOf([], [FileMode$type]),
    Info: $.funcOf([], [FileInfo$type, $.error]),
  };
}

export function fileInfoMethods(): Methods {
  return {
    Name: $.funcOf([], [$.string]),
    Size: $.funcOf([], [$.int64]),
    Mode: $.funcOf([], [FileMode$type]),
    ModTime: $.funcOf([], [Time.$type]),
    IsDir: $.funcOf([], [$.bool]),
    Sys: $.funcOf([], [$.any]),
  };
}
