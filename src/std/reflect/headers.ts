import * as $ from "../../runtime/index.ts";

export class StringHeader extends $.Struct {
  static $type: $.Type<StringHeader> = /* @__PURE__ */ $.struct("reflect.StringHeader", StringHeader, () => ({
    fields: { Data: $.uintptr, Len: $.int },
  }));

  Data: number = 0;
  Len: number = 0;

  constructor(init: Partial<StringHeader> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class SliceHeader extends $.Struct {
  static $type: $.Type<SliceHeader> = /* @__PURE__ */ $.struct("reflect.SliceHeader", SliceHeader, () => ({
    fields: { Data: $.uintptr, Len: $.int, Cap: $.int },
  }));

  Data: number = 0;
  Len: number = 0;
  Cap: number = 0;

  constructor(init: Partial<SliceHeader> = {}) {
    super();
    Object.assign(this, init);
  }
}
