import * as $ from "../../../runtime/index.ts";
import { New } from "../../errors/error-string.ts";
import { Unquote } from "../../strconv/index.ts";
import { Version } from "../index.ts";
import { BuildInfo, BuildSetting, Module } from "./build-info.ts";

const QUOTED = /"(?:[^"\\]|\\.)*"|`[^`]*`/.source;
const SETTING = /* @__PURE__ */ new RegExp(`^(${QUOTED}|[^= \t\r"\`]+)=(${QUOTED}|[^ \t\r"\`]*)$`);

function unquoted(text: string): string {
  return /^["`]/.test(text) ? Unquote(text)[0] : text;
}

/** Adds a line, given the module that a replacement would be for. Gives that for the next line, or else a fault. */
function addLine(info: BuildInfo, line: string, last: Module | undefined): Module | string | undefined {
  const [label, ...columns] = line.split("\t");
  if (columns.length === 0) return last;
  const [Path, Version, Sum = ""] = columns;
  const module = new Module({ Path, Version, Sum });
  if (label === "path") info.Path = columns.join("\t");
  else if (label === "mod" || label === "dep") {
    if (columns.length !== 2 && columns.length !== 3) return `expected 2 or 3 columns; got ${columns.length}`;
    if (label === "mod") info.Main = module;
    else info.Deps = info.Deps.append(module);
    return module;
  } else if (label === "=>") {
    if (columns.length !== 3) return `expected 3 columns for replacement; got ${columns.length}`;
    if (!last) return "replacement with no module on previous line";
    last.Replace = module;
    return undefined;
  } else if (label === "build") {
    const setting = columns.join("\t");
    const [, key, value] = SETTING.exec(setting) ?? [];
    if (key === undefined) return setting.includes("=") ? "malformed build line" : "build line missing '='";
    const parsed = new BuildSetting({ Key: unquoted(key), Value: unquoted(value) });
    info.Settings = info.Settings.append(parsed, BuildSetting.$type);
  }
  return last;
}

export function ParseBuildInfo(data: string): [bi: BuildInfo | null, err: $.error] {
  const info = new BuildInfo();
  let last: Module | undefined;
  for (const [index, line] of data.split("\n").slice(0, -1).entries()) {
    const outcome = addLine(info, line, last);
    if (typeof outcome === "string")
      return [null, New(`could not parse Go build info: line ${index + 1}: ${outcome}`)];
    last = outcome;
  }
  return [info, null];
}

/** What the compiler calls in place of `ReadBuildInfo`. */
export function recordedBuildInfo(description: string): [info: BuildInfo | null, ok: boolean] {
  const [info] = ParseBuildInfo(description);
  info!.GoVersion = Version();
  return [info, true];
}

/** A call from TypeScript belongs to no build. */
export function ReadBuildInfo(): [info: BuildInfo | null, ok: boolean] {
  return [null, false];
}
