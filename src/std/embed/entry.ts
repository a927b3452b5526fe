import * as $ from "../../runtime/index.ts";
import { FormatFileInfo } from "../io/fs/entries.ts";
import type { FileInfo } from "../io/fs/interfaces.ts";
import { dirEntryMethods, fileInfoMethods } from "../io/fs/methods.ts";
import { FileMode, ModeDir } from "../io/fs/mode.ts";
import { Time } from "../time/index.ts";

/** An embedded file or folder, which is its own FileInfo and DirEntry. */
export class Entry extends $.Struct {
  static $type: $.Type<Entry> = /* @__PURE__ */ $.struct("embed.file", Entry, () => ({
    fields: { name: $.string },
    pointerMethods: { ...dirEntryMethods(), ...fileInfoMethods(), String: $.funcOf([], [$.string]) },
  }));

  name = ".";
  /** Null for a folder. */
  data: Uint8Array | null = null;
  children = new Map<string, Entry>();

  Name(): string {
    return this.name;
  }

  Size(): bigint {
    return BigInt(this.data?.length ?? 0);
  }

  ModTime(): Time {
    return new Time();
  }

  IsDir(): boolean {
    return this.data === null;
  }

  Mode(): FileMode {
    return this.IsDir() ? ModeDir + 0o555 : 0o444;
  }

  Type(): FileMode {
    return FileMode.Type(this.Mode());
  }

  Sys(): unknown {
    return null;
  }

  Info(): [FileInfo, $.error] {
    return [this, null];
  }

  String(): string {
    return FormatFileInfo(this);
  }

  /** The child of this name, made if need be. */
  child(name: string): Entry {
    if (!this.children.has(name)) this.children.set(name, Object.assign(new Entry(), { name }));
    return this.children.get(name)!;
  }
}
