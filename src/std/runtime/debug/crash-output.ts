import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import type { File } from "../../os/file.ts";

export class CrashOptions extends $.Struct {
  static $type: $.Type<CrashOptions> = /* @__PURE__ */ $.struct("runtime/debug.CrashOptions", CrashOptions);

  constructor(_init: Partial<CrashOptions> = {}) {
    super();
  }
}

export function SetCrashOutput(f: File | null, _opts: CrashOptions): $.error {
  return f && New("debug: go2ts reports a crash only to standard error");
}
