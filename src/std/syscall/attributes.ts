import * as $ from "../../runtime/index.ts";

export class SysProcAttr extends $.Struct {
  static $type: $.Type<SysProcAttr> = /* @__PURE__ */ $.struct("syscall.SysProcAttr", SysProcAttr, () => ({
    fields: {},
  }));
}

export class ProcAttr extends $.Struct {
  static $type: $.Type<ProcAttr> = /* @__PURE__ */ $.struct("syscall.ProcAttr", ProcAttr, () => ({
    fields: { Dir: $.string, Env: $.string.slice, Files: $.uintptr.slice, Sys: SysProcAttr.$type.ptr },
  }));

  Dir = "";
  Env: $.Slice<string> = $.nilSlice;
  Files: $.Slice<number> = $.nilSlice;
  Sys: SysProcAttr | null = null;

  constructor(init: Partial<ProcAttr> = {}) {
    super();
    Object.assign(this, init);
  }
}
