import * as $ from "../../../runtime/index.ts";
import { Open } from "../../os/open.ts";
import type { FileInfo } from "../fs/index.ts";

export { ReadFile, WriteFile } from "../../os/open.ts";
export { CreateTemp as TempFile, MkdirTemp as TempDir } from "../../os/temporary.ts";
export { Discard, NopCloser, ReadAll } from "../index.ts";

export function ReadDir(dirname: string): [infos: $.Slice<FileInfo | null>, err: $.error] {
  const [folder, openError] = Open(dirname);
  if (folder === null) return [$.nilSlice, openError];
  const [infos, err] = folder.Readdir(-1);
  folder.Close();
  return [err ? $.nilSlice : infos, err];
}
