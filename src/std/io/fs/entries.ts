import * as $ from "../../../runtime/index.ts";
import { DateTime } from "../../time/index.ts";
import { type DirEntry, type FileInfo, FileInfo$type } from "./interfaces.ts";
import { dirEntryMethods } from "./methods.ts";
import { FileMode } from "./mode.ts";

class dirInfo extends $.Struct {
  static $type: $.Type<dirInfo> = /* @__PURE__ */ $.struct("io/fs.dirInfo", dirInfo, () => ({
    fields: { fileInfo: FileInfo$type },
    methods: { ...dirEntryMethods(), String: $.funcOf([], [$.string]) },
  }));

  fileInfo: FileInfo | null = null;

  Name(): string {
    return this.fileInfo!.Name();
  }

  IsDir(): boolean {
    return this.fileInfo!.IsDir();
  }

  Type(): FileMode {
    return $.after(this.fileInfo!.Mode(), FileMode.Type);
  }

  Info(): [FileInfo | null, $.error] {
    return [this.fileInfo, null];
  }

  String(): string {
    return FormatDirEntry(this);
  }
}

export function FileInfoToDirEntry(info: FileInfo | null): DirEntry | null {
  return info && dirInfo.$type.box<DirEntry>(Object.assign(new dirInfo(), { fileInfo: info }));
}

function* displayName(file: DirEntry | FileInfo): $.Task<string> {
  return (yield* $.wait(file.Name())) + ((yield* $.wait(file.IsDir())) ? "/" : "");
}

export function FormatDirEntry(dir: DirEntry | null): string {
  return $.drive(function* (): $.Task<string> {
    const kind = FileMode.String(yield* $.wait(dir!.Type())).slice(0, -"rwxrwxrwx".length);
    return `${kind} ${yield* displayName(dir!)}`;
  });
}

export function FormatFileInfo(info: FileInfo | null): string {
  return $.drive(function* (): $.Task<string> {
    const mode = FileMode.String(yield* $.wait(info!.Mode()));
    const size = yield* $.wait(info!.Size());
    const modified = (yield* $.wait(info!.ModTime())).Format(DateTime);
    return `${mode} ${size} ${modified} ${yield* displayName(info!)}`;
  });
}
