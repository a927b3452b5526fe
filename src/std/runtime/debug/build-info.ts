import * as $ from "../../../runtime/index.ts";
import { Quote } from "../../strconv/index.ts";

export class Module extends $.Struct {
  static $type: $.Type<Module> = /* @__PURE__ */ $.struct("runtime/debug.Module", Module, () => ({
    fields: { Path: $.string, Version: $.string, Sum: $.string, Replace: Module.$type.ptr },
  }));

  Path = "";
  Version = "";
  Sum = "";
  Replace: Module | null = null;

  constructor(init: Partial<Module> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class BuildSetting extends $.Struct {
  static $type: $.Type<BuildSetting> = /* @__PURE__ */ $.struct(
    "runtime/debug.BuildSetting",
    BuildSetting,
    () => ({
      fields: { Key: $.string, Value: $.string },
    }),
  );

  Key = "";
  Value = "";

  constructor(init: Partial<BuildSetting> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class BuildInfo extends $.Struct {
  static $type: $.Type<BuildInfo> = /* @__PURE__ */ $.struct("runtime/debug.BuildInfo", BuildInfo, () => ({
    fields: {
      GoVersion: $.string,
      Path: $.string,
      Main: Module.$type,
      Deps: Module.$type.ptr.slice,
      Settings: BuildSetting.$type.slice,
    },
    pointerMethods: { String: $.funcOf([], [$.string]) },
  }));

  GoVersion = "";
  Path = "";
  Main = new Module();
  Deps: $.Slice<Module | null> = $.nilSlice;
  Settings: $.Slice<BuildSetting> = $.nilSlice;

  constructor(init: Partial<BuildInfo> = {}) {
    super();
    Object.assign(this, init);
  }

  String(): string {
    let text = (this.GoVersion && `go\t${this.GoVersion}\n`) + (this.Path && `path\t${this.Path}\n`);
    if (!this.Main.equals(new Module())) text += moduleLines("mod", this.Main);
    for (const dependency of this.Deps) text += moduleLines("dep", dependency!);
    for (const { Key, Value } of this.Settings) {
      const key = /^$|[= \t\r\n"`]/.test(Key) ? Quote(Key) : Key;
      text += `build\t${key}=${/[ \t\r\n"`]/.test(Value) ? Quote(Value) : Value}\n`;
    }
    return text;
  }
}

function moduleLines(label: string, { Path, Version, Sum, Replace }: Module): string {
  return `${label}\t${Path}\t${Version}${Replace ? `\n${moduleLines("=>", Replace)}` : `\t${Sum}`}\n`;
}
