import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { ErrNotExist, pathError } from "../io/fs/errors.ts";
import type { DirEntry, File } from "../io/fs/interfaces.ts";
import { fsMethods } from "../io/fs/methods.ts";
import { Entry } from "./entry.ts";
import { OpenFile, OpenFolder } from "./open.ts";

export class FS extends $.Struct {
  static $type: $.Type<FS> = /* @__PURE__ */ $.struct("embed.FS", FS, () => ({
    fields: { root: Entry.$type.ptr },
    methods: fsMethods("ReadDir", "ReadFile"),
  }));

  root: Entry | null;

  constructor(init: Partial<FS> = {}) {
    super();
    this.root = init.root ?? null;
  }

  Open(name: string): [file: File | null, err: $.error] {
    let entry: Entry | undefined = this.root ?? new Entry();
    if (name !== ".") for (const element of name.split("/")) entry = entry?.children.get(element);
    if (entry === undefined) return [null, pathError("open", name, ErrNotExist)];
    return [Object.assign(entry.IsDir() ? new OpenFolder() : new OpenFile(), { entry, path: name }), null];
  }

  ReadDir(name: string): [entries: $.Slice<DirEntry | null>, err: $.error] {
    const [opened, err] = this.Open(name);
    if (opened instanceof OpenFolder) return opened.ReadDir(-1);
    return [$.nilSlice, err ?? pathError("read", name, New("not a directory"))];
  }

  ReadFile(name: string): [data: $.Slice<number>, err: $.error] {
    const [opened, err] = this.Open(name);
    if (opened instanceof OpenFile) return [$.bytes(new Uint8Array(opened.entry.data!)), null];
    return [$.nilSlice, err ?? pathError("read", name, New("is a directory"))];
  }
}

/** What the compiler emits for `//go:embed`. Folders are implied by the names. */
export function $files(files: [name: string, data: Uint8Array][]): FS {
  const root = new Entry();
  for (const [name, data] of files)
    name.split("/").reduce((folder, element) => folder.child(element), root).data = data;
  return new FS({ root });
}
